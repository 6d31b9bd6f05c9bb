using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.Internal;

/// <summary>Copies a block between two layouts that do not overlap.</summary>
internal static unsafe class BlockCopy
{
    // Below this many columns a plain loop beats a call per row.
    private const int ShortRow = 8;
    private const int Page = 4096;
    private const int NearRow = 4 * Page;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Run<T>(Cursor source, Cursor destination, int rows, int columns)
    {
        int size = Unsafe.SizeOf<T>();
        if (source.IsDense(rows, columns, size) && destination.IsDense(rows, columns, size))
        {
            SpanAt<T>(source.Start, rows * columns).CopyTo(SpanAt<T>(destination.Start, rows * columns));
            return;
        }

        (int doneRows, int doneColumns) =
            RuntimeHelpers.IsReferenceOrContainsReferences<T>() || !IsLaneSized(size) || columns < ShortRow
                ? default
                : MoveVectors(source, destination, rows, columns, size);
        if (doneColumns < columns)
        {
            MoveRows<T>(source.At(0, doneColumns), destination.At(0, doneColumns), rows, columns - doneColumns);
        }

        if (doneRows < rows && doneColumns != 0)
        {
            MoveRows<T>(source.At(doneRows, 0), destination.At(doneRows, 0), rows - doneRows, doneColumns);
        }
    }

    /// <summary>Whether a vector can hold an element in one lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLaneSized(int size) => size is 1 or 2 or 4 or 8;

    /// <summary>Whether vectors can gather plain elements at a stride other than their size.</summary>
    public static bool CanGather(nint stride, int size) =>
        IsLaneSized(size) && (stride == -size || (stride > size && stride <= Shuffles.LargestStep * size && (stride & (size - 1)) == 0));

    /// <summary>Gathers the whole vectors of a row, and returns how many elements that was. A vector reads the gap behind its last element, so another must follow that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Gather(Cursor source, byte* to, int count, int size, bool isFollowed)
    {
        byte* from = source.Start;
        nint stride = source.ColumnStride;

        // The processor foresees a backward sweep poorly. What comes next is the next row, unless that is far off.
        nint ahead =
            source.RowStride != 0 && (nuint)(source.RowStride + NearRow) <= 2 * NearRow ? source.RowStride
            : stride < 0 ? -Page
            : Page;
        int shift = BitOperations.Log2((uint)size);
        nint bytes = (nint)(isFollowed || stride < 0 ? count : count - 1) << shift;

        // Only AVX-512 VBMI shuffles bytes across a wide vector in one step.
        bool isAcross = Vector512.IsHardwareAccelerated && Avx512Vbmi.IsSupported;
        nint wide =
            isAcross ? bytes & -Vector512<byte>.Count
            : Avx2.IsSupported ? bytes & -Vector256<byte>.Count
            : 0;
        nint all = bytes & -Vector128<byte>.Count;
        int step = (int)(stride >> shift);
        if (wide != 0 && isAcross)
        {
            Mover512.Gather(from, step, to, wide, size, ahead);
        }
        else if (wide != 0)
        {
            Mover256.GatherByQuarters(from, step, to, wide, size, ahead);
        }

        if (all != wide)
        {
            Mover128.Gather(from + ((wide >> shift) * stride), step, to + wide, all - wide, size, ahead);
        }

        return (int)(all >> shift);
    }

    /// <summary>Copies whole cache lines past the cache. A store fence must follow before another thread reads them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Stream(byte* source, byte* destination, nint bytes)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            Mover512.Stream(source, destination, bytes);
        }
        else if (Vector256.IsHardwareAccelerated)
        {
            Mover256.Stream(source, destination, bytes);
        }
        else
        {
            Mover128.Stream(source, destination, bytes);
        }
    }

    /// <summary>Returns the size of the corner that vectors could move.</summary>
    private static (int Rows, int Columns) MoveVectors(Cursor source, Cursor destination, int rows, int columns, int size)
    {
        nint stride = source.ColumnStride;
        if (destination.ColumnStride != size || stride == size || stride == 0 || !Vector128.IsHardwareAccelerated)
        {
            return default;
        }

        if (source.RowStride == size && size >= sizeof(float) && rows * size >= Vector128<byte>.Count)
        {
            return Vector512.IsHardwareAccelerated ? Mover512.Transpose(source, destination, rows, columns, size)
                : Vector256.IsHardwareAccelerated ? Mover256.Transpose(source, destination, rows, columns, size)
                : Mover128.Transpose(source, destination, rows, columns, size);
        }

        int done = 0;
        for (int row = 0; row < rows && CanGather(stride, size); row++)
        {
            done = Gather(source.At(row, 0), destination.At(row, 0).Start, columns, size, isFollowed: false);
        }

        return (rows, done);
    }

    /// <summary>Copies row by row, without gathering vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void MoveRows<T>(Cursor source, Cursor destination, int rows, int columns)
    {
        int size = Unsafe.SizeOf<T>();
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
