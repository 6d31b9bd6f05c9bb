using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    // Beyond these, every result is zero or infinity.
    private const float FloatExpLimit = 150;
    private const double DoubleExpLimit = 1000;

    /// <summary>Raises e to the power of each lane, within 4 ULP.</summary>
    [MethodImpl(Inline)]
    public static Vector512<float> Exp(Vector512<float> x)
    {
        Vector512<float> r = ReduceByLn2(ClampKeepingNaN(x, Vector512.Create(FloatExpLimit)), out Vector512<float> n);
        Vector512<float> p = Vector512.MultiplyAddEstimate(ExpTail(r), r, Vector512<float>.One);
        return ScaleByPowerOfTwo(Vector512.MultiplyAddEstimate(p, r, Vector512<float>.One), n);
    }

    /// <inheritdoc cref="Exp(Vector512{float})"/>
    [MethodImpl(Inline)]
    public static Vector512<double> Exp(Vector512<double> x)
    {
        Vector512<double> r = ReduceByLn2(ClampKeepingNaN(x, Vector512.Create(DoubleExpLimit)), out Vector512<double> n);
        Vector512<double> p = Vector512.MultiplyAddEstimate(ExpTail(r), r, Vector512<double>.One);
        return ScaleByPowerOfTwo(Vector512.MultiplyAddEstimate(p, r, Vector512<double>.One), n);
    }

    // Returns r such that x = n ln(2) + r, where n is an integer and |r| is at most ln(2) / 2.
    [MethodImpl(Inline)]
    private static Vector512<float> ReduceByLn2(Vector512<float> x, out Vector512<float> n)
    {
        n =
            Vector512.MultiplyAddEstimate(x, Vector512.Create(FloatConstants.InverseLn2), Vector512.Create(FloatConstants.RoundingShift))
            - Vector512.Create(FloatConstants.RoundingShift);
        Vector512<float> r = Vector512.MultiplyAddEstimate(n, Vector512.Create(-FloatConstants.Ln2High), x);
        return Vector512.MultiplyAddEstimate(n, Vector512.Create(-FloatConstants.Ln2Low), r);
    }

    [MethodImpl(Inline)]
    private static Vector512<double> ReduceByLn2(Vector512<double> x, out Vector512<double> n)
    {
        n =
            Vector512.MultiplyAddEstimate(x, Vector512.Create(DoubleConstants.InverseLn2), Vector512.Create(DoubleConstants.RoundingShift))
            - Vector512.Create(DoubleConstants.RoundingShift);
        Vector512<double> r = Vector512.MultiplyAddEstimate(n, Vector512.Create(-DoubleConstants.Ln2High), x);
        return Vector512.MultiplyAddEstimate(n, Vector512.Create(-DoubleConstants.Ln2Low), r);
    }
}
