using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>The cube root of each lane, within 4 ULP, and exact for cubes.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Cbrt<T>(Vector512<T> x)
    {
        // |x| = reduced 8^third, where reduced = mantissa 2^rest and rest is -1, 0 or 1.
        Vector512<T> mantissa = SplitExponent(Vector512.Abs(x), out Vector512<T> exponent);
        Vector512<T> third = Round(exponent * CreateFloat<T>(1.0 / 3));
        Vector512<T> rest = MultiplyAdd(third, CreateFloat<T>(-3), exponent);
        Vector512<T> reduced = mantissa * PowerOfTwo(rest);

        Vector512<T> slope = MultiplyAdd(rest, CreateFloat<T>(DoubleConstants.CbrtCurvature), CreateFloat<T>(DoubleConstants.CbrtSlope));
        Vector512<T> rootOfRest = MultiplyAdd(rest, slope, Vector512<T>.One);

        // The estimate is so short that its cube is exact. That leaves the last rounding as the only one that counts.
        Vector512<T> estimate = LeadingBits(CbrtEstimate(mantissa) * rootOfRest, ofFloat: 8, ofDouble: 17);
        Vector512<T> shortfall = (reduced - (estimate * estimate * estimate)) / reduced;
        Vector512<T> root = MultiplyAdd(estimate * shortfall, CbrtTail(shortfall), estimate);

        // Zeros, infinities and NaN have no finite exponent, and are their own roots.
        return Vector512.ConditionalSelect(Vector512.IsNaN(rest), x, WithSignOf(root * PowerOfTwo(third), x));
    }
}
