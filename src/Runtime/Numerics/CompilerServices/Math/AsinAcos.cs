using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>The arc sine of each lane, within 4 ULP.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Asin<T>(Vector512<T> x)
    {
        Vector512<T> a = Vector512.Abs(x);
        Vector512<T> angle = ReducedAsin(a);
        Vector512<T> nearPole = MultiplyAdd(angle, CreateFloat<T>(-2), CreateFloat<T>(Math.PI / 2));
        return WithSignOf(Vector512.ConditionalSelect(Vector512.GreaterThan(a, CreateFloat<T>(0.5)), nearPole, angle), x);
    }

    /// <summary>The arc cosine of each lane, within 4 ULP.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Acos<T>(Vector512<T> x)
    {
        Vector512<T> a = Vector512.Abs(x);
        Vector512<T> angle = WithSignOf(ReducedAsin(a), x);
        Vector512<T> pole = CreateFloat<T>(Math.PI) & Vector512.LessThan(x, Vector512<T>.Zero);
        Vector512<T> nearPole = MultiplyAdd(angle, CreateFloat<T>(2), pole);
        return Vector512.ConditionalSelect(Vector512.GreaterThan(a, CreateFloat<T>(0.5)), nearPole, CreateFloat<T>(Math.PI / 2) - angle);
    }

    // asin(a) up to 1 / 2. From there on it is asin(sqrt((1 - a) / 2)), which is half of acos(a).
    [MethodImpl(Inline)]
    private static Vector512<T> ReducedAsin<T>(Vector512<T> a)
    {
        Vector512<T> halfGap = MultiplyAdd(a, CreateFloat<T>(-0.5), CreateFloat<T>(0.5));
        Vector512<T> square = Vector512.MinNative(a * a, halfGap);

        // The root stands second, so that its NaN beyond 1 is kept.
        Vector512<T> sine = Vector512.MinNative(a, Vector512.Sqrt(halfGap));
        return MultiplyAdd(sine * square, AsinTail(square), sine);
    }
}
