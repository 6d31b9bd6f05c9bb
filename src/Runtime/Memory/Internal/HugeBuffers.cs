using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace Rankwise.Internal;

/// <summary>
/// Allocates more elements than a <c>T[]</c> holds, as a .NET array of blocks. That is an ordinary object, so any span or reference
/// into it keeps it alive, and nothing needs disposing.
/// </summary>
internal static class HugeBuffers
{
    private const int PageBytes = 4096;
    private const int BlockLength = 16;

    /// <summary>A buffer for a number of elements, and for a cache line more unless they hold references.</summary>
    /// <exception cref="ShapeException">The process cannot have that much memory.</exception>
    public static Array Allocate<T>(long count, bool zeroed)
    {
        Int128 bytes = (Int128)count * Unsafe.SizeOf<T>();
        if (MakeRoom(bytes) is var room && bytes > room)
        {
            throw TooMany<T>(count, bytes, Invariant($"and this process has room for {room} more"));
        }

        try
        {
            return RuntimeHelpers.IsReferenceOrContainsReferences<T>()
                ? AllocateBlocks<T>(int.CreateSaturating((count / BlockLength) + 1))
                : LargeBuffers.Allocate<Page>(int.CreateSaturating((bytes / PageBytes) + 2), zeroed);
        }
        catch (OutOfMemoryException refusal)
        {
            throw TooMany<T>(count, bytes, "which the runtime has refused", refusal);
        }
    }

    // Naming the block's type fails for very large elements, which must not stop their small arrays.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Block<T>[] AllocateBlocks<T>(int blocks) => new Block<T>[blocks];

    /// <summary>
    /// The bytes that can be had, after a full collection if that could help to get those wanted. Linux grants memory that it does
    /// not have, and ends the process once that is touched. So the heap counts in full, touched or not.
    /// </summary>
    private static long MakeRoom(Int128 wanted)
    {
        // The collector reads the machine's load when a collection of generation 1 or 2 starts.
        long own = Environment.WorkingSet;
        GC.Collect(1);
        GCMemoryInfo memory = GC.GetGCMemoryInfo();
        long usedByOthers = Math.Max(memory.MemoryLoadBytes - own, 0);
        long limit = Math.Min(memory.TotalAvailableMemoryBytes, memory.HighMemoryLoadThresholdBytes - usedByOthers);
        if (wanted <= limit && wanted > limit - Math.Max(GC.GetTotalMemory(forceFullCollection: false), own))
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        return Math.Max(limit - GC.GetTotalMemory(forceFullCollection: false), 0);
    }

    private static ShapeException TooMany<T>(long count, Int128 bytes, string obstacle, Exception? cause = null) =>
        new(Invariant($"An array of {count} elements of {typeof(T).Name} needs {bytes} bytes of memory, {obstacle}."), cause);

    [InlineArray(PageBytes / sizeof(long))]
    private struct Page
    {
        private long element;
    }

    [InlineArray(BlockLength)]
    private struct Block<T>
    {
        private T element;
    }
}
