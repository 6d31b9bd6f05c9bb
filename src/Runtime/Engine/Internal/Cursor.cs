using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>Where one operand's part of a block starts, and its strides in bytes.</summary>
internal unsafe struct Cursor(byte* start, nint rowStride, nint columnStride)
{
    public byte* Start = start;
    public nint RowStride = rowStride;
    public nint ColumnStride = columnStride;

    /// <summary>A block whose rows follow one another without a gap.</summary>
    public static Cursor Dense(void* start, int columns, int size) => new((byte*)start, (nint)columns * size, size);

    public readonly bool IsDense(int rows, int columns, int size) =>
        (ColumnStride == size || columns == 1) && (RowStride == (nint)columns * size || rows == 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Cursor At(long row, long column) => new(Start + (row * RowStride) + (column * ColumnStride), RowStride, ColumnStride);
}
