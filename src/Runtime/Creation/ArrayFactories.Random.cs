using System.Numerics;
using Rankwise.CompilerServices;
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

        (double from, double to) = (double.CreateTruncating(low), double.CreateTruncating(high));
        return Draw(lengths, random, () =>
        {
            // Rounding to a narrower type can land on the high bound.
            double share = random.NextDouble();
            T value = T.CreateTruncating((from * (1 - share)) + (to * share));
            return value >= low && value < high ? value : low;
        });
    }

    /// <summary>A new array of normally distributed numbers.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The standard deviation is negative.</exception>
    [ExactResult(Result.SameShape)]
    internal static NdArray<T> NewRandomNormal<T>(ReadOnlySpan<int> lengths, Random random, double mean = 0, double standardDeviation = 1)
        where T : IFloatingPointIeee754<T>
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(standardDeviation, 0);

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

    private static NdArray<T> Draw<T>(ReadOnlySpan<int> lengths, Random random, Func<T> next)
    {
        ArgumentNullException.ThrowIfNull(random);
        NdArray<T> array = ArrayFamily.Uninitialized<T>(lengths, "Random");
        foreach (ref T element in array.AsSpan())
        {
            element = next();
        }

        return array;
    }
}
