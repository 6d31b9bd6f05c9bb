using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace Rankwise.Internal;

/// <summary>Storage over memory that the library did not allocate.</summary>
internal static unsafe class ForeignStorage
{
    // Unmanaged memory counts from an array that never moves. So every array finds its elements in one way, and no indexer branches.
    private static readonly Anchor[] Anchors = GC.AllocateArray<Anchor>(1, pinned: true);

    /// <summary>Storage whose first element lies at an offset in some memory, once the layout is known to stay inside that.</summary>
    public static ArrayStorage<T> Within<T>(Memory<T> memory, int offset, Layout layout)
    {
        (nint lowest, nint highest) = layout.Count == 0 ? (0, -1) : layout.Reach();
        if (offset + lowest < 0 || offset + highest >= memory.Length)
        {
            throw new ShapeException(
                Invariant($"Wrap: from offset {offset}, shape {layout} with the strides ({string.Join(", ", layout.Strides)}) reaches ")
                    + Invariant($"the positions {offset + lowest} to {offset + highest}, but the buffer has {memory.Length} elements.")
            );
        }

        nint skipped = (nint)offset * Unsafe.SizeOf<T>();
        _ = MemoryMarshal.TryGetMemoryManager<T, MemoryManager<T>>(memory, out MemoryManager<T>? manager);

        // A manager must stay alive even if it shows an array, which it may hand on afterwards.
        bool isLent = manager is not null && !RuntimeHelpers.IsReferenceOrContainsReferences<T>();
        if (!isLent && MemoryMarshal.TryGetArray<T>(memory, out ArraySegment<T> segment))
        {
            return new(Storable<T>(segment.Array!), keeper: null, skipped + ((nint)segment.Offset * Unsafe.SizeOf<T>()), layout);
        }

        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
        {
            throw new ArgumentException(
                $"Wrap: a {typeof(T).Name} holds references, so its memory must be that of a .NET array.",
                nameof(memory)
            );
        }

        var pin = new MemoryPin(memory.Pin(), manager);
        return At<T>(pin.Address + skipped, layout, pin);
    }

    /// <summary>Storage whose first element lies at an address.</summary>
    public static ArrayStorage<T> At<T>(nint address, Layout layout, object? owner)
    {
        if (layout.Count == 0)
        {
            return new(Array.Empty<T>(), owner, 0, layout);
        }

        (nint lowest, nint highest) = layout.Reach();
        Int128 first = (nuint)address + ((Int128)lowest * Unsafe.SizeOf<T>());
        Int128 last = (nuint)address + ((Int128)highest * Unsafe.SizeOf<T>());
        return first > 0 && last < nuint.MaxValue
            ? new(Anchors, owner, address - (nint)Unsafe.AsPointer(ref Anchors[0]), layout)
            : throw new ArgumentException(
                address == 0
                    ? $"WrapUnmanaged: the address is null, but shape {layout} has elements."
                    : $"WrapUnmanaged: from the address 0x{address:X}, the strides of shape {layout} reach outside all memory.",
                nameof(address)
            );
    }

    /// <summary>Storage over a .NET array of any rank, whose elements are known to be <typeparamref name="T"/> or derived from it.</summary>
    public static ArrayStorage<T> Over<T>(Array values, string operation)
    {
        Span<int> lengths = stackalloc int[values.Rank];
        for (int axis = 0; axis < lengths.Length; axis++)
        {
            lengths[axis] = values.GetLength(axis);
        }

        // Its lengths and lower bounds lie where a T[] has its first elements.
        nint header = Unsafe.ByteOffset(ref ArrayStorage<byte>.OriginOf(values, 0), ref MemoryMarshal.GetArrayDataReference(values));
        return new(values, keeper: null, header, Layout.RowMajor(lengths, operation));
    }

    /// <summary>A .NET array, once it is known to take every <typeparamref name="T"/>: a <c>string[]</c> passes for an <c>object[]</c>.</summary>
    public static Array Storable<T>(Array buffer) =>
        typeof(T).IsValueType || buffer.GetType().GetElementType() == typeof(T)
            ? buffer
            : throw new ArgumentException(
                $"Wrap: a {buffer.GetType().Name} cannot hold every {typeof(T).Name}. Copy it with From instead.",
                nameof(buffer)
            );

    private struct Anchor;

    /// <summary>Keeps a manager's memory in place for as long as any array shows it.</summary>
    private sealed class MemoryPin(MemoryHandle handle, object? manager)
    {
        ~MemoryPin()
        {
            try
            {
                handle.Dispose();
            }
            catch (Exception)
            {
                // A manager that has been disposed may throw anything, and here that would end the process.
            }

            GC.KeepAlive(manager);
        }

        public nint Address => (nint)handle.Pointer;
    }
}
