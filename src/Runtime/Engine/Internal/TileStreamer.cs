using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>
/// Runs a tile of data that fits no cache. Its rows are too short and too far apart for the processor to foresee, so inputs are
/// asked for some rows ahead, and results go past the cache.
/// </summary>
internal static unsafe class TileStreamer
{
    /// <summary>In a shorter row, too few cache lines are whole.</summary>
    public const int FewestRowBytes = 256;

    private const int RowsAtOnce = 2;

    /// <param name="kernel">A kernel that has a vector form.</param>
    /// <param name="cursors">The tile, whose rows are contiguous and whole vectors. </param>
    /// <param name="size">Its size, of at least two rows.</param>
    /// <param name="far">A bit for each input that is no buffer.</param>
    /// <param name="output">The operand that is only written, to elements without references.</param>
    /// <param name="buffer">Room for two rows of that.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Run(BoundKernel kernel, Cursor* cursors, (int Rows, int Columns) size, uint far, int output, byte* buffer)
    {
        Cursor destination = cursors[output];
        nint rowBytes = size.Columns * destination.ColumnStride;
        for (int row = 0; row < size.Rows; row += RowsAtOnce)
        {
            int rows = Math.Min(RowsAtOnce, size.Rows - row);
            cursors[output] = new Cursor(buffer, rowBytes, destination.ColumnStride);
            kernel.Run(cursors, rows, size.Columns);
            for (int operand = 0; operand < kernel.Signature.Parameters.Length; operand++)
            {
                cursors[operand] = cursors[operand].At(rows, 0);
                if ((far >> operand & 1) != 0)
                {
                    Prefetch(cursors[operand].At(RowsAtOnce, 0), size.Columns);
                }
            }

            for (int done = 0; done < rows; done++)
            {
                Store(buffer + (done * rowBytes), destination.At(row + done, 0).Start, rowBytes, 2 * RowsAtOnce * destination.RowStride);
            }
        }

        for (int operand = 0; operand < kernel.Signature.Parameters.Length; operand++)
        {
            cursors[operand] = operand == output ? destination : cursors[operand].At(-size.Rows, 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prefetch(Cursor rows, int columns)
    {
        for (int row = 0; row < RowsAtOnce; row++)
        {
            for (byte* line = rows.At(row, 0).Start, end = rows.At(row, columns).Start; line < end; line += CacheLine.Bytes)
            {
                Shuffles.Prefetch(line);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PrefetchIfPartial(byte* edge)
    {
        if (((nint)edge & (CacheLine.Bytes - 1)) != 0)
        {
            Shuffles.Prefetch(edge);
        }
    }

    /// <summary>Only whole cache lines can be streamed, so a row's two ends are stored as usual.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(byte* source, byte* destination, nint bytes, nint ahead)
    {
        nint start = CacheLine.Gap((nint)destination);
        nint end = start + ((bytes - start) & -CacheLine.Bytes);
        BlockCopy.Stream(source + start, destination + start, end - start);
        if (end - start != bytes)
        {
            PrefetchIfPartial(destination + ahead);
            PrefetchIfPartial(destination + ahead + bytes);
            Unsafe.CopyBlockUnaligned(destination, source, (uint)start);
            Unsafe.CopyBlockUnaligned(destination + end, source + end, (uint)(bytes - end));
        }
    }
}
