using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>Collects a result row by row, each from left to right. It leaves out zeros.</summary>
internal sealed class RowBuilder<T>(Shape shape)
    where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
{
    private readonly List<int> starts = new(shape[0] + 1) { 0 };
    private readonly List<int> columns = [];
    private readonly List<T> values = [];

    public void Add(int column, T value)
    {
        if (!SparseMatrix<T>.IsZero(value))
        {
            columns.Add(column);
            values.Add(value);
        }
    }

    public void EndRow() => starts.Add(values.Count);

    public CsrMatrix<T> Finish() => new(shape, [.. starts], [.. columns], [.. values]);
}
