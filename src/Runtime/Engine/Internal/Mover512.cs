using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.Internal;

/// <summary>Vector copies into contiguous rows.</summary>
[AllWidths]
internal static unsafe class Mover512
{
    private const int Quarter = 16;
    private const int LinesAhead = 32;

    private static int Bytes => Vector512<byte>.Count;

    /// <summary>Copies from a source whose columns are contiguous, for elements of 4 or 8 bytes. Returns the size of the corner that it did.</summary>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int Rows, int Columns) Transpose(Cursor source, Cursor destination, int rows, int columns, int size)
    {
        (int group, int lanes) =
            size == sizeof(float) ? (Quarter / sizeof(float), Bytes / sizeof(float)) : (Quarter / sizeof(double), Bytes / sizeof(double));
        (rows, columns) = (rows & -group, columns & -lanes);
        (nint across, nint down) = (source.ColumnStride, destination.RowStride);
        byte* square = stackalloc byte[(Bytes * Bytes / sizeof(float)) + Bytes];
        square = (byte*)(((nint)square + Bytes - 1) & -Bytes);
        for (int column = 0; column < columns; column += lanes)
        {
            byte* from = source.Start + (column * across);
            byte* to = destination.Start + (column * size);
            int row = 0;

            // Each line of the source is read once: lines a power of two apart would evict one another before a second read.
            for (; row + lanes <= rows; row += lanes, from += Bytes)
            {
                for (int line = 0; line < lanes; line++)
                {
                    Shuffles.Prefetch(from + ((line + LinesAhead) * across));
                    Vector512.Load(from + (line * across)).Store(square + (line * Bytes));
                }

                for (int offset = 0; offset < Bytes; offset += Quarter, to += group * down)
                {
                    TransposeGroup(square + offset, Bytes, to, down, size);
                }
            }

            for (; row < rows; row += group, from += Quarter, to += group * down)
            {
                TransposeGroup(from, across, to, down, size);
            }
        }

        return (rows, columns);
    }

    /// <summary>Copies whole vectors from a row that runs backward, or that takes every second, third or fourth element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Gather(byte* from, int step, byte* to, nint bytes, int size, nint ahead)
    {
        ref byte table = ref Shuffles.GatherTable(step, size, Bytes);
        (Vector512<byte> indices, Vector512<byte> origins) = (
            Vector512.LoadUnsafe(ref table),
            Vector512.LoadUnsafe(ref table, (nuint)Bytes)
        );
        from -= step < 0 ? Bytes - size : 0;
        for (byte* end = to + bytes; to < end; from += step * Bytes, to += Bytes)
        {
            Shuffles.Prefetch(from + ahead);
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

    /// <summary>As <see cref="Gather"/>, but each 16 bytes come from loads of their own, so that no shuffle has to leave them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void GatherByQuarters(byte* from, int step, byte* to, nint bytes, int size, nint ahead)
    {
        Vector512<byte> indices,
            origins;
        fixed (byte* table = &Shuffles.GatherTable(step, size, Quarter))
        {
            Shuffles.Load(table, 0, out indices);
            Shuffles.Load(table + Quarter, 0, out origins);
        }

        (Vector512<byte> first, Vector512<byte> second) = (OnlyFrom(indices, origins, 0), OnlyFrom(indices, origins, 1));
        (Vector512<byte> third, Vector512<byte> fourth) = (OnlyFrom(indices, origins, 2), OnlyFrom(indices, origins, 3));
        nint apart = step * Quarter;
        from -= step < 0 ? Quarter - size : 0;
        for (byte* end = to + bytes; to < end; from += step * Bytes, to += Bytes)
        {
            Shuffles.Prefetch(from + ahead);
            Vector512<byte> gathered = ShuffleQuarters(from, apart, first);
            if (step > 1)
            {
                gathered |= ShuffleQuarters(from + Quarter, apart, second);
                if (step > 2)
                {
                    gathered |= ShuffleQuarters(from + (2 * Quarter), apart, third);
                    gathered = step > 3 ? gathered | ShuffleQuarters(from + (3 * Quarter), apart, fourth) : gathered;
                }
            }

            gathered.Store(to);
        }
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

    /// <summary>Fills one vector in each of a few rows. Each 16 bytes of those hold one small square, so shuffles stay within them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void TransposeGroup(byte* from, nint across, byte* to, nint down, int size)
    {
        nint squares = size == sizeof(float) ? 4 * across : 2 * across;
        Shuffles.Load(from, squares, out Vector512<byte> first);
        Shuffles.Load(from + across, squares, out Vector512<byte> second);
        if (size != sizeof(float))
        {
            Store(Shuffles.Interleave(first.AsUInt64(), second.AsUInt64()), to, down);
            return;
        }

        Shuffles.Load(from + (2 * across), squares, out Vector512<byte> third);
        Shuffles.Load(from + (3 * across), squares, out Vector512<byte> fourth);
        (first, second) = Shuffles.Interleave(first.AsUInt32(), second.AsUInt32());
        (third, fourth) = Shuffles.Interleave(third.AsUInt32(), fourth.AsUInt32());
        Store(Shuffles.Interleave(first.AsUInt64(), third.AsUInt64()), to, down);
        Store(Shuffles.Interleave(second.AsUInt64(), fourth.AsUInt64()), to + (2 * down), down);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> Take(
        Vector512<byte> gathered,
        byte* from,
        Vector512<byte> indices,
        Vector512<byte> origins,
        byte vector
    ) =>
        Vector512.ConditionalSelect(
            Vector512.Equals(origins, Vector512.Create(vector)),
            Vector512.ShuffleNative(Vector512.Load(from + (vector * Bytes)), indices),
            gathered
        );

    /// <summary>The indices into one source. The others have all bits set, for which a shuffle gives zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> OnlyFrom(Vector512<byte> indices, Vector512<byte> origins, byte source) =>
        indices | ~Vector512.Equals(origins, Vector512.Create(source));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> ShuffleQuarters(byte* from, nint apart, Vector512<byte> indices)
    {
        Shuffles.Load(from, apart, out Vector512<byte> quarters);
        return ByteTable.LookUp(quarters, indices);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store((Vector512<byte> First, Vector512<byte> Second) rows, byte* to, nint down)
    {
        rows.First.Store(to);
        rows.Second.Store(to + down);
    }
}
