using System.ComponentModel;
using static System.FormattableString;

namespace Rankwise.CompilerServices;

/// <summary>What <c>[ArrayOf]</c> structs need not unroll. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class InlineArrays
{
    /// <summary>Copies exactly as many values as there are elements.</summary>
    public static void Fill<T>(Span<T> elements, ReadOnlySpan<T> values, string type)
    {
        if (values.Length != elements.Length)
        {
            ThrowWrongCount(type, elements.Length, values.Length);
        }

        values.CopyTo(elements);
    }

    /// <summary>Copies an array of exactly these lengths.</summary>
    public static void Fill<T>(Span<T> elements, NdArray<T> values, ReadOnlySpan<int> lengths, string type)
    {
        RequireShape(values.NotNull().Shape, lengths, type);
        values.ToContiguous().AsSpan().CopyTo(elements);
        GC.KeepAlive(values);
    }

    /// <summary>Copies a rectangular .NET array of <typeparamref name="T"/> and of exactly these lengths.</summary>
    public static void Fill<T>(Span<T> elements, Array values, ReadOnlySpan<int> lengths, string type) =>
        Fill(elements, ArrayFamily.Create(ArrayStorage.FromRectangular<T>(values)), lengths, type);

    /// <summary>A copy as an ordinary array.</summary>
    public static NdArray<T> ToArray<T>(ReadOnlySpan<T> elements, ReadOnlySpan<int> lengths) =>
        ArrayFamily.Create(ArrayStorage.From(elements, lengths));

    /// <summary>Whether the elements are equal by their own <c>Equals</c>.</summary>
    public static bool AreEqual<T>(ReadOnlySpan<T> left, ReadOnlySpan<T> right) => left.SequenceEqual(right, comparer: null);

    /// <summary>A hash code of all elements.</summary>
    public static int Hash<T>(ReadOnlySpan<T> elements)
    {
        HashCode hash = default;
        foreach (T element in elements)
        {
            hash.Add(element);
        }

        return hash.ToHashCode();
    }

    private static void RequireShape(Shape shape, ReadOnlySpan<int> lengths, string type)
    {
        if (!lengths.SequenceEqual(shape))
        {
            throw new ShapeException($"{type} has shape {Shape.Format(lengths)}, not {shape}.");
        }
    }

    private static void ThrowWrongCount(string type, int needed, int given) =>
        throw new ShapeException(Invariant($"{type} has {needed} elements, not {given}."));
}
