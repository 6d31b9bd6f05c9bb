using System.ComponentModel;

namespace Rankwise;

/// <summary>What all <c>[ColumnsOf]</c> classes share: arrays of one shape, a column for each field of <typeparamref name="T"/>.</summary>
/// <typeparam name="T">The type of a whole element.</typeparam>
public abstract class ColumnArray<T>
{
    private readonly NdArray[] columns;

    /// <summary>For generated code only.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected ColumnArray(NdArray[] columns)
    {
        this.columns = columns;
        if (!Array.TrueForAll(columns, column => column.NotNull().Shape == columns[0].Shape))
        {
            throw new ShapeException(
                $"Wrap: the columns must have one shape, but have {string.Join(", ", columns.Select(column => column.Shape))}."
            );
        }
    }

    /// <inheritdoc cref="NdArray.Rank"/>
    public int Rank => columns[0].Rank;

    /// <inheritdoc cref="NdArray.Count"/>
    public long Count => columns[0].Count;

    /// <inheritdoc cref="NdArray.Shape"/>
    public Shape Shape => columns[0].Shape;

    internal ReadOnlySpan<NdArray> Columns => columns;

    /// <summary>One whole element, gathered from the columns or spread over them.</summary>
    /// <param name="indices">One index per axis.</param>
    /// <exception cref="IndexOutOfRangeException">An index is outside its axis.</exception>
    public abstract T this[params ReadOnlySpan<int> indices] { get; set; }

    /// <summary>A copy of the whole elements, in logical order.</summary>
    public T[] ToArray()
    {
        (var values, int next) = (new T[Guard.Length(Count)], 0);
        foreach (ReadOnlySpan<int> indices in columns[0].Indices())
        {
            values[next++] = this[indices];
        }

        return values;
    }

    /// <summary>For generated code only. A column is set once, and later assignments copy into it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected static TColumn Assign<TColumn>(TColumn? column, TColumn value)
        where TColumn : NdArray
    {
        column?.CopyFrom(value.NotNull());
        return column ?? value;
    }

    /// <summary>The element type and the shape. Each column prints its own values.</summary>
    public override string ToString() => $"Columns of {typeof(T).Name}, shape {Shape}";

    /// <summary>Enumerates copies of the whole elements, in logical order.</summary>
    public IEnumerator<T> GetEnumerator()
    {
        for (IndexEnumerator indices = columns[0].Indices(); indices.MoveNext(); )
        {
            yield return this[indices.Current];
        }
    }

    /// <summary>For generated code only.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected NdArray[] MapColumns(Func<NdArray, NdArray> change) => Array.ConvertAll(columns, change.Invoke);

    /// <summary>For generated code only.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected NdArray[] MapColumns(ReadOnlySpan<int> numbers, Func<NdArray, int[], NdArray> change)
    {
        int[] copy = [.. numbers];
        return MapColumns(column => change(column, copy));
    }

    /// <summary>For generated code only.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected NdArray[] SelectColumns(params ReadOnlySpan<Range> ranges)
    {
        AxisSelector[] selectors = [.. ranges];
        return MapColumns(column => column.CreateView(column.Layout.Select(selectors)));
    }
}
