using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

// Lanes that a branch guards may hold any divisor, so nothing here throws. The loop asks separately which lanes would.
[AllWidths]
public static partial class Simd512
{
    /// <summary>C#'s <c>/</c>. Lanes at which it would throw get an arbitrary value.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> Divide<T>(Vector512<T> left, Vector512<T> right)
    {
        if (typeof(T) == typeof(float) || typeof(T) == typeof(double))
        {
            return left / right;
        }

        if (Unsafe.SizeOf<T>() == 8)
        {
            return left / Vector512.ConditionalSelect(DivisionFails(left, right), Vector512<T>.One, right);
        }

        // The quotient of narrower integers is exact in a wider floating-point type.
        if (Unsafe.SizeOf<T>() == 4)
        {
            Vector512<double> lower = ToDouble(left) / ToDouble(right);
            Vector512<double> upper = SmallIntegersToDouble(WidenUpper<T, long>(left)) / SmallIntegersToDouble(WidenUpper<T, long>(right));
            return Vector512.Narrow(TruncateToLowBits(lower), TruncateToLowBits(upper)).As<int, T>();
        }

        if (Unsafe.SizeOf<T>() == 2)
        {
            Vector512<float> lower = ToSingle(left) / ToSingle(right);
            Vector512<float> upper =
                Vector512.ConvertToSingle(WidenUpper<T, int>(left)) / Vector512.ConvertToSingle(WidenUpper<T, int>(right));
            return Vector512.Narrow(Vector512.ConvertToInt32Native(lower), Vector512.ConvertToInt32Native(upper)).As<short, T>();
        }

        return Vector512
            .Narrow(
                Divide(Convert<T, short>(left), Convert<T, short>(right)),
                Divide(WidenUpper<T, short>(left), WidenUpper<T, short>(right))
            )
            .As<sbyte, T>();
    }

    /// <summary>C#'s <c>%</c>. Lanes at which it would throw get an arbitrary value.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> Remainder<T>(Vector512<T> left, Vector512<T> right) =>
        typeof(T) == typeof(float) || typeof(T) == typeof(double) ? FloatRemainder(left, right) : left - (Divide(left, right) * right);

    /// <summary>The lanes at which <c>/</c> and <c>%</c> throw.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> DivisionFails<T>(Vector512<T> left, Vector512<T> right)
    {
        if (typeof(T) == typeof(float) || typeof(T) == typeof(double))
        {
            return Vector512<T>.Zero;
        }

        Vector512<T> byZero = Vector512.Equals(right, Vector512<T>.Zero);
        return Unsafe.SizeOf<T>() < 4 ? byZero : byZero | (NegationFails(left) & Vector512.Equals(right, Vector512<T>.AllBitsSet));
    }

    /// <summary>The lanes that hold a signed integer's least value, which has no absolute value.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> NegationFails<T>(Vector512<T> value) =>
        Lane<T>.IsSignedInteger ? Vector512.Equals(value, Vector512<T>.One << Lane<T>.ValueBits) : Vector512<T>.Zero;

    [MethodImpl(Inline)]
    private static Vector512<TWide> WidenUpper<T, TWide>(Vector512<T> value)
    {
        bool signed = !Lane<T>.IsUnsigned;
        if (Unsafe.SizeOf<T>() == 4)
        {
            return signed
                ? Vector512.WidenUpper(value.AsInt32()).As<long, TWide>()
                : Vector512.WidenUpper(value.AsUInt32()).As<ulong, TWide>();
        }

        if (Unsafe.SizeOf<T>() == 2)
        {
            return signed
                ? Vector512.WidenUpper(value.AsInt16()).As<int, TWide>()
                : Vector512.WidenUpper(value.AsUInt16()).As<uint, TWide>();
        }

        return signed ? Vector512.WidenUpper(value.AsSByte()).As<short, TWide>() : Vector512.WidenUpper(value.AsByte()).As<ushort, TWide>();
    }

    /// <summary>While the quotient is a small whole number it is off by one at most, and one fused step gives the exact remainder.</summary>
    [MethodImpl(Inline)]
    private static Vector512<T> FloatRemainder<T>(Vector512<T> left, Vector512<T> right)
    {
        Vector512<T> dividend = Vector512.Abs(left);
        Vector512<T> divisor = Vector512.Abs(right);
        Vector512<T> quotient = Truncate(dividend / divisor);
        Vector512<T> remainder = FusedMultiplyAdd(-quotient, divisor, dividend);
        remainder += Vector512.LessThan(remainder, Vector512<T>.Zero) & divisor;
        remainder = Vector512.CopySign(remainder, left);

        Vector512<T> isHard =
            Vector512.GreaterThanOrEqual(quotient, CreateFloat<T>(typeof(T) == typeof(float) ? 1 << 22 : 1L << 51))
            | Vector512.IsPositiveInfinity(divisor);
        return isHard.ExtractMostSignificantBits() == 0 ? remainder : RemainderByLane(left, right);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Vector512<T> RemainderByLane<T>(Vector512<T> left, Vector512<T> right)
    {
        for (int lane = 0; lane < Vector512<T>.Count; lane++)
        {
            left =
                typeof(T) == typeof(float)
                    ? left.AsSingle().WithElement(lane, left.AsSingle()[lane] % right.AsSingle()[lane]).As<float, T>()
                    : left.AsDouble().WithElement(lane, left.AsDouble()[lane] % right.AsDouble()[lane]).As<double, T>();
        }

        return left;
    }
}
