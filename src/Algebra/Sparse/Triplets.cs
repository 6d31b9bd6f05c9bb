using static System.FormattableString;

namespace Rankwise.Algebra;

/// <summary>Checks and counts triplets.</summary>
internal static class Triplets
{
    public static int Check(int index, Shape shape, int axis) =>
#pragma warning disable CA2201 // Dense arrays throw the same.
        (uint)index < shape[axis]
            ? index
            : throw new IndexOutOfRangeException(Invariant($"Index {index} is out of range for axis {axis} of shape {shape}."));
#pragma warning restore CA2201

    public static Shape Check(int rows, int columns, ReadOnlySpan<int> rowIndices, ReadOnlySpan<int> columnIndices, int values)
    {
        Shape shape = [rows, columns];
        if (rowIndices.Length != values || columnIndices.Length != values)
        {
            throw new ShapeException(
                Invariant(
                    $"FromTriplets: there are {rowIndices.Length} row indices, {columnIndices.Length} column indices and {values} values."
                )
            );
        }

        void CheckAxis(ReadOnlySpan<int> indices, int length, string name, string parameter)
        {
            if ((length == 0 ? Math.Min(indices.Length - 1, 0) : indices.IndexOfAnyExceptInRange(0, length - 1)) is >= 0 and int wrong)
            {
                throw new ArgumentOutOfRangeException(
                    parameter,
                    Invariant($"FromTriplets: triplet {wrong} has the {name} index {indices[wrong]}, which is outside shape {shape}.")
                );
            }
        }

        CheckAxis(rowIndices, rows, "row", nameof(rowIndices));
        CheckAxis(columnIndices, columns, "column", nameof(columnIndices));
        return shape;
    }

    /// <summary>Where each row would begin if the elements were sorted.</summary>
    public static int[] RowStarts(ReadOnlySpan<int> rowIndices, Shape shape)
    {
        int[] starts =
            shape[0] < Array.MaxLength ? new int[shape[0] + 1] : throw new ShapeException($"Shape {shape} has too many rows to compress.");
        foreach (int row in rowIndices)
        {
            starts[row + 1]++;
        }

        Accumulate(starts);
        return starts;
    }

    public static void Accumulate(Span<int> counts)
    {
        for (int index = 0, total = 0; index < counts.Length; index++)
        {
            counts[index] = total += counts[index];
        }
    }
}
