using static System.FormattableString;

namespace Rankwise;

/// <summary>Rows of different lengths, one after the other in one buffer.</summary>
/// <typeparam name="T">The element type.</typeparam>
public sealed class RaggedArray<T>
{
    private readonly int[] starts;

    /// <summary>Creates rows of zeros.</summary>
    /// <param name="rowLengths">The length of each row.</param>
    /// <exception cref="ShapeException">A length is negative, or there are too many elements.</exception>
    public RaggedArray(params ReadOnlySpan<int> rowLengths)
    {
        starts = new int[rowLengths.Length + 1];
        for (int row = 0; row < rowLengths.Length; row++)
        {
            starts[row + 1] =
                rowLengths[row] >= 0
                    ? Guard.Length((long)starts[row] + rowLengths[row], "RaggedArray")
                    : throw new ShapeException(Invariant($"RaggedArray: row {row} has the negative length {rowLengths[row]}."));
        }

        Values = ArrayFamily.Zeros<T>([starts[^1]]);
    }

    /// <summary>The number of rows.</summary>
    public int RowCount => starts.Length - 1;

    /// <summary>The number of elements in all rows.</summary>
    public long Count => Values.Count;

    /// <summary>All elements as an array of rank 1, without a copy, so that one kernel call covers every row.</summary>
    public NdArray<T> Values { get; }

    /// <summary>One row as an array of rank 1, without a copy.</summary>
    /// <param name="row">The row.</param>
    /// <exception cref="IndexOutOfRangeException">There is no such row.</exception>
    public NdArray<T> this[int row] => Values[RangeOf(row)];

    /// <summary>One element.</summary>
    /// <param name="row">The row.</param>
    /// <param name="index">The position within it.</param>
    /// <exception cref="IndexOutOfRangeException">There is no such row, or the position is outside it.</exception>
    public ref T this[int row, int index] => ref RowSpan(row)[(int)Bounds.Check(index, RowLength(row), 1)];

    /// <summary>The length of a row.</summary>
    /// <inheritdoc cref="this[int]" path="/*[not(self::summary)]"/>
    public int RowLength(int row) => RowSpan(row).Length;

    /// <summary>One row as a span, which allocates nothing.</summary>
    /// <inheritdoc cref="this[int]" path="/*[not(self::summary)]"/>
    public Span<T> RowSpan(int row) => Values.AsSpan()[RangeOf(row)];

    /// <summary>A copy as an array of arrays.</summary>
    public T[][] ToJagged() => [.. Enumerable.Range(0, RowCount).Select(row => RowSpan(row).ToArray())];

    private Range RangeOf(int row) => starts[Bounds.Check(row, RowCount, 0)]..starts[row + 1];
}

/// <summary>Creates ragged arrays.</summary>
public static class RaggedArray
{
    /// <summary>A copy of some rows.</summary>
    /// <typeparam name="T">The element type.</typeparam>
    /// <param name="rows">The rows.</param>
    /// <exception cref="ShapeException">A row is null.</exception>
    public static RaggedArray<T> From<T>(IReadOnlyList<T[]> rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        var ragged = new RaggedArray<T>([
            .. rows.Select((row, index) => row?.Length ?? throw new ShapeException(Invariant($"From: row [{index}] is null."))),
        ]);
        for (int row = 0; row < ragged.RowCount; row++)
        {
            rows[row].CopyTo(ragged.RowSpan(row));
        }

        return ragged;
    }
}
