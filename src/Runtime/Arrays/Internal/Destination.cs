namespace Rankwise.Internal;

/// <summary>Serves the <c>into</c> of operations that are no kernels, and so need contiguous memory that lies apart from their inputs.</summary>
internal static class Destination
{
    /// <summary>Checks a destination, and returns it if it can be written to directly. Otherwise a new array must stand in.</summary>
    public static NdArray<T>? IfDirect<T>(
        NdArray<T>? into,
        ReadOnlySpan<int> lengths,
        string operation,
        params ReadOnlySpan<NdArray> inputs
    )
    {
        if (into is null || !Checked(into, lengths, operation).IsContiguous)
        {
            return null;
        }

        foreach (NdArray input in inputs)
        {
            if (into.AsOperand().MayOverlap(input.AsOperand()))
            {
                return null;
            }
        }

        return into;
    }

    /// <summary>Where an operation on an array writes its result before <see cref="DeliverTo"/>.</summary>
    public static NdArray<T> Workspace<T>(this NdArray<T> array, ReadOnlySpan<int> lengths, NdArray<T>? into, string operation) =>
        IfDirect(into, lengths, operation, array) ?? array.NewLike(lengths, operation);

    /// <summary>The destination with the result in it, or the result itself if there is none.</summary>
    public static NdArray<T> DeliverTo<T>(this NdArray<T> result, NdArray<T>? into, string operation)
    {
        if (into is not null && into != result)
        {
            result.CopyTo(Checked(into, result.Shape, operation));
        }

        // The result may have been written through spans.
        GC.KeepAlive(result);
        return into ?? result;
    }

    /// <summary>A destination, once it is known to have a shape and to be writable.</summary>
    public static NdArray<T> Checked<T>(NdArray<T> into, ReadOnlySpan<int> lengths, string operation) =>
        lengths.SequenceEqual(into.Shape) ? into.Writable(operation) : throw WrongShape(operation, lengths, into.Shape);

    public static ShapeException WrongShape(string operation, ReadOnlySpan<int> expected, Shape actual) =>
        new($"{operation}: 'into' is written to, so it must have shape {Shape.Format(expected)}, not {actual}.");
}
