using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>
    /// Multiplies each lane by 2 to the power of <paramref name="n"/>, with the bits of <see cref="Math.ScaleB"/>.
    /// For doubles, the exponents are in the low lanes.
    /// </summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> ScaleB<T>(Vector512<T> x, Vector512<int> n)
    {
        // Three normal factors reach from any number to zero or infinity. The most extreme one comes last,
        // so that an earlier product is rounded only if the result is zero anyway.
        Vector512<int> last = ClampToNormalExponent<T>(n);
        Vector512<int> middle = ClampToNormalExponent<T>(n - last);
        Vector512<int> first = ClampToNormalExponent<T>(n - last - middle);
        return x * PowerOfTwoFromInteger<T>(first) * PowerOfTwoFromInteger<T>(middle) * PowerOfTwoFromInteger<T>(last);
    }

    [MethodImpl(Inline)]
    private static Vector512<int> ClampToNormalExponent<T>(Vector512<int> n)
    {
        int limit = typeof(T) == typeof(float) ? 126 : 1022;
        return Vector512.Min(Vector512.Max(n, Vector512.Create(-limit)), Vector512.Create(limit));
    }

    [MethodImpl(Inline)]
    private static Vector512<T> PowerOfTwoFromInteger<T>(Vector512<int> n) =>
        typeof(T) == typeof(float) ? ((n + Vector512.Create(127)) << 23).As<int, T>()
        : typeof(T) == typeof(double) ? (Vector512.WidenLower((n + Vector512.Create(1023)).AsUInt32()) << 52).As<ulong, T>()
        : throw NeitherFloatNorDouble(typeof(T));
}
