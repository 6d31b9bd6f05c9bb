namespace Rankwise.Internal;

/// <summary>Cuts an array that no span can hold into parts, for the operations that work on spans.</summary>
internal static class Slabs
{
    // An operation's copies of one part should be small beside the array.
    private const int MostElements = 1 << 24;

    /// <summary>Applies an operation that treats each line along an axis alone, and gives each line a length.</summary>
    public static NdArray<TResult> ByLines<T, TResult>(
        NdArray<T> array,
        int axis,
        int resultLength,
        string name,
        Func<NdArray<T>, int, NdArray<TResult>> operation
    )
    {
        int[] lengths = [.. array.Shape];
        lengths[axis] = resultLength;
        NdArray<TResult> result = ArrayFamily.Uninitialized<TResult>(lengths, name);
        foreach (Range[] part in Of(array.Shape, axis))
        {
            NdArray<TResult> target = result[part];
            operation(array[part], axis).Reshape(target.Shape).CopyTo(target);
        }

        return result;
    }

    /// <summary>The ranges of each part. No part divides the axis that is to stay whole.</summary>
    public static IEnumerable<Range[]> Of(Shape shape, int? whole = null) =>
        Halve([.. shape.Select((length, axis) => axis == whole ? .. : ..length)], shape, whole);

    private static IEnumerable<Range[]> Halve(Range[] box, Shape shape, int? whole)
    {
        int[] lengths = [.. box.Zip(shape, (range, length) => range.GetOffsetAndLength(length).Length)];
        int axis = Enumerable.Range(0, box.Length).FirstOrDefault(axis => axis != whole && lengths[axis] > 1, -1);
        if (axis < 0 || Layout.Product(lengths) <= MostElements)
        {
            return [box];
        }

        (Range[] front, Range[] back, int middle) = ([.. box], [.. box], box[axis].Start.Value + (lengths[axis] / 2));
        (front[axis], back[axis]) = (box[axis].Start..middle, middle..box[axis].End);
        return Halve(front, shape, whole).Concat(Halve(back, shape, whole));
    }
}
