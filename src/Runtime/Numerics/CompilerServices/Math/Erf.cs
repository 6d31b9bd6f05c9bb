using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>The error function of each lane, within 4 ULP.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Erf<T>(Vector512<T> x)
    {
        // From the limit on, the result rounds to 1.
        Vector512<T> a = Vector512.MinNative(PerType<T>(4, 6), Vector512.Abs(x));
        Vector512<T> series = MultiplyAdd(a, ErfTail(a * a), a);

        // Past 1 the complement is small, so it needs far less care than Erfc takes.
        Vector512<T> log2 = Log2OfErfc(a - Vector512<T>.One);
        Vector512<T> n = Round(log2);
        Vector512<T> nearOne = Vector512<T>.One - (Exp2OfFraction(log2 - n) * PowerOfTwo(n));
        return WithSignOf(Vector512.ConditionalSelect(Vector512.GreaterThan(a, Vector512<T>.One), nearOne, series), x);
    }

    /// <summary>1 minus the error function of each lane, within 4 ULP even where that is tiny.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Erfc<T>(Vector512<T> x)
    {
        // From the limit on, the result rounds to 0.
        Vector512<T> a = Vector512.MinNative(PerType<T>(10.5f, 27.5), Vector512.Abs(x));

        // exp(-a^2) = gaussian 2^n. The exponential would magnify the square's rounding hundreds of times.
        Vector512<T> square = a * a;
        Vector512<T> r = ReduceByLn2(-square, out Vector512<T> n) - RoundingErrorOfSquare(a, square);
        Vector512<T> gaussian = Vector512<T>.One + ExpM1OfRemainder(r);

        Vector512<T> upperTail = ScaleByPowerOfTwo(gaussian / ErfcDivisor(a), n);
        return Vector512.ConditionalSelect(Vector512.LessThan(x, Vector512<T>.Zero), CreateFloat<T>(2) - upperTail, upperTail);
    }

    // exp(-a^2) / erfc(a), which starts at 1 and approaches sqrt(pi) a.
    [MethodImpl(Inline)]
    private static Vector512<T> ErfcDivisor<T>(Vector512<T> a)
    {
        Vector512<T> t = a / (a + CreateFloat<T>(3));

        // Most of sqrt(pi) a is added last, as 2a, which is exact.
        Vector512<T> small = MultiplyAdd(t, ErfcDivisorTail(t - CreateFloat<T>(0.5)), a * CreateFloat<T>(DoubleConstants.SqrtPiMinusTwo));
        return MultiplyAdd(a, CreateFloat<T>(2), Vector512<T>.One + small);
    }

    // a^2 - square, where square is the rounded a^2.
    [MethodImpl(Inline)]
    private static Vector512<T> RoundingErrorOfSquare<T>(Vector512<T> a, Vector512<T> square)
    {
        if (MathInstructions.HasFusedMultiplyAdd)
        {
            return MultiplyAdd(a, a, -square);
        }

        Vector512<T> high = LeadingBits(a, ofFloat: 12, ofDouble: 26);
        return (high * high) - square + ((a - high) * (a + high));
    }
}
