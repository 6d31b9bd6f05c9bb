using System.Collections.Immutable;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

/// <summary>What is known about a loop from the turns lowered so far. It only ever grows.</summary>
internal sealed class LoopPlan
{
    /// <summary>The numbers that change, by their variable and their place among its leaves.</summary>
    public Dictionary<(Variable Variable, int Leaf), (bool Varies, LaneType Type)> Carried { get; } = [];

    /// <summary>The variables that are given another object.</summary>
    public HashSet<Variable> Lost { get; } = [];

    /// <summary>The lanes of the active mask, or null while all lanes leave together.</summary>
    public LaneType? MaskType { get; set; }
}

/// <summary>Builds the variables and the control of a loop around one turn of its body.</summary>
internal sealed class MaskedLoop
{
    private readonly GraphBuilder graph;
    private readonly LoopPlan plan;
    private readonly FlowState before;
    private readonly Region outer;
    private readonly List<(Variable Variable, int Leaf, Value Carried)> carried = [];

    /// <summary>The lanes that are in the loop, unless that is all or none of those that reached it.</summary>
    private readonly Value? active;

    /// <summary>The uniform part of the test.</summary>
    private readonly Value enters;

    public MaskedLoop(GraphBuilder graph, LoopPlan plan, FlowState before, Value enters, Region outer)
    {
        (this.graph, this.plan, this.before, this.outer) = (graph, plan, before, outer);
        Body = new Region(outer);

        Value reached = graph.All(before.Path);
        (this.enters, Value lanes) = Split(graph.And(reached, enters));
        if (plan.MaskType is { } type)
        {
            active = Carry(lanes, type, varies: true, "active");
        }
        else
        {
            this.enters = graph.And(this.enters, graph.Any(lanes));
        }

        // Whatever has an effect depends on the path, and so stays inside the loop.
        ImmutableList<Value> path = active is not null ? [active] : before.Path;
        Start = new FlowState(
            path,
            before.Variables.SetItems([
                .. before.Variables.Select(entry => new KeyValuePair<Variable, Value>(entry.Key, AtStart(entry.Key, entry.Value))),
            ])
        );
    }

    public Region Body { get; }

    /// <summary>The state at the start of a turn.</summary>
    public FlowState Start { get; }

    /// <summary>The loop itself, once it is closed.</summary>
    public Value? Node { get; private set; }

    /// <summary>Adds to the plan what a turn has shown. Returns whether there was anything, so that the turn must be lowered again.</summary>
    /// <param name="again">The lanes that go round once more, if any can.</param>
    public bool Learn(FlowState? again)
    {
        bool hasLearnt = false;
        if (plan.MaskType is null && again is not null && Split(Since(again)).Lanes is { Varies: true } lanes)
        {
            (plan.MaskType, hasLearnt) = (lanes.Type, true);
        }

        foreach (
            KeyValuePair<Variable, Value> entry in again is null
                ? []
                : Start.Variables.Where(entry => again.Variables[entry.Key] != entry.Value && !plan.Lost.Contains(entry.Key))
        )
        {
            (Value[] old, Value[] next) = ([.. entry.Value.Leaves], [.. again!.Variables[entry.Key].Leaves]);
            if (
                old.Length != next.Length
                || old.Where((leaf, index) => leaf != next[index] && !(leaf.Type.IsNumber && next[index].Type.IsNumber)).Any()
            )
            {
                hasLearnt |= plan.Lost.Add(entry.Key);
                continue;
            }

            foreach (int leaf in Enumerable.Range(0, old.Length).Where(leaf => old[leaf] != next[leaf]))
            {
                bool varies = old[leaf].Varies || next[leaf].Varies;
                if (!plan.Carried.TryGetValue((entry.Key, leaf), out var known) || known.Varies != varies)
                {
                    (plan.Carried[(entry.Key, leaf)], hasLearnt) = ((varies, (next[leaf].Varies ? next : old)[leaf].Type), true);
                }
            }
        }

        return hasLearnt;
    }

