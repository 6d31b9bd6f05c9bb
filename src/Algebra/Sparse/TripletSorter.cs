using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rankwise.Algebra;

/// <summary>
/// Sorts checked triplets without reordering equal ones, and adds those up. Sending each straight to its row would
/// miss the cache every time, so they first go to a few hundred bands of rows, and each band gets a radix sort in the cache.
/// </summary>
internal sealed class TripletSorter<T>
    where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
{
    private const int MostBandBits = 8;
    private const int SmallestBandBits = 12;
    private const int DigitBits = 11;

    private readonly int[] rows;
    private readonly int[] columns;
    private readonly T[] values;
    private readonly int columnBits;

    // A row's band is its number without this many low bits.
    private readonly int shift;
    private int kept;

    private TripletSorter(Shape shape, int count)
    {
        (rows, columns, values) = (
            LargeBuffers.Allocate<int>(count, zeroed: false),
            LargeBuffers.Allocate<int>(count, zeroed: false),
            LargeBuffers.Allocate<T>(count, zeroed: false)
        );
        (columnBits, shift) = (
            BitsFor(shape[1]),
            Math.Max(BitsFor(shape[0]) - Math.Clamp(BitsFor(count) - SmallestBandBits, 0, MostBandBits), 0)
        );
    }

    public static CooMatrix<T> Assemble(Shape shape, ReadOnlySpan<int> rowIndices, ReadOnlySpan<int> columnIndices, ReadOnlySpan<T> values)
    {
        var sorter = new TripletSorter<T>(shape, values.Length);
        int[] ends = sorter.Distribute(rowIndices, columnIndices, values, bands: (Math.Max(shape[0] - 1, 0) >> sorter.shift) + 1);
        int largest = ends.Zip(ends.Prepend(0), (end, start) => end - start).Max();
        (Entry[] one, Entry[] other) = (new Entry[largest], new Entry[largest]);
        for (int band = 0, start = 0; band < ends.Length; start = ends[band++])
        {
            sorter.Keep(sorter.Sort(start, one.AsSpan(0, ends[band] - start), other.AsSpan(0, ends[band] - start)));
        }

        return new CooMatrix<T>(
            shape,
            sorter.Trimmed(sorter.rows),
            sorter.Trimmed(sorter.columns),
            sorter.Trimmed(sorter.values),
            sorter.kept
        );
    }

    /// <summary>How many bits the numbers below a count need.</summary>
    private static int BitsFor(int count) => count <= 1 ? 0 : BitOperations.Log2((uint)count - 1) + 1;

    private TItem[] Trimmed<TItem>(TItem[] items) => kept < items.Length - (items.Length / 8) ? items[..kept] : items;

    /// <summary>Returns where each band ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Distribute(ReadOnlySpan<int> rowIndices, ReadOnlySpan<int> columnIndices, ReadOnlySpan<T> given, int bands)
    {
        var next = new int[bands + 1];
        foreach (int row in rowIndices)
        {
            next[(row >> shift) + 1]++;
        }

        Triplets.Accumulate(next);
        for (int entry = 0; entry < given.Length; entry++)
        {
            int place = next[rowIndices[entry] >> shift]++;
            (rows[place], columns[place], values[place]) = (rowIndices[entry], columnIndices[entry], given[entry]);
        }

        return next[..^1];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Entry> Sort(int start, Span<Entry> entries, Span<Entry> spare)
    {
        const int Mask = (1 << DigitBits) - 1;
        for (int index = 0; index < entries.Length; index++)
        {
            entries[index] = new(((long)rows[start + index] << columnBits) | (uint)columns[start + index], values[start + index]);
        }

        Span<int> next = stackalloc int[Mask + 2];
        for (int bit = 0; bit < shift + columnBits && entries.Length > 1; bit += DigitBits)
        {
            next.Clear();
            foreach (ref Entry entry in entries)
            {
                next[((int)(entry.Place >> bit) & Mask) + 1]++;
            }

            Triplets.Accumulate(next);
            foreach (ref Entry entry in entries)
            {
                spare[next[(int)(entry.Place >> bit) & Mask]++] = entry;
            }

            Span<Entry> sorted = spare;
            spare = entries;
            entries = sorted;
        }

        return entries;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Keep(ReadOnlySpan<Entry> sorted)
    {
        (int count, long previous) = (kept, -1);
        foreach ((long place, T value) in sorted)
        {
            if (place == previous)
            {
                values[count - 1] += value;
                continue;
            }

            (rows[count], columns[count], values[count]) = ((int)(place >> columnBits), (int)(place & ((1L << columnBits) - 1)), value);
            (count, previous) = (count + 1, place);
        }

        kept = count;
    }

    private readonly record struct Entry(long Place, T Value);
}
