using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>
    /// Raises each lane of <paramref name="x"/> to the power of the same lane of <paramref name="y"/>, within 4 ULP.
    /// Small integer powers are exact where the type can hold them.
    /// </summary>
    [MethodImpl(Inline)]
    public static Vector512<float> Pow(Vector512<float> x, Vector512<float> y)
    {
        Vector512<float> mantissa = SplitExponent(Vector512.Abs(x), out Vector512<float> exponent);
        Vector512<double> lower = PowOfWidened(Vector512.WidenLower(mantissa), Vector512.WidenLower(exponent), Vector512.WidenLower(y));
        Vector512<double> upper = PowOfWidened(Vector512.WidenUpper(mantissa), Vector512.WidenUpper(exponent), Vector512.WidenUpper(y));
        return ApplyPowRules(x, y, Vector512.Narrow(lower, upper));
    }

    /// <inheritdoc cref="Pow(Vector512{float}, Vector512{float})"/>
    [MethodImpl(Inline)]
    public static Vector512<double> Pow(Vector512<double> x, Vector512<double> y)
    {
        // Spelled out, as behind a property the JIT drops this call too late to keep the result in a register.
        if (!Fma.IsSupported && !AdvSimd.Arm64.IsSupported)
        {
            return PowLaneByLane(x, y);
        }

        // The exponential magnifies the logarithm's relative error up to 745 times, so one double cannot carry it.
        Vector512<double> log = ExtendedLog(Vector512.Abs(x), out Vector512<double> logLow);
        Vector512<double> product = y * log;
        Vector512<double> productLow = Vector512.FusedMultiplyAdd(y, logLow, Vector512.FusedMultiplyAdd(y, log, -product));
        return ApplyPowRules(x, y, ExtendedExp(product, productLow));
    }

    // (mantissa 2^exponent)^y to about 30 bits, for results in the range of float.
    [MethodImpl(Inline)]
    private static Vector512<double> PowOfWidened(Vector512<double> mantissa, Vector512<double> exponent, Vector512<double> y)
    {
        Vector512<double> f = mantissa - Vector512<double>.One;
        Vector512<double> u = (f + f) / (mantissa + Vector512<double>.One);
        Vector512<double> log2 = Vector512.MultiplyAddEstimate(u, ShortLog2Ratio(u * u), exponent);
        Vector512<double> product = ClampKeepingNaN(y * log2, Vector512.Create(200.0));
        Vector512<double> n = Vector512.Round(product);
        Vector512<double> r = product - n;
        return Vector512.MultiplyAddEstimate(r, ShortExp2Tail(r), Vector512<double>.One) * PowerOfTwo(n);
    }

    // log(x) to about 63 bits, as the sum of the result and low. Each "Low" is what rounding took from its namesake.
    [MethodImpl(Inline)]
    private static Vector512<double> ExtendedLog(Vector512<double> x, out Vector512<double> low)
    {
        Vector512<double> mantissa = SplitExponent(x, out Vector512<double> exponent);
        Vector512<double> f = mantissa - Vector512<double>.One;
        Vector512<double> reciprocal = Vector512.Create(2.0) / (mantissa + Vector512<double>.One);
        Vector512<double> u = f * reciprocal;
        Vector512<double> uLow = Vector512.FusedMultiplyAdd(u, f * -0.5, f - u) * reciprocal;
        Vector512<double> square = u * u;
        Vector512<double> cube = square * u;
        Vector512<double> cubeLow = Vector512.FusedMultiplyAdd(
            Vector512.FusedMultiplyAdd(u, u, -square),
            u,
            Vector512.FusedMultiplyAdd(square, u, -cube)
        );

        // log(mantissa) = u + u^3 / 12 + u^5 P(u^2), and uLow enters through that series' slope.
        Vector512<double> twelfth = Vector512.Create(DoubleConstants.TwelfthHigh);
        Vector512<double> head = Vector512.FusedMultiplyAdd(cube, twelfth, u);
        Vector512<double> slope = Vector512.FusedMultiplyAdd(
            square,
            Vector512.FusedMultiplyAdd(square, Vector512.Create(0.0625), Vector512.Create(0.25)),
            Vector512<double>.One
        );
        Vector512<double> tail = Vector512.FusedMultiplyAdd(uLow, slope, Vector512.FusedMultiplyAdd(cube, twelfth, u - head));
        Vector512<double> higherTerms = Vector512.FusedMultiplyAdd(
            square,
            ExtendedLogRatioTail(square),
            Vector512.Create(DoubleConstants.TwelfthLow)
        );
        tail = Vector512.FusedMultiplyAdd(cube, higherTerms, Vector512.FusedMultiplyAdd(cubeLow, twelfth, tail));
        Vector512<double> series = head + tail;
        Vector512<double> seriesLow = head - series + tail;

        Vector512<double> whole = exponent * DoubleConstants.Ln2High;
        Vector512<double> log = whole + series;
        low = Vector512.FusedMultiplyAdd(exponent, Vector512.Create(DoubleConstants.Ln2Low), whole - log + series + seriesLow);
        return log;
    }

    // exp(x + low) for a tiny low. All but the last rounding stay well under half an ULP, which keeps exact powers exact.
    [MethodImpl(Inline)]
    private static Vector512<double> ExtendedExp(Vector512<double> x, Vector512<double> low)
    {
        // Where x is out of range, low may be huge or NaN.
        low &= Vector512.LessThan(Vector512.Abs(x), Vector512.Create(DoubleExpLimit));
        x = ClampKeepingNaN(x, Vector512.Create(DoubleExpLimit));
        Vector512<double> n =
            Vector512.FusedMultiplyAdd(x, Vector512.Create(DoubleConstants.InverseLn2), Vector512.Create(DoubleConstants.RoundingShift))
            - Vector512.Create(DoubleConstants.RoundingShift);
        Vector512<double> r = Vector512.FusedMultiplyAdd(n, Vector512.Create(-DoubleConstants.Ln2High), x);
        Vector512<double> rLow = Vector512.FusedMultiplyAdd(n, Vector512.Create(-DoubleConstants.Ln2Low), low);
        Vector512<double> head = Vector512<double>.One + r;
        Vector512<double> tail = Vector512.FusedMultiplyAdd(r * r, ExpTail(r), Vector512<double>.One - head + r);
        return ScaleByPowerOfTwo(head + Vector512.FusedMultiplyAdd(rLow, head + tail, tail), n);
    }

    // Turns exp(y log|x|) into x^y. That formula is already right at zeros and infinities, but for 0 times infinity.
    // So with a positive base, the rules change only lanes that are NaN.
    [MethodImpl(Inline)]
    private static Vector512<float> ApplyPowRules(Vector512<float> x, Vector512<float> y, Vector512<float> magnitude)
    {
        if (Vector512.GreaterThanAll(x, Vector512<float>.Zero) && Vector512.GreaterThanOrEqualAll(magnitude, Vector512<float>.Zero))
        {
            return magnitude;
        }

        Vector512<float> isOne = Vector512.Equals(y, Vector512<float>.Zero) | Vector512.Equals(Vector512.Abs(x), Vector512<float>.One);
        Vector512<float> half = y * 0.5f;
        Vector512<float> isFraction = ~Vector512.Equals(Vector512.Truncate(y), y);
        Vector512<float> sign = Vector512.AndNot(x & Vector512.Create(-0f), isFraction | Vector512.Equals(Vector512.Truncate(half), half));
        Vector512<float> nanBits =
            isFraction & Vector512.LessThan(x, Vector512<float>.Zero) & Vector512.GreaterThan(x, Vector512.Create(float.NegativeInfinity));
        return Vector512.ConditionalSelect(isOne, Vector512<float>.One, magnitude) | sign | nanBits;
    }

    [MethodImpl(Inline)]
    private static Vector512<double> ApplyPowRules(Vector512<double> x, Vector512<double> y, Vector512<double> magnitude)
    {
        if (Vector512.GreaterThanAll(x, Vector512<double>.Zero) && Vector512.GreaterThanOrEqualAll(magnitude, Vector512<double>.Zero))
        {
            return magnitude;
        }

        Vector512<double> isOne = Vector512.Equals(y, Vector512<double>.Zero) | Vector512.Equals(Vector512.Abs(x), Vector512<double>.One);
        Vector512<double> half = y * 0.5;
        Vector512<double> isFraction = ~Vector512.Equals(Vector512.Truncate(y), y);
        Vector512<double> sign = Vector512.AndNot(
            x & Vector512.Create(-0.0),
            isFraction | Vector512.Equals(Vector512.Truncate(half), half)
        );
        Vector512<double> nanBits =
            isFraction
            & Vector512.LessThan(x, Vector512<double>.Zero)
            & Vector512.GreaterThan(x, Vector512.Create(double.NegativeInfinity));
        return Vector512.ConditionalSelect(isOne, Vector512<double>.One, magnitude) | sign | nanBits;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Vector512<double> PowLaneByLane(Vector512<double> x, Vector512<double> y)
    {
        Span<double> lanes = stackalloc double[Vector512<double>.Count];
        for (int i = 0; i < lanes.Length; i++)
        {
            lanes[i] = Math.Pow(x[i], y[i]);
        }

        return Vector512.Create<double>(lanes);
    }
}
