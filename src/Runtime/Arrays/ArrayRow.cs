using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise;

/// <summary>Evenly spaced elements of an array: like a span, but at any stride.</summary>
/// <typeparam name="T">The element type.</typeparam>
public readonly ref struct ArrayRow<T>
{
    private readonly ref T first;
    private readonly nint stride;

    internal ArrayRow(ref T first, int length, nint stride)
    {
        this.first = ref first;
        this.stride = stride;
        Length = length;
    }

    /// <summary>The number of elements.</summary>
    public int Length { get; }

    /// <summary>Whether the elements lie side by side.</summary>
    public bool IsContiguous => stride == 1 || Length <= 1;

    /// <summary>One element.</summary>
    /// <param name="index">Its position in the row.</param>
    /// <exception cref="IndexOutOfRangeException">It is outside the row.</exception>
    public ref T this[int index] => ref Unsafe.Add(ref first, Bounds.Check(index, Length, 0) * stride);

    /// <summary>The elements, without a copy.</summary>
    /// <exception cref="InvalidOperationException">They do not lie side by side.</exception>
    public Span<T> AsSpan() =>
        IsContiguous
            ? MemoryMarshal.CreateSpan(ref first, Length)
            : throw new InvalidOperationException("AsSpan: the elements of this row do not lie side by side.");

    /// <summary>A copy of the elements.</summary>
    public T[] ToArray()
    {
        var values = new T[Length];
        for (int index = 0; index < values.Length; index++)
        {
            values[index] = this[index];
        }

        return values;
    }
}
