using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>The length of each vector (x, y), within 4 ULP even where the squares are out of range.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Hypot<T>(Vector512<T> x, Vector512<T> y)
    {
        // The unit is a power of two near the larger side, kept where both it and its inverse are normal numbers.
        Vector512<T> exponentField = CreateFloat<T>(double.PositiveInfinity);
        Vector512<T> smallestNormal = PerType<T>(float.Epsilon * (1 << 23), double.Epsilon * (1L << 52));
        Vector512<T> largestUnit = PerType<T>(1 / (float.Epsilon * (1 << 23)), 1 / (double.Epsilon * (1L << 52)));
        Vector512<T> unit = Vector512.MaxNative(x & exponentField, y & exponentField);
        unit = Vector512.MinNative(Vector512.MaxNative(unit, smallestNormal), largestUnit);
        Vector512<T> inverse = SubtractBits(Vector512<T>.One, SubtractBits(unit, Vector512<T>.One));

        Vector512<T> width = x * inverse;
        Vector512<T> height = y * inverse;
        Vector512<T> length = Vector512.Sqrt(MultiplyAdd(width, width, height * height)) * unit;

        // An infinite side wins even over NaN.
        Vector512<T> infinity = CreateFloat<T>(double.PositiveInfinity);
        return Vector512.ConditionalSelect(
            Vector512.Equals(Vector512.Abs(x), infinity) | Vector512.Equals(Vector512.Abs(y), infinity),
            infinity,
            length
        );
    }
}
