using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>The order in which arrays sort: the type's own, but with NaN last, strings by code unit and complex numbers by their real parts first, as in NumPy.</summary>
internal static class Ordering<T>
{
    private static readonly Comparer<T>? Comparer =
        typeof(T) == typeof(string) ? Comparer<string>.Create(string.CompareOrdinal) as Comparer<T>
        : typeof(T) == typeof(Complex) ? Comparer<Complex>.Create(ByParts) as Comparer<T>
        : typeof(T) == typeof(Complex32) ? Comparer<Complex32>.Create((left, right) => ByParts(left, right)) as Comparer<T>
        : null;

    /// <summary>Whether one value sorts before another. For primitive numbers it has no branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBefore(T left, T right) =>
        typeof(T) == typeof(double) ? IsBefore(Unsafe.BitCast<T, double>(left), Unsafe.BitCast<T, double>(right))
        : typeof(T) == typeof(float) ? IsBefore(Unsafe.BitCast<T, float>(left), Unsafe.BitCast<T, float>(right))
        : typeof(T) == typeof(long) ? Unsafe.BitCast<T, long>(left) < Unsafe.BitCast<T, long>(right)
        : typeof(T) == typeof(int) ? Unsafe.BitCast<T, int>(left) < Unsafe.BitCast<T, int>(right)
        : Compare(left, right) < 0;

    public static int Compare(T left, T right) =>
        IsNaN(left) || IsNaN(right)
            ? IsNaN(left).CompareTo(IsNaN(right))
            : Comparer?.Compare(left, right) ?? Comparer<T>.Default.Compare(left, right);

    private static NumberKind? Kind =>
        typeof(T) == typeof(double) || typeof(T) == typeof(float) || typeof(T) == typeof(Half) ? NumberKind.Float
        : typeof(T) == typeof(long) || typeof(T) == typeof(int) || typeof(T) == typeof(short) || typeof(T) == typeof(sbyte)
            ? NumberKind.Signed
        : typeof(T) == typeof(ulong)
        || typeof(T) == typeof(uint)
        || typeof(T) == typeof(ushort)
        || typeof(T) == typeof(byte)
        || typeof(T) == typeof(char)
            ? NumberKind.Unsigned
        : null;

    /// <summary>
    /// Sorts each of some lines of one length. Given room for origins, it says instead where each sorted value would come from, with equal
    /// ones in their order, and spoils the lines.
    /// </summary>
    public static void SortLines(Span<T> lines, int length, Span<long> origins = default)
    {
        switch (Kind, Unsafe.SizeOf<T>())
        {
            case (null, _):
                SortByComparing(lines, length, origins);
                break;
            case ({ } kind, sizeof(byte)):
                NumberSorter<byte>.Sort(lines, length, origins, kind);
                break;
            case ({ } kind, sizeof(ushort)):
                NumberSorter<ushort>.Sort(lines, length, origins, kind);
                break;
            case ({ } kind, sizeof(uint)):
                NumberSorter<uint>.Sort(lines, length, origins, kind);
                break;
            case ({ } kind, _):
                NumberSorter<ulong>.Sort(lines, length, origins, kind);
                break;
        }
    }

    private static void SortByComparing(Span<T> lines, int length, Span<long> origins)
    {
        for (int start = 0; start < lines.Length; start += length)
        {
            if (origins.IsEmpty)
            {
                Sort(lines.Slice(start, length));
            }
            else
            {
                Sort(lines.Slice(start, length), origins.Slice(start, length));
            }
        }
    }

    private static void Sort(Span<T> values)
    {
        values.Sort(Comparer);
        MoveNaNsToEnd(values, CountLeadingNaNs(values));
    }

    /// <summary>Sorts, and says where each value was. Equal values keep their order.</summary>
    private static void Sort(Span<T> values, Span<long> origins)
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
        while (end < sorted.Length && !IsBefore(sorted[start], sorted[end]))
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBefore(double left, double right) => !(left >= right) & !double.IsNaN(left);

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
