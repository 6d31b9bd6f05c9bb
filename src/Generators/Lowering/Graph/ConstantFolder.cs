using System.Numerics;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

/// <summary>Computes integer operations and comparisons on constants, which is what lets a loop unroll.</summary>
internal static class ConstantFolder
{
    public static Value? TryFold(GraphBuilder graph, Op op, Value[] arguments)
    {
        graph.ConstantComparisons +=
            arguments is [{ Integer: not null }, { Integer: not null }] && Compare(graph, op, 0) is not null ? 1 : 0;
        if (CannotOverflow(op, arguments))
        {
            return graph.False;
        }

        if (arguments is [var one, var other] && Decide(graph, op, one, other) is { } decided)
        {
            return decided;
        }

        bool mayBeLeast = arguments[0].Range is not { } first || (first.Low < 0 && first.Low == arguments[0].Type.MinValue);
        if (
            (op == Op.NegationFails && !mayBeLeast)
            || (op == Op.DivisionFails && arguments[1].Range is { } divisor && (divisor.Low > 0 || divisor.High < -1))
        )
        {
            return graph.False;
        }

        if (!arguments.All(argument => argument.Integer is not null))
        {
            return null;
        }

        (BigInteger left, BigInteger right) = (arguments[0].Integer!.Value, arguments[arguments.Length - 1].Integer!.Value);
        return op == Op.NegationFails ? graph.Truth(left < 0 && left == arguments[0].Type.MinValue)
            : Exact(op, left, right, arguments[0].Type) is { } result ? graph.Constant(result, arguments[0].Type)
            : Compare(graph, op, left.CompareTo(right));
    }

    /// <summary>The result before it wraps, or null if the operation is not folded.</summary>
    public static BigInteger? Exact(Op op, BigInteger left, BigInteger right, LaneType type)
    {
        int bits = 8 * type.Size;
        int count = (int)(right & (bits - 1));
        return op switch
        {
            Op.Add => left + right,
            Op.Subtract => left - right,
            Op.Multiply => left * right,
            Op.Divide when !right.IsZero => left / right,
            Op.Remainder when !right.IsZero => left % right,
            Op.Negate => -left,
            Op.And => left & right,
            Op.Or => left | right,
            Op.Xor => left ^ right,
            Op.Not => -left - 1,
            Op.ShiftLeft => left << count,
            Op.ShiftRight => left >> count,
            Op.ShiftRightUnsigned => (left & ((BigInteger.One << bits) - 1)) >> count,
            Op.Abs => BigInteger.Abs(left),
            Op.Min => BigInteger.Min(left, right),
            Op.Max => BigInteger.Max(left, right),
            _ => null,
        };
    }

    private static bool CannotOverflow(Op op, Value[] arguments)
    {
        Op? arithmetic = op switch
        {
            Op.AdditionFails => Op.Add,
            Op.SubtractionFails => Op.Subtract,
            Op.MultiplicationFails => Op.Multiply,
            _ => null,
        };
        return arithmetic is not null
            && arguments is [{ Range: { } x, Type: var type }, { Range: { } y }]
            && IntegerRange.Of(arithmetic.Value, x, y, 8 * type.Size)?.Fits(type) == true;
    }

    /// <summary>The result of a comparison or a difference that is the same at every element, or null.</summary>
    private static Value? Decide(GraphBuilder graph, Op op, Value left, Value right)
    {
        if (left.Real is double.NaN || right.Real is double.NaN)
        {
            return Compare(graph, op, 0) is null ? null : graph.False;
        }

        if (left.Real is { } x && right.Real is { } y)
        {
            // A float's result is that of the doubles, rounded once more.
            double? result = op switch
            {
                Op.Add => x + y,
                Op.Subtract => x - y,
                Op.Multiply => x * y,
                Op.Divide => x / y,
                _ => null,
            };
            return result is null ? Compare(graph, op, x == y ? 0 : x.CompareTo(y)) : graph.Real(result.Value, left.Type);
        }

        if (left == right)
        {
            // Anything but an integer may be NaN.
            return left.Type.IsInteger && op is Op.Subtract or Op.Xor ? graph.Constant(0, left.Type)
                : left.Type.IsInteger || op is Op.Less or Op.Greater ? Compare(graph, op, 0)
                : null;
        }

        if (left.Range is not { } first || right.Range is not { } second)
        {
            return null;
        }

        (int least, int greatest) = ((first.Low - second.High).Sign, (first.High - second.Low).Sign);
        Value? outcome = Compare(graph, op, least);
        return Enumerable.Range(least, greatest - least + 1).All(order => Compare(graph, op, order) == outcome) ? outcome : null;
    }

    private static Value? Compare(GraphBuilder graph, Op op, int order) =>
        op switch
        {
            Op.Equal => graph.Truth(order == 0),
            Op.Less => graph.Truth(order < 0),
            Op.LessOrEqual => graph.Truth(order <= 0),
            Op.Greater => graph.Truth(order > 0),
            Op.GreaterOrEqual => graph.Truth(order >= 0),
            _ => null,
        };
}
