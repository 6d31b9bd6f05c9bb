using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
#pragma warning disable CS0649, IDE0044 // It stays zero, and is not readonly so that the JIT cannot rely on that.
    private static int opaqueZero;
#pragma warning restore CS0649, IDE0044

    /// <summary>
    /// The same value, which the JIT no longer knows to be a constant. .NET 10 miscompiles some operations on
    /// constants: <c>&amp;</c> with an AVX-512 mask that it has proved empty, and <c>Min</c> and <c>Max</c> of NaN or -0.
    /// </summary>
    [MethodImpl(Inline)]
    public static Vector512<T> Opaque<T>(Vector512<T> value) => value ^ Vector512.Create(Volatile.Read(ref opaqueZero)).As<int, T>();
}
