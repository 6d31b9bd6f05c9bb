using System.Buffers;
using System.Runtime.CompilerServices;

namespace Rankwise.Engine;

/// <summary>The few things that the untyped engine must do with an element's real type, which may hold references.</summary>
internal abstract class ElementKind
{
    public abstract BoundKernel CopyKernel { get; }

    /// <summary>Copies a block between places that do not overlap.</summary>
    public abstract void Copy(Cursor source, Cursor destination, int rows, int columns);

    public abstract Array Rent(int count);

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

    public override T[] Rent(int count) => IsPooled(count) ? ArrayPool<T>.Shared.Rent(count) : GC.AllocateUninitializedArray<T>(count);

    public override void Return(Array buffer)
    {
        if (IsPooled(buffer.Length) && int.IsPow2(buffer.Length))
        {
            ArrayPool<T>.Shared.Return((T[])buffer, RuntimeHelpers.IsReferenceOrContainsReferences<T>());
        }
    }

    private static bool IsPooled(int count) => count <= Math.Max(16, LargestPooledBytes / Unsafe.SizeOf<T>());
}
