using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace Rankwise.CompilerServices;

/// <summary>A buffer and a layout that is known to stay inside it. For generated code only.</summary>
/// <typeparam name="T">The element type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ArrayStorage<T>
{
    private const int SmallestAlignedBytes = 1024;

    internal ArrayStorage(Array memory, object? keeper, nint byteOffset, Layout layout)
    {
        Memory = memory;
        Keeper = keeper;
        ByteOffset = byteOffset;
        Layout = layout;
    }

    /// <summary>The number of axes.</summary>
    public int Rank => Layout.Rank;

    /// <summary>The buffer, or the anchor of unmanaged memory. It may be stored only together with the <see cref="Keeper"/>.</summary>
    internal Array Memory { get; }

    /// <summary>What must live as long as the elements are used: the <see cref="Lease"/> of a recyclable buffer, or an owner.</summary>
    internal object? Keeper { get; }

    /// <summary>How far the first element lies from where <see cref="Memory"/> would have its own, if it had rank 1.</summary>
    internal nint ByteOffset { get; }

    internal Layout Layout { get; }

    internal ref T Origin => ref OriginOf(Memory, ByteOffset);

    /// <summary>The length of an axis.</summary>
    public int Length(int axis) => Layout.Lengths[axis];

    /// <summary>The distance between neighbours along an axis, in elements.</summary>
    public nint Stride(int axis) => Layout.Strides[axis];

    /// <summary>This storage, once its rank has been checked.</summary>
    public ArrayStorage<T> RequireRank(int rank, string type) =>
        Rank == rank ? this : throw new ShapeException(Invariant($"{type} has rank {rank}, but shape {Layout} has rank {Rank}."));

    /// <summary>This storage, once it has been checked against the lengths that a class with named axes demands.</summary>
    public ArrayStorage<T> RequireLengths(ReadOnlySpan<int> lengths, string type, string axes) =>
        lengths.SequenceEqual(Layout.Lengths)
            ? this
            : throw new ShapeException($"{type} has the axes ({axes}), which shape {Layout} does not fit.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static ref T OriginOf(Array memory, nint byteOffset) =>
        ref Unsafe.AddByteOffset(ref MemoryMarshal.GetArrayDataReference(Unsafe.As<T[]>(memory)), byteOffset);

    /// <summary>The buffer and the first element's index, for a holder that is no array; or null if it is no <c>T[]</c>. It is never recycled afterwards.</summary>
    internal (T[] Buffer, int Start)? ShareBuffer()
    {
        if (Memory is not T[] buffer)
        {
            return null;
        }

        (Keeper as Lease)?.KeepForever();
        return (buffer, (int)(ByteOffset / Unsafe.SizeOf<T>()));
    }

    /// <summary>The same memory, under another element type or layout.</summary>
    internal ArrayStorage<TOther> As<TOther>(Layout layout) => new(Memory, Keeper, ByteOffset, layout);

    /// <summary>The elements of storage that has just been allocated, if a span holds them.</summary>
    internal Span<T> NewElements() => MemoryMarshal.CreateSpan(ref Origin, checked((int)Layout.Count));

    internal static ArrayStorage<T> Uninitialized(Layout layout) => Allocate(layout, zeroed: false);

    internal static ArrayStorage<T> Allocate(Layout layout, bool zeroed)
    {
        if (layout.Count > Array.MaxLength)
        {
            Array blocks = HugeBuffers.Allocate<T>(layout.Count, zeroed);
            return new(blocks, keeper: null, RuntimeHelpers.IsReferenceOrContainsReferences<T>() ? 0 : GapToCacheLine(blocks), layout);
        }

        // A vector access that straddles two cache lines costs double. The collector may move a small
        // buffer off its alignment later; that loses only speed.
        int size = Unsafe.SizeOf<T>();
        bool align =
            !RuntimeHelpers.IsReferenceOrContainsReferences<T>()
            && size <= sizeof(long)
            && CacheLine.Bytes % size == 0
            && layout.Count * size >= SmallestAlignedBytes
            && layout.Count <= Array.MaxLength - CacheLine.Bytes;
        int length = (int)layout.Count + (align ? CacheLine.Bytes / size : 0);
        Lease? lease = null;
        T[] buffer =
            (long)length * size >= BufferRecycler.SmallestBytes && !RuntimeHelpers.IsReferenceOrContainsReferences<T>()
                ? BufferRecycler.Allocate<T>(length, zeroed, out lease)
                : LargeBuffers.Allocate<T>(length, zeroed);
        return new ArrayStorage<T>(buffer, lease, align ? GapToCacheLine(buffer) / size * size : 0, layout);
    }

    private static unsafe nint GapToCacheLine(Array buffer) => CacheLine.Gap((nint)Unsafe.AsPointer(ref OriginOf(buffer, 0)));
}