    /// <summary>Ends the loop, and gives the state after it for each destination.</summary>
    /// <param name="again">The lanes that go round once more, if any can.</param>
    /// <param name="exits">The lanes that leave in a turn, by destination. The last also gets those that never entered.</param>
    public List<FlowState> Close(FlowState? again, List<FlowState?> exits)
    {
        foreach ((Variable variable, int leaf, Value value) in carried)
        {
            SetNext(value, again is null ? value : again.Variables[variable].Leaves.ElementAt(leaf));
        }

        (Value goesOn, Value lanes) = Split(again is null ? graph.False : Since(again));
        Value test =
            goesOn == graph.True && enters == graph.True
                ? graph.True
                : SetNext(Carry(enters, LaneType.Byte, varies: false, "goesOn"), goesOn);
        if (active is not null)
        {
            test = graph.And(test, graph.Any(SetNext(active, graph.And(active, lanes))));
        }

        List<(Value? Took, ImmutableSortedDictionary<Variable, Value> Variables)> kept =
        [
            .. exits.Select(
                (exit, index) =>
                    (
                        index == exits.Count - 1 ? null : Keep(graph.False, active is null ? Since(exit!) : graph.True, exit!, "left"),
                        KeepVariables(exit)
                    )
            ),
        ];
        Node = graph.Unique(Op.Loop, LaneType.None, false, [test], null, outer);
        Node.Body = Body;

        Value[] took = [.. kept.Where(exit => exit.Took is not null).Select(exit => After(exit.Took!))];
        return
        [
            .. kept.Select(
                (exit, index) =>
                    new FlowState(
                        before.Path.AddRange(index < took.Length ? [took[index]] : took.Select(graph.Not)),
                        exit.Variables.SetItems([
                            .. exit.Variables.Select(entry => new KeyValuePair<Variable, Value>(entry.Key, After(entry.Value))),
                        ])
                    )
            ),
        ];
    }

    /// <summary>A condition's uniform conjuncts, and its others.</summary>
    private (Value Uniform, Value Lanes) Split(Value condition) =>
        (
            graph.All(GraphBuilder.Conjuncts(condition).Where(part => !part.Varies)),
            graph.All(GraphBuilder.Conjuncts(condition).Where(part => part.Varies))
        );

    /// <summary>The conditions that a way has met since the start of the turn.</summary>
    private Value Since(FlowState way) => graph.All(way.Path.Skip(Start.Path.Count));

    private Value AtStart(Variable variable, Value value)
    {
        int next = 0;
        Value Leaf(Value initial)
        {
            int leaf = next++;
            if (!plan.Carried.TryGetValue((variable, leaf), out var known))
            {
                return initial;
            }

            carried.Add((variable, leaf, Carry(initial, initial.IsMask ? known.Type : initial.Type, known.Varies || initial.Varies, null)));
            return carried[^1].Carried;
        }

        Value start = plan.Lost.Contains(variable) ? graph.Unavailable : Map(value, Leaf);
        start.Call(variable.Name);
        return start;
    }

    private Value Map(Value value, Func<Value, Value> map) =>
        value.Op == Op.Struct ? graph.Like(value, value.Arguments.Select(field => Map(field, map))) : map(value);

    private Value Carry(Value initial, LaneType type, bool varies, string? name)
    {
        Value value = graph.Unique(Op.Carried, type, initial.IsMask, [], null, Body);
        (value.Arguments, value.Varies, value.Name) = ([initial.IsMask ? graph.MaskAs(initial, type) : initial, value], varies, name);
        return value;
    }

    private Value SetNext(Value variable, Value next)
    {
        variable.Arguments[1] = next.IsMask ? graph.MaskAs(next, variable.Type) : next;
        return variable;
    }

    private ImmutableSortedDictionary<Variable, Value> KeepVariables(FlowState? exit)
    {
        Value Kept(Variable variable, Value value)
        {
            Value initial = before.Variables.TryGetValue(variable, out Value? old) ? old : graph.ZeroLike(value);
            return initial == value
                ? value
                : graph.Zip(initial, value, (first, last) => Keep(first, last, exit!, (variable.Name ?? "result") + "AtExit"));
        }

        return exit is null
            ? before.Variables
            : exit.Variables.SetItems([
                .. exit.Variables.Select(entry => new KeyValuePair<Variable, Value>(entry.Key, Kept(entry.Key, entry.Value))),
            ]);
    }

    /// <summary>A variable in which each lane finds the value of its own last turn.</summary>
    private Value Keep(Value initial, Value last, FlowState exit, string name)
    {
        if (initial == last)
        {
            return last;
        }

        if (
            active is null
            && carried.Find(entry => entry.Carried.Arguments[0] == initial && entry.Carried.Arguments[1] == last).Carried is { } same
        )
        {
            return same;
        }

        LaneType type = last.IsMask && !last.Varies && active is not null ? active.Type : last.Type;
        Value kept = Carry(initial, type, active is not null || last.Varies || initial.Varies, name);

        // What every turn computes anyway needs no exact mask, since a lane that stays overwrites it later.
        bool isComputedAnyway = carried.Exists(entry => entry.Carried == last || entry.Carried.Arguments[1] == last);
        return SetNext(kept, active is null ? last : graph.Select(isComputedAnyway ? active : graph.And(active, Since(exit)), last, kept));
    }

    private Value After(Value value) => Map(value, leaf => leaf.Region != Body ? leaf
            : leaf.Op == Op.Carried ? AfterLoop(leaf)
            : graph.Unavailable);

    private Value AfterLoop(Value variable) => graph.Unique(Op.AfterLoop, variable.Type, variable.IsMask, [variable, Node!], null, outer);
}
