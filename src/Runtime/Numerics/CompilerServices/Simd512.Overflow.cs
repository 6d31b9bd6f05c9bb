using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

// Each test leaves its answer in the top bit. A comparison would do, but the JIT can fold one with a constant wrongly.
[AllWidths]
public static partial class Simd512
{
    /// <summary>The lanes at which a checked sum does not fit the type.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> AdditionFails<T>(Vector512<T> left, Vector512<T> right)
    {
        if (typeof(T) == typeof(float) || typeof(T) == typeof(double))
        {
            return Vector512<T>.Zero;
        }

        Vector512<T> sum = left + right;
        return SpreadSign(Lane<T>.IsUnsigned ? (left & right) | Vector512.AndNot(left | right, sum) : (left ^ sum) & (right ^ sum));
    }

    /// <summary>The lanes at which a checked difference does not fit the type.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> SubtractionFails<T>(Vector512<T> left, Vector512<T> right)
    {
        if (typeof(T) == typeof(float) || typeof(T) == typeof(double))
        {
            return Vector512<T>.Zero;
        }

        Vector512<T> difference = left - right;
        Vector512<T> unlike = left ^ right;
        return SpreadSign(Lane<T>.IsUnsigned ? Vector512.ConditionalSelect(unlike, right, difference) : unlike & (left ^ difference));
    }

    /// <summary>The lanes at which a checked product does not fit the type.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> MultiplicationFails<T>(Vector512<T> left, Vector512<T> right)
    {
        if (typeof(T) == typeof(float) || typeof(T) == typeof(double))
        {
            return Vector512<T>.Zero;
        }

        Vector512<T> upper = MultiplyHigh(left, right);
        Vector512<T> lost = Lane<T>.IsUnsigned ? upper : upper ^ SpreadSign(left * right);
        return SpreadSign(lost | -lost);
    }
}
