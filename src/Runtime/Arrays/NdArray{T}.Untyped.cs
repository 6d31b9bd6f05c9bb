using System.Runtime.CompilerServices;

namespace Rankwise;

// What the untyped base class asks of the typed one.
public abstract partial class NdArray<T>
{
    /// <inheritdoc/>
    public sealed override int ElementSize => Unsafe.SizeOf<T>();

    /// <summary>Enumerates references to the elements, in logical order and without allocating for each.</summary>
    public ElementEnumerator<T> GetEnumerator() => new(this);

    /// <inheritdoc/>
    public sealed override TResult Accept<TResult>(IArrayVisitor<TResult> visitor)
    {
        ArgumentNullException.ThrowIfNull(visitor);
        return visitor.Visit(this);
    }

    /// <summary>A new array of the same family, which the caller must fill.</summary>
    internal NdArray<T> NewLike(ReadOnlySpan<int> lengths, string operation) =>
        CreateInFamily(ArrayStorage<T>.Uninitialized(Layout.RowMajor(lengths, operation)));

    internal ref T At(nint position) => ref UncheckedElementAt(position);

    internal sealed override void CopyFrom(NdArray sameType) => AssignView(this, (NdArray<T>)sameType);
}
