using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    // The order of the operands matters: given a NaN, x64 returns the second one, and ARM64 the NaN.
    [MethodImpl(Inline)]
    private static Vector512<T> ClampKeepingNaN<T>(Vector512<T> x, Vector512<T> limit) =>
        Vector512.MinNative(limit, Vector512.MaxNative(-limit, x));

    // 2^n, for an integer n in the range of normal numbers.
    [MethodImpl(Inline)]
    private static Vector512<float> PowerOfTwo(Vector512<float> n) =>
        ((n + Vector512.Create(FloatConstants.RoundingShift + 127)).AsUInt32() << 23).AsSingle();

    [MethodImpl(Inline)]
    private static Vector512<double> PowerOfTwo(Vector512<double> n) =>
        ((n + Vector512.Create(DoubleConstants.RoundingShift + 1023)).AsUInt64() << 52).AsDouble();

    // x 2^n, rounded once, for x near 1 and an integer n of up to almost twice the largest exponent.
    [MethodImpl(Inline)]
    private static Vector512<float> ScaleByPowerOfTwo(Vector512<float> x, Vector512<float> n)
    {
        if (Avx512F.VL.IsSupported)
        {
            return MathInstructions.Scale(x, n);
        }

        // Two factors, as 2^n itself may be out of range.
        Vector512<uint> biasedTwice = (n + Vector512.Create(FloatConstants.RoundingShift + (2 * 127))).AsUInt32();
        Vector512<uint> half = biasedTwice >> 1;
        Vector512<float> first = (half << 23).AsSingle();
        Vector512<float> second = ((biasedTwice - half) << 23).AsSingle();

        // A product that underflows is slow, and one with zero is not.
        return x * first * (second & Vector512.GreaterThan(n, Vector512.Create(-152f)));
    }

    [MethodImpl(Inline)]
    private static Vector512<double> ScaleByPowerOfTwo(Vector512<double> x, Vector512<double> n)
    {
        if (Avx512F.VL.IsSupported)
        {
            return MathInstructions.Scale(x, n);
        }

        Vector512<ulong> biasedTwice = (n + Vector512.Create(DoubleConstants.RoundingShift + (2 * 1023))).AsUInt64();
        Vector512<ulong> half = biasedTwice >> 1;
        Vector512<double> first = (half << 52).AsDouble();
        Vector512<double> second = ((biasedTwice - half) << 52).AsDouble();

        return x * first * (second & Vector512.GreaterThan(n, Vector512.Create(-1077.0)));
    }

    // Returns m in [0.75, 1.5) such that x = m 2^exponent. For zero and infinity the exponent is infinite, and for
    // negative numbers and NaN it is NaN, so that log(m) + exponent ln(2) needs no special cases.
    [MethodImpl(Inline)]
    private static Vector512<float> SplitExponent(Vector512<float> x, out Vector512<float> exponent)
    {
        if (Avx512F.VL.IsSupported)
        {
            Vector512<float> mantissa = MathInstructions.Mantissa(x);
            exponent = MathInstructions.Exponent(x) - MathInstructions.Exponent(mantissa);
            return mantissa;
        }

        const uint Unit = 1u << 23;
        Vector512<float> isSubnormal = Vector512.LessThan(x, Vector512.Create(float.Epsilon * Unit));
        Vector512<float> normal = Vector512.ConditionalSelect(isSubnormal, x * Unit, x);

        // Adding half a unit carries into the exponent field from a mantissa of 1.5 on.
        Vector512<uint> bits = normal.AsUInt32() + Vector512.Create(Unit / 2);
        Vector512<float> shifted = ((bits >> 23) | Vector512.Create(FloatConstants.RoundingShift).AsUInt32()).AsSingle();
        Vector512<float> finite = shifted - Vector512.Create(FloatConstants.RoundingShift + 127) - (isSubnormal & Vector512.Create(23f));
        Vector512<float> special = Vector512.ConditionalSelect(
            Vector512.Equals(x, Vector512<float>.Zero),
            Vector512.Create(float.NegativeInfinity),
            x | Vector512.LessThan(x, Vector512<float>.Zero)
        );
        exponent = Vector512.ConditionalSelect(
            Vector512.GreaterThan(x, Vector512<float>.Zero) & Vector512.LessThan(x, Vector512.Create(float.PositiveInfinity)),
            finite,
            special
        );
        return ((bits & Vector512.Create(Unit - 1)) + Vector512.Create(0.75f).AsUInt32()).AsSingle();
    }

    [MethodImpl(Inline)]
    private static Vector512<double> SplitExponent(Vector512<double> x, out Vector512<double> exponent)
    {
        if (Avx512F.VL.IsSupported)
        {
            Vector512<double> mantissa = MathInstructions.Mantissa(x);
            exponent = MathInstructions.Exponent(x) - MathInstructions.Exponent(mantissa);
            return mantissa;
        }

        const ulong Unit = 1UL << 52;
        Vector512<double> isSubnormal = Vector512.LessThan(x, Vector512.Create(double.Epsilon * Unit));
        Vector512<double> normal = Vector512.ConditionalSelect(isSubnormal, x * Unit, x);

        Vector512<ulong> bits = normal.AsUInt64() + Vector512.Create(Unit / 2);
        Vector512<double> shifted = ((bits >> 52) | Vector512.Create(DoubleConstants.RoundingShift).AsUInt64()).AsDouble();
        Vector512<double> finite =
            shifted - Vector512.Create(DoubleConstants.RoundingShift + 1023) - (isSubnormal & Vector512.Create(52.0));
        Vector512<double> special = Vector512.ConditionalSelect(
            Vector512.Equals(x, Vector512<double>.Zero),
            Vector512.Create(double.NegativeInfinity),
            x | Vector512.LessThan(x, Vector512<double>.Zero)
        );
        exponent = Vector512.ConditionalSelect(
            Vector512.GreaterThan(x, Vector512<double>.Zero) & Vector512.LessThan(x, Vector512.Create(double.PositiveInfinity)),
            finite,
            special
        );
        return ((bits & Vector512.Create(Unit - 1)) + Vector512.Create(0.75).AsUInt64()).AsDouble();
    }
}
