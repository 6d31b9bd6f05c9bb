using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Rankwise.CompilerServices;

/// <summary>The same rectangle of elements in each of a kernel's operands, already checked and pinned. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe ref struct Tile
{
    private readonly uint columns;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Tile(Cursor* cursors, int rows, int columns)
    {
        Cursors = cursors;
        Rows = rows;
        this.columns = (uint)columns;
    }

    /// <summary>The number of rows, at least 1.</summary>
    public int Rows { get; }

    /// <summary>The number of elements in a row. Only <see cref="KernelSignature.HasSideEffects"/> lets it end within a vector.</summary>
    public nuint Columns => columns;

    internal Cursor* Cursors { get; }

    /// <summary>The first element of one operand, for a vector loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Start<T>(int operand) => ref Unsafe.AsRef<T>(Cursors[operand].Start);

    /// <summary>The start of an operand's next row, which must exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Below<T>(ref T row, int operand) => ref Unsafe.AddByteOffset(ref row, Cursors[operand].RowStride);

    /// <summary>One operand's row, for a scalar loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TileRow<T> Row<T>(int operand, int row) =>
        new(Cursors[operand].Start + (row * Cursors[operand].RowStride), Cursors[operand].ColumnStride);

    /// <summary>One operand's row from a column on, for a scalar loop that takes each element in turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TileWalk<T> Walk<T>(int operand, int row, nuint column) =>
        new(Cursors[operand].At(row, (long)column).Start, Cursors[operand].ColumnStride);
}

/// <summary>Evenly spaced elements, one after the other: the JIT would multiply for each. For generated code only.</summary>
/// <typeparam name="T">The element type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe ref struct TileWalk<T>
{
    private readonly nint stride;
    private byte* next;

    internal TileWalk(byte* start, nint stride)
    {
        next = start;
        this.stride = stride;
    }

    /// <summary>The next element, which must lie in the tile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Next()
    {
        byte* element = next;
        next = element + stride;
        return ref Unsafe.AsRef<T>(element);
    }
}

/// <summary>Evenly spaced elements. For generated code only.</summary>
/// <typeparam name="T">The element type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe ref struct TileRow<T>
{
    private readonly byte* start;
    private readonly nint stride;

    internal TileRow(byte* start, nint stride)
    {
        this.start = start;
        this.stride = stride;
    }

    /// <summary>The distance between neighbours, in bytes.</summary>
    internal nint Stride => stride;

    /// <summary>The element in a column of the tile.</summary>
    public ref T this[nuint column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.AsRef<T>(start + ((nint)column * stride));
    }
}
