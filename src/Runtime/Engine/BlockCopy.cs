using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.Engine;

/// <summary>Copies a block between two layouts that do not overlap.</summary>
internal static unsafe class BlockCopy
{
    // Below this many columns a plain loop beats a call per row.
    private const int ShortRow = 8;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Run<T>(Cursor source, Cursor destination, int rows, int columns)
    {
        int size = Unsafe.SizeOf<T>();
        if (source.IsDense(rows, columns, size) && destination.IsDense(rows, columns, size))
        {
            SpanAt<T>(source.Start, rows * columns).CopyTo(SpanAt<T>(destination.Start, rows * columns));
            return;
        }

        for (int row = 0; row < rows; row++)
        {
            byte* from = source.Start + (row * source.RowStride);
            byte* to = destination.Start + (row * destination.RowStride);
            bool longContiguousRow = destination.ColumnStride == size && columns >= ShortRow;
            if (longContiguousRow && source.ColumnStride == size)
            {
                SpanAt<T>(from, columns).CopyTo(SpanAt<T>(to, columns));
            }
            else if (longContiguousRow && source.ColumnStride == 0)
            {
                SpanAt<T>(to, columns).Fill(Unsafe.AsRef<T>(from));
            }
            else
            {
                for (int column = 0; column < columns; column++, from += source.ColumnStride, to += destination.ColumnStride)
                {
                    Unsafe.AsRef<T>(to) = Unsafe.AsRef<T>(from);
                }
            }
        }
    }

    private static Span<T> SpanAt<T>(byte* start, int count) => MemoryMarshal.CreateSpan(ref Unsafe.AsRef<T>(start), count);
}
