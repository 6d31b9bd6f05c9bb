using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>The natural logarithm of each lane, within 4 ULP.</summary>
    [MethodImpl(Inline)]
    public static Vector512<float> Log(Vector512<float> x)
    {
        Vector512<float> f = SplitExponent(x, out Vector512<float> exponent) - Vector512<float>.One;
        Vector512<float> logOfMantissa = Vector512.MultiplyAddEstimate(f * f, LogTail(f), f);
        return Vector512.MultiplyAddEstimate(exponent, Vector512.Create(FloatConstants.Ln2), logOfMantissa);
    }

    /// <inheritdoc cref="Log(Vector512{float})"/>
    [MethodImpl(Inline)]
    public static Vector512<double> Log(Vector512<double> x)
    {
        Vector512<double> f = SplitExponent(x, out Vector512<double> exponent) - Vector512<double>.One;
        Vector512<double> u = (f + f) / (f + Vector512.Create(2.0));
        Vector512<double> square = u * u;

        // The leading u is written as f - u f / 2. As f is exact, the division's error touches only the smaller term.
        Vector512<double> correction = Vector512.MultiplyAddEstimate(square, LogRatioTail(square), f * -0.5);
        Vector512<double> logOfMantissa = Vector512.MultiplyAddEstimate(u, correction, f);
        return Vector512.MultiplyAddEstimate(exponent, Vector512.Create(DoubleConstants.Ln2), logOfMantissa);
    }
}
