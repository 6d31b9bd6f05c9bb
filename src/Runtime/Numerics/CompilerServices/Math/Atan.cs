using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>The arc tangent of each lane, within 4 ULP.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Atan<T>(Vector512<T> x)
    {
        Vector512<T> a = Vector512.Abs(x);
        Vector512<T> angle = AtanUpToOne(Vector512.MinNative(Vector512<T>.One, a) / Vector512.MaxNative(Vector512<T>.One, a));
        return WithSignOf(
            Vector512.ConditionalSelect(Vector512.GreaterThan(a, Vector512<T>.One), CreateFloat<T>(Math.PI / 2) - angle, angle),
            x
        );
    }

    /// <summary>The angle of each point (<paramref name="x"/>, <paramref name="y"/>), from -pi to pi, within 4 ULP.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Atan2<T>(Vector512<T> y, Vector512<T> x)
    {
        Vector512<T> width = Vector512.Abs(x);
        Vector512<T> height = Vector512.Abs(y);

        // Each stands second once, so that a NaN in either reaches the quotient.
        Vector512<T> slope = Vector512.MinNative(width, height) / Vector512.MaxNative(height, width);

        // The diagonal includes two zeros and two infinities, whose quotients are NaN.
        Vector512<T> onDiagonal = CreateFloat<T>(Math.PI / 4) & Vector512.GreaterThan(width, Vector512<T>.Zero);
        Vector512<T> inOctant = Vector512.ConditionalSelect(Vector512.Equals(width, height), onDiagonal, AtanUpToOne(slope));
        Vector512<T> inQuadrant = Vector512.ConditionalSelect(
            Vector512.GreaterThan(height, width),
            CreateFloat<T>(Math.PI / 2) - inOctant,
            inOctant
        );
        return WithSignOf(Vector512.ConditionalSelect(Vector512.IsNegative(x), CreateFloat<T>(Math.PI) - inQuadrant, inQuadrant), y);
    }

    [MethodImpl(Inline)]
    private static Vector512<T> AtanUpToOne<T>(Vector512<T> slope)
    {
        Vector512<T> square = slope * slope;
        return MultiplyAdd(slope * square, AtanTail(square), slope);
    }
}
