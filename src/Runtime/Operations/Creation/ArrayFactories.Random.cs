using System.Numerics;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace Rankwise;

// Random arrays. They draw in logical order on the calling thread, so a seeded Random always gives the same one.
public static partial class ArrayFactories
{
    /// <summary>A new array of numbers drawn evenly from 0 up to 1, which is left out.</summary>
    [ExactResult(Result.SameShape)]
    internal static NdArray<T> NewRandomUniform<T>(ReadOnlySpan<int> lengths, Random random)
        where T : IFloatingPointIeee754<T> => NewRandomUniform(lengths, random, T.Zero, T.One);

    /// <summary>A new array of numbers drawn evenly from a low bound up to a high one, which is left out.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The bounds leave no number, or are not finite.</exception>
    [ExactResult(Result.SameShape)]
    internal static NdArray<T> NewRandomUniform<T>(ReadOnlySpan<int> lengths, Random random, T low, T high)
        where T : INumber<T>
    {
        if (!(low < high) || !T.IsFinite(low) || !T.IsFinite(high))
        {
            throw new ArgumentOutOfRangeException(
                nameof(high),
                Invariant($"RandomUniform: there are no numbers to draw from {low} up to {high}.")
            );
        }

        if (T.IsZero(T.CreateTruncating(0.5)))
        {
            // Counting from the least long lets one draw span all of a 64-bit type.
            long end = long.CreateChecked(Int128.CreateChecked(high) - Int128.CreateChecked(low) + long.MinValue);
            return Draw(lengths, random, () => low + T.CreateTruncating((ulong)(random.NextInt64(long.MinValue, end) - long.MinValue)));
        }

        NdArray<T> array = NewFor<T>(lengths, random);
        foreach (Span<T> run in array.Runs())
        {
            FillUniform(run, random, low, high);
        }
        return array;
    }

    /// <summary>A new array of normally distributed numbers.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The standard deviation is negative.</exception>
    [ExactResult(Result.SameShape)]
    internal static NdArray<T> NewRandomNormal<T>(ReadOnlySpan<int> lengths, Random random, double mean = 0, double standardDeviation = 1)
        where T : IFloatingPointIeee754<T>
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(standardDeviation, 0);

        if (random is FastRandom fast)
        {
            NdArray<T> array = NewFor<T>(lengths, random);
            foreach (Span<T> run in array.Runs())
            {
                FillNormal(run, fast, mean, standardDeviation);
            }
            return array;
        }

        // The Box-Muller transform gives two numbers at a time.
        double? spare = null;
        return Draw(lengths, random, () =>
        {
            double normal = spare ?? 0;
            if (spare is null)
            {
                double radius = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble()));
                (double sine, double cosine) = double.SinCosPi(2 * random.NextDouble());
                (normal, spare) = (radius * cosine, radius * sine);
            }
            else
            {
                spare = null;
            }

            return T.CreateTruncating(mean + (standardDeviation * normal));
        });
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FillUniform<T>(Span<T> elements, Random random, T low, T high)
        where T : INumber<T>
    {
        (double from, double to, var fast) = (double.CreateTruncating(low), double.CreateTruncating(high), random as FastRandom);
        foreach (ref T element in elements)
        {
            // Rounding to a narrower type can land on the high bound.
            double share = fast is null ? random.NextDouble() : fast.NextDouble();
            T value = T.CreateTruncating((from * (1 - share)) + (to * share));
            element = value >= low && value < high ? value : low;
        }
    }

    private static void FillNormal<T>(Span<T> elements, FastRandom random, double mean, double standardDeviation)
        where T : INumberBase<T>
    {
        foreach (ref T element in elements)
        {
            element = T.CreateTruncating(mean + (standardDeviation * Ziggurat.Next(random)));
        }
    }

    private static NdArray<T> NewFor<T>(ReadOnlySpan<int> lengths, Random random)
    {
        ArgumentNullException.ThrowIfNull(random);
        return ArrayFamily.Uninitialized<T>(lengths, "Random");
    }

    private static NdArray<T> Draw<T>(ReadOnlySpan<int> lengths, Random random, Func<T> next)
    {
        NdArray<T> array = NewFor<T>(lengths, random);
        foreach (ref T element in array)
        {
            element = next();
        }

        return array;
    }
}
