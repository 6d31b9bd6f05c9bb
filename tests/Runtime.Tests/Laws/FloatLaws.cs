using System.Globalization;
using System.Numerics;
using Rankwise.Tests.Support;

namespace Rankwise.Tests.Laws;

public class HalfLaws : FloatLaws<Half>
{
    [Fact]
    public void Running_sums_are_rounded_once_along_any_axis() => Property.Holds(12, random =>
        {
            int[] lengths = [random.Next(1, 3), random.Next(1, 300), random.Next(1, 40)];
            NdArray<Half> values = ArrayHalf.RandomNormal(lengths, random, mean: 1);

            Assert.All([0, 1, 2], axis =>
                Assert.Equal(values.Cast<double>().CumSum(axis).Cast<Half>().ToArray(), values.CumSum(axis).ToArray())
            );
        });
}

public class SingleLaws : FloatLaws<float>;

public class DoubleLaws : FloatLaws<double>;

/// <summary>What holds for every floating-point type, at every scale.</summary>
public abstract class FloatLaws<T>
    where T : IFloatingPointIeee754<T>
{
    [Fact]
    public void A_range_stays_before_its_stop_and_is_not_short() => Property.Holds(1500, random =>
        {
            (T start, T stop) = Ends(random);
            double parts = random.Next(1, 40) + (random.Next(2) * random.NextDouble());
            T even = T.CreateTruncating((Wide(stop) / parts) - (Wide(start) / parts));
            T step = random.Next(5) == 0 ? T.CopySign(T.Max(T.Abs(even), T.Abs(Floats<T>.Draw(random))), stop - start) : even;
            if (T.IsZero(even) || !T.IsFinite(step) || start == stop)
            {
                return;
            }

            T[] values = NdArray<T>.Range(start, stop, step).ToArray();

            AssertLeadsToward(start, stop, values);
            double slack = 4 * Floats<T>.Precision * Math.Max(Math.Abs(Wide(start)), Math.Abs(Wide(stop)));
            Assert.InRange(Math.Abs(Wide(stop) - Wide(values[^1])) - slack, double.MinValue, Math.Abs(Wide(step)));
        });

    [Fact]
    public void Linspace_goes_one_way_between_its_ends() => Property.Holds(600, random =>
        {
            (T start, T stop) = Ends(random);
            int count = random.Next(2, 40);
            T[] closed = NdArray<T>.Linspace(start, stop, count).ToArray();

            Assert.Equal((start, stop), (closed[0], closed[^1]));
            Assert.Equal(start < stop ? closed.Order() : closed.OrderDescending(), closed);
            if (start != stop)
            {
                AssertLeadsToward(start, stop, NdArray<T>.Linspace(start, stop, count, includeStop: false).ToArray());
            }
        });

    [Fact]
    public void Quantiles_never_fall_and_stay_inside_the_data() => Property.Holds(150, random =>
        {
            (T first, T second) = Ends(random);
            NdArray<T> data = Vector([first, second, .. Enumerable.Range(0, random.Next(3)).Select(_ => Floats<T>.Near(first, random))]);
            double[] anchors = [0.5, .. Enumerable.Range(0, 8).Select(_ => random.NextDouble())];
            double[] shares = [0, 1, .. anchors.SelectMany(share => new[] { Math.BitDecrement(share), share, Math.BitIncrement(share) })];

            double[] quantiles = [.. shares.Order().Select(share => data.Quantile(share))];

            Assert.Equal(quantiles.Order(), quantiles);
            Assert.Equal((Wide(data.Min()), Wide(data.Max())), (quantiles[0], quantiles[^1]));
        });

    [Fact]
    public void A_histogram_counts_each_value_from_bound_to_bound_once() => Property.Holds(400, random =>
        {
            double scale = Math.Pow(2, random.Next(8 - Floats<T>.GreatestExponent, Floats<T>.GreatestExponent - 4));
            double min = (random.NextDouble() - 0.5) * scale;
            double max = min + (Math.Pow(0.5, random.Next(14)) * (1 + random.NextDouble()) * scale);
            (T low, T high) = (T.CreateTruncating(min), T.CreateTruncating(max));
            T[] inside =
            [
                low,
                high,
                .. Enumerable.Range(0, 20).Select(_ => T.CreateTruncating(double.Lerp(min, max, random.NextDouble()))),
            ];
            T[] outside = [T.BitDecrement(low), T.BitIncrement(high), T.NaN, T.PositiveInfinity];

            Assert.Equal(inside.Length, Vector([.. inside, .. outside]).Histogram(random.Next(1, 300), min, max).Sum());
        });

    [Fact]
    public void A_value_written_as_an_edge_falls_into_the_bin_above_it() => Property.Holds(100, random =>
        {
            (int bins, double min) = (random.Next(1, 20), random.Next(-30, 30) / 10.0);
            double max = min + (bins / 10.0);
            NdArray<T> edges = ArrayDouble.Linspace(min, max, bins + 1).Map(edge => T.CreateTruncating(edge));

            Assert.Equal([.. Enumerable.Repeat(1L, bins - 1), 2], edges.Histogram(bins, min, max).ToArray());
        });

    [Fact]
    public void A_remainder_has_the_sign_of_its_divisor() => Property.Holds(200, random =>
        {
            T divisor = Floats<T>.Draw(random);
            T[] dividends = [T.Zero, -T.Zero, divisor, -divisor, .. Enumerable.Range(0, 30).Select(_ => Floats<T>.Draw(random))];

            Assert.All(dividends.Zip(Vector(dividends).Mod(divisor).ToArray()), pair =>
            {
                T truncated = pair.First % divisor;
                Assert.Equal(T.IsNegative(divisor), T.IsNegative(pair.Second));
                Assert.True(pair.Second == truncated || pair.Second == truncated + divisor);
            });
        });

    [Fact]
    public void Printed_numbers_parse_back_and_whole_ones_keep_every_digit() => Property.Holds(600, random =>
        {
            T value = Floats<T>.Draw(random);
            T whole = T.Round(T.CreateTruncating(Math.Pow(Math.Min(9e7, Math.ScaleB(1, Floats<T>.GreatestExponent)), random.NextDouble())));
            static string Printed(T number) => Vector([number]).ToString().Trim('[', ']');

            Assert.Equal(value, T.Parse(Vector([value]).Slice(0, 0).ToString(), CultureInfo.InvariantCulture));
            Assert.Equal(Wide(whole), double.Parse(Printed(whole), CultureInfo.InvariantCulture));

            // An array shows eight decimals.
            double error = Math.Abs(Wide(T.Parse(Printed(value), CultureInfo.InvariantCulture)) - Wide(value));
            Assert.InRange(error, 0, Printed(value).Contains('e') ? 1e-8 * Math.Abs(Wide(value)) : 1e-8);
        });

    [Fact]
    public void A_difference_written_as_the_tolerance_is_within_it() => Property.Holds(50, random =>
        {
            double tolerance = 0.01 + random.NextDouble();
            T written = T.CreateTruncating(tolerance);

            Assert.Equal(
                [true, false],
                Vector([written, T.BitIncrement(written)]).IsClose(Vector([T.Zero]), absolute: tolerance).ToArray()
            );
            Assert.True(Vector([written]).AllClose(Vector([T.Zero]), absolute: tolerance));
        });

    private static double Wide(T value) => Floats<T>.Wide(value);

    private static NdArray<T> Vector(T[] values) => ArrayInt.Range(values.Length).Map(index => values[index]);

    private static (T Start, T Stop) Ends(Random random)
    {
        T start = Floats<T>.Draw(random);
        return (start, random.Next(3) == 0 ? Floats<T>.Near(start, random) : Floats<T>.Draw(random));
    }

    private static void AssertLeadsToward(T start, T stop, T[] values)
    {
        Assert.Equal(start, values[0]);
        Assert.Equal(start < stop ? values.Order() : values.OrderDescending(), values);
        Assert.True(start < stop ? values[^1] < stop : values[^1] > stop, $"From {start} to {stop}, it reaches {values[^1]}.");
    }
}
