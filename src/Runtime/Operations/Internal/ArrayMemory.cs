using System.Buffers;
using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>Shows a contiguous array as <see cref="Memory{T}"/>, where its elements lie in no <c>T[]</c>.</summary>
internal sealed class ArrayMemory<T>(NdArray<T> array) : MemoryManager<T>
{
    public override Span<T> GetSpan() => array.AsSpan();

    public override unsafe MemoryHandle Pin(int elementIndex = 0)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)elementIndex, array.Count, nameof(elementIndex));
        var pinned = PinnedArray.Of(array);
        return new MemoryHandle((void*)(pinned.Address + ((nint)elementIndex * Unsafe.SizeOf<T>())), pinnable: new Release(pinned));
    }

    // Each handle releases a pin of its own.
    public override void Unpin() { }

    protected override void Dispose(bool disposing) { }

    private sealed class Release(PinnedArray pinned) : IPinnable
    {
        public MemoryHandle Pin(int elementIndex) => throw new NotSupportedException("A handle's pin cannot be taken again.");

        public void Unpin() => pinned.Dispose();
    }
}
