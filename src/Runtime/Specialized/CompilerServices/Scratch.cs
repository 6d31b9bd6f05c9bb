using System.Buffers;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.CompilerServices;

/// <summary>
/// Pooled memory for the arrays that never leave one call of a specialized method. Taking a slot again ends the life of what it
/// held. The <c>Take</c> methods of each rank are generated. For generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class Scratch : IDisposable
{
    private const int PageLines = 64;

    // Buffers that start alike within their pages compete for the same sets of the cache.
    private const int LinesBetweenSlots = 5;

    [ThreadStatic]
    private static Scratch? idle;

    private Line[]?[] slots = [];
    private Scratch? nextIdle;

    private Scratch() { }

    /// <summary>Scratch memory for one call.</summary>
    public static Scratch Open()
    {
        Scratch scratch = idle ?? new Scratch();
        idle = scratch.nextIdle;
        return scratch;
    }

    /// <summary>Exchanges a slot with the next, in which its variable's new value has been computed, and returns that value.</summary>
    public TView Replace<TView>(int slot, TView value)
        where TView : allows ref struct
    {
        Reserve(slot + 1);
        (slots[slot], slots[slot + 1]) = (slots[slot + 1], slots[slot]);
        return value;
    }

    /// <summary>Returns the memory to the pool.</summary>
    public void Dispose()
    {
        for (int slot = 0; slot < slots.Length; slot++)
        {
            Release(slot);
        }

        (nextIdle, idle) = (idle, this);
    }

    private unsafe ref T Take<T>(int slot, Extent extent, bool zeroed)
    {
        long count = extent.Count;
        long lines = ((Math.Min(count, int.MaxValue) * Unsafe.SizeOf<T>()) + CacheLine.Bytes - 1) / CacheLine.Bytes;
        int skipped = lines < PageLines ? 0 : slot * LinesBetweenSlots % PageLines;
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>() || Math.Max(count, lines + PageLines) > Array.MaxLength)
        {
            return ref ArrayFamily.Zeros<T>(extent.Lengths(stackalloc int[extent.Rank]).ToArray()).Origin;
        }

        Reserve(slot);
        int needed = (int)lines + skipped + 1;
        if (slots[slot] is not { } buffer || buffer.Length < needed)
        {
            Release(slot);
            slots[slot] = buffer = ArrayPool<Line>.Shared.Rent(needed);
        }

        // The collector may move a small buffer off its alignment; that loses only speed.
        ref Line first = ref buffer[skipped];
        first = ref Unsafe.AddByteOffset(ref first, CacheLine.Gap((nint)Unsafe.AsPointer(ref first)));
        if (zeroed)
        {
            MemoryMarshal.CreateSpan(ref first, (int)lines).Clear();
        }

        return ref Unsafe.As<Line, T>(ref first);
    }

    private void Reserve(int slot)
    {
        if (slot >= slots.Length)
        {
            Array.Resize(ref slots, slot + 1);
        }
    }

    private void Release(int slot)
    {
        if (slots[slot] is { } buffer)
        {
            slots[slot] = null;
            ArrayPool<Line>.Shared.Return(buffer);
        }
    }

    [InlineArray(CacheLine.Bytes / sizeof(long))]
    private struct Line
    {
        private long element;
    }
}
