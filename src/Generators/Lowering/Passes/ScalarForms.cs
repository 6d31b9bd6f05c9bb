using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

/// <summary>Keeps uniform integers and conditions, such as a loop's counter, in plain variables, and marks where they enter and leave vectors.</summary>
internal static class ScalarForms
{
    public static void Choose(GraphBuilder graph, List<Value> values)
    {
        values.ForEach(value => value.IsScalar = CanBeScalar(value));
        foreach (
            (Value value, Value[] arguments) in values
                .Select(value => (value, value.Arguments.Select((argument, position) => Adapt(graph, value, argument, position)).ToArray()))
                .ToList()
        )
        {
            value.Arguments = arguments;
        }
    }

    private static bool IsWideInteger(Value value) => value.Type is { IsInteger: true, Size: >= 4 } && !value.IsMask;

    /// <summary>A plain bool has no lanes, so moving its mask to others changes nothing.</summary>
    private static Value Plain(Value value) =>
        value.IsMask && GraphBuilder.WithoutConversions(value) is { IsScalar: true } plain ? plain : value;

    private static bool CanBeScalar(Value value)
    {
        Operation operation = OperationTable.Of(value.Op);
        bool hasScalarArguments = value.Arguments.Select(Plain).All(argument => argument.IsScalar || argument.IsExpression);
        return !value.Varies
            && value.Op switch
            {
                Op.Any or Op.ScalarCall or Op.TableStart or Op.Read => true,
                Op.Carried => value.IsMask || IsWideInteger(value),
                Op.AfterLoop => value.Arguments[0].IsScalar,
                _ when !hasScalarArguments || value.Arguments.Length == 0 => false,
                _ when value.IsMask && value.Arguments[0].IsMask => operation.Logical is not null,
                _ when value.IsMask => operation.Scalar is not null && value.Arguments[0].Type.Kind != LaneKind.Open,
                Op.Convert => IsWideInteger(value.Arguments[0]) && (IsWideInteger(value) || value.Type.Kind == LaneKind.Float),
                Op.Reinterpret => IsWideInteger(value.Arguments[0]) && IsWideInteger(value),
                _ => operation.Scalar is not null && IsWideInteger(value),
            };
    }

    private static Value Adapt(GraphBuilder graph, Value consumer, Value argument, int position)
    {
        bool takesEither = consumer.Op is Op.AfterLoop or Op.Part || (consumer.Op == Op.LaneCall && position > 0);
        bool takesScalar = consumer.Op != Op.Any && (consumer.IsScalar || OperationTable.TakesScalar(consumer.Op, position));
        Value source = Plain(argument);
        if (takesEither || argument.IsExpression || takesScalar == source.IsScalar)
        {
            return takesEither ? argument : source;
        }

        Value adapted = graph.After(
            source.IsMask ? GraphBuilder.WithoutConversions(source) : source,
            takesScalar ? Op.FirstLane : Op.Broadcast,
            argument.Type
        );
        adapted.IsScalar = takesScalar;
        return adapted;
    }
}
