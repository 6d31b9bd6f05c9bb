using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>Element-wise operations with a sparse operand, for any operator.</summary>
internal static class SparseArithmetic<T>
    where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
{
    /// <summary>Combines the elements that either matrix stores, or only those that both do.</summary>
    public static CsrMatrix<T> Merge(
        SparseMatrix<T> leftMatrix,
        SparseMatrix<T> rightMatrix,
        Func<T, T, T> combine,
        bool needsBoth,
        string operation
    )
    {
        (CsrMatrix<T> left, CsrMatrix<T> right) = (Rows(leftMatrix), Rows(rightMatrix));
        Require.SameShape(left.Shape, right.Shape, operation);
        var result = new RowBuilder<T>(left.Shape);
        for (int row = 1, x = 0, y = 0; row < left.Starts.Length; row++)
        {
            while (x < left.Starts[row] || y < right.Starts[row])
            {
                (int one, int other) = (
                    x < left.Starts[row] ? left.Columns[x] : int.MaxValue,
                    y < right.Starts[row] ? right.Columns[y] : int.MaxValue
                );
                (T first, T second) = (
                    one <= other ? left.Entries[x++] : T.AdditiveIdentity,
                    other <= one ? right.Entries[y++] : T.AdditiveIdentity
                );
                if (one == other || !needsBoth)
                {
                    result.Add(Math.Min(one, other), combine(first, second));
                }
            }

            result.EndRow();
        }

        return result.Finish();
    }

    /// <summary>Combines each stored element with its place in a dense array, which is broadcast to the matrix's shape.</summary>
    public static CsrMatrix<T> AtStored(SparseMatrix<T> sparse, NdArray<T> dense, Func<T, T, T> combine)
    {
        ArgumentNullException.ThrowIfNull(dense);
        CsrMatrix<T> rows = Rows(sparse);
        NdArray<T> stretched = dense.BroadcastTo(rows.Shape);
        return rows.Map((row, column, value) => combine(value, stretched[row, column]));
    }

    /// <summary>Changes a dense matrix wherever a sparse one of its shape stores an element, and returns it.</summary>
    public static NdArray<T> Update(NdArray<T> dense, SparseMatrix<T> sparse, Func<T, T, T> combine, string operation)
    {
        ArgumentNullException.ThrowIfNull(dense);
        ArgumentNullException.ThrowIfNull(sparse);
        Require.SameShape(dense.Shape, sparse.Shape, operation);
        if (dense.OverlapsItself)
        {
            throw new ArgumentException(
                $"{operation}: the array overlaps itself, as a broadcast view does, so it cannot be written to. Write to a Copy() of it.",
                nameof(dense)
            );
        }

        ReadOnlySpan<int> rows = sparse.ToCoo().RowIndices;
        for (int entry = 0; entry < rows.Length; entry++)
        {
            ref T element = ref dense[rows[entry], sparse.Columns[entry]];
            element = combine(element, sparse.Entries[entry]);
        }

        return dense;
    }

    public static CsrMatrix<T> Rows(SparseMatrix<T> matrix) => (matrix ?? throw new ArgumentNullException(nameof(matrix))).ToCsr();
}
