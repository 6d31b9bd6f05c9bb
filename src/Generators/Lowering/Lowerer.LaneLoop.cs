using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

// The body of a specialized loop, with a turn in each lane. A step has no effect until its end, so the scalar loop can take over at any step.
internal sealed partial class Lowerer
{
    private readonly Dictionary<LaneSite, Place> planned = [];

    /// <summary>For each stream that is written, the lanes that have done so.</summary>
    private readonly Dictionary<LaneStream, Place> written = [];
    private LaneLoop? laneLoop;
    private Value? counter;

    /// <summary>The loop's vector form, or null with the reason.</summary>
    public static KernelGraph? Lower(LaneLoop loop, IMethodSymbol function, SemanticModel model, out string reason, CancellationToken token)
    {
        var lowerer = new Lowerer(function, model, token) { laneLoop = loop };
        try
        {
            reason = "";
            return lowerer.LowerTurns(loop);
        }
        catch (NotVectorizableException obstacle)
        {
            reason = lowerer.Explain(ProblemKind.NotVectorized, obstacle).Detail;
            return null;
        }
    }

    private KernelGraph LowerTurns(LaneLoop loop)
    {
        counter = graph.PerStep(Op.Counter, LaneType.Int, slot: 0);
        frame.Places[loop.Counter] = Place.Of(counter);
        frame.This = kernel.ContainingType.IsRefLikeType ? null : new Place(() => RunTimeUniform(loop.Self, kernel.ContainingType));
        List<Total> totals = [.. loop.Totals.Select((variable, slot) => StartTotal(variable.Name, variable.VariableType(), slot))];
        loop.Totals.Zip(totals, (variable, total) => (variable, total))
            .ToList()
            .ForEach(pair => frame.Places[pair.variable] = pair.total.Place);
        foreach (LaneStream stream in loop.Streams.Where(stream => stream.IsWritten))
        {
            if (stream.IsFixed)
            {
                totals.Add(StartTotal(stream.Name, stream.Type, totals.Count));
            }

            planned[stream] = stream.IsFixed ? totals[^1].Place : WrittenStream(stream);
        }

        if (loop.Current is var (element, elements))
        {
            frame.Places[element] = Place.Of(PlaceOf(elements).Get());
        }

        RunTurnToItsEnd(loop.Operation);
        (List<Output> outputs, List<Func<Value>> others) = ([], []);
        List<Value> results = [];
        foreach (LaneStream stream in written.Keys)
        {
            results.AddRange([.. planned[stream].Get().Leaves, written[stream].Get()]);
            EndStream(stream, outputs, others);
        }

        RequireSeparate(totals, results);
        others.AddRange(totals.Select(EndTotal).ToList());
        return Finish(outputs, others);
    }

    /// <summary>A lane that leaves the loop hands the step to the scalar loop, as one that throws does.</summary>
    private void RunTurnToItsEnd(ILoopOperation loop)
    {
        List<FlowState> leaving = frame.Jumps[loop.ExitLabel] = [];
        WithLabel(loop.ContinueLabel, _ => Execute(loop.Body));
        FlowState staying = state ?? throw Obstacle(loop, "its first turn is its last");
        foreach (FlowState way in leaving.Concat(frame.Returns))
        {
            state = way;
            FailWhere(graph.True);
        }

        state = staying with { Path = [] };
    }

    private bool IsSelf(Place? receiver) =>
        laneLoop is not null && receiver?.Get() is { Op: Op.Object } value && value.Text == laneLoop.Self;

    /// <summary>A variable from outside the loop; null for any other.</summary>
    private Place? FreeVariable(ISymbol variable)
    {
        if (
            laneLoop is not { } loop
            || frame.OwnerOf(variable).Caller is not null
            || variable.IsDeclaredIn(loop.Operation.Syntax)
            || loop.Temporaries.Contains(variable)
        )
        {
            return null;
        }

        loop.Uniforms.Add(variable);
        Value value = RunTimeUniform(Identifiers.Escape(variable.Name), variable.VariableType());
        return loop.Records.Contains(variable)
            ? new Place(() => value, next => FailWhere(next.IsMask ? graph.Xor(next, value) : graph.True))
            : Place.InMemory(value);
    }

    private Place? PlannedPlace(IOperation reference)
    {
        IEnumerable<IOperation> calls = frame.SelfAndCallers.Select(inlined => inlined.Call).OfType<IOperation>();
        if (laneLoop is null || reference.IsImplicit || !laneLoop.Sites.TryGetValue(LaneLoop.KeyOf(reference, calls), out LaneSite? site))
        {
            return null;
        }

        return site is LaneTable table ? Place.InMemory(ReadTable(table, reference)) : PlaceOf(site);
    }

    private Place PlaceOf(LaneSite site)
    {
        if (!planned.TryGetValue(site, out Place? place))
        {
            place = planned[site] = Place.InMemory(
                site is LaneStream { IsFixed: false } moving ? LoadStream(moving) : RunTimeUniform(site.Name, site.Type)
            );
        }

        if (site is not LaneStream stream)
        {
            return place;
        }

        // A reference to the element may be read much later than it is taken.
        Value Read()
        {
            stream.IsReadAfterStore |= written.Any(other => other.Key != stream && other.Value.Get() != graph.False);
            return place.Get();
        }

        return place with
        {
            Get = Read,
        };
    }

