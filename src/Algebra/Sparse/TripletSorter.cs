using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rankwise.Algebra;

/// <summary>
/// Sorts checked triplets without reordering equal ones, and adds those up. Sending each straight to its row would
/// miss the cache every time, so they first go to a few hundred bands of rows, and each band is sorted in the cache.
/// </summary>
internal sealed class TripletSorter<T>
    where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
{
    private const int BandBits = 8;
    private const int LongestForInsertion = 32;

    private readonly int[] rows;
    private readonly int[] columns;
    private readonly T[] values;
    private int kept;

    private TripletSorter(int count) => (rows, columns, values) = (GC.AllocateUninitializedArray<int>(count), GC.AllocateUninitializedArray<int>(count), GC.AllocateUninitializedArray<T>(count));

    public static CooMatrix<T> Assemble(Shape shape, ReadOnlySpan<int> rowIndices, ReadOnlySpan<int> columnIndices, ReadOnlySpan<T> values)
    {
        var sorter = new TripletSorter<T>(values.Length);
        int shift = Math.Max(BitOperations.Log2((uint)shape[0]) + 1 - BandBits, 0);
        int[] ends = sorter.Distribute(rowIndices, columnIndices, values, shift);
        int largest = ends.Zip(ends.Prepend(0), (end, start) => end - start).Max();
        (int[] bandColumns, T[] bandValues, int[] rowEnds) = (new int[largest], new T[largest], new int[(1 << shift) + 1]);
        for (int band = 0, start = 0; band < ends.Length; start = ends[band++])
        {
            sorter.SortBand(start..ends[band], band << shift, rowEnds, bandColumns, bandValues);
        }

        return new CooMatrix<T>(shape, sorter.Trimmed(sorter.rows), sorter.Trimmed(sorter.columns), sorter.Trimmed(sorter.values), sorter.kept);
    }

    private TItem[] Trimmed<TItem>(TItem[] items) => kept < items.Length - (items.Length / 8) ? items[..kept] : items;

    /// <summary>Returns where each band ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Distribute(ReadOnlySpan<int> rowIndices, ReadOnlySpan<int> columnIndices, ReadOnlySpan<T> given, int shift)
    {
        var next = new int[(1 << BandBits) + 1];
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
    private void SortBand(Range band, int firstRow, int[] rowEnds, int[] bandColumns, T[] bandValues)
    {
        Array.Clear(rowEnds);
        foreach (int row in rows.AsSpan(band))
        {
            rowEnds[row - firstRow + 1]++;
        }

        Triplets.Accumulate(rowEnds);
        for (int entry = band.Start.Value; entry < band.End.Value; entry++)
        {
            int place = rowEnds[rows[entry] - firstRow]++;
            (bandColumns[place], bandValues[place]) = (columns[entry], values[entry]);
        }

        int count = kept;
        for (int row = 0, next = 0; row < rowEnds.Length - 1; row++)
        {
            int end = rowEnds[row];
            SortStably(bandColumns.AsSpan(next..end), bandValues.AsSpan(next..end));
            for (int previous = -1; next < end; previous = bandColumns[next++])
            {
                if (bandColumns[next] == previous)
                {
                    values[count - 1] += bandValues[next];
                    continue;
                }

                (rows[count], columns[count], values[count]) = (firstRow + row, bandColumns[next], bandValues[next]);
                count++;
            }
        }

        kept = count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SortStably(Span<int> columns, Span<T> values)
    {
        if (columns.Length > LongestForInsertion)
        {
            SortLongRow(columns, values);
            return;
        }

        for (int next = 1; next < columns.Length; next++)
        {
            (int column, T value, int place) = (columns[next], values[next], next);
            for (; place > 0 && columns[place - 1] > column; place--)
            {
                (columns[place], values[place]) = (columns[place - 1], values[place - 1]);
            }

            (columns[place], values[place]) = (column, value);
        }
    }

    private static void SortLongRow(Span<int> columns, Span<T> values)
    {
        long[] keys = ArrayPool<long>.Shared.Rent(columns.Length);
        for (int entry = 0; entry < columns.Length; entry++)
        {
            keys[entry] = ((long)columns[entry] << 32) | (uint)entry;
        }

        keys.AsSpan(0, columns.Length).Sort(values);
        for (int entry = 0; entry < columns.Length; entry++)
        {
            columns[entry] = (int)(keys[entry] >> 32);
        }

        ArrayPool<long>.Shared.Return(keys);
    }
}
