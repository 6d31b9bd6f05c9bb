using System.Numerics;

namespace Rankwise;

/// <summary>Reductions that leave NaN out, as for missing observations. Where nothing is left, a sum is 0 and the others are NaN.</summary>
public static partial class NaNSkipping
{
    /// <summary>The pairwise sum of the elements that are not NaN.</summary>
    public static T NanSum<T>(this NdArray<T> array)
        where T : IFloatingPointIeee754<T> =>
        typeof(T) == typeof(Half) ? T.CreateTruncating(Kernels.NanSum<T, float>(array)) : Kernels.NanSum<T, T>(array);

    /// <summary>The pairwise sums along an axis of the elements that are not NaN.</summary>
    [ExactResult(Result.LowerRank)]
    public static NdArray<T> NanSum<T>(this NdArray<T> array, int axis)
        where T : IFloatingPointIeee754<T> => NanSum(array, new AxisChoice(axis), null);

    /// <summary>The mean of the elements that are not NaN.</summary>
    public static T NanMean<T>(this NdArray<T> array)
        where T : IFloatingPointIeee754<T> =>
        typeof(T) == typeof(Half)
            ? T.CreateTruncating(array.NotNull().Cast<float>().NanMean())
            : Kernels.Share(array.NanSum(), Kernels.Present(array));

    /// <summary>The means along an axis of the elements that are not NaN.</summary>
    [ExactResult(Result.LowerRank)]
    public static NdArray<T> NanMean<T>(this NdArray<T> array, int axis)
        where T : IFloatingPointIeee754<T> => NanMean(array, new AxisChoice(axis), null);

    /// <summary>The least element that is not NaN.</summary>
    /// <exception cref="ShapeException">The array is empty.</exception>
    public static T NanMin<T>(this NdArray<T> array)
        where T : IFloatingPointIeee754<T> =>
        Kernels.NanMin(array) is var least && T.IsPositiveInfinity(least) && Kernels.Present(array) == 0 ? T.NaN : least;

    /// <summary>The least elements along an axis that are not NaN.</summary>
    /// <exception cref="ShapeException">The axis is empty.</exception>
    [ExactResult(Result.LowerRank)]
    public static NdArray<T> NanMin<T>(this NdArray<T> array, int axis)
        where T : IFloatingPointIeee754<T> => NanMin(array, new AxisChoice(axis), null);

    /// <summary>The greatest element that is not NaN.</summary>
    /// <exception cref="ShapeException">The array is empty.</exception>
    public static T NanMax<T>(this NdArray<T> array)
        where T : IFloatingPointIeee754<T> =>
        Kernels.NanMax(array) is var greatest && T.IsNegativeInfinity(greatest) && Kernels.Present(array) == 0 ? T.NaN : greatest;

    /// <summary>The greatest elements along an axis that are not NaN.</summary>
    /// <exception cref="ShapeException">The axis is empty.</exception>
    [ExactResult(Result.LowerRank)]
    public static NdArray<T> NanMax<T>(this NdArray<T> array, int axis)
        where T : IFloatingPointIeee754<T> => NanMax(array, new AxisChoice(axis), null);

    /// <summary>The pairwise sums of the elements that are not NaN.</summary>
    [AxisForms]
    private static NdArray<T> NanSum<T>(NdArray<T> array, AxisChoice choice, NdArray<T>? into)
        where T : IFloatingPointIeee754<T> =>
        typeof(T) == typeof(Half)
            ? ArrayReductions.Narrowed(Kernels.NanSum<T, float>(array, choice, null), into, nameof(NanSum))
            : Kernels.NanSum<T, T>(array, choice, into);

    /// <summary>The means of the elements that are not NaN.</summary>
    [AxisForms]
    private static NdArray<T> NanMean<T>(NdArray<T> array, AxisChoice choice, NdArray<T>? into)
        where T : IFloatingPointIeee754<T> =>
        typeof(T) == typeof(Half)
            ? ArrayReductions.Narrowed(NanMean(array.NotNull().Cast<float>(), choice, null), into, nameof(NanMean))
            : Kernels.Share(NanSum(array, choice, null), Kernels.Present(array, choice, null)).DeliverTo(into, nameof(NanMean));

    /// <summary>The least elements that are not NaN.</summary>
    [AxisForms]
    private static NdArray<T> NanMin<T>(NdArray<T> array, AxisChoice choice, NdArray<T>? into)
        where T : IFloatingPointIeee754<T> =>
        UnlessAllNaN(Kernels.NanMin(array, choice, null), array, choice).DeliverTo(into, nameof(NanMin));

    /// <summary>The greatest elements that are not NaN.</summary>
    [AxisForms]
    private static NdArray<T> NanMax<T>(NdArray<T> array, AxisChoice choice, NdArray<T>? into)
        where T : IFloatingPointIeee754<T> =>
        UnlessAllNaN(Kernels.NanMax(array, choice, null), array, choice).DeliverTo(into, nameof(NanMax));

    /// <summary>An infinity may be a real extreme, or stand for a line that has only NaN. Only then is a second pass needed.</summary>
    private static NdArray<T> UnlessAllNaN<T>(NdArray<T> extremes, NdArray<T> array, AxisChoice choice)
        where T : IFloatingPointIeee754<T> =>
        extremes.IsInfinity().Any() ? extremes.Where(Kernels.Present(array, choice, null) > 0L, T.NaN) : extremes;

    private static partial class Kernels
    {
        [Kernel(Reduce = Reduce.Sum)]
        public static TSum NanSum<T, TSum>(T array)
            where T : INumberBase<T>
            where TSum : INumberBase<TSum> => T.IsNaN(array) ? TSum.Zero : TSum.CreateTruncating(array);

        [Kernel(Reduce = Reduce.Sum)]
        public static int Present<T>(T array)
            where T : INumberBase<T> => T.IsNaN(array) ? 0 : 1;

        [Kernel(Reduce = Reduce.Min)]
        public static T NanMin<T>(T array)
            where T : IFloatingPointIeee754<T> => T.IsNaN(array) ? T.PositiveInfinity : array;

        [Kernel(Reduce = Reduce.Max)]
        public static T NanMax<T>(T array)
            where T : IFloatingPointIeee754<T> => T.IsNaN(array) ? T.NegativeInfinity : array;

        [Kernel]
        public static T Share<T>(T sum, long count)
            where T : INumberBase<T> => sum / T.CreateTruncating(count);
    }
}
