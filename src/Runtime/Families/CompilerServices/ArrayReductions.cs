using System.ComponentModel;
using System.Numerics;
using System.Runtime.InteropServices;

namespace Rankwise.CompilerServices;

/// <summary>What the reductions of every array class forward to. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class ArrayReductions
{
    /// <summary>Combines all elements.</summary>
    public static T Fold<T>(NdArray<T> array, Reduction<T> reduction)
    {
        T result = default!;
        PlainPass.Reduce(reduction, null, Operand.Of(array), Operand.OfScalar(ref result));
        return result;
    }

    /// <summary>Combines the elements along an axis.</summary>
    public static NdArray<T> Fold<T>(NdArray<T> array, Reduction<T> reduction, int axis)
    {
        NdArray<T> result = KernelCall.NewReducedResult<T>(reduction.PlainKernel.Signature, axis, array);
        PlainPass.Reduce(reduction, axis, Operand.Of(array), Operand.Of(result));
        return result;
    }

    /// <summary>Sums all elements as <typeparamref name="TSum"/>.</summary>
    public static TSum Sum<T, TSum>(NdArray<T> array)
        where T : INumberBase<T>
        where TSum : INumberBase<TSum> =>
        // Half runs out of precision after 2,048 ones, so it accumulates in float.
        typeof(TSum) == typeof(Half)
            ? TSum.CreateTruncating(Sum<T, float>(array))
        : typeof(T) == typeof(TSum) ? Fold((NdArray<TSum>)(NdArray)array, Reduction.Sum<TSum>())
        : Widened.Sum<T, TSum>(array);

    /// <summary>Sums along an axis as <typeparamref name="TSum"/>.</summary>
    public static NdArray<TSum> Sum<T, TSum>(NdArray<T> array, int axis)
        where T : INumberBase<T>
        where TSum : INumberBase<TSum> => Sum<T, TSum>(array, new AxisChoice(axis), null);

    /// <summary>Averages all elements as <typeparamref name="TMean"/>.</summary>
    public static TMean Mean<T, TMean>(NdArray<T> array)
        where T : INumberBase<T>
        where TMean : INumberBase<TMean> =>
        typeof(TMean) == typeof(Half)
            ? TMean.CreateTruncating(Mean<T, float>(array))
            : Sum<T, TMean>(array) / Divisor<TMean>(array, array.Count, null);

    /// <summary>Averages along an axis as <typeparamref name="TMean"/>.</summary>
    public static NdArray<TMean> Mean<T, TMean>(NdArray<T> array, int axis)
        where T : INumberBase<T>
        where TMean : INumberBase<TMean> => Mean<T, TMean>(array, new AxisChoice(axis), null);

    /// <summary>Counts the true elements.</summary>
    public static long CountTrue(NdArray<bool> array)
    {
        if (!array.NotNull().IsContiguous)
        {
            return Counted.Sum(array);
        }

        long count = array.Count;
        foreach (Span<bool> run in array.Runs())
        {
            count -= MemoryMarshal.AsBytes(run).Count((byte)0);
        }

        return count;
    }

    /// <summary>Counts the true elements along an axis.</summary>
    public static NdArray<long> CountTrue(NdArray<bool> array, int axis) => Counted.Sum(array, axis);

    /// <summary>The share of true elements along an axis.</summary>
    public static NdArray<double> ShareTrue(NdArray<bool> array, int axis) => ShareTrue(array, new AxisChoice(axis), null);

    /// <summary>The number of elements to divide by. A mean of none is NaN, or an error in a type that has no NaN.</summary>
    private static TMean Divisor<TMean>(NdArray array, long count, int? axis)
        where TMean : INumberBase<TMean> =>
        count == 0 && typeof(TMean) == typeof(decimal)
            ? throw ReductionPass<TMean>.NoElements(nameof(Mean), array.Shape, axis)
            : TMean.CreateChecked(count);

    private static partial class Widened
    {
        [Kernel(Reduce = Reduce.Sum)]
        public static TSum Sum<T, TSum>(T array)
            where T : INumberBase<T>
            where TSum : INumberBase<TSum> => TSum.CreateTruncating(array);
    }

    private static partial class Counted
    {
        [Kernel(Reduce = Reduce.Sum)]
        public static int Sum(bool array) => array ? 1 : 0;
    }
}
