using System.Numerics;

namespace Rankwise;

/// <summary>
/// Reductions for arrays whose class is known only as <see cref="NdArray{T}"/>. The built-in integer
/// types and <see cref="bool"/> have overloads of their own, whose sums are 64-bit.
/// </summary>
public static partial class NdArrayReductions
{
    /// <summary>The pairwise sum of all elements, computed in <typeparamref name="T"/>.</summary>
    public static T Sum<T>(this NdArray<T> array)
        where T : INumberBase<T> => ArrayReductions.Sum<T, T>(array);

    /// <summary>The pairwise sums along an axis, computed in <typeparamref name="T"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such axis.</exception>
    public static NdArray<T> Sum<T>(this NdArray<T> array, int axis)
        where T : INumberBase<T> => ArrayReductions.Sum<T, T>(array, axis);

    /// <summary>The mean of all elements.</summary>
    public static T Mean<T>(this NdArray<T> array)
        where T : IFloatingPointConstants<T> => ArrayReductions.Mean<T, T>(array);

    /// <summary>The means along an axis.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such axis.</exception>
    public static NdArray<T> Mean<T>(this NdArray<T> array, int axis)
        where T : IFloatingPointConstants<T> => ArrayReductions.Mean<T, T>(array, axis);

    /// <summary>The least element, or NaN if there is one.</summary>
    /// <exception cref="ShapeException">The array is empty.</exception>
    public static T Min<T>(this NdArray<T> array)
        where T : IComparisonOperators<T, T, bool> => ArrayReductions.Fold(array, Reduction.Min<T>());

    /// <summary>The least elements along an axis, or NaN where there is one.</summary>
    /// <exception cref="ShapeException">The axis is empty.</exception>
    public static NdArray<T> Min<T>(this NdArray<T> array, int axis)
        where T : IComparisonOperators<T, T, bool> => ArrayReductions.Fold(array, Reduction.Min<T>(), axis);

    /// <summary>The greatest element, or NaN if there is one.</summary>
    /// <exception cref="ShapeException">The array is empty.</exception>
    public static T Max<T>(this NdArray<T> array)
        where T : IComparisonOperators<T, T, bool> => ArrayReductions.Fold(array, Reduction.Max<T>());

    /// <summary>The greatest elements along an axis, or NaN where there is one.</summary>
    /// <exception cref="ShapeException">The axis is empty.</exception>
    public static NdArray<T> Max<T>(this NdArray<T> array, int axis)
        where T : IComparisonOperators<T, T, bool> => ArrayReductions.Fold(array, Reduction.Max<T>(), axis);

    /// <summary>The position, in logical order, of the first greatest element or the first NaN.</summary>
    /// <exception cref="ShapeException">The array is empty.</exception>
    public static long ArgMax<T>(this NdArray<T> array)
        where T : IComparisonOperators<T, T, bool> => ExtremeSearch.ArgMax(array);

    /// <summary>The positions along an axis of the first greatest element or the first NaN.</summary>
    /// <exception cref="ShapeException">The axis is empty.</exception>
    public static NdArray<long> ArgMax<T>(this NdArray<T> array, int axis)
        where T : IComparisonOperators<T, T, bool> => ExtremeSearch.ArgMax(array, axis);

    /// <summary>The position, in logical order, of the first least element or the first NaN.</summary>
    /// <exception cref="ShapeException">The array is empty.</exception>
    public static long ArgMin<T>(this NdArray<T> array)
        where T : IComparisonOperators<T, T, bool> => ExtremeSearch.ArgMin(array);

    /// <summary>The positions along an axis of the first least element or the first NaN.</summary>
    /// <exception cref="ShapeException">The axis is empty.</exception>
    public static NdArray<long> ArgMin<T>(this NdArray<T> array, int axis)
        where T : IComparisonOperators<T, T, bool> => ExtremeSearch.ArgMin(array, axis);

    /// <summary>The product of all elements, as a <typeparamref name="T"/>.</summary>
    public static T Product<T>(this NdArray<T> array)
        where T : INumberBase<T> => ArrayReductions.Product<T, T>(array);

    /// <summary>The product along an axis, as <typeparamref name="T"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such axis.</exception>
    public static NdArray<T> Product<T>(this NdArray<T> array, int axis)
        where T : INumberBase<T> => ArrayReductions.Product<T, T>(array, axis);

    /// <summary>The running sums of all elements in logical order, as <typeparamref name="T"/>.</summary>
    [Into]
    public static NdArray<T> CumSum<T>(this NdArray<T> array)
        where T : INumberBase<T> => ArrayReductions.CumSum<T, T>(array, null, into: null);

    /// <summary>The running sums along an axis, as <typeparamref name="T"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such axis.</exception>
    [Into]
    public static NdArray<T> CumSum<T>(this NdArray<T> array, int axis)
        where T : INumberBase<T> => ArrayReductions.CumSum<T, T>(array, axis, into: null);

    /// <summary>The variance of all elements, computed in <typeparamref name="T"/>. With <c>sample</c>, the divisor is one less than the count.</summary>
    public static T Variance<T>(this NdArray<T> array, bool sample = false)
        where T : IFloatingPoint<T> => ArrayReductions.Variance<T, T>(array, sample);

    /// <summary>The variance along an axis, computed in <typeparamref name="T"/>. With <c>sample</c>, the divisor is one less than the count.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such axis.</exception>
    public static NdArray<T> Variance<T>(this NdArray<T> array, int axis, bool sample = false)
        where T : IFloatingPoint<T> => ArrayReductions.Variance<T, T>(array, axis, sample);

    /// <summary>The standard deviation of all elements, computed in <typeparamref name="T"/>. With <c>sample</c>, the divisor is one less than the count.</summary>
    public static T StandardDeviation<T>(this NdArray<T> array, bool sample = false)
        where T : IFloatingPointIeee754<T> => ArrayReductions.StandardDeviation<T, T>(array, sample);

    /// <summary>The standard deviation along an axis, computed in <typeparamref name="T"/>. With <c>sample</c>, the divisor is one less than the count.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such axis.</exception>
    public static NdArray<T> StandardDeviation<T>(this NdArray<T> array, int axis, bool sample = false)
        where T : IFloatingPointIeee754<T> => ArrayReductions.StandardDeviation<T, T>(array, axis, sample);
}
