using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    // Up to these, a rounded quotient by pi leaves a remainder that SinTail covers.
    private const float FloatAngleLimit = 1 << 17;
    private const double DoubleAngleLimit = 1L << 40;

    /// <summary>The sine of each lane, in radians, within 4 ULP.</summary>
    [MethodImpl(Inline)]
    public static Vector512<float> Sin(Vector512<float> x) =>
        MathInstructions.HasFusedMultiplyAdd && !Vector512.GreaterThanAny(Vector512.Abs(x), Vector512.Create(FloatAngleLimit))
            ? SinOfModerateAngle(x)
            : KeepInRegister(SinOfAnyAngle(x));

    /// <inheritdoc cref="Sin(Vector512{float})"/>
    [MethodImpl(Inline)]
    public static Vector512<double> Sin(Vector512<double> x) =>
        MathInstructions.HasFusedMultiplyAdd && !Vector512.GreaterThanAny(Vector512.Abs(x), Vector512.Create(DoubleAngleLimit))
            ? SinOfModerateAngle(x)
            : KeepInRegister(SinOfAnyAngle(x));

    /// <summary>The cosine of each lane, in radians, within 4 ULP.</summary>
    [MethodImpl(Inline)]
    public static Vector512<float> Cos(Vector512<float> x) =>
        MathInstructions.HasFusedMultiplyAdd && !Vector512.GreaterThanAny(Vector512.Abs(x), Vector512.Create(FloatAngleLimit))
            ? CosOfModerateAngle(x)
            : KeepInRegister(CosOfAnyAngle(x));

    /// <inheritdoc cref="Cos(Vector512{float})"/>
    [MethodImpl(Inline)]
    public static Vector512<double> Cos(Vector512<double> x) =>
        MathInstructions.HasFusedMultiplyAdd && !Vector512.GreaterThanAny(Vector512.Abs(x), Vector512.Create(DoubleAngleLimit))
            ? CosOfModerateAngle(x)
            : KeepInRegister(CosOfAnyAngle(x));

    // sin(x) = (-1)^n sin(x - n pi)
    [MethodImpl(Inline)]
    private static Vector512<float> SinOfModerateAngle(Vector512<float> x)
    {
        Vector512<float> shifted = Vector512.MultiplyAddEstimate(
            x,
            Vector512.Create(FloatConstants.InversePi),
            Vector512.Create(FloatConstants.RoundingShift)
        );
        return SinOfRemainder(x, shifted - Vector512.Create(FloatConstants.RoundingShift), shifted);
    }

    [MethodImpl(Inline)]
    private static Vector512<double> SinOfModerateAngle(Vector512<double> x)
    {
        Vector512<double> shifted = Vector512.MultiplyAddEstimate(
            x,
            Vector512.Create(DoubleConstants.InversePi),
            Vector512.Create(DoubleConstants.RoundingShift)
        );
        return SinOfRemainder(x, shifted - Vector512.Create(DoubleConstants.RoundingShift), shifted);
    }

    // cos(x) = (-1)^n sin(x - (n - 1/2) pi)
    [MethodImpl(Inline)]
    private static Vector512<float> CosOfModerateAngle(Vector512<float> x)
    {
        Vector512<float> n = Vector512.Ceiling(x * FloatConstants.InversePi);
        return SinOfRemainder(x, n - Vector512.Create(0.5f), n + Vector512.Create(FloatConstants.RoundingShift));
    }

    [MethodImpl(Inline)]
    private static Vector512<double> CosOfModerateAngle(Vector512<double> x)
    {
        Vector512<double> n = Vector512.Ceiling(x * DoubleConstants.InversePi);
        return SinOfRemainder(x, n - Vector512.Create(0.5), n + Vector512.Create(DoubleConstants.RoundingShift));
    }

    // sin(x - halfTurns pi), negated where the lowest bit of parity is set. Needs a fused multiply-add.
    [MethodImpl(Inline)]
    private static Vector512<float> SinOfRemainder(Vector512<float> x, Vector512<float> halfTurns, Vector512<float> parity)
    {
        Vector512<float> r = Vector512.MultiplyAddEstimate(halfTurns, Vector512.Create(-FloatConstants.PiHigh), x);
        r = Vector512.MultiplyAddEstimate(halfTurns, Vector512.Create(-FloatConstants.PiMiddle), r);

        // The last part of pi matters only where r is tiny, so the square need not wait for it.
        Vector512<float> square = r * r;
        r = Vector512.MultiplyAddEstimate(halfTurns, Vector512.Create(-FloatConstants.PiLow), r);
        Vector512<float> a = Vector512.Abs(r);
        Vector512<float> sign = r ^ a ^ (parity.AsInt32() << 31).AsSingle();

        // Rounding must not carry a result past 1, where Asin and Sqrt(1 - s * s) give NaN.
        return Vector512.MinNative(Vector512<float>.One, Vector512.MultiplyAddEstimate(square * a, SinTail(square), a)) ^ sign;
    }

    [MethodImpl(Inline)]
    private static Vector512<double> SinOfRemainder(Vector512<double> x, Vector512<double> halfTurns, Vector512<double> parity)
    {
        Vector512<double> r = Vector512.MultiplyAddEstimate(halfTurns, Vector512.Create(-DoubleConstants.PiHigh), x);
        r = Vector512.MultiplyAddEstimate(halfTurns, Vector512.Create(-DoubleConstants.PiMiddle), r);
        Vector512<double> square = r * r;
        r = Vector512.MultiplyAddEstimate(halfTurns, Vector512.Create(-DoubleConstants.PiLow), r);
        Vector512<double> a = Vector512.Abs(r);
        Vector512<double> sign = r ^ a ^ (parity.AsInt64() << 63).AsDouble();
        return Vector512.MinNative(Vector512<double>.One, Vector512.MultiplyAddEstimate(square * a, SinTail(square), a)) ^ sign;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Vector512<float> SinOfAnyAngle(Vector512<float> x) =>
        MathInstructions.HasFusedMultiplyAdd
            ? ReplaceLanes(SinOfModerateAngle(x), Vector512.GreaterThan(Vector512.Abs(x), Vector512.Create(FloatAngleLimit)), x, MathF.Sin)
            : ReplaceLanes(x, Vector512<float>.AllBitsSet, x, MathF.Sin);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Vector512<float> CosOfAnyAngle(Vector512<float> x) =>
        MathInstructions.HasFusedMultiplyAdd
            ? ReplaceLanes(CosOfModerateAngle(x), Vector512.GreaterThan(Vector512.Abs(x), Vector512.Create(FloatAngleLimit)), x, MathF.Cos)
            : ReplaceLanes(x, Vector512<float>.AllBitsSet, x, MathF.Cos);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Vector512<double> SinOfAnyAngle(Vector512<double> x) =>
        MathInstructions.HasFusedMultiplyAdd
            ? ReplaceLanes(SinOfModerateAngle(x), Vector512.GreaterThan(Vector512.Abs(x), Vector512.Create(DoubleAngleLimit)), x, Math.Sin)
            : ReplaceLanes(x, Vector512<double>.AllBitsSet, x, Math.Sin);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Vector512<double> CosOfAnyAngle(Vector512<double> x) =>
        MathInstructions.HasFusedMultiplyAdd
            ? ReplaceLanes(CosOfModerateAngle(x), Vector512.GreaterThan(Vector512.Abs(x), Vector512.Create(DoubleAngleLimit)), x, Math.Cos)
            : ReplaceLanes(x, Vector512<double>.AllBitsSet, x, Math.Cos);

    // Changes no sine or cosine. A call returns its vector in memory, and without an operation in between,
    // the JIT sends the other branch's result through that memory too.
    [MethodImpl(Inline)]
    private static Vector512<T> KeepInRegister<T>(Vector512<T> sine) => Vector512.MinNative(Vector512<T>.One, sine);

    // The lanes outside the mask keep their result, so that no lane depends on its neighbours.
    private static Vector512<T> ReplaceLanes<T>(Vector512<T> result, Vector512<T> mask, Vector512<T> x, Func<T, T> scalar)
        where T : unmanaged
    {
        Span<T> lanes = stackalloc T[Vector512<T>.Count];
        result.CopyTo(lanes);
        for (ulong remaining = mask.ExtractMostSignificantBits(); remaining != 0; remaining &= remaining - 1)
        {
            int lane = BitOperations.TrailingZeroCount(remaining);
            lanes[lane] = scalar(x[lane]);
        }

        return Vector512.Create<T>(lanes);
    }
}
