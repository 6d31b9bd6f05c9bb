using System.Runtime.CompilerServices;
using Rankwise.CompilerServices;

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
            : ArrayFamily.Create(new ArrayStorage<TPart>(buffer, offset * parts, parts == 1 ? Layout : Layout.SplitElements(parts)));
    }

    /// <summary>Whether this array and another may have elements in common. It compares only where they begin and end, so it errs toward true.</summary>
    /// <typeparam name="TOther">The other array's element type.</typeparam>
    /// <param name="other">The other array.</param>
    public bool MayOverlap<TOther>(NdArray<TOther> other) => AsOperand().MayOverlap(Operand.Of(other));

    internal sealed override Operand AsOperand() => Operand.Of(this);
}
