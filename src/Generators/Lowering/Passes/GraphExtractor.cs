using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

/// <summary>Turns the values that a kernel's effects need into an equatable graph, and drops the rest.</summary>
internal static class GraphExtractor
{
    // A guess, for the decision on threads.
    private const int TurnsOfALoop = 16;

    /// <summary>The roots and all that they need. Each comes after its arguments, except a loop's variables.</summary>
    public static List<Value> InOrder(IEnumerable<Value> roots)
    {
        var needed = new HashSet<Value>();
        var pending = new Stack<Value>(roots);
        while (pending.Count != 0)
        {
            Value value = pending.Pop();
            if (needed.Add(value))
            {
                Array.ForEach(value.Arguments, pending.Push);
            }
        }

        return [.. needed.OrderBy(value => value.Order).ThenBy(value => value.Id)];
    }

    public static KernelGraph Extract(GraphBuilder graph, IEnumerable<Value> roots)
    {
        List<Value> values = InOrder(roots);
        Dictionary<Value, int> positions = values
            .Select((value, position) => (value, position))
            .ToDictionary(entry => entry.value, entry => entry.position);
        ILookup<Region, Value> regions = values.ToLookup(value => value.Region);

        GraphNode Node(Value value) =>
            new(value.Op, value.Type, value.Arguments.Select(argument => positions[argument]).ToEquatableArray(), value.Text, value.Name)
            {
                Varies = value.Varies,
                IsMask = value.IsMask,
                IsScalar = value.IsScalar,
                Slot = value.Slot,
            };
        EquatableArray<Statement> Block(Region? region) =>
            region is null
                ? default
                : regions[region].Select(value => new Statement(positions[value], Block(value.Body))).ToEquatableArray();
        double Cost(Region? region) =>
            region is null
                ? 0
                : regions[region]
                    .Sum(value => OperationTable.Of(value.Op).Cost + (Cost(value.Body) * (value.Op == Op.Loop ? TurnsOfALoop : 1)));

        return new KernelGraph(values.Select(Node).ToEquatableArray(), Block(graph.Prologue), Block(graph.Step))
        {
            Cost = (int)Math.Min(Cost(graph.Step), 1e6),
        };
    }
}