    private Value LoadStream(LaneStream stream) =>
        Load(laneLoop!.Streams.IndexOf(stream), stream.Type, LayoutOf(stream.Type, laneLoop.Operation.Syntax.GetLocation()), stream.Stride);

    private Place WrittenStream(LaneStream stream)
    {
        Place element = NewPlace(null, LoadStream(stream));
        Place isWritten = written[stream] = NewPlace(null, graph.False);
        return element with
        {
            Set = value =>
            {
                element.Set!(value);
                isWritten.Set!(graph.True);
            },
        };
    }

    private void EndStream(LaneStream stream, List<Output> outputs, List<Func<Value>> others)
    {
        (int slot, Value lanes) = (laneLoop!.Streams.IndexOf(stream), written[stream].Get());
        Value[] values = ToStored(planned[stream].Get(), stream.Type);
        if (lanes == graph.True)
        {
            outputs.Add(new Output(slot, LayoutOf(stream.Type, Location.None), values, stream.Stride));
        }
        else if (values is not [var value])
        {
            throw Obstacle(laneLoop.Operation, "it stores a struct under a condition");
        }
        else if (lanes != graph.False)
        {
            others.Add(() => graph.PerStep(Op.StoreWhere, value.Type, slot, stream.Stride, value, graph.MaskAs(lanes, value.Type)));
        }
    }

    private Value ReadTable(LaneTable table, IOperation at)
    {
        Value Number(string? name) =>
            name is null ? Integer(1) : RunTimeUniform(name, compilation.GetSpecialType(SpecialType.System_Int32));

        Value[] indices = Indices(table.Indices, axis => Number(table.Axes[axis].Length));
        MemoryLayout layout = LayoutOf(table.Type, at.Syntax.GetLocation());
        Value start = graph.Create(Op.Object, LaneType.None, false, [], table.Name);
        int[] varying = [.. Enumerable.Range(0, indices.Length).Where(axis => indices[axis].Varies)];
        bool isPlainNumber = layout.Leaves[0].Type.Name == NameOf(table.Type);
        int along = isPlainNumber && varying is [var only] && CanLoad(table, only, indices[only]) ? only : -1;

        Value position = Integer(0);
        for (int axis = 0; axis < indices.Length; axis++)
        {
            Value inside =
                axis == along ? FirstOfRow(table.Axes[axis], OffsetFromCounter(indices[axis])!, Number(table.Axes[axis].Length), Number)
                : table.Axes[axis].IsProven && !indices[axis].Varies ? indices[axis]
                : Clamped(indices[axis], Number(table.Axes[axis].Length));
            position = graph.Apply(Op.Add, position, graph.Apply(Op.Multiply, inside, Number(table.Axes[axis].Stride)));
        }

        if (along < 0)
        {
            return FromStored(table.Type, leaf =>
                ReadNumber(start, NameOf(table.Type), position, layout.Leaves[leaf].Type, layout.OffsetText(leaf))
            );
        }

        Value load = graph.Unique(
            Op.LoadAt,
            layout.Leaves[0].Type,
            false,
            [start, position, Number(table.Axes[along].Stride)],
            null,
            region
        );
        load.Varies = true;
        return load;
    }

    private bool CanLoad(LaneTable table, int axis, Value index) =>
        laneLoop!.Step == 1 && OffsetFromCounter(index) is { } offset && (table.IsUnconditional || IsRowProven(table.Axes[axis], offset));

    /// <summary>A lane that has left an inner loop still loads, and the proof does not cover that.</summary>
    private bool IsRowProven(LaneAxis axis, Value offset) => axis.IsProven && offset.Region == graph.Prologue;

    /// <summary>The index in the first turn. If any turn that is left could be outside the axis, the scalar loop takes over.</summary>
    private Value FirstOfRow(LaneAxis axis, Value offset, Value length, Func<string, Value> number)
    {
        Value first = graph.Apply(Op.Add, offset, number(laneLoop!.Names.First));
        if (!IsRowProven(axis, offset))
        {
            Value isShort = graph.Apply(Op.Less, graph.Apply(Op.Subtract, length, first), number(laneLoop.Names.Count));
            findings = findings with { Failures = findings.Failures.Add(graph.Or(IsOutside(first, length), isShort)) };
            BailIfFailed();
        }

        return first;
    }

    /// <summary>The uniform number that an index adds to the counter, or null if it is anything else.</summary>
    private Value? OffsetFromCounter(Value index) =>
        index switch
        {
            _ when index == counter => Integer(0),
            { Op: Op.Add or Op.Subtract, Arguments: [var left, { Varies: false } right] } when OffsetFromCounter(left) is { } offset =>
                graph.Apply(index.Op, offset, right),
            { Op: Op.Add, Arguments: [{ Varies: false } left, var right] } when OffsetFromCounter(right) is { } offset => graph.Apply(
                Op.Add,
                left,
                offset
            ),
            _ => null,
        };
}
