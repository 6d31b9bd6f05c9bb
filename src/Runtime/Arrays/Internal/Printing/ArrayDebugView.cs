using System.Diagnostics;

namespace Rankwise.Internal;

/// <summary>What a debugger shows when an array is expanded: its shape, then its elements or its rows.</summary>
internal sealed class ArrayDebugView<T>(NdArray<T> array)
{
    private const int MostItems = 10_000;
    private const int LongestSummary = 120;

    public Shape Shape => array.Shape;

    public bool IsContiguous => array.IsContiguous;

    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public Array Items =>
        array.Rank switch
        {
            0 => new[] { array.Origin },
            1 => Positions.Select(index => array[index]).ToArray(),
            _ => Positions.Select(index => array.Slice(0, index)).ToArray(),
        };

    private IEnumerable<int> Positions => Enumerable.Range(0, Math.Min(array.Shape[0], MostItems));

    /// <summary>The shape and the first values, on one line.</summary>
    public static string Summarize(NdArray<T> array)
    {
        string values = string.Join(' ', array.ToString().Split((char[])[' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
        return $"{array.Shape} {(values.Length <= LongestSummary ? values : values[..LongestSummary] + "...")}";
    }
}
