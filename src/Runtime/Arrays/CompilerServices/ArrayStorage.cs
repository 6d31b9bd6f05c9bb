using System.ComponentModel;
using static System.FormattableString;

namespace Rankwise.CompilerServices;

/// <summary>Creates storage, after checking what the user passed. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ArrayStorage
{
    /// <summary>New row-major storage of default values.</summary>
    public static ArrayStorage<T> Zeros<T>(ReadOnlySpan<int> lengths) =>
        ArrayStorage<T>.Allocate(Layout.RowMajor(lengths, "New array"), zeroed: true);

    /// <summary>The storage of an existing array.</summary>
    public static ArrayStorage<T> Of<T>(NdArray<T> array)
    {
        ArgumentNullException.ThrowIfNull(array);
        return array.Storage;
    }

    /// <summary>Row-major storage over the whole of a user's buffer.</summary>
    public static ArrayStorage<T> Wrap<T>(T[] buffer, ReadOnlySpan<int> lengths)
    {
        ArgumentNullException.ThrowIfNull(buffer);
        return new(ForeignStorage.Storable<T>(buffer), keeper: null, 0, LayoutHolding(buffer.Length, lengths, nameof(Wrap)));
    }

    /// <summary>Row-major storage over the whole of a user's memory.</summary>
    public static ArrayStorage<T> WrapMemory<T>(Memory<T> memory, ReadOnlySpan<int> lengths) =>
        ForeignStorage.Within(memory, 0, LayoutHolding(memory.Length, lengths, nameof(Wrap)));

    /// <summary>Storage over a rectangular .NET array of <typeparamref name="T"/>.</summary>
    public static ArrayStorage<T> WrapRectangular<T>(Array values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return ForeignStorage.Over<T>(ForeignStorage.Storable<T>(values), nameof(Wrap));
    }

    /// <summary>Storage of rank 1 over the whole of a user's buffer.</summary>
    public static ArrayStorage<T> Wrap<T>(T[] buffer) => Wrap(buffer, [buffer?.Length ?? throw new ArgumentNullException(nameof(buffer))]);

    /// <summary>A row-major copy of values.</summary>
    public static ArrayStorage<T> From<T>(ReadOnlySpan<T> values, ReadOnlySpan<int> lengths)
    {
        var storage = ArrayStorage<T>.Uninitialized(LayoutHolding(values.Length, lengths, nameof(From)));
        values.CopyTo(storage.NewElements());
        return storage;
    }

    /// <summary>A copy of a rectangular .NET array of <typeparamref name="T"/>.</summary>
    public static ArrayStorage<T> FromRectangular<T>(Array values)
    {
        ArgumentNullException.ThrowIfNull(values);
        ArrayStorage<T> source = ForeignStorage.Over<T>(values, nameof(From));
        var storage = ArrayStorage<T>.Uninitialized(source.Layout);
        NestedSource.CopyRectangular(values, ref storage.Origin);
        return storage;
    }

    /// <summary>A copy of an array of arrays of <typeparamref name="T"/>.</summary>
    public static ArrayStorage<T> FromJagged<T>(Array values)
    {
        ArgumentNullException.ThrowIfNull(values);
        var source = new NestedSource(values, typeof(T));
        var storage = ArrayStorage<T>.Uninitialized(Layout.RowMajor(source.Lengths, nameof(From)));
        source.CopyTo(ref storage.Origin);
        return storage;
    }

    private static Layout LayoutHolding(int available, ReadOnlySpan<int> lengths, string operation)
    {
        long needed = Layout.CountElements(lengths, operation);
        return needed == available
            ? Layout.RowMajor(lengths, operation)
            : throw new ShapeException(
                Invariant($"{operation}: shape {Shape.Format(lengths)} has {needed} elements, but the buffer has {available}.")
            );
    }
}
