using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>The hyperbolic sine of each lane, within 4 ULP.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Sinh<T>(Vector512<T> x)
    {
        Vector512<T> a = Vector512.Abs(x);
        Vector512<T> rising = HalfExp(a);
        Vector512<T> difference = rising - (CreateFloat<T>(0.25) / rising);

        // Below 1 the difference cancels.
        Vector512<T> square = a * a;
        Vector512<T> series = MultiplyAdd(a * square, SinhTail(square), a);
        return WithSignOf(Vector512.ConditionalSelect(Vector512.LessThan(a, Vector512<T>.One), series, difference), x);
    }

    /// <summary>The hyperbolic cosine of each lane, within 4 ULP.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Cosh<T>(Vector512<T> x)
    {
        Vector512<T> rising = HalfExp(Vector512.Abs(x));
        return rising + (CreateFloat<T>(0.25) / rising);
    }

    // exp(a) / 2 for a positive a, which is finite a little longer than exp(a).
    [MethodImpl(Inline)]
    private static Vector512<T> HalfExp<T>(Vector512<T> a)
    {
        // At the limit the result has just overflowed, and 2^(n - 2) has not.
        Vector512<T> r = ReduceByLn2(Vector512.MinNative(PerType<T>(89.5f, 710.6), a), out Vector512<T> n);
        Vector512<T> exp = MultiplyAdd(MultiplyAdd(ExpTail(r), r, Vector512<T>.One), r, Vector512<T>.One);
        return (exp + exp) * PowerOfTwo(n - CreateFloat<T>(2));
    }
}
