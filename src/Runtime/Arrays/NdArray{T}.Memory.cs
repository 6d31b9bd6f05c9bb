using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise;

// The memory behind the elements.
public abstract partial class NdArray<T>
{
    /// <summary>
    /// A view of the same bytes as another type. If an element holds several of those, as a complex number holds
    /// two real ones, a new last axis goes through them.
    /// </summary>
    /// <typeparam name="TPart">A type of the elements' size, or of a whole fraction of it.</typeparam>
    /// <exception cref="InvalidCastException">The sizes do not fit, or the elements hold references.</exception>
    public NdArray<TPart> Reinterpret<TPart>()
        where TPart : unmanaged
    {
        (int parts, int rest) = Math.DivRem(Unsafe.SizeOf<T>(), Unsafe.SizeOf<TPart>());
        return rest != 0 || RuntimeHelpers.IsReferenceOrContainsReferences<T>()
            ? throw new InvalidCastException(
                $"Reinterpret: a {typeof(T).Name} is not made of whole {typeof(TPart).Name} values. Cast converts values instead."
            )
            : ArrayFamily.Create(Storage.As<TPart>(parts == 1 ? Layout : Layout.SplitElements(parts)));
    }

    /// <summary>Whether this array and another may have elements in common. It compares only where they begin and end, so it errs toward true.</summary>
    /// <typeparam name="TOther">The other array's element type.</typeparam>
    /// <param name="other">The other array.</param>
    public bool MayOverlap<TOther>(NdArray<TOther> other) => AsOperand().MayOverlap(Operand.Of(other));

    /// <summary>
    /// Whether this array and another have a byte in common. It is exact: interleaved views, such as two columns, have none.
    /// </summary>
    /// <typeparam name="TOther">The other array's element type.</typeparam>
    /// <param name="other">The other array.</param>
    public unsafe bool Overlaps<TOther>(NdArray<TOther> other)
    {
        if (!MayOverlap(other))
        {
            return false;
        }

        long* memory = stackalloc long[IterationSpace.MemoryNeeded(Rank + other.Rank, 2)];
        var space = new IterationSpace(memory, 2);
        AddAxesTo(ref space, 0, 0);
        other.AddAxesTo(ref space, 1, Unsafe.ByteOffset(ref Origin, ref Unsafe.As<TOther, T>(ref other.Origin)));
        return Overlap.ShareMemory(space, 0, Unsafe.SizeOf<T>(), 1, Unsafe.SizeOf<TOther>());
    }

    /// <summary>Adds axes along which only this one of two operands moves. Addresses count from the first one's origin.</summary>
    private unsafe void AddAxesTo(ref IterationSpace space, int operand, nint origin)
    {
        space.SetOrigin(operand, (byte*)origin);
        for (int axis = 0; axis < Rank; axis++)
        {
            space.Stride(space.AddAxis(Layout.Lengths[axis]), operand) = (long)Layout.Strides[axis] * Unsafe.SizeOf<T>();
        }
    }

    /// <summary>Some elements of a contiguous array of any size, which the caller has checked.</summary>
    internal Span<T> SpanAt(long start, int count) => MemoryMarshal.CreateSpan(ref Unsafe.Add(ref Origin, (nint)start), count);

    /// <summary>All elements of a contiguous array of any size.</summary>
    internal Runs<T> Runs() => new(this);

    internal sealed override Operand AsOperand() => Operand.Of(this);
}
