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
        // tanh(a) = g / (g + 2) with g = exp(2a) - 1, which is formed without cancellation near zero.
        // From 10 on, the result rounds to 1.
        Vector512<float> a = Vector512.MinNative(Vector512.Create(10f), Vector512.Abs(x));
        Vector512<float> r = ReduceByLn2(a + a, out Vector512<float> n);
        Vector512<float> scale = PowerOfTwo(n);
        Vector512<float> g = Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(r * r, ExpTail(r), r), scale, scale - Vector512<float>.One);
        return (g / (g + Vector512.Create(2f))) | (x & Vector512.Create(-0f));
    }

    /// <inheritdoc cref="Tanh(Vector512{float})"/>
    [MethodImpl(Inline)]
    public static Vector512<double> Tanh(Vector512<double> x)
    {
        Vector512<double> a = Vector512.MinNative(Vector512.Create(20.0), Vector512.Abs(x));
        Vector512<double> r = ReduceByLn2(a + a, out Vector512<double> n);
        Vector512<double> scale = PowerOfTwo(n);
        Vector512<double> g = Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(r * r, ExpTail(r), r), scale, scale - Vector512<double>.One);
        return (g / (g + Vector512.Create(2.0))) | (x & Vector512.Create(-0.0));
    }
}
