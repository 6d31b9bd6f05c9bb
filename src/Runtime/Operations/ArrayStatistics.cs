using System.Numerics;
using System.Numerics.Tensors;

namespace Rankwise;

/// <summary>How values are distributed. All of it is computed in double precision.</summary>
public static partial class ArrayStatistics
{
    /// <summary>The value that a share of the elements lie below, interpolated linearly as in NumPy. It is NaN if an element is.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The share is not from 0 to 1.</exception>
    /// <exception cref="ShapeException">The array is empty.</exception>
    public static double Quantile<T>(this NdArray<T> array, double share)
        where T : INumber<T> =>
        array.NotNull().FitsSpan ? array.Reshape([(int)array.Count]).Quantile(share, 0).AsSpan()[0] : ByCounting(array, share);

    /// <summary>The quantiles along an axis.</summary>
    /// <inheritdoc cref="Quantile{T}(NdArray{T}, double)" path="/exception"/>
    [ExactResult(Result.LowerRank)]
    public static ArrayDouble Quantile<T>(this NdArray<T> array, double share, int axis)
        where T : INumber<T>
    {
        int length = array.NotNull().Shape[array.Axis(axis)];
        double place = PlaceOf(share, length);
        if (length == 0)
        {
            throw new ShapeException($"Quantile: shape {array.Shape} has no elements to choose from.");
        }

        if (!array.FitsSpan)
        {
            axis = array.Axis(axis);
            return ArrayDouble
                .Wrap(Slabs.ByLines(array, axis, 1, nameof(Quantile), (part, along) => part.Quantile(share, along)))
                .Squeeze(axis);
        }

        int[] others = [.. Enumerable.Range(0, array.Rank).Where(other => other != array.Axis(axis))];
        NdArray<T> turned = array.Permute([.. others, axis]);
        NdArray<double> lines = ArrayFamily.Uninitialized<double>(turned.Shape, nameof(Quantile));
        turned.Cast(into: lines);
        NdArray<double> result = lines.NewLike(lines.Shape.AsSpan()[..^1], nameof(Quantile));
        Span<double> values = lines.AsSpan(),
            quantiles = result.AsSpan();
        for (int line = 0; line < quantiles.Length; line++)
        {
            quantiles[line] = ValueAt(values.Slice(line * length, length), place);
        }

        return ArrayDouble.Wrap(result);
    }

    /// <summary>The middle value, or the mean of the two middle ones. It is NaN if an element is.</summary>
    /// <exception cref="ShapeException">The array is empty.</exception>
    public static double Median<T>(this NdArray<T> array)
        where T : INumber<T> => array.Quantile(0.5);

    /// <summary>The medians along an axis.</summary>
    /// <exception cref="ShapeException">The axis is empty.</exception>
    [ExactResult(Result.LowerRank)]
    public static ArrayDouble Median<T>(this NdArray<T> array, int axis)
        where T : INumber<T> => array.Quantile(0.5, axis);

    /// <summary>The quantiles.</summary>
    [AxisForms]
    private static ArrayDouble Quantile<T>(NdArray<T> array, double share, AxisChoice choice, NdArray<double>? into)
        where T : INumber<T> =>
        ArrayDouble.Wrap(
            choice.AsOneAxis(array, into, nameof(Quantile), (lines, axis) => lines.Quantile(share, axis), all => all.Quantile(share))
        );

    /// <summary>The medians.</summary>
    [AxisForms]
    private static ArrayDouble Median<T>(NdArray<T> array, AxisChoice choice, NdArray<double>? into)
        where T : INumber<T> => Quantile(array, 0.5, choice, into);

    private static double PlaceOf(double share, long count) =>
        share is >= 0 and <= 1
            ? share * (count - 1)
            : throw new ArgumentOutOfRangeException(nameof(share), share, "Quantile: the share must be from 0 to 1.");

    private static double ByCounting<T>(NdArray<T> array, double share)
        where T : INumber<T>
    {
        double place = PlaceOf(share, array.Count);
        if (T.IsNaN(array.Max()))
        {
            return double.NaN;
        }

        (double below, double above) = CountingSelection.At(array, (long)place);
        return below == above || place % 1 == 0 ? below : Interpolate(below, above, place % 1);
    }

    /// <summary>The value at a place, which may lie between two, if the values were sorted. It reorders them.</summary>
    private static double ValueAt(Span<double> values, double place)
    {
        if (TensorPrimitives.IsNaNAny<double>(values))
        {
            return double.NaN;
        }

        Selection.MoveToPlace(values, (int)place);
        double below = values[(int)place];
        double above = place % 1 == 0 ? below : TensorPrimitives.Min<double>(values[((int)place + 1)..]);
        return below == above ? below : Interpolate(below, above, place % 1);
    }

    /// <summary>
    /// Each half of the way starts from its own end and stops at the middle, so the result never falls as the share grows.
    /// </summary>
    private static double Interpolate(double below, double above, double share)
    {
        // Across zero the gap may overflow or swallow a small result, while both weighted ends grow with the share.
        double gap = above - below;
        double weighted = (below * (1 - share)) + (above * share);
        if ((below < 0 && above > 0) || double.IsInfinity(gap))
        {
            return weighted;
        }

        double middle = double.IsFinite(below + above) ? (below + above) / 2 : (below / 2) + (above / 2);
        return share < 0.5 ? Math.Min(below + (gap * share), middle)
            : share > 0.5 ? Math.Max(above - (gap * (1 - share)), middle)
            : middle;
    }
}
