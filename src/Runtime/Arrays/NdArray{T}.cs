using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise;

/// <summary>An array of any rank.</summary>
/// <typeparam name="T">The element type.</typeparam>
[DebuggerDisplay("{DebuggerSummary,nq}")]
[DebuggerTypeProxy(typeof(ArrayDebugView<>))]
public abstract partial class NdArray<T> : NdArray, IFormattable
{
    // The parts of its ArrayStorage.
    private readonly Array buffer;
    private readonly object? keeper;
    private readonly nint byteOffset;

    /// <summary>For generated code only.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected NdArray(ArrayStorage<T> storage)
        : base(storage.Layout ?? throw new ArgumentException("The storage is not initialized.", nameof(storage)))
    {
        buffer = storage.Memory;
        keeper = storage.Keeper;
        byteOffset = storage.ByteOffset;
    }

    /// <inheritdoc/>
    public sealed override Type ElementType => typeof(T);

    internal ArrayStorage<T> Storage => new(buffer, keeper, byteOffset, Layout);

    /// <summary>
    /// The element whose indices are all zero. It must not be read if the array is empty. A reference into unmanaged memory keeps no
    /// owner alive, so whoever takes one, or a span, must keep this array alive until done with it.
    /// </summary>
    internal ref T Origin
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.AddByteOffset(ref MemoryMarshal.GetArrayDataReference(Unsafe.As<T[]>(buffer)), byteOffset);
    }

    internal string DebuggerSummary => ArrayDebugView<T>.Summarize(this);

    /// <summary>One element, at any rank.</summary>
    /// <param name="indices">One index per axis.</param>
    /// <exception cref="ShapeException">The number of indices is not the rank.</exception>
    /// <exception cref="IndexOutOfRangeException">An index is outside its axis.</exception>
    public ref T this[params ReadOnlySpan<int> indices] => ref UncheckedElementAt(Layout.OffsetOf(indices));

    /// <summary>A view of a range along each leading axis. Assigning copies into it, with broadcasting.</summary>
    /// <param name="ranges">At most one range per axis. Further axes stay whole.</param>
    /// <exception cref="ShapeException">There are more ranges than axes, or an assigned array does not fit the view.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A range reaches outside its axis.</exception>
    public NdArray<T> this[params ReadOnlySpan<Range> ranges]
    {
        get
        {
            Span<AxisSelector> selectors = stackalloc AxisSelector[Math.Min(ranges.Length, Layout.MaxRank + 1)];
            for (int axis = 0; axis < selectors.Length; axis++)
            {
                selectors[axis] = ranges[axis];
            }

            return SelectView(selectors);
        }
        set => AssignView(this[ranges], value);
    }

    /// <summary>A view without the leading axes that get an index. Assigning copies into it, with broadcasting.</summary>
    /// <param name="selectors">At most one index or range per axis. Further axes stay whole.</param>
    /// <exception cref="ShapeException">There are more of them than axes, or an assigned array does not fit the view.</exception>
    /// <exception cref="IndexOutOfRangeException">An index is outside its axis.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A range reaches outside its axis.</exception>
    [OverloadResolutionPriority(-1)]
    public NdArray<T> this[params ReadOnlySpan<AxisSelector> selectors]
    {
        get => SelectView(selectors);
        set => AssignView(SelectView(selectors), value);
    }

    /// <inheritdoc cref="NdArray.Slice(int, Index)"/>
    public new NdArray<T> Slice(int axis, Index index) => ViewOf(Layout.Slice(axis, index));

    /// <inheritdoc cref="NdArray.Slice(int, Range)"/>
    public new NdArray<T> Slice(int axis, Range range) => ViewOf(Layout.Slice(axis, range));

    /// <inheritdoc cref="NdArray.Flip"/>
    public new NdArray<T> Flip(int axis) => ViewOf(Layout.Flip(axis));

    /// <inheritdoc cref="NdArray.Step"/>
    public new NdArray<T> Step(int axis, int step) => ViewOf(Layout.Step(axis, step));

    /// <inheritdoc cref="NdArray.Transpose"/>
    public new NdArray<T> Transpose() => ViewOf(Layout.Transpose());

    /// <inheritdoc cref="NdArray.Permute"/>
    public new NdArray<T> Permute(params ReadOnlySpan<int> axes) => ViewOf(Layout.Permute(axes));

    /// <inheritdoc cref="NdArray.BroadcastTo"/>
    public new NdArray<T> BroadcastTo(params ReadOnlySpan<int> lengths) => ViewOf(Layout.BroadcastTo(lengths));

    /// <inheritdoc cref="NdArray.Reshape"/>
    public new NdArray<T> Reshape(params ReadOnlySpan<int> lengths) => (NdArray<T>)base.Reshape(lengths);

    /// <inheritdoc cref="NdArray.ReshapeView"/>
    public new NdArray<T> ReshapeView(params ReadOnlySpan<int> lengths) => (NdArray<T>)base.ReshapeView(lengths);

    /// <inheritdoc cref="NdArray.Copy"/>
    public new NdArray<T> Copy()
    {
        NdArray<T> copy = CreateInFamily(ArrayStorage<T>.Uninitialized(Layout.AsRowMajor(nameof(Copy))));
        CopyTo(copy);
        return copy;
    }

    /// <summary>Copies the elements into another array, with broadcasting. The two may overlap.</summary>
    /// <param name="destination">The array to overwrite.</param>
    /// <exception cref="ShapeException">This array cannot be broadcast to the destination's shape.</exception>
    /// <exception cref="ArgumentException">The destination overlaps itself, as a broadcast view does.</exception>
    public void CopyTo(NdArray<T> destination) => PlainPass.Copy(CopyKernel<T>.CopyTo, Operand.Of(this), Operand.Of(destination));

    /// <summary>Sets every element to one value.</summary>
    /// <param name="value">The value.</param>
    /// <exception cref="ArgumentException">This array overlaps itself, as a broadcast view does.</exception>
    public void Fill(T value) => PlainPass.Copy(CopyKernel<T>.Fill, Operand.OfScalar(ref value), Operand.Of(this));

    /// <summary>A copy of the elements, in logical order.</summary>
    /// <exception cref="ShapeException">There are more elements than a .NET array holds.</exception>
    public T[] ToArray()
    {
        T[] flat = LargeBuffers.Allocate<T>(Guard.ArrayLength(Count), zeroed: false);
        Layout layout = Layout.AsRowMajor(nameof(ToArray));
        PlainPass.Copy(CopyKernel<T>.CopyTo, Operand.Of(this), Operand.Of(ref MemoryMarshal.GetArrayDataReference(flat), layout));
        return flat;
    }

    /// <summary>The elements of a contiguous array, in logical order and without a copy.</summary>
    /// <remarks>A span keeps managed memory alive, but neither the owner of unmanaged memory nor a mapped file.</remarks>
    /// <exception cref="InvalidOperationException">The array is not contiguous, or has more elements than a span holds.</exception>
    public Span<T> AsSpan() => IsContiguous && FitsSpan ? MemoryMarshal.CreateSpan(ref Origin, (int)Count) : throw NoSpan();

    /// <summary>The elements as NumPy prints them, in any culture alike. Beyond 1,000 elements, the middle of each long axis is left out.</summary>
    public override string ToString() => ArrayPrinter.Print(this);

    /// <summary>As <see cref="ToString()"/>, but with a format for the elements if one is given, as in <c>$"{a:F2}"</c>.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        string.IsNullOrEmpty(format)
            ? ToString()
            : ArrayPrinter.Print(this, element =>
                (element as IFormattable)?.ToString(format, formatProvider) ?? ElementText.FormatAlone(element)
            );

    /// <summary>For generated code only.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected static void AssignView(NdArray<T> view, NdArray<T> value) =>
        PlainPass.Copy(CopyKernel<T>.Assign, Operand.Of(value), Operand.Of(view));

    /// <summary>For generated code only, which has checked every index that went into the position.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected ref T UncheckedElementAt(nint position)
    {
        // If the JIT took the fields out of a loop, the owner of unmanaged memory could be collected during it.
        GC.KeepAlive(this);
        return ref Unsafe.Add(ref Origin, position);
    }

    /// <summary>For generated code only, which has checked every index that went into the position.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Span<T> UncheckedRowAt(nint position, int length, nint stride)
    {
        if (stride != 1 && length > 1)
        {
            ThrowRowHasGaps();
        }

        // The rows of an empty array may lie outside its buffer.
        return length == 0 ? default : MemoryMarshal.CreateSpan(ref UncheckedElementAt(position), length);
    }

    /// <summary>For generated code only.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected NdArray<T> SelectView(params ReadOnlySpan<AxisSelector> selectors) => ViewOf(Layout.Select(selectors));

    /// <summary>For generated code only. Chooses the class of a view or a copy.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual NdArray<T> CreateInFamily(ArrayStorage<T> storage) => ArrayFamily.Create(storage);

    internal sealed override NdArray CreateView(View view) => ViewOf(view);

    private protected sealed override NdArray CreateCopy() => Copy();

    private InvalidOperationException NoSpan() =>
        new(
            FitsSpan
                ? $"AsSpan: the elements of this view of shape {Shape} do not lie side by side. Call Copy() first."
                : FormattableString.Invariant(
                    $"AsSpan: shape {Shape} has {Count} elements, and a span holds at most {int.MaxValue}. Work on one part of the array at a time."
                )
        );

    private void ThrowRowHasGaps() =>
        throw new InvalidOperationException(
            $"RowSpan: the elements along the last axis of this view of shape {Shape} do not lie side by side. Call Copy() first."
        );

    private NdArray<T> ViewOf(View view) =>
        CreateInFamily(new ArrayStorage<T>(buffer, keeper, byteOffset + (view.Shift * Unsafe.SizeOf<T>()), view.Layout));
}
