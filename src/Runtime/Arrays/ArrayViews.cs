namespace Rankwise;

/// <summary>More views. Like those of <see cref="NdArray"/> itself they share their elements, and a negative axis counts from the end.</summary>
public static partial class ArrayViews
{
    /// <summary>A view of a box, given for each axis where it starts, how many elements it takes, and the step between them (1 if left out).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The box reaches outside the array, or a step is zero.</exception>
    [ExactResult(Result.SameRank)]
    public static NdArray Section(
        this NdArray array,
        ReadOnlySpan<int> origin,
        ReadOnlySpan<int> lengths,
        ReadOnlySpan<int> steps = default
    ) => array.NotNull().CreateView(array.Layout.Section(origin, lengths, steps));

    /// <summary>A section without its axes of length 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The box reaches outside the array, or a step is zero.</exception>
    [ExactResult(Result.AnyRank)]
    public static NdArray SqueezedSection(
        this NdArray array,
        ReadOnlySpan<int> origin,
        ReadOnlySpan<int> lengths,
        ReadOnlySpan<int> steps = default
    ) => array.Section(origin, lengths, steps).Squeeze();

    /// <summary>A view without the axes of length 1.</summary>
    [ExactResult(Result.AnyRank)]
    public static NdArray Squeeze(this NdArray array) => array.NotNull().CreateView(array.Layout.Squeeze());

    /// <summary>A view without one axis of length 1.</summary>
    /// <exception cref="ShapeException">The axis has another length.</exception>
    [ExactResult(Result.LowerRank)]
    public static NdArray Squeeze(this NdArray array, int axis) =>
        array.Shape[array.NotNull().Axis(axis)] == 1
            ? array.Slice(axis, 0)
            : throw new ShapeException(FormattableString.Invariant($"Squeeze: axis {axis} of shape {array.Shape} does not have length 1."));

    /// <summary>A view with a new axis of length 1, which has the given number in the result.</summary>
    [ExactResult(Result.HigherRank)]
    public static NdArray Unsqueeze(this NdArray array, int axis) =>
        array.NotNull().CreateView(array.Layout.Unsqueeze(Axes.NormalizeNew(axis, array.Shape, nameof(Unsqueeze))));

    /// <summary>A view with two axes exchanged.</summary>
    [ExactResult(Result.SameRank)]
    public static NdArray SwapAxes(this NdArray array, int first, int second) =>
        array.NotNull().CreateView(array.Layout.SwapAxes(array.Axis(first), array.Axis(second)));

    /// <summary>A view in which one axis has another number, and the others keep their order.</summary>
    [ExactResult(Result.SameRank)]
    public static NdArray MoveAxis(this NdArray array, int from, int to)
    {
        (from, to) = (array.Axis(from), array.Axis(to));
        int[] others = [.. Enumerable.Range(0, array.Rank).Where(axis => axis != from)];
        return array.Permute([.. others[..to], from, .. others[to..]]);
    }

    /// <summary>A view of the elements whose index on the second axis exceeds that on the first by an offset. The two axes make way for a last one.</summary>
    /// <exception cref="ArgumentException">The two axes are the same.</exception>
    [ExactResult(Result.LowerRank)]
    public static NdArray Diagonal(this NdArray array, int offset = 0, int first = 0, int second = 1) =>
        array.Axis(first) != array.Axis(second)
            ? array.CreateView(array.Layout.Diagonal(offset, array.Axis(first), array.Axis(second)))
            : throw new ArgumentException("Diagonal: it needs two different axes.", nameof(second));

    /// <summary>
    /// A view of every run of neighbours along an axis. The axis then counts the runs, and a new last one goes through each.
    /// </summary>
    /// <remarks>
    /// Operations refuse to write to windows that overlap. Assigning to an element changes the array, and so every window that
    /// shows it.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The length is not positive, or exceeds the axis.</exception>
    [ExactResult(Result.HigherRank)]
    public static NdArray SlidingWindows(this NdArray array, int length, int axis = -1) =>
        array.NotNull().CreateView(array.Layout.SlidingWindows(length, array.Axis(axis)));

    /// <summary>The array itself if it is contiguous, and a copy if not.</summary>
    [ExactResult(Result.SameShape)]
    public static NdArray ToContiguous(this NdArray array) => array.NotNull().IsContiguous ? array : array.Copy();

    /// <summary>Views of equally long parts of an axis.</summary>
    /// <exception cref="ShapeException">The axis does not divide into that many.</exception>
    [ExactResult(Result.SameRank)]
    public static NdArray[] Split(this NdArray array, int parts, int axis = 0)
    {
        int length = array.NotNull().Shape[array.Axis(axis)];
        return parts > 0 && length % parts == 0
            ? array.SplitAt([.. Enumerable.Range(1, parts - 1).Select(part => part * (length / parts))], axis)
            : throw new ShapeException(
                FormattableString.Invariant(
                    $"Split: axis {axis} of shape {array.Shape} does not divide into {parts} equal parts. SplitAt takes any positions."
                )
            );
    }

    /// <summary>Views of the parts of an axis before, between and behind some positions.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The positions fall, or lie outside the axis.</exception>
    [ExactResult(Result.SameRank)]
    public static NdArray[] SplitAt(this NdArray array, ReadOnlySpan<int> positions, int axis = 0)
    {
        int[] borders = [0, .. positions, array.NotNull().Shape[array.Axis(axis)]];
        return [.. borders.Zip(borders[1..], (start, end) => array.Slice(axis, start..end))];
    }

    /// <summary>A view of each position along an axis, without that axis.</summary>
    [ExactResult(Result.LowerRank)]
    public static NdArray[] Unstack(this NdArray array, int axis = 0) =>
        [.. Enumerable.Range(0, array.NotNull().Shape[array.Axis(axis)]).Select(index => array.Slice(axis, index))];

    /// <summary>A view of an array of rank 1 without the zeros at its end.</summary>
    [ExactResult(Result.Vector)]
    public static NdArray<T> TrimTrailingZeros<T>(this NdArray<T> array)
        where T : System.Numerics.INumberBase<T>
    {
        int length = array.Vector().Shape[0];
        while (length > 0 && T.IsZero(array[length - 1]))
        {
            length--;
        }

        return array[..length];
    }
}
