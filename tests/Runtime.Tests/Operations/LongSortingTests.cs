using System.Numerics;

namespace Rankwise.Tests.Operations;

/// <summary>Sorting, selection and masks at the lengths where their methods change, against LINQ.</summary>
public class LongSortingTests
{
    private static readonly int[] Lengths = [0, 1, 2, 17, 32, 33, 100, 1000, 20_000];
    private static readonly double[] Specials =
    [
        0,
        -0.0,
        double.NaN,
        -double.NaN,
        double.PositiveInfinity,
        double.NegativeInfinity,
        double.Epsilon,
        double.MinValue,
    ];

    [Fact]
    public void Every_number_type_sorts_as_by_comparing()
    {
        CheckSort<double>();
        CheckSort<float>();
        CheckSort<Half>();
        CheckSort<long>();
        CheckSort<ulong>();
        CheckSort<int>();
        CheckSort<uint>();
        CheckSort<short>();
        CheckSort<ushort>();
        CheckSort<sbyte>();
        CheckSort<byte>();
    }

    [Fact]
    public void A_quantile_is_what_sorting_would_find() => Assert.All(Samples().Where(values => values.Length != 0), values =>
        {
            double[] sorted = [.. values.Order()];
            int last = values.Length - 1;
            foreach (double share in new[] { 0, 0.25, 0.5, 0.9, 1 })
            {
                (double found, double place) = (ArrayDouble.D1.Wrap(values).Quantile(share), share * last);
                (double below, double above) = (sorted[(int)place], sorted[(int)Math.Ceiling(place)]);
                Assert.True(
                    double.IsNaN(sorted[0]) ? double.IsNaN(found) : (found >= below && found <= above) || double.IsInfinity(above - below)
                );
            }
        });

    [Theory]
    [InlineData(0)]
    [InlineData(0.01)]
    [InlineData(0.5)]
    [InlineData(1)]
    public void A_mask_of_any_density_chooses_in_order(double density) => Assert.All(Lengths, length =>
        {
            ArrayBool.D1 mask = ArrayDouble.D1.RandomUniform([length], new Random(length)) < density;
            ArrayInt.D1 array = ArrayInt.Range(length);

            ArrayInt.D1 chosen = array.GetMasked(mask);
            array.SetMasked(mask, ~chosen);

            Assert.Equal(Enumerable.Range(0, length).Where(index => mask[index]), chosen.ToArray());
            Assert.Equal(Enumerable.Range(0, length).Select(index => mask[index] ? ~index : index), array.ToArray());
        });

    [Theory]
    [InlineData(3)]
    [InlineData(-4)]
    [InlineData(1L << 32)]
    [InlineData(long.MinValue)]
    public void An_index_outside_a_vector_is_refused(long index)
    {
        Assert.Throws<IndexOutOfRangeException>(() => ArrayInt.Range(3).Take(ArrayLong.D1.From([-3, index])));
        Assert.Throws<IndexOutOfRangeException>(() => ArrayInt.Range(3).Lookup(ArrayULong.D1.From([(ulong)index])));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(0.5)]
    public void Squares_and_roots_keep_the_special_values_of_Pow(double exponent)
    {
        double[] values = [.. Specials, -4, 9, 1e200];
        static string Text(double value) => value.ToString("G15", System.Globalization.CultureInfo.InvariantCulture);

        Assert.Equal(
            values.Select(value => Text(Math.Pow(value, exponent))),
            ArrayDouble.D1.Wrap(values).Pow(exponent).ToArray().Select(Text)
        );
    }

    private static IEnumerable<double[]> Samples()
    {
        var random = new Random(1);
        Func<int, double>[] kinds =
        [
            _ => random.NextDouble() - 0.5,
            _ => random.Next(-3, 4),
            _ => Math.ScaleB(random.NextDouble() - 0.5, random.Next(-20, 70)),
            _ => random.Next(9) == 0 ? Specials[random.Next(Specials.Length)] : random.Next(-99, 99),
            _ => random.Next(2) == 0 ? double.PositiveInfinity : Specials[random.Next(2)],
            index => index == 0 ? -1e18 : 1000 + (random.Next(3) * 1e-6) + (random.NextDouble() * 1e-11),
            index => index,
            index => -index,
            _ => 5,
        ];
        return from length in Lengths from kind in kinds select Enumerable.Range(0, length).Select(kind).ToArray();
    }

    private static void CheckSort<T>()
        where T : INumber<T> => Assert.All(Samples(), sample =>
        {
            T[] values = Array.ConvertAll(sample, T.CreateSaturating);
            NdArray<T> array = NdArray<T>.Zeros(values.Length);
            values.CopyTo(array.AsSpan());
            long[] order =
            [
                .. values.Index().OrderBy(entry => T.IsNaN(entry.Item)).ThenBy(entry => entry.Item).Select(entry => (long)entry.Index),
            ];
            T[] sorted = Array.ConvertAll(order, index => values[index]);
            NdArray<T> inOrder = array.Sort();

            Assert.True(order.SequenceEqual(array.ArgSort().ToArray()));
            Assert.True(sorted.SequenceEqual(inOrder.ToArray()));
            Assert.True(sorted.Distinct().SequenceEqual(array.Unique().ToArray()));
            Assert.All(values.Take(20), value =>
                Assert.Equal(
                    (Array.IndexOf(sorted, value), Array.LastIndexOf(sorted, value) + 1L),
                    (inOrder.SearchSorted(value), inOrder.SearchSorted(value, SearchSide.Right))
                )
            );
        });
}
