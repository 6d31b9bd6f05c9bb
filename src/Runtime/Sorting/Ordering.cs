using System.Numerics;

namespace Rankwise;

/// <summary>The order in which arrays sort: the type's own, but with NaN last, strings by code unit and complex numbers by their real parts first, as in NumPy.</summary>
internal static class Ordering<T>
{
    private static readonly Comparer<T>? Comparer =
        typeof(T) == typeof(string) ? Comparer<string>.Create(string.CompareOrdinal) as Comparer<T>
        : typeof(T) == typeof(Complex) ? Comparer<Complex>.Create(ByParts) as Comparer<T>
        : typeof(T) == typeof(Complex32) ? Comparer<Complex32>.Create((left, right) => ByParts(left, right)) as Comparer<T>
        : null;

    public static int Compare(T left, T right) =>
        IsNaN(left) || IsNaN(right)
            ? IsNaN(left).CompareTo(IsNaN(right))
            : Comparer?.Compare(left, right) ?? Comparer<T>.Default.Compare(left, right);

    public static void Sort(Span<T> values)
    {
        values.Sort(Comparer);
        MoveNaNsToEnd(values, CountLeadingNaNs(values));
    }

    /// <summary>Sorts, and says where each value was. Equal values keep their order.</summary>
    public static void Sort(Span<T> values, Span<long> origins)
    {
        for (int index = 0; index < origins.Length; index++)
        {
            origins[index] = index;
        }

        values.Sort(origins, Comparer);
        int nans = CountLeadingNaNs(values);
        MoveNaNsToEnd(values, nans);
        MoveNaNsToEnd(origins, nans);
        for (int start = 0, end; start < values.Length; start = end)
        {
            end = EndOfRun(values, start);
            origins[start..end].Sort();
        }
    }

    /// <summary>Where the values that equal the one at a start end.</summary>
    public static int EndOfRun(ReadOnlySpan<T> sorted, int start)
    {
        int end = start + 1;
        while (end < sorted.Length && Compare(sorted[start], sorted[end]) == 0)
        {
            end++;
        }

        return end;
    }

    /// <summary>A complex number is NaN if either part is, even where the other is infinite.</summary>
    public static bool IsNaN(T value) =>
        value switch
        {
            float single => float.IsNaN(single),
            double number => double.IsNaN(number),
            Half half => Half.IsNaN(half),
            Complex number => HasNaN(number),
            Complex32 number => HasNaN(number),
            _ => false,
        };

    // .NET sorts NaN first.
    private static int CountLeadingNaNs(ReadOnlySpan<T> sorted)
    {
        int count = 0;
        while (count < sorted.Length && IsNaN(sorted[count]))
        {
            count++;
        }

        return count;
    }

    private static void MoveNaNsToEnd<TItem>(Span<TItem> items, int count)
    {
        if (count != 0)
        {
            items[count..].Reverse();
            items.Reverse();
        }
    }

    private static bool HasNaN(Complex number) => double.IsNaN(number.Real) || double.IsNaN(number.Imaginary);

    // NaN goes first here, as .NET has it for real numbers.
    private static int ByParts(Complex left, Complex right) =>
        HasNaN(left) || HasNaN(right)
            ? HasNaN(right).CompareTo(HasNaN(left))
            : (left.Real, left.Imaginary).CompareTo((right.Real, right.Imaginary));
}
