using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.CompilerServices;

/// <summary>An array or span on its way into a kernel. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct Operand
{
    private readonly ref byte origin;

    // A span has no layout, so that passing one allocates nothing.
    private readonly Layout? layout;

    // Nor has a view on the stack. This leads to its strides and lengths, and Count is its rank.
    private readonly unsafe nint* axes;

    private readonly NdArray? array;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Operand(ref byte origin, Layout? layout, int count, long denseKey, int size, NdArray? array = null)
    {
        this.array = array;
        this.origin = ref origin;
        this.layout = layout;
        Count = count;
        DenseKey = denseKey;
        Size = size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal unsafe Operand(ref byte origin, nint* axes, int rank, int size, NdArray? array)
        : this(ref origin, null, rank, denseKey: 0, size, array) => this.axes = axes;

    internal ref byte Origin => ref origin;

    /// <summary>The memory of an array or a span.</summary>
    internal Footprint Footprint =>
        (layout?.Count ?? Count) == 0 ? default : Footprint.Between(ref origin, layout?.Reach() ?? (0, Count - 1), Size);

    /// <summary>The number of elements, if there is a <see cref="DenseKey"/>.</summary>
    internal int Count { get; }

    /// <inheritdoc cref="Layout.DenseKey"/>
    internal long DenseKey { get; }

    /// <summary>The size of an element, which is a constant wherever this is inlined.</summary>
    internal int Size { get; }

    /// <summary>Passes an array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Operand Of<T>(NdArray<T> array, [CallerArgumentExpression(nameof(array))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(array, name);
        return Of(ref array.Origin, array.Layout, array);
    }

    /// <summary>Passes a span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Operand Of<T>(ReadOnlySpan<T> span) =>
        new(
            ref Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(span)),
            null,
            span.Length,
            Layout.KeyOfSpan(span.Length),
            Unsafe.SizeOf<T>()
        );

    /// <summary>Passes one value, as an array of rank 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Operand OfScalar<T>(ref T value) => Of(ref value, Layout.Scalar);

    /// <summary>Passes an array or one value.</summary>
    public static Operand OfEither<T>(in ArrayOrScalar<T> argument, [CallerArgumentExpression(nameof(argument))] string? name = null) =>
        argument.AsOperand(name);

    /// <summary>Passes a span or one value.</summary>
    public static Operand OfEither<T>(in SpanOrScalar<T> argument) => argument.AsOperand();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Operand Of<T>(ref T origin, Layout layout, NdArray? array = null) =>
        new(ref Unsafe.As<T, byte>(ref origin), layout, (int)layout.Count, layout.DenseKey, Unsafe.SizeOf<T>(), array);

    /// <summary>Follows a pass, so that the owner of unmanaged memory is not collected during it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void KeepAlive() => GC.KeepAlive(array);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal unsafe PinnedOperand PinnedAt(byte* origin) => axes is null ? new(origin, layout, Count) : new(origin, axes, rank: Count);

    /// <summary>Whether the stretches of memory from each operand's lowest byte to its highest meet.</summary>
    internal bool MayOverlap(Operand other) => !Footprint.IsApartFrom(other.Footprint);
}
