using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>Raises 2 to the power of each lane, within 4 ULP, and exactly for integers.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Exp2<T>(Vector512<T> x)
    {
        Vector512<T> clamped = ClampKeepingNaN(x, PerType<T>(200, 1400));
        Vector512<T> n = Round(clamped);
        return ScaleByPowerOfTwo(Exp2OfFraction(clamped - n), n);
    }

    /// <summary>Raises 10 to the power of each lane, within 4 ULP. An integer gives the same value as a literal such as 1e-5.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Exp10<T>(Vector512<T> x)
    {
        // The limits are fractions, so that the lanes beyond them need no table.
        Vector512<T> clamped = ClampKeepingNaN(x, PerType<T>(50.5f, PowersOfTen.MaxExponent + 0.5));
        Vector512<T> n = Round(clamped * CreateFloat<T>(DoubleConstants.Log2Of10));
        Vector512<T> r = MultiplyAdd(n, PerType<T>(-FloatConstants.Log10Of2High, -DoubleConstants.Log10Of2High), clamped);
        r = MultiplyAdd(n, PerType<T>(-FloatConstants.Log10Of2Low, -DoubleConstants.Log10Of2Low), r);
        Vector512<T> power = ScaleByPowerOfTwo(MultiplyAdd(r, Exp10Tail(r), Vector512<T>.One), n);

        // No polynomial rounds every integer's power correctly. Zero, which is common, is right already.
        Vector512<T> a = Vector512.Abs(clamped);
        Vector512<T> isNonzeroInteger = Vector512.Equals(a, Vector512.MaxNative(Vector512<T>.One, Round(a)));
        return isNonzeroInteger.ExtractMostSignificantBits() == 0
            ? power
            : KeepAnyInRegister(LookUpPowersOfTen(power, isNonzeroInteger, x));
    }

    /// <summary>Raises e to the power of each lane and subtracts 1, within 4 ULP even near zero.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> ExpM1<T>(Vector512<T> x)
    {
        // At the upper limit the result has just overflowed, and at the lower one it rounds to -1.
        Vector512<T> clamped = Vector512.MinNative(PerType<T>(89, 710), Vector512.MaxNative(CreateFloat<T>(-40), x));
        Vector512<T> r = ReduceByLn2(clamped, out Vector512<T> n);

        // Half of 2^n (exp(r) - 1) + (2^n - 1), as 2^n overflows before the result does.
        Vector512<T> halfScale = PowerOfTwo(n - Vector512<T>.One);
        Vector512<T> half = MultiplyAdd(ExpM1OfRemainder(r), halfScale, halfScale - CreateFloat<T>(0.5));

        // That would cost a subnormal number its last bit, and -0 its sign.
        return Vector512.ConditionalSelect(Vector512.LessThan(Vector512.Abs(x), CreateFloat<T>(1e-20)), x, half + half);
    }

    // 2^r, for |r| up to 1 / 2.
    [MethodImpl(Inline)]
    private static Vector512<T> Exp2OfFraction<T>(Vector512<T> r) => MultiplyAdd(r, Exp2Tail(r), Vector512<T>.One);

    // exp(r) - 1, for a result of ReduceByLn2.
    [MethodImpl(Inline)]
    private static Vector512<T> ExpM1OfRemainder<T>(Vector512<T> r) => MultiplyAdd(r * r, ExpTail(r), r);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Vector512<T> LookUpPowersOfTen<T>(Vector512<T> result, Vector512<T> mask, Vector512<T> x) =>
        ReplaceLanes(result, mask, x, static n => (float)PowersOfTen.Nearest((int)n), static n => PowersOfTen.Nearest((int)n));
}
