using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>A sparse matrix as a list of coordinates. Its memory does not depend on its shape. Arithmetic converts it to a <see cref="CsrMatrix{T}"/> first.</summary>
/// <typeparam name="T">The element type.</typeparam>
public sealed class CooMatrix<T> : SparseMatrix<T>
    where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
{
    private readonly int[] rows;

    internal CooMatrix(Shape shape, int[] rowIndices, int[] columnIndices, T[] values, int count)
        : base(shape, columnIndices, values, count) => rows = rowIndices;

    /// <summary>The row of each stored element.</summary>
    public ReadOnlySpan<int> RowIndices => rows.AsSpan(0, StoredCount);

    /// <summary>A matrix from elements in any order. Those at one place add up, in the order given.</summary>
    /// <exception cref="ShapeException">A length is negative, or the three lists differ in length.</exception>
    /// <exception cref="ArgumentOutOfRangeException">An index is outside its axis. The message names it and its triplet.</exception>
    [return: Shape("rows columns")]
    public static CooMatrix<T> FromTriplets(
        int rows,
        int columns,
        [Shape("n")] ReadOnlySpan<int> rowIndices,
        [Shape("n")] ReadOnlySpan<int> columnIndices,
        [Shape("n")] ReadOnlySpan<T> values
    )
    {
        Shape shape = Triplets.Check(rows, columns, rowIndices, columnIndices, values.Length);
        return typeof(T) == typeof(Half)
            ? SparseHalves<T>.Round(TripletSorter<double>.Assemble(shape, rowIndices, columnIndices, SparseHalves<T>.Widen(values)))
            : TripletSorter<T>.Assemble(shape, rowIndices, columnIndices, values);
    }

    /// <summary>A matrix of the elements that are not zero.</summary>
    /// <exception cref="ShapeException">The array is no matrix.</exception>
    [return: Shape("m n")]
    public static CooMatrix<T> FromDense([Shape("m n")] NdArray<T> matrix) => CooArray<T>.FromDense(Require.Rank(matrix, 2)).ToCoo();

    /// <summary>A copy with rows and columns exchanged.</summary>
    public CooMatrix<T> Transpose() => FromTriplets(Shape[1], Shape[0], ColumnIndices, RowIndices, Values);

    /// <inheritdoc/>
    public override CooMatrix<T> ToCoo() => this;

    /// <inheritdoc/>
    public override CsrMatrix<T> ToCsr() => new(Shape, Triplets.RowStarts(RowIndices, Shape), Columns, Entries);

    private protected override (int Start, int End) RowBounds(int row) =>
        (~RowIndices.BinarySearch(new Before(row)), ~RowIndices.BinarySearch(new Before(row + 1)));

    /// <summary>The place in front of a row's first element.</summary>
    private readonly struct Before(int row) : IComparable<int>
    {
        public int CompareTo(int other) => row <= other ? -1 : 1;
    }
}
