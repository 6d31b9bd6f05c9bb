using System.Numerics;

namespace Rankwise.CompilerServices;

// Reductions over chosen axes, into a new array unless one is given.
public static partial class ArrayReductions
{
    /// <summary>Combines the elements.</summary>
    public static NdArray<T> Fold<T>(NdArray<T> array, Reduction<T> reduction, AxisChoice choice, NdArray<T>? into)
    {
        into = choice.Checked(array, into, reduction.Name) ?? choice.NewResult<T>(array, reduction.Name);
        PlainPass.Reduce(reduction, choice, Operand.Of(array), Operand.Of(into));
        return into;
    }

    /// <summary>Sums as <typeparamref name="TSum"/>.</summary>
    public static NdArray<TSum> Sum<T, TSum>(NdArray<T> array, AxisChoice choice, NdArray<TSum>? into)
        where T : INumberBase<T>
        where TSum : INumberBase<TSum> =>
        typeof(TSum) == typeof(Half) ? Narrowed(Sum<T, float>(array, choice, null), into, nameof(Sum))
        : typeof(T) == typeof(TSum) ? Fold((NdArray<TSum>)(NdArray)array, Reduction.Sum<TSum>(), choice, into)
        : Widened.Sum<T, TSum>(array, choice, choice.Checked(array, into, nameof(Sum)));

    /// <summary>Multiplies as <typeparamref name="TProduct"/>.</summary>
    public static NdArray<TProduct> Product<T, TProduct>(NdArray<T> array, AxisChoice choice, NdArray<TProduct>? into)
        where T : INumberBase<T>
        where TProduct : INumberBase<TProduct> =>
        typeof(TProduct) == typeof(Half)
            ? Narrowed(Product<T, double>(array, choice, null), into, nameof(Product))
            : Statistics.Product<T, TProduct>(array, choice, into);

    /// <summary>Averages as <typeparamref name="TMean"/>.</summary>
    public static NdArray<TMean> Mean<T, TMean>(NdArray<T> array, AxisChoice choice, NdArray<TMean>? into)
        where T : INumberBase<T>
        where TMean : INumberBase<TMean>
    {
        if (typeof(TMean) == typeof(Half))
        {
            return Narrowed(Mean<T, float>(array, choice, null), into, nameof(Mean));
        }

        TMean divisor = Divisor<TMean>(array, Terms(array, choice, nameof(Mean)), choice.Single);
        return Divided(Sum<T, TMean>(array, choice, choice.Checked(array, into, nameof(Mean))), divisor);
    }

    /// <summary>The variances as <typeparamref name="TMean"/>.</summary>
    public static NdArray<TMean> Variance<T, TMean>(NdArray<T> array, AxisChoice choice, NdArray<TMean>? into, bool sample)
        where T : INumberBase<T>
        where TMean : INumberBase<TMean>
    {
        if (typeof(TMean) == typeof(Half))
        {
            return Narrowed(Variance<T, float>(array, choice, null, sample), into, nameof(Variance));
        }

        TMean freedom = Freedom<TMean>(array, Terms(array, choice, nameof(Variance)), sample);
        into = choice.Checked(array, into, nameof(Variance));
        return Divided(Statistics.SquaredDeviation(array, Mean<T, TMean>(array, choice.Kept, null), choice, into), freedom);
    }

    /// <summary>The square roots of the variances.</summary>
    public static NdArray<TMean> StandardDeviation<T, TMean>(NdArray<T> array, AxisChoice choice, NdArray<TMean>? into, bool sample)
        where T : INumberBase<T>
        where TMean : IRootFunctions<TMean>
    {
        if (typeof(TMean) == typeof(Half))
        {
            return Narrowed(StandardDeviation<T, float>(array, choice, null, sample), into, nameof(StandardDeviation));
        }

        NdArray<TMean> variances = Variance(array, choice, into, sample);
        return MathKernels.Sqrt(variances, into: variances);
    }

    /// <summary>Counts the true elements.</summary>
    public static NdArray<long> CountTrue(NdArray<bool> array, AxisChoice choice, NdArray<long>? into) =>
        Counted.Sum(array, choice, choice.Checked(array, into, nameof(Sum)));

    /// <summary>The shares of true elements.</summary>
    public static NdArray<double> ShareTrue(NdArray<bool> array, AxisChoice choice, NdArray<double>? into) =>
        Divided(Narrowed(CountTrue(array, choice, null), into, nameof(Mean)), Terms(array, choice, nameof(Mean)));

    /// <summary>The number of elements that go into each result.</summary>
    public static long Terms(NdArray array, AxisChoice choice, string operation) => choice.TermsOf(array.NotNull().Shape, operation);

    /// <summary>Results in the type that was asked for.</summary>
    internal static NdArray<TResult> Narrowed<TWide, TResult>(NdArray<TWide> wide, NdArray<TResult>? into, string operation)
        where TWide : INumberBase<TWide>
        where TResult : INumberBase<TResult> =>
        into is null
            ? Conversions.Truncating<TWide, TResult>(wide)
            : Conversions.Truncating<TWide, TResult, NdArray<TResult>>(wide, Destination.Checked(into, wide.Shape, operation));

    private static NdArray<T> Divided<T>(NdArray<T> sums, T divisor)
        where T : INumberBase<T> => Operators.DivideScalar(sums, divisor, into: sums);
}
