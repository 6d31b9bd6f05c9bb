using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>The hyperbolic tangent of each lane, within 4 ULP.</summary>
    [MethodImpl(Inline)]
    public static Vector512<float> Tanh(Vector512<float> x)
    {
        // tanh(x) = g / (g + 2) with g = exp(2x) - 1, which is formed without cancellation near zero.
        // From 10 on, the result rounds to 1. An error in r counts for less as n grows, so one step of reduction is enough.
        Vector512<float> clamped = ClampKeepingNaN(x, Vector512.Create(10f));
        Vector512<float> shift = Vector512.Create(FloatConstants.RoundingShift + 127);
        Vector512<float> biased = Vector512.MultiplyAddEstimate(clamped, Vector512.Create(2 * FloatConstants.InverseLn2), shift);
        Vector512<float> r = Vector512.MultiplyAddEstimate(biased - shift, Vector512.Create(-FloatConstants.Ln2), clamped + clamped);
        Vector512<float> scale = (biased.AsUInt32() << 23).AsSingle();
        Vector512<float> g = Vector512.MultiplyAddEstimate(
            Vector512.MultiplyAddEstimate(r * r, ExpTail(r), r),
            scale,
            scale - Vector512<float>.One
        );

        // Only -0 needs its sign back.
        return (g / (g + Vector512.Create(2f))) | (x & Vector512.Create(-0f));
    }

    /// <inheritdoc cref="Tanh(Vector512{float})"/>
    [MethodImpl(Inline)]
    public static Vector512<double> Tanh(Vector512<double> x)
    {
        Vector512<double> a = Vector512.MinNative(Vector512.Create(20.0), Vector512.Abs(x));
        Vector512<double> r = ReduceByLn2(a + a, out Vector512<double> n);
        Vector512<double> scale = PowerOfTwo(n);
        Vector512<double> g = Vector512.MultiplyAddEstimate(
            Vector512.MultiplyAddEstimate(r * r, ExpTail(r), r),
            scale,
            scale - Vector512<double>.One
        );
        return (g / (g + Vector512.Create(2.0))) | (x & Vector512.Create(-0.0));
    }
}
