namespace Rankwise.IO;

/// <summary>A table of numbers. Its <c>Values</c> have the exact class of rank 2 for the element type.</summary>
/// <typeparam name="T">The element type.</typeparam>
public sealed class CsvTable<T>
{
    private readonly string[] names;

    internal CsvTable(NdArray<T> numbers, string[] names) => (Numbers, this.names) = (numbers, names);

    /// <summary>One name per column, or none if the file has no header.</summary>
    public IReadOnlyList<string> ColumnNames => names;

    internal NdArray<T> Numbers { get; }

    /// <summary>A view of one column.</summary>
    /// <exception cref="KeyNotFoundException">There is not exactly one column of that name.</exception>
    public NdArray<T> this[string name] =>
        names.Count(other => other == name) == 1
            ? Numbers.Slice(1, Array.IndexOf(names, name))
            : throw new KeyNotFoundException($"The table has no single column '{name}'. Its names are: {string.Join(", ", names)}.");
}

/// <summary>Gives a table's values their exact class, which a generic class cannot name.</summary>
public static partial class CsvValues
{
    extension<T>(CsvTable<T> table)
    {
        /// <summary>The numbers, one row per record.</summary>
        public NdArray<T> Values => table.Numbers;
    }
}
