namespace Rankwise.Internal;

/// <summary>The arrays that a reduction over chosen axes fills.</summary>
internal static class AxisResults
{
    /// <summary>Checks a destination's shape in the name of an operation, whose steps may have other names.</summary>
    public static NdArray<T>? Checked<T>(this AxisChoice choice, NdArray array, NdArray<T>? into, string operation)
    {
        ReadOnlySpan<int> lengths = into is null ? [] : choice.ResultOf(array.NotNull().Shape, operation, stackalloc int[array.Rank]);
        return into is null || lengths.SequenceEqual(into.Shape) ? into : throw Destination.WrongShape(operation, lengths, into.Shape);
    }

    /// <summary>Applies a reduction that can take only one axis. Several become one, in logical order, unless that would be too long.</summary>
    public static NdArray<TResult> AsOneAxis<T, TResult>(
        this AxisChoice choice,
        NdArray<T> array,
        NdArray<TResult>? into,
        string operation,
        Func<NdArray<T>, int, NdArray<TResult>> reduce,
        Func<NdArray<T>, TResult> reduceWhole
    )
    {
        ulong chosen = choice.Resolve(array.NotNull().Shape, operation);
        NdArray<TResult> result =
            choice.Single is { } only ? reduce(array, only)
            : choice.TermsOf(array.Shape, operation) <= int.MaxValue ? reduce(MergedAtEnd(ChosenLast(array, chosen), choice.Count), -1)
            : OneByOne(ChosenLast(array, chosen), choice.Count, reduceWhole, operation);
        return result.ReshapeView(choice.ResultOf(array.Shape, operation, stackalloc int[array.Rank])).DeliverTo(into, operation);
    }

    /// <summary>An uninitialized array for the result.</summary>
    public static NdArray<T> NewResult<T>(this AxisChoice choice, NdArray array, string operation) =>
        ArrayFamily.Uninitialized<T>(choice.ResultOf(array.NotNull().Shape, operation, stackalloc int[array.Rank]), operation);

    private static NdArray<T> ChosenLast<T>(NdArray<T> array, ulong chosen) =>
        array.Permute([.. Enumerable.Range(0, array.Rank).OrderBy(axis => chosen >> axis & 1)]);

    private static NdArray<T> MergedAtEnd<T>(NdArray<T> turned, int count) =>
        turned.Reshape([.. turned.Shape.AsSpan()[..^count], (int)Layout.Product(turned.Shape.AsSpan()[^count..])]);

    private static NdArray<TResult> OneByOne<T, TResult>(
        NdArray<T> turned,
        int count,
        Func<NdArray<T>, TResult> reduceWhole,
        string operation
    )
    {
        NdArray<TResult> result = ArrayFamily.Uninitialized<TResult>(turned.Shape.AsSpan()[..^count], operation);
        foreach (ReadOnlySpan<int> indices in result.Indices())
        {
            result[indices] = reduceWhole(indices.ToArray().Aggregate(turned, (part, index) => part.Slice(0, index)));
        }

        return result;
    }
}
