namespace Rankwise;

// For element types that are known only at run time.
public abstract partial class NdArray
{
    /// <summary>The size of one element in bytes; for a reference type, that of the reference.</summary>
    public abstract int ElementSize { get; }

    /// <summary>The size of all elements in bytes, as a copy would hold them.</summary>
    public long SizeInBytes => checked(Count * ElementSize);

    /// <summary>A new array of zeros, in the class for its element type and rank.</summary>
    /// <param name="elementType">A type that has a built-in family, or one of yours.</param>
    /// <param name="lengths">One length per axis.</param>
    /// <exception cref="NotSupportedException">The type has no family.</exception>
    /// <exception cref="ShapeException">A length is negative, or there are too many elements.</exception>
    public static NdArray Zeros(Type elementType, params ReadOnlySpan<int> lengths) => ArrayFamily.Zeros(elementType, lengths);

    /// <summary>Calls generic code with this array's element type.</summary>
    /// <typeparam name="TResult">What the code computes.</typeparam>
    /// <param name="visitor">The code.</param>
    public abstract TResult Accept<TResult>(IArrayVisitor<TResult> visitor);

    /// <summary>
    /// A copy with another element type. Integers wrap around; fractions are cut off, and what is out of range
    /// then saturates; <see cref="bool"/> is 0 or 1. The result has the class for its type and rank.
    /// </summary>
    /// <typeparam name="TTo">The new element type.</typeparam>
    /// <exception cref="InvalidCastException">The conversion has no meaning, as from a string or a complex number to a real one.</exception>
    public NdArray<TTo> Cast<TTo>() => Convert<TTo>(null, isChecked: false);

    /// <summary>As <see cref="Cast{TTo}()"/>, but into an existing array, with broadcasting.</summary>
    /// <typeparam name="TTo">The new element type.</typeparam>
    /// <param name="into">The array to overwrite.</param>
    /// <exception cref="InvalidCastException">The conversion has no meaning.</exception>
    /// <exception cref="ShapeException">This array cannot be broadcast to the destination's shape.</exception>
    public void Cast<TTo>(NdArray<TTo> into) => Convert(into.NotNull(), isChecked: false);

    /// <summary>As <see cref="Cast{TTo}()"/>, but a value that the new type cannot hold is an error.</summary>
    /// <typeparam name="TTo">The new element type.</typeparam>
    /// <exception cref="OverflowException">A value is out of range, or NaN on its way to an integer.</exception>
    /// <exception cref="InvalidCastException">The conversion has no meaning.</exception>
    public NdArray<TTo> CastChecked<TTo>() => Convert<TTo>(null, isChecked: true);

    internal abstract void CopyFrom(NdArray sameType);

    internal abstract TValue Read<TValue>(nint offset);

    internal abstract void Write<TValue>(nint offset, TValue value);

    private protected abstract NdArray<TTo> Convert<TTo>(NdArray<TTo>? into, bool isChecked);
}
