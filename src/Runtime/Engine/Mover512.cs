using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Rankwise.CompilerServices;

namespace Rankwise.Engine;

/// <summary>Vector copies into contiguous rows. Each does the part of a block that fills whole vectors, and says how much that was.</summary>
[AllWidths]
internal static unsafe class Mover512
{
    private const int Quarter = 16;

    private static int Bytes => Vector512<byte>.Count;

    /// <summary>Copies from a source whose columns are contiguous, for elements of 4 or 8 bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int Rows, int Columns) Transpose(Cursor source, Cursor destination, int rows, int columns, int size)
    {
        (int group, int lanes) = (Quarter / size, Bytes / size);
        (rows, columns) = (rows & -group, columns & -lanes);
        (nint across, nint down) = (source.ColumnStride, destination.RowStride);
        for (int column = 0; column < columns; column += lanes)
        {
            byte* from = source.Start + (column * across);
            byte* to = destination.Start + (column * size);
            for (byte* end = from + (rows * size); from < end; from += Quarter, to += group * down)
            {
                // Each 16 bytes of a vector hold one small square, so only shuffles within those are needed.
                if (size == sizeof(float))
                {
                    Shuffles.Load(from, 4 * across, out Vector512<byte> first);
                    Shuffles.Load(from + across, 4 * across, out Vector512<byte> second);
                    Shuffles.Load(from + (2 * across), 4 * across, out Vector512<byte> third);
                    Shuffles.Load(from + (3 * across), 4 * across, out Vector512<byte> fourth);
                    (first, second) = Shuffles.Interleave(first.AsUInt32(), second.AsUInt32());
                    (third, fourth) = Shuffles.Interleave(third.AsUInt32(), fourth.AsUInt32());
                    Store(Shuffles.Interleave(first.AsUInt64(), third.AsUInt64()), to, down);
                    Store(Shuffles.Interleave(second.AsUInt64(), fourth.AsUInt64()), to + (2 * down), down);
                }
                else
                {
                    Shuffles.Load(from, 2 * across, out Vector512<byte> first);
                    Shuffles.Load(from + across, 2 * across, out Vector512<byte> second);
                    Store(Shuffles.Interleave(first.AsUInt64(), second.AsUInt64()), to, down);
                }
            }
        }

        return (rows, columns);
    }

    /// <summary>Copies from rows that run backward, or that take every second, third or fourth element. Returns the columns done.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Gather(Cursor source, Cursor destination, int rows, int columns, int size)
    {
        int step = (int)(source.ColumnStride / size);
        int lanes = Bytes / size;

        // The last vector reads the gap behind its last element, so one more element must follow it.
        int whole = (step < 0 ? columns : columns - 1) & -lanes;
        ref byte table = ref Shuffles.GatherTable(step, size, Bytes);
        (Vector512<byte> indices, Vector512<byte> origins) = (Vector512.LoadUnsafe(ref table), Vector512.LoadUnsafe(ref table, (nuint)Bytes));
        for (int row = 0; row < rows; row++)
        {
            byte* from = source.Start + (row * source.RowStride) - (step < 0 ? Bytes - size : 0);
            byte* to = destination.Start + (row * destination.RowStride);
            for (byte* end = to + (whole * (nint)size); to < end; from += step * Bytes, to += Bytes)
            {
                Vector512<byte> gathered = Vector512.ShuffleNative(Vector512.Load(from), indices);
                if (step > 1)
                {
                    gathered = Take(gathered, from, indices, origins, 1);
                    gathered = step > 2 ? Take(gathered, from, indices, origins, 2) : gathered;
                    gathered = step > 3 ? Take(gathered, from, indices, origins, 3) : gathered;
                }

                gathered.Store(to);
            }
        }

        return whole;
    }

    /// <summary>Copies whole cache lines past the cache. The destination starts on one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Stream(byte* source, byte* destination, nint bytes)
    {
        for (nint offset = 0; offset < bytes; offset += Bytes)
        {
            Vector512.Load(source + offset).StoreAlignedNonTemporal(destination + offset);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> Take(Vector512<byte> gathered, byte* from, Vector512<byte> indices, Vector512<byte> origins, byte vector) =>
        Vector512.ConditionalSelect(Vector512.Equals(origins, Vector512.Create(vector)), Vector512.ShuffleNative(Vector512.Load(from + (vector * Bytes)), indices), gathered);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store((Vector512<byte> First, Vector512<byte> Second) rows, byte* to, nint down)
    {
        rows.First.Store(to);
        rows.Second.Store(to + down);
    }
}
