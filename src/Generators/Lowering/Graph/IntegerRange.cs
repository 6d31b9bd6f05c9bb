using System.Numerics;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

/// <summary>The least and the greatest number that an integer value can be.</summary>
internal readonly record struct IntegerRange(BigInteger Low, BigInteger High)
{
    public bool Fits(LaneType type) => type.Holds(Low) && type.Holds(High);

    /// <summary>The range of an operation's result, or null if that is no integer of a known size.</summary>
    public static IntegerRange? Of(Op op, LaneType type, Value[] arguments)
    {
        if (!type.IsInteger)
        {
            return null;
        }

        IntegerRange? unwrapped = (op == Op.Select ? arguments.Skip(1) : arguments).Select(argument => argument.Range).ToArray() switch
        {
            [{ } x] => Of(op, x),
            [{ } x, { } y] => Of(op, x, y, 8 * type.Size),
            _ => null,
        };
        return unwrapped?.Fits(type) == true ? unwrapped : new IntegerRange(type.MinValue, type.MaxValue);
    }

    private static IntegerRange? Of(Op op, IntegerRange x) =>
        op switch
        {
            Op.Convert or Op.Reinterpret => x,
            Op.Negate => new(-x.High, -x.Low),
            Op.Not => new(-x.High - 1, -x.Low - 1),
            Op.Abs => new(0, BigInteger.Max(-x.Low, x.High)),
            _ => null,
        };

    /// <summary>The range of a binary operation's result before it wraps.</summary>
    public static IntegerRange? Of(Op op, IntegerRange x, IntegerRange y, int bits)
    {
        int? count = y.Low == y.High ? (int)(y.Low & (bits - 1)) : null;
        return op switch
        {
            Op.Add => new(x.Low + y.Low, x.High + y.High),
            Op.Subtract => new(x.Low - y.High, x.High - y.Low),
            Op.Multiply => Spanning(x.Low * y.Low, x.Low * y.High, x.High * y.Low, x.High * y.High),
            Op.Divide when y.Low > 0 => Spanning(x.Low / y.Low, x.Low / y.High, x.High / y.Low, x.High / y.High),
            Op.Remainder when y.Low > 0 => new(x.Low < 0 ? 1 - y.High : 0, y.High - 1),
            Op.Min => new(BigInteger.Min(x.Low, y.Low), BigInteger.Min(x.High, y.High)),
            Op.Max => new(BigInteger.Max(x.Low, y.Low), BigInteger.Max(x.High, y.High)),
            Op.Select => Spanning(x.Low, x.High, y.Low, y.High),
            Op.And when x.Low >= 0 || y.Low >= 0 => new(
                0,
                x.Low < 0 ? y.High
                    : y.Low < 0 ? x.High
                    : BigInteger.Min(x.High, y.High)
            ),
            Op.Or or Op.Xor when x.Low >= 0 && y.Low >= 0 => new(0, AllOnes(x.High | y.High)),
            Op.ShiftLeft when count is { } by => new(x.Low << by, x.High << by),
            Op.ShiftRight or Op.ShiftRightUnsigned when count is { } by && (op == Op.ShiftRight || x.Low >= 0) => new(
                x.Low >> by,
                x.High >> by
            ),
            _ => null,
        };
    }

    private static BigInteger AllOnes(BigInteger value) => value.IsZero ? 0 : (AllOnes(value >> 1) << 1) | 1;

    private static IntegerRange Spanning(params BigInteger[] values) => new(values.Min(), values.Max());
}
