using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.Internal;

/// <summary>
/// Shares a planned reduction among threads. A unit is a whole strip or, where strips are few, one of
/// the subtrees at some depth of a strip's tree; either way the tree is the one a single thread walks.
/// </summary>
[SkipLocalsInit]
internal readonly unsafe struct ReductionWork<T>(
    BoundKernel kernel,
    Reduction<T> reduction,
    ReductionPlan plan,
    int splitDepth,
    byte* subtreeResults
) : IDivisibleWork
{
    private const int UnitsPerThread = 8;
    private const int LargestStackScratch = 32 * 1024;

    private static int Size => Unsafe.SizeOf<T>();

    private int ResultOperand => kernel.Signature.Parameters.Length - 1;

    public static void Run(BoundKernel kernel, Reduction<T> reduction, ReductionPlan plan, double nanoseconds)
    {
        int threads = Workers.ThreadsFor(nanoseconds);
        int depth = 0;
        while (threads > 1 && plan.Strips << depth < (long)threads * UnitsPerThread && plan.Leaves >= 2L << depth)
        {
            depth++;
        }

        if (depth == 0)
        {
            Workers.Run(kernel.Signature.Initializers, new ReductionWork<T>(kernel, reduction, plan, 0, null), plan.Strips, nanoseconds);
            return;
        }

        Array subtreeResults = ElementKind<T>.Instance.Rent((plan.Strips << depth) * plan.StripWidth);
        fixed (byte* pinned = &MemoryMarshal.GetArrayDataReference(subtreeResults))
        {
            var work = new ReductionWork<T>(kernel, reduction, plan, depth, pinned);
            Workers.Run(kernel.Signature.Initializers, work, plan.Strips << depth, nanoseconds);
            work.JoinSubtrees();
        }

        ElementKind<T>.Instance.Return(subtreeResults);
    }

    public void Run(long firstUnit, long endUnit)
    {
        int valueCount =
            plan.ReadsInPlace && (plan.Direction != FoldDirection.EachColumn || plan.BlockElements > kernel.Signature.BlockCapacity)
                ? 0
                : plan.BlockElements;
        int scratchCount = valueCount + ((BitOperations.Log2((ulong)plan.Leaves) + 2) * plan.StripWidth);
        if (!RuntimeHelpers.IsReferenceOrContainsReferences<T>() && (long)scratchCount * Size <= LargestStackScratch)
        {
            byte* scratch = stackalloc byte[(scratchCount * Size) + CacheLine.Bytes];
            Run(firstUnit, endUnit, CacheLine.Align(scratch), valueCount);
            return;
        }

        Array rented = ElementKind<T>.Instance.Rent(scratchCount + CacheLine.Bytes);
        fixed (byte* scratch = &MemoryMarshal.GetArrayDataReference(rented))
        {
            Run(firstUnit, endUnit, scratch + (CacheLine.Gap((nint)scratch) / Size * Size), valueCount);
        }

        ElementKind<T>.Instance.Return(rented);
    }

    private void Run(long firstUnit, long endUnit, byte* scratch, int valueCount)
    {
        int capacity = plan.ReadsInPlace ? 0 : plan.BlockElements;
        int bytes = BlockRunner.MemoryNeeded(kernel.Signature, capacity);
        byte[]? rented = bytes > LargestStackScratch ? ArrayPool<byte>.Shared.Rent(bytes) : null;
        fixed (byte* memory = rented ?? stackalloc byte[bytes])
        {
            Run(firstUnit, endUnit, new BlockRunner(kernel, capacity, mayRecompute: true, memory), scratch, valueCount);
        }

        if (rented is not null)
        {
            ArrayPool<byte>.Shared.Return(rented);
        }
    }

    private void Run(long firstUnit, long endUnit, in BlockRunner runner, byte* scratch, int valueCount)
    {
        Cursor* cursors = stackalloc Cursor[ResultOperand + 1];
        var reducer = new StripReducer<T>(plan, reduction, kernel, runner, cursors, scratch);
        byte* results = scratch + (valueCount * Size);

        for (long unit = firstUnit; unit < endUnit; unit++)
        {
            (long firstLeaf, long endLeaf) = (0, plan.Leaves);
            for (int level = splitDepth - 1; level >= 0; level--)
            {
                long middle = StripReducer<T>.Middle(firstLeaf, endLeaf);
                (firstLeaf, endLeaf) = (unit >> level & 1) == 0 ? (firstLeaf, middle) : (middle, endLeaf);
            }

            int width = reducer.Reduce(unit >> splitDepth, firstLeaf, endLeaf, results);
            Cursor destination = splitDepth == 0 ? Destination(unit, cursors, out _) : Cursor.Dense(SubtreeResult(unit), width, Size);
            BlockCopy.Run<T>(Cursor.Dense(results, width, Size), destination, 1, width);
        }
    }

    private void JoinSubtrees()
    {
        Cursor* cursors = stackalloc Cursor[ResultOperand + 1];
        for (long strip = 0; strip < plan.Strips; strip++)
        {
            Cursor destination = Destination(strip, cursors, out int width);
            long first = strip << splitDepth;
            for (int distance = 1; distance < 1 << splitDepth; distance *= 2)
            {
                for (long left = first; left < first + (1 << splitDepth); left += 2 * distance)
                {
                    reduction.FoldColumns(
                        Cursor.Dense(SubtreeResult(left), distance * plan.StripWidth, Size),
                        2,
                        width,
                        SubtreeResult(left)
                    );
                }
            }

            BlockCopy.Run<T>(Cursor.Dense(SubtreeResult(first), width, Size), destination, 1, width);
        }
    }

    private byte* SubtreeResult(long unit) => subtreeResults + (unit * plan.StripWidth * Size);

    /// <summary>Where a strip's results go, as one row.</summary>
    private Cursor Destination(long strip, Cursor* cursors, out int width)
    {
        (int rows, int columns) = plan.Locate(strip, 0, cursors);
        Cursor result = cursors[ResultOperand];
        width =
            plan.Direction == FoldDirection.Whole ? 1
            : plan.Direction == FoldDirection.EachRow ? rows
            : columns;
        return new Cursor(result.Start, 0, plan.Direction == FoldDirection.EachRow ? result.RowStride : result.ColumnStride);
    }
}
