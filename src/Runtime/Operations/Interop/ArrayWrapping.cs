namespace Rankwise;

/// <summary>Static members of every array class that make an array over other people's memory. None copies.</summary>
public static partial class ArrayWrapping
{
    /// <summary>A row-major array over memory, without a copy. A manager's memory stays pinned while any array shows it.</summary>
    /// <exception cref="ShapeException">The memory's length is not the product of the lengths.</exception>
    [ExactResult(Result.SameShape)]
    internal static NdArray<T> NewWrap<T>(Memory<T> memory, ReadOnlySpan<int> lengths) =>
        ArrayFamily.Create(ArrayStorage.WrapMemory(memory, lengths));

    /// <summary>An array over a part of a buffer, without a copy. Its first element lies at the offset. Strides count elements, and may be negative.</summary>
    /// <exception cref="ShapeException">There is not one stride for each length, or an element would lie outside the buffer.</exception>
    [ExactResult(Result.SameShape)]
    internal static NdArray<T> NewWrap<T>(T[] buffer, int offset, ReadOnlySpan<int> lengths, ReadOnlySpan<nint> strides)
    {
        ArgumentNullException.ThrowIfNull(buffer);
        _ = ForeignStorage.Storable<T>(buffer);
        return NewWrap(buffer.AsMemory(), offset, lengths, strides);
    }

    /// <summary>An array over a part of some memory, without a copy. Its first element lies at the offset. Strides count elements, and may be negative.</summary>
    /// <exception cref="ShapeException">There is not one stride for each length, or an element would lie outside the memory.</exception>
    [ExactResult(Result.SameShape)]
    internal static NdArray<T> NewWrap<T>(Memory<T> memory, int offset, ReadOnlySpan<int> lengths, ReadOnlySpan<nint> strides) =>
        ArrayFamily.Create(ForeignStorage.Within(memory, offset, Layout.Strided(lengths, strides, "Wrap")));

    /// <summary>
    /// An array over unmanaged memory, without a copy. The address is that of its first element. Strides count elements, and without
    /// any the array is row-major. The array and its views keep the owner from being collected, and never dispose of it.
    /// </summary>
    /// <remarks>Nothing can check that the memory is there, or that it stays. A span or a <c>ref</c> does not keep the owner alive.</remarks>
    /// <exception cref="ShapeException">A length is negative, or there is not one stride for each.</exception>
    /// <exception cref="ArgumentException">The address is null, and there are elements.</exception>
    [ExactResult(Result.SameShape)]
    internal static NdArray<T> NewWrapUnmanaged<T>(
        nint address,
        ReadOnlySpan<int> lengths,
        ReadOnlySpan<nint> strides = default,
        object? owner = null
    )
        where T : unmanaged
    {
        const string Name = "WrapUnmanaged";
        Layout layout = strides.IsEmpty ? Layout.RowMajor(lengths, Name) : Layout.Strided(lengths, strides, Name);
        return ArrayFamily.Create(ForeignStorage.At<T>(address, layout, owner));
    }
}
