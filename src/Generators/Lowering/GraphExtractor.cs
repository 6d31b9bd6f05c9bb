using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

/// <summary>Turns the values that a kernel's outputs need into an equatable graph, and drops the rest.</summary>
internal static class GraphExtractor
{
    /// <summary>The roots and all that they need, each after its arguments.</summary>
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

    public static KernelGraph Extract(List<(int Operand, Value Value)> stores, Value? failure, IEnumerable<LaneType> operandTypes)
    {
        List<Value> values = InOrder(stores.Select(store => store.Value).Append(failure).OfType<Value>());
        Dictionary<Value, int> positions = values
            .Select((value, position) => (value, position))
            .ToDictionary(entry => entry.value, entry => entry.position);
        return new KernelGraph(
            values
                .Select(value => new GraphNode(
                    value.Op,
                    value.Type,
                    value.Arguments.Select(argument => positions[argument]).ToEquatableArray(),
                    value.Text,
                    value.Name,
                    value.Varies
                ))
                .ToEquatableArray(),
            stores.Select(store => new GraphStore(store.Operand, positions[store.Value])).ToEquatableArray(),
            failure is null ? -1 : positions[failure],
            operandTypes
                .Concat(values.Select(value => value.Type))
                .Where(type => type.Kind == LaneKind.Open)
                .Select(type => type.Name)
                .Distinct()
                .ToEquatableArray()
        );
    }
}
