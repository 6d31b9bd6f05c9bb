using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

// A Half is held in a float lane. No step makes a denormal float, which some processors are very slow to multiply.
[AllWidths]
public static partial class Simd512
{
    private const float SmallestNormalHalf = 1f / (1 << 14);
    private const float BeyondHalf = 65536;

    // 2^112, the factor between the ranges of float and Half.
    private const float HalfRangeRatio = (float)(1L << 56) * (1L << 56);

    // The bits of a float's significand that a Half lacks.
    private const int BitsBeyondHalf = 13;

    /// <summary>The values of the Halves whose bits are in the low lanes.</summary>
    [MethodImpl(Inline)]
    public static Vector512<float> FromHalf(Vector512<ushort> bits)
    {
        Vector512<int> wide = Vector512.WidenLower(bits.AsInt16());

        // At the top of float's range, the exponent of infinity and NaN is float's own.
        Vector512<float> atTop = Vector512.Abs(((wide << BitsBeyondHalf) | Vector512.Create(0x7000_0000)).AsSingle());
        Vector512<float> asNormal = atTop * Vector512.Create(1 / HalfRangeRatio);

        // A subnormal has no leading one. That reading is the lesser just where it applies.
        Vector512<float> asSubnormal = Vector512.MultiplyAddEstimate(asNormal, Vector512.Create(2f), Vector512.Create(-SmallestNormalHalf));
        return Vector512.MinNative(asNormal, asSubnormal) | (wide.AsSingle() & Vector512.Create(-0f));
    }

    /// <summary>The bits of <c>(Half)value</c>, in the low lanes.</summary>
    [MethodImpl(Inline)]
    public static Vector512<ushort> ToHalf(Vector512<float> value)
    {
        Vector512<int> magnitude = Vector512.Abs(value).AsInt32();
        Vector512<int> limited = Vector512.Min(magnitude, Vector512.Create(BeyondHalf).AsInt32());
        Vector512<int> smallestNormal = Vector512.Create(SmallestNormalHalf).AsInt32();
        Vector512<int> power = Vector512.Max(limited & Vector512.Create(float.PositiveInfinity).AsInt32(), smallestNormal);

        // The sum's low bits are the rounded significand. Its leading one, and any carry, add to the exponent.
        Vector512<float> sum = Vector512.MultiplyAddEstimate(
            power.AsSingle(),
            Vector512.Create((float)(1 << BitsBeyondHalf)),
            limited.AsSingle()
        );
        Vector512<int> bits = sum.AsInt32() + ((power - smallestNormal) >>> BitsBeyondHalf);

        Vector512<int> quietBit = Vector512.IsNaN(value).AsInt32() & Vector512.Create(0x200);
        Vector512<int> sign = (value.AsInt32() ^ magnitude) >>> 16;
        return Resize<int, ushort>(bits | quietBit | sign, signed: false);
    }

    /// <summary><c>(float)(Half)value</c>.</summary>
    [MethodImpl(Inline)]
    public static Vector512<float> RoundToHalf(Vector512<float> value)
    {
        // Beside this multiple of its power of two, a value of either sign keeps only the bits of a Half.
        const float Bias = 1.5f * (1 << BitsBeyondHalf);
        Vector512<int> exponent = (value & Vector512.Create(float.PositiveInfinity)).AsInt32();
        Vector512<int> atLeastNormal = Vector512.Max(exponent, Vector512.Create(SmallestNormalHalf).AsInt32());
        Vector512<float> power = Vector512.Min(atLeastNormal, Vector512.Create(BeyondHalf).AsInt32()).AsSingle();
        Vector512<float> biased = Vector512.MultiplyAddEstimate(power, Vector512.Create(Bias), value);
        Vector512<float> rounded = Vector512.MultiplyAddEstimate(power, Vector512.Create(-Bias), biased);
        return OverflowAsHalf(rounded) | (value & Vector512.Create(-0f));
    }

    /// <summary><c>(float)(Half)value</c>, which rounds only once, in the low lanes.</summary>
    [MethodImpl(Inline)]
    public static Vector512<float> RoundToHalf(Vector512<double> value)
    {
        const double Bias = 1.5 * (1L << 42);
        Vector512<double> exponent = value & Vector512.Create(double.PositiveInfinity);
        Vector512<double> atLeastNormal = Vector512.MaxNative(exponent, Vector512.Create((double)SmallestNormalHalf));
        Vector512<double> power = Vector512.MinNative(atLeastNormal, Vector512.Create((double)BeyondHalf));
        Vector512<double> biased = Vector512.MultiplyAddEstimate(power, Vector512.Create(Bias), value);
        Vector512<double> rounded = Vector512.MultiplyAddEstimate(power, Vector512.Create(-Bias), biased);
        return OverflowAsHalf(ToSingle(rounded | (value & Vector512.Create(-0.0))));
    }

    /// <summary>Makes what is too large for a Half infinite, by a trip to the top of float's range.</summary>
    [MethodImpl(Inline)]
    private static Vector512<float> OverflowAsHalf(Vector512<float> value) =>
        value * Vector512.Create(HalfRangeRatio) * Vector512.Create(1 / HalfRangeRatio);
}
