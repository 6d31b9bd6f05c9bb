using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Rankwise.Engine;

namespace Rankwise.CompilerServices;

/// <summary>An array or span on its way into a kernel. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct Operand
{
    private readonly ref byte origin;

    // A span has no layout, so that passing one allocates nothing.
    private readonly Layout? layout;
    private readonly int spanLength;

    private Operand(ref byte origin, Layout? layout, int spanLength)
    {
        this.origin = ref origin;
        this.layout = layout;
        this.spanLength = spanLength;
    }

    internal ref byte Origin => ref origin;

    /// <summary>Passes an array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Operand Of<T>(NdArray<T> array, [CallerArgumentExpression(nameof(array))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(array, name);
        return new Operand(ref Unsafe.As<T, byte>(ref array.Origin), array.Layout, 0);
    }

    /// <summary>Passes a span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Operand Of<T>(ReadOnlySpan<T> span) => new(ref Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(span)), null, span.Length);

    /// <summary>Passes one value, as an array of rank 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Operand OfScalar<T>(ref T value) => new(ref Unsafe.As<T, byte>(ref value), Layout.Scalar, 0);

    internal static Operand Of<T>(T[] buffer, Layout layout) => new(ref Unsafe.As<T, byte>(ref MemoryMarshal.GetArrayDataReference(buffer)), layout, 0);

    internal unsafe PinnedOperand PinnedAt(byte* origin) => new(origin, layout, spanLength);
}
