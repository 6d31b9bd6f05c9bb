using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.CompilerServices;

// Unlike Math.Max and Math.Min, these give the second value if either is NaN or both are zeros, just as x64's own instructions do.
[AllWidths]
public static partial class Simd512
{
    /// <summary><c>first &gt; second ? first : second</c>.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> GreaterOf<T>(Vector512<T> first, Vector512<T> second) =>
        Sse2.IsSupported
            ? Vector512.MaxNative(first, second)
            : Vector512.ConditionalSelect(Vector512.GreaterThan(first, second), first, second);

    /// <summary><c>first &lt; second ? first : second</c>.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> LesserOf<T>(Vector512<T> first, Vector512<T> second) =>
        Sse2.IsSupported
            ? Vector512.MinNative(first, second)
            : Vector512.ConditionalSelect(Vector512.LessThan(first, second), first, second);
}
