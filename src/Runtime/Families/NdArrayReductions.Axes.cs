using System.Numerics;

namespace Rankwise;

// The forms with several axes, kept axes and destinations. They serve the classes of float and double too.
public static partial class NdArrayReductions
{
    /// <summary>The running products of all elements in logical order, as <typeparamref name="T"/>.</summary>
    [ExactResult(Result.Vector), Into]
    public static NdArray<T> CumProduct<T>(this NdArray<T> array)
        where T : INumberBase<T> => ArrayReductions.CumProduct<T, T>(array, null, into: null);

    /// <summary>The running products along an axis, as <typeparamref name="T"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such axis.</exception>
    [ExactResult(Result.SameShape), Into]
    public static NdArray<T> CumProduct<T>(this NdArray<T> array, int axis)
        where T : INumberBase<T> => ArrayReductions.CumProduct<T, T>(array, axis, into: null);

    /// <summary>The pairwise sums, computed in <typeparamref name="T"/>.</summary>
    [AxisForms]
    private static NdArray<T> Sum<T>(NdArray<T> array, AxisChoice choice, NdArray<T>? into)
        where T : INumberBase<T> => ArrayReductions.Sum(array, choice, into);

    /// <summary>The products, as <typeparamref name="T"/>.</summary>
    [AxisForms]
    private static NdArray<T> Product<T>(NdArray<T> array, AxisChoice choice, NdArray<T>? into)
        where T : INumberBase<T> => ArrayReductions.Product(array, choice, into);

    /// <summary>The means.</summary>
    [AxisForms]
    private static NdArray<T> Mean<T>(NdArray<T> array, AxisChoice choice, NdArray<T>? into)
        where T : IFloatingPointConstants<T> => ArrayReductions.Mean(array, choice, into);

    /// <summary>The variances. With <c>sample</c>, the divisor is one less than the count.</summary>
    [AxisForms]
    private static NdArray<T> Variance<T>(NdArray<T> array, AxisChoice choice, NdArray<T>? into, bool sample)
        where T : IFloatingPoint<T> => ArrayReductions.Variance(array, choice, into, sample);

    /// <summary>The standard deviations. With <c>sample</c>, the divisor is one less than the count.</summary>
    [AxisForms]
    private static NdArray<T> StandardDeviation<T>(NdArray<T> array, AxisChoice choice, NdArray<T>? into, bool sample)
        where T : IFloatingPointIeee754<T> => ArrayReductions.StandardDeviation(array, choice, into, sample);

    /// <summary>The least elements, or NaN where there is one.</summary>
    [AxisForms]
    private static NdArray<T> Min<T>(NdArray<T> array, AxisChoice choice, NdArray<T>? into)
        where T : IComparisonOperators<T, T, bool> => ArrayReductions.Fold(array, Reduction.Min<T>(), choice, into);

    /// <summary>The greatest elements, or NaN where there is one.</summary>
    [AxisForms]
    private static NdArray<T> Max<T>(NdArray<T> array, AxisChoice choice, NdArray<T>? into)
        where T : IComparisonOperators<T, T, bool> => ArrayReductions.Fold(array, Reduction.Max<T>(), choice, into);

    /// <summary>The positions of the first least element or the first NaN, in the logical order of the axes that are searched.</summary>
    [AxisForms]
    private static ArrayLong ArgMin<T>(NdArray<T> array, AxisChoice choice, NdArray<long>? into)
        where T : IComparisonOperators<T, T, bool> => ArrayLong.Wrap(ExtremeSearch.ArgMin(array, choice, into));

    /// <summary>The positions of the first greatest element or the first NaN, in the logical order of the axes that are searched.</summary>
    [AxisForms]
    private static ArrayLong ArgMax<T>(NdArray<T> array, AxisChoice choice, NdArray<long>? into)
        where T : IComparisonOperators<T, T, bool> => ArrayLong.Wrap(ExtremeSearch.ArgMax(array, choice, into));
}
