namespace Rankwise;

/// <summary>More to write <c>foreach</c> over. None allocates per step.</summary>
public static class ArrayIteration
{
    /// <summary>The indices of all elements, in logical order.</summary>
    public static IndexEnumerator Indices(this NdArray array) => new(array.NotNull().Layout);

    /// <summary>The runs of elements along the last axis, in logical order.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The array has no axis.</exception>
    public static RowEnumerator<T> Rows<T>(this NdArray<T> array) => new(array, array.Axis(-1));
}

/// <summary>Goes through an array's indices.</summary>
public struct IndexEnumerator
{
    private Odometer odometer;

    internal IndexEnumerator(Layout layout) => odometer = new Odometer(layout, layout.Rank);

    /// <summary>One index per axis. The next step overwrites them.</summary>
    public readonly ReadOnlySpan<int> Current => odometer.Indices;

    /// <summary>This enumerator, for <c>foreach</c>.</summary>
    public readonly IndexEnumerator GetEnumerator() => this;

    /// <summary>Goes to the next element, and returns whether there is one.</summary>
    public bool MoveNext() => odometer.MoveNext();
}

/// <summary>Goes through an array's rows.</summary>
/// <typeparam name="T">The element type.</typeparam>
public struct RowEnumerator<T>
{
    private readonly NdArray<T> array;
    private Odometer odometer;

    internal RowEnumerator(NdArray<T> array, int lastAxis)
    {
        this.array = array;
        odometer = new Odometer(array.Layout, lastAxis);
    }

    /// <summary>The row.</summary>
    public readonly ArrayRow<T> Current =>
        odometer.IsValid && array.Count != 0
            ? new(ref array.At(odometer.Offset), array.Layout.Lengths[^1], array.Layout.Strides[^1])
            : default;

    /// <summary>This enumerator, for <c>foreach</c>.</summary>
    public readonly RowEnumerator<T> GetEnumerator() => this;

    /// <summary>Goes to the next row, and returns whether there is one.</summary>
    public bool MoveNext()
    {
        // The last step keeps the owner of unmanaged memory alive through the whole loop.
        GC.KeepAlive(array);
        return odometer.MoveNext();
    }
}
