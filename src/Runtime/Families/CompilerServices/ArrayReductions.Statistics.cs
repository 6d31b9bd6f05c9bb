using System.Numerics;

namespace Rankwise.CompilerServices;

// Products and variances.
public static partial class ArrayReductions
{
    /// <summary>Multiplies all elements as <typeparamref name="TProduct"/>.</summary>
    public static TProduct Product<T, TProduct>(NdArray<T> array)
        where T : INumberBase<T>
        where TProduct : INumberBase<TProduct> =>
        // Partial products soon leave the range of Half, and that of float too.
        typeof(TProduct) == typeof(Half)
            ? TProduct.CreateTruncating(Statistics.Product<T, double>(array))
            : Statistics.Product<T, TProduct>(array);

    /// <summary>Multiplies along an axis as <typeparamref name="TProduct"/>.</summary>
    public static NdArray<TProduct> Product<T, TProduct>(NdArray<T> array, int axis)
        where T : INumberBase<T>
        where TProduct : INumberBase<TProduct> => Product<T, TProduct>(array, new AxisChoice(axis), null);

    /// <summary>The variance of all elements as <typeparamref name="TMean"/>, from their deviations about the mean.</summary>
    public static TMean Variance<T, TMean>(NdArray<T> array, bool sample)
        where T : INumberBase<T>
        where TMean : INumberBase<TMean> =>
        typeof(TMean) == typeof(Half)
            ? TMean.CreateTruncating(Variance<T, float>(array, sample))
            : Statistics.SquaredDeviationFrom(array, Mean<T, TMean>(array)) / Freedom<TMean>(array, array.Count, sample);

    /// <summary>The variances along an axis as <typeparamref name="TMean"/>.</summary>
    public static NdArray<TMean> Variance<T, TMean>(NdArray<T> array, int axis, bool sample)
        where T : INumberBase<T>
        where TMean : INumberBase<TMean> => Variance<T, TMean>(array, new AxisChoice(axis), null, sample);

    /// <summary>The square root of the variance.</summary>
    public static TMean StandardDeviation<T, TMean>(NdArray<T> array, bool sample)
        where T : INumberBase<T>
        where TMean : IRootFunctions<TMean> =>
        typeof(TMean) == typeof(Half)
            ? TMean.CreateTruncating(StandardDeviation<T, float>(array, sample))
            : TMean.Sqrt(Variance<T, TMean>(array, sample));

    /// <summary>The square roots of the variances along an axis.</summary>
    public static NdArray<TMean> StandardDeviation<T, TMean>(NdArray<T> array, int axis, bool sample)
        where T : INumberBase<T>
        where TMean : IRootFunctions<TMean> => StandardDeviation<T, TMean>(array, new AxisChoice(axis), null, sample);

    private static TMean Freedom<TMean>(NdArray array, long terms, bool sample)
        where TMean : INumberBase<TMean>
    {
        long count = Math.Max(terms - (sample ? 1 : 0), 0);
        return count == 0 && typeof(TMean) == typeof(decimal)
            ? throw new ShapeException($"Variance: shape {array.Shape} has too few elements.")
            : TMean.CreateChecked(count);
    }

    private static partial class Statistics
    {
        [Kernel(Reduce = Reduce.Product)]
        public static TProduct Product<T, TProduct>(T array)
            where T : INumberBase<T>
            where TProduct : INumberBase<TProduct> => TProduct.CreateTruncating(array);

        [Kernel(Reduce = Reduce.Sum)]
        public static TMean SquaredDeviation<T, TMean>(T array, TMean mean)
            where T : INumberBase<T>
            where TMean : INumberBase<TMean> => (TMean.CreateTruncating(array) - mean) * (TMean.CreateTruncating(array) - mean);

        [Kernel(Reduce = Reduce.Sum)]
        public static TMean SquaredDeviationFrom<T, TMean>(T array, [Uniform] TMean mean)
            where T : INumberBase<T>
            where TMean : INumberBase<TMean> => SquaredDeviation(array, mean);
    }
}
