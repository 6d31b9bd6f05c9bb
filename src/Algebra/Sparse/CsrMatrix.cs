using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>A sparse matrix with compressed rows, the form for arithmetic. Beside its elements it holds one number per row.</summary>
/// <typeparam name="T">The element type.</typeparam>
public sealed class CsrMatrix<T> : SparseMatrix<T>
    where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
{
    internal CsrMatrix(Shape shape, int[] rowStarts, int[] columnIndices, T[] values)
        : base(shape, columnIndices, values, rowStarts[^1]) => Starts = rowStarts;

    /// <summary>Where each row begins among the stored elements, and at last their number.</summary>
    public ReadOnlySpan<int> RowStarts => Starts;

    internal int[] Starts { get; }

    /// <inheritdoc cref="CooMatrix{T}.FromTriplets"/>
    [return: Shape("rows columns")]
    public static CsrMatrix<T> FromTriplets(
        int rows,
        int columns,
        [Shape("n")] ReadOnlySpan<int> rowIndices,
        [Shape("n")] ReadOnlySpan<int> columnIndices,
        [Shape("n")] ReadOnlySpan<T> values
    ) => CooMatrix<T>.FromTriplets(rows, columns, rowIndices, columnIndices, values).ToCsr();

    /// <inheritdoc cref="CooMatrix{T}.FromDense"/>
    [return: Shape("m n")]
    public static CsrMatrix<T> FromDense([Shape("m n")] NdArray<T> matrix) => CooMatrix<T>.FromDense(matrix).ToCsr();

    /// <summary>A copy with rows and columns exchanged.</summary>
    public CsrMatrix<T> Transpose() => ToCoo().Transpose().ToCsr();

    /// <inheritdoc/>
    public override CsrMatrix<T> ToCsr() => this;

    /// <inheritdoc/>
    public override CooMatrix<T> ToCoo()
    {
        int[] rows = LargeBuffers.Allocate<int>(StoredCount, zeroed: false);
        for (int row = 0; row < Shape[0]; row++)
        {
            rows.AsSpan(Starts[row]..Starts[row + 1]).Fill(row);
        }

        return new(Shape, rows, Columns, Entries, StoredCount);
    }

    /// <summary>A matrix that stores the same places, with values made from each row, column and value.</summary>
    internal CsrMatrix<T> Map(Func<int, int, T, T> function)
    {
        var values = new T[StoredCount];
        for (int row = 0, entry = 0; entry < values.Length; row++)
        {
            for (; entry < Starts[row + 1]; entry++)
            {
                values[entry] = function(row, Columns[entry], Entries[entry]);
            }
        }

        return new(Shape, Starts, Columns, values);
    }

    private protected override (int Start, int End) RowBounds(int row) => (Starts[row], Starts[row + 1]);
}
