using System.Numerics;
using static System.FormattableString;

namespace Rankwise.Algebra;

/// <summary>
/// An immutable matrix that stores only some of its elements, each once and in row-major order.
/// The others are the element type's additive identity. A stored element may be zero.
/// </summary>
/// <typeparam name="T">The element type.</typeparam>
public abstract class SparseMatrix<T>
    where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
{
    private protected SparseMatrix(Shape shape, int[] columnIndices, T[] values, int count) =>
        (Shape, Columns, Entries, StoredCount) = (shape, columnIndices, values, count);

    /// <summary>The number of rows and of columns.</summary>
    public Shape Shape { get; }

    /// <summary>The number of stored elements.</summary>
    public int StoredCount { get; }

    /// <summary>The column of each stored element.</summary>
    public ReadOnlySpan<int> ColumnIndices => Columns.AsSpan(0, StoredCount);

    /// <summary>The stored elements.</summary>
    public ReadOnlySpan<T> Values => Entries.AsSpan(0, StoredCount);

    // These two may be a little longer than the stored count, which spares assembly a copy.
    internal int[] Columns { get; }

    internal T[] Entries { get; }

    /// <summary>One element, found by binary search.</summary>
    /// <exception cref="IndexOutOfRangeException">An index is outside its axis.</exception>
    public T this[int row, int column]
    {
        get
        {
            (int start, int end) = RowBounds(Triplets.Check(row, Shape, 0));
            int found = Array.BinarySearch(Columns, start, end - start, Triplets.Check(column, Shape, 1));
            return found < 0 ? T.AdditiveIdentity : Entries[found];
        }
    }

    /// <summary>The same matrix with compressed rows.</summary>
    public abstract CsrMatrix<T> ToCsr();

    /// <summary>The same matrix as a list of coordinates.</summary>
    public abstract CooMatrix<T> ToCoo();

    /// <summary>The same matrix as a sparse array of rank 2.</summary>
    public CooArray<T> ToCooArray()
    {
        ReadOnlySpan<int> rows = ToCoo().RowIndices;
        var indices = new int[checked(2 * StoredCount)];
        for (int entry = 0; entry < rows.Length; entry++)
        {
            (indices[2 * entry], indices[(2 * entry) + 1]) = (rows[entry], Columns[entry]);
        }

        return new CooArray<T>(Shape, indices, Values.ToArray());
    }

    /// <summary>All elements as a new array, in the class for its type and rank.</summary>
    /// <exception cref="ShapeException">There are more elements than an array holds.</exception>
    public NdArray<T> ToDense() => ToCooArray().ToDense();

    /// <summary>The shape and the number of stored elements.</summary>
    public override string ToString() => Invariant($"Sparse {typeof(T).Name} matrix of shape {Shape}, {StoredCount} stored");

    internal static bool IsZero(T value) => EqualityComparer<T>.Default.Equals(value, T.AdditiveIdentity);

    private protected abstract (int Start, int End) RowBounds(int row);
}
