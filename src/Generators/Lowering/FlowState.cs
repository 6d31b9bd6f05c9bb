using System.Collections.Immutable;

namespace Rankwise.Generators.Lowering;

/// <summary>A local, a parameter or a result. Each inlined call has its own.</summary>
internal sealed record Variable(int Id, string? Name) : IComparable<Variable>
{
    public int CompareTo(Variable other) => Id.CompareTo(other.Id);
}

/// <summary>One way through the body: the conditions under which a lane takes it, and what the variables then hold.</summary>
internal sealed record FlowState(ImmutableList<Value> Path, ImmutableSortedDictionary<Variable, Value> Variables)
{
    public static FlowState Entry { get; } = new([], ImmutableSortedDictionary<Variable, Value>.Empty);

    /// <summary>The lanes of this state at which a condition holds, or null if there can be none.</summary>
    public FlowState? Where(Value condition, GraphBuilder graph) =>
        condition == graph.False ? null
        : condition == graph.True ? this
        : this with { Path = Path.Add(condition) };

    /// <summary>Joins ways that exclude each other. A variable on which they disagree becomes a select.</summary>
    public static FlowState? Merge(IEnumerable<FlowState?> ways, GraphBuilder graph)
    {
        List<FlowState> states = [.. ways.OfType<FlowState>()];
        if (states.Count <= 1)
        {
            return states.FirstOrDefault();
        }

        ImmutableList<Value> first = states[0].Path;
        int shared = Enumerable
            .Range(0, first.Count)
            .TakeWhile(step => states.All(state => step < state.Path.Count && state.Path[step] == first[step]))
            .Count();

        // Earlier ways win in the selects, so a later one need not repeat that they were not taken.
        var conditions = new List<Value>();
        foreach (FlowState state in states)
        {
            conditions.Add(graph.All([.. state.Path.Skip(shared).Where(step => !conditions.Contains(graph.Not(step)))]));
        }

        var variables = ImmutableSortedDictionary.CreateBuilder<Variable, Value>();
        for (int way = states.Count - 1; way >= 0; way--)
        {
            foreach (KeyValuePair<Variable, Value> entry in states[way].Variables)
            {
                variables[entry.Key] = variables.TryGetValue(entry.Key, out Value? later)
                    ? graph.Select(conditions[way], entry.Value, later)
                    : entry.Value;
            }
        }

        foreach (KeyValuePair<Variable, Value> entry in variables.Where(entry => entry.Value.Varies))
        {
            entry.Value.Call(entry.Key.Name);
        }

        var joined = new FlowState(first.GetRange(0, shared), variables.ToImmutable());
        return joined.Where(conditions.Aggregate(graph.Or), graph) ?? joined with { Path = joined.Path.Add(graph.False) };
    }
}
