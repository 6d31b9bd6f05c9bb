using System.Buffers;
using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>The few things that the untyped engine must do with an element's real type, which may hold references.</summary>
internal abstract class ElementKind
{
    public abstract BoundKernel CopyKernel { get; }

    /// <summary>Copies a block between places that do not overlap.</summary>
    public abstract void Copy(Cursor source, Cursor destination, int rows, int columns);

    public abstract Array Rent(long count);

    public abstract void Return(Array buffer);
}

internal sealed class ElementKind<T> : ElementKind
{
    // The shared pool keeps what it is given, which is wasteful for an occasional huge copy.
    private const int LargestPooledBytes = 16 << 20;

    public static ElementKind<T> Instance { get; } = new();

    public override BoundKernel CopyKernel => CopyKernel<T>.CopyTo;

    public override void Copy(Cursor source, Cursor destination, int rows, int columns) =>
        BlockCopy.Run<T>(source, destination, rows, columns);

    public override Array Rent(long count) =>
        IsPooled(count) ? ArrayPool<T>.Shared.Rent((int)count)
        : count <= Array.MaxLength ? GC.AllocateUninitializedArray<T>((int)count)
        : HugeBuffers.Allocate<T>(count, zeroed: false);

    public override void Return(Array buffer)
    {
        if (buffer is T[] elements && IsPooled(elements.Length) && int.IsPow2(elements.Length))
        {
            ArrayPool<T>.Shared.Return(elements, RuntimeHelpers.IsReferenceOrContainsReferences<T>());
        }
    }

    private static bool IsPooled(long count) => count <= Math.Max(16, LargestPooledBytes / Unsafe.SizeOf<T>());
}
