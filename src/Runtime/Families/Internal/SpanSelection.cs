using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Rankwise.Internal;

/// <summary>Choosing from rows of elements. The loops over a mask have no branch on one flag, which could not be predicted.</summary>
internal static class SpanSelection
{
    private const int Group = sizeof(ulong);
    private const int Block = 32;
    private const int LongBlock = 64;

    /// <summary>Copies the elements at some indices. A negative index counts from the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Gather<T, TIndex>(ReadOnlySpan<T> table, ReadOnlySpan<TIndex> indices, Span<T> result)
        where TIndex : IBinaryInteger<TIndex>
    {
        result = result[..indices.Length];
        for (int place = 0; place < indices.Length; place++)
        {
            result[place] = Unsafe.Add(ref MemoryMarshal.GetReference(table), Position(indices[place], table.Length, axis: 0));
        }
    }

    /// <summary>Copies, from each block of some number of slices, those at some positions.</summary>
    public static void GatherSlices<T>(ReadOnlySpan<T> blocks, int length, int slice, ReadOnlySpan<int> positions, Span<T> result)
    {
        for (; !result.IsEmpty; blocks = blocks[(length * slice)..])
        {
            foreach (int position in positions)
            {
                blocks.Slice(position * slice, slice).CopyTo(result);
                result = result[slice..];
            }
        }
    }

    /// <summary>Copies for each index the element that lies so far along an axis from the first one at the same place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void GatherAlong<T, TIndex>(
        ArrayRow<T> firsts,
        ArrayRow<TIndex> indices,
        (int Length, nint Stride, int Number) axis,
        Span<T> result
    )
        where TIndex : IBinaryInteger<TIndex>
    {
        for (int place = 0; place < indices.Length; place++)
        {
            result[place] = Unsafe.Add(ref firsts[place], Position(indices[place], axis.Length, axis.Number) * axis.Stride);
        }
    }

    /// <summary>An index as counted from the start, once it is known to lie within an axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Position<TIndex>(TIndex index, int length, int axis)
        where TIndex : IBinaryInteger<TIndex>
    {
        long wide = long.CreateSaturating(index);
        long position = wide + ((wide >> 63) & length);
        if ((ulong)position >= (ulong)length)
        {
            ThrowOutside(wide, length, axis);
        }

        return (nint)position;
    }

    /// <summary>Copies the elements whose flags are set. There is a place for each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Compress<T>(ReadOnlySpan<T> values, ReadOnlySpan<bool> mask, Span<T> chosen)
    {
        ReadOnlySpan<byte> flags = MemoryMarshal.AsBytes(mask);
        for (int index = 0, next = 0; next < chosen.Length && (index = SkipClearGroups(flags, index)) < flags.Length; )
        {
            for (int end = index + Math.Min(Block, flags.Length - index); index < end && next < chosen.Length; index++)
            {
                chosen[next] = values[index];
                next += flags[index] != 0 ? 1 : 0;
            }
        }
    }

    /// <summary>Lists the indices of the flags that are set, and counts them. There is a place for each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int FindTrue(ReadOnlySpan<bool> mask, Span<long> indices)
    {
        ReadOnlySpan<byte> flags = MemoryMarshal.AsBytes(mask);
        (int index, int next) = (0, 0);
        for (; index <= flags.Length - LongBlock; index += LongBlock)
        {
            // Only the end of this loop is mispredicted, once for the whole block.
            for (ulong set = BitsOf(flags.Slice(index, LongBlock)); set != 0; set &= set - 1)
            {
                indices[next++] = index + BitOperations.TrailingZeroCount(set);
            }
        }

        for (; index < flags.Length && next < indices.Length; index++)
        {
            indices[next] = index;
            next += flags[index] != 0 ? 1 : 0;
        }

        return next;
    }

    /// <summary>Stores values, one after the other, where flags are set. There is a value for each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Expand<T>(ReadOnlySpan<T> values, ReadOnlySpan<bool> mask, Span<T> targets)
    {
        ReadOnlySpan<byte> flags = MemoryMarshal.AsBytes(mask);
        Span<int> places = stackalloc int[Block];
        for (int index = 0, next = 0; (index = SkipClearGroups(flags, index)) < flags.Length; )
        {
            int count = 0;
            for (int end = index + Math.Min(Block, flags.Length - index); index < end; index++)
            {
                places[count] = index;
                count += flags[index] != 0 ? 1 : 0;
            }

            foreach (int place in places[..count])
            {
                targets[place] = values[next++];
            }
        }
    }

    // A call that returns would cost the loop its registers, and with them the reads that it keeps in flight.
    [DoesNotReturn]
    private static void ThrowOutside(long index, int length, int axis) =>
        throw Axes.IndexOutOfRange(int.CreateSaturating(index).ToString(CultureInfo.InvariantCulture), axis, length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BitsOf(ReadOnlySpan<byte> longBlock) =>
        ~Vector512.IsZero(Vector512.Create(longBlock)).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipClearGroups(ReadOnlySpan<byte> flags, int index)
    {
        while (index <= flags.Length - Group && MemoryMarshal.Read<ulong>(flags[index..]) == 0)
        {
            index += Group;
        }

        return index;
    }
}
