using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

/// <summary>
/// Keeps from the JIT every constant that could decide a mask or a minimum, because .NET 10 folds some of those wrongly.
/// A hidden constant is made before the loop, so the loop itself is no longer for it.
/// </summary>
internal sealed class ConstantHider(GraphBuilder graph)
{
    /// <summary>The values that the JIT can compute.</summary>
    private readonly HashSet<Value> known = [];

    /// <summary>The values that it surely cannot. It may find out any other, such as the integer <c>(x + 1) - x</c>.</summary>
    private readonly HashSet<Value> unknown = [];

    public static void Hide(GraphBuilder graph, List<Value> values) => values.ForEach(new ConstantHider(graph).Visit);

    /// <summary>Whether a value is a literal that decides no comparison and swallows no other operand.</summary>
    private static bool IsOrdinary(Value value) =>
        value.Op == Op.One
        || (value.Real is { } real && real != 0 && !double.IsNaN(real) && !double.IsInfinity(real))
        || (
            value.Integer is { } integer
            && integer != 0
            && integer != -1
            && integer != value.Type.MinValue
            && integer != value.Type.MaxValue
        );

    private static bool IsPositiveZero(Value value) =>
        value.Op == Op.Zero || value.Integer == 0 || (value.Real is { } real && BitConverter.DoubleToInt64Bits(real) == 0);

    private void Visit(Value value)
    {
        Value[] arguments = value.Arguments;
        value.Arguments =
        [
            .. arguments.Select(
                (argument, position) => known.Contains(argument) && !IsHarmless(value, arguments, position) ? Opaque(argument) : argument
            ),
        ];
        if (value.Op is Op.Load or Op.LoadField or Op.LoadAt or Op.Part or Op.Gather || value.ReadsUniform || KeepsUnknown(value))
        {
            unknown.Add(value);
        }
        else if (!value.Varies && value.Op != Op.Carried && value.Arguments.All(known.Contains))
        {
            known.Add(value);
        }
    }

    private bool KeepsUnknown(Value value) =>
        value.Arguments.Any(unknown.Contains)
        && !value.IsMask
        && value.Op != Op.Select
        && (value.Type.Kind == LaneKind.Float || value.Op is Op.Convert or Op.Reinterpret or Op.Broadcast);

    private bool IsHarmless(Value consumer, Value[] arguments, int position)
    {
        Value constant = arguments[position];
        bool onlyMovesIt =
            consumer.Op
            is Op.Carried
                or Op.AfterLoop
                or Op.LaneCall
                or Op.Gather
                or Op.Store
                or Op.StoreField
                or Op.StoreFields
                or Op.StoreWhere;
        if (onlyMovesIt || consumer.IsScalar || OperationTable.TakesScalar(consumer.Op, position))
        {
            return true;
        }

        if (constant.IsMask)
        {
            return false;
        }

        if (consumer.IsMask)
        {
            bool isComparison = consumer.Op is Op.Equal or Op.Less or Op.LessOrEqual or Op.Greater or Op.GreaterOrEqual;
            return isComparison && arguments.Any(unknown.Contains) && (IsOrdinary(constant) || constant.Real == 0);
        }

        return consumer.Op switch
        {
            Op.Select or Op.ShiftLeft or Op.ShiftRight or Op.ShiftRightUnsigned => true,
            Op.Negate or Op.Not or Op.Reinterpret or Op.Abs or Op.Sqrt or Op.CopySign => true,
            Op.Add or Op.Subtract or Op.Xor or Op.Min or Op.Max or Op.GreaterOf or Op.LesserOf => IsOrdinary(constant)
                || IsPositiveZero(constant)
                || constant.Type.IsInteger,
            Op.Multiply or Op.And or Op.Or or Op.FusedMultiplyAdd or Op.MultiplyAddEstimate => IsOrdinary(constant),
            Op.Divide => IsOrdinary(constant) && constant.Type.Kind == LaneKind.Float,

            // The Runtime's helpers compare their arguments in turn.
            _ => false,
        };
    }

    private Value Opaque(Value constant)
    {
        Value hidden = graph.After(constant, Op.Opaque, constant.Type);
        unknown.Add(hidden);
        return hidden;
    }
}
