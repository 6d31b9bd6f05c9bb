using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    // From here on asinh(x) and acosh(x) round to log(2x), and up to here even a float can hold the square.
    private const double HyperbolicAsymptote = 1L << 60;

    /// <summary>The inverse hyperbolic sine of each lane, within 4 ULP.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Asinh<T>(Vector512<T> x)
    {
        // asinh(a) = log(1 + a + (sqrt(1 + a^2) - 1)), with the difference written so that it does not cancel.
        Vector512<T> a = Vector512.Abs(x);
        Vector512<T> excess = a * a / (Vector512<T>.One + Vector512.Sqrt(MultiplyAdd(a, a, Vector512<T>.One)));
        Vector512<T> isHuge = Vector512.GreaterThan(a, CreateFloat<T>(HyperbolicAsymptote));
        Vector512<T> f = SplitOnePlus(a + Vector512.AndNot(excess, isHuge), out Vector512<T> exponent);
        return WithSignOf(LogOfParts(f, exponent + (Vector512<T>.One & isHuge)), x);
    }

    /// <summary>The inverse hyperbolic cosine of each lane, within 4 ULP.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Acosh<T>(Vector512<T> x)
    {
        // acosh(1 + d) = log(1 + d + sqrt(d^2 + 2d))
        Vector512<T> d = x - Vector512<T>.One;
        Vector512<T> root = Vector512.Sqrt(MultiplyAdd(d, d, d + d));
        Vector512<T> isHuge = Vector512.GreaterThan(x, CreateFloat<T>(HyperbolicAsymptote));
        Vector512<T> f = SplitOnePlus(d + Vector512.AndNot(root, isHuge), out Vector512<T> exponent);
        Vector512<T> nanBits = Vector512.LessThan(x, Vector512<T>.One);
        return LogOfParts(f, exponent + (Vector512<T>.One & isHuge)) | nanBits;
    }

    /// <summary>The inverse hyperbolic tangent of each lane, within 4 ULP.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Atanh<T>(Vector512<T> x)
    {
        // atanh(a) = log(1 + 2a / (1 - a)) / 2
        Vector512<T> a = Vector512.Abs(x);
        Vector512<T> f = SplitOnePlus(a / MultiplyAdd(a, CreateFloat<T>(-0.5), CreateFloat<T>(0.5)), out Vector512<T> exponent);
        return WithSignOf(LogOfParts(f, exponent) * CreateFloat<T>(0.5), x);
    }
}
