using Rankwise.Tests.Support;

namespace Rankwise.Tests.Arrays;

/// <summary>Reductions with <c>axes</c>, <c>keepDims</c> and <c>into</c>.</summary>
[Trait("Category", "Simd")]
public partial class SeveralAxesTests
{
    [Fact]
    public void Any_axes_of_any_view_give_what_a_plain_loop_does() => Property.Holds(400, random =>
        {
            int[] lengths = RandomViews.Lengths(random);
            NdArray<long> flat = ArrayLong.D1.RandomUniform([40_000], random, -99, 99);
            NdArray<long> array = RandomViews.Within(flat, lengths, random).Array;
            NdArray<long> other = RandomViews.Within(flat, RandomViews.BroadcastableTo(lengths, random), random).Array;
            int[] axes = [.. Enumerable.Range(0, lengths.Length).Where(_ => random.Next(2) == 0).OrderBy(_ => random.Next())];
            int[] spelled = Array.ConvertAll(axes, axis => random.Next(2) == 0 ? axis : axis - lengths.Length);
            bool keepDims = random.Next(2) == 0;

            NdArray<long> sums = PlainSums(array, axes, keepDims);
            NdArray<long> products = PlainSums(array * other, axes, keepDims);
            Assert.True(sums.ContentEquals(array.Sum(spelled, keepDims)));
            Assert.True(products.ContentEquals(Dot(array, other, spelled, keepDims)));

            // The destination often overlaps an input.
            NdArray<long> into = RandomViews.Within(flat, [.. products.Shape], random).Array;
            Assert.Same(into, Dot(array, other, spelled, into, keepDims));
            Assert.True(products.ContentEquals(into));
        });

    [Theory]
    [InlineData(0, 2)]
    [InlineData(0, 2, 3)]
    [InlineData(1, 3)]
    [InlineData(2, 3)]
    public void Threads_do_not_change_the_bits(params int[] axes)
    {
        var array = ArrayFloat.D4.RandomNormal([6, 40, 50, 70], new FastRandom(1));
        ArrayFloat On(int threads)
        {
            using var limit = new Threads(threads);
            return array.Sum(axes);
        }

        Assert.True(On(1).ContentEquals(On(4)));
        Assert.True(
            On(1)
                .CastToDouble()
                .AllClose(axes.Reverse().Aggregate((ArrayDouble)array.CastToDouble(), (rest, axis) => rest.Sum(axis)), absolute: 1e-3)
        );
    }

    [Fact]
    public void Keeping_an_axis_does_not_change_the_bits() => Property.Holds(50, random =>
        {
            var array = ArrayFloat.D2.RandomNormal([random.Next(1, 40), random.Next(1, 40)], random);
            int axis = random.Next(-2, 2);
            Assert.True(array.Variance(axis).Unsqueeze(axis).ContentEquals(array.Variance(axis, keepDims: true)));
        });

    [Fact]
    public void Results_have_the_most_exact_class()
    {
        (var floats, var bytes, var terrain) = (new ArrayFloat.D3(2, 3, 4), new Rgb(2, 2), new Terrain(2, 3));

        Assert.Equal(typeof(ArrayFloat.D3), StaticType.Of(floats.Max(axis: -1, keepDims: true)));
        Assert.Equal(typeof(ArrayFloat.D3), StaticType.Of(new Field(1, 2, 3).Mean(axes: [1, 2], keepDims: true)));
        Assert.Equal(typeof(ArrayFloat), StaticType.Of(floats.Sum(axes: [1, 2])));
        Assert.IsType<ArrayFloat.D1>(floats.Sum(axes: [1, 2]));
        Assert.Equal(typeof(ArrayLong.D3), StaticType.Of(floats.ArgMin(0, keepDims: true)));
        Assert.Equal(typeof(ArrayLong.D3), StaticType.Of(bytes.Sum(axes: [0, 1], keepDims: true)));
        Assert.Equal(typeof(ArrayLong), StaticType.Of(((NdArray<byte>)bytes).Sum(axes: [0, 1])));
        Assert.Equal(typeof(ArrayDouble.D2), StaticType.Of(new ArrayInt.D2(1, 1).Variance(0, keepDims: true)));
        Assert.Equal(typeof(ArrayMeters.D2), StaticType.Of(terrain.Mean(0, keepDims: true)));
        Assert.Equal(typeof(ArrayLong.D2), StaticType.Of(Dot(new ArrayLong.D2(2, 3), new ArrayLong.D1(3), axis: 0, keepDims: true)));
        Assert.Equal(typeof(ArrayLong.D3), StaticType.Of(bytes.CumProduct(0)));
        Assert.Equal(typeof(ArrayFloat.D1), StaticType.Of(floats.CumProduct()));
    }

    [Fact]
    public void A_lone_bool_still_asks_for_the_sample_variance()
    {
        var array = ArrayDouble.D2.From(
            new double[,]
            {
                { 1, 3 },
            }
        );

        Assert.Equal([2], NdArrayReductions.Variance(array, 1, true).ToArray());
        Assert.Equal([2], array.Variance([1], true).ToArray());
        Assert.Equal([2], array.CastToInt().Variance([1], true).ToArray());
    }

    [Fact]
    public void Types_with_their_own_operators_and_Half_have_the_forms_too()
    {
        var terrain = Terrain.Wrap([new(1), new(2), new(3), new(6)], 2, 2);
        var into = new ArrayMeters.D2(2, 1);

        Assert.Equal([new(3)], terrain.Mean(axes: [0, 1]).ToArray());
        Assert.Equal([new(1.5), new(4.5)], terrain.Mean(1, into, keepDims: true).ToArray());
        Assert.Equal([3], terrain.ArgMax(axes: [0, 1]).ToArray());
        Assert.Equal([(Half)6000], ArrayHalf.D3.Full([60, 1, 100], Half.One).Sum([0, 2], into: new ArrayHalf.D1(1)).ToArray());
    }

    [Fact]
    public void A_sum_into_an_array_allocates_nothing()
    {
        using var limit = new Threads(1);
        (var array, var into) = (new ArrayFloat.D3(9, 20, 30), new ArrayFloat.D1(20));
        var kept = new ArrayFloat.D3(9, 20, 1);
        int[] axes = [0, 2];

        Assert.Equal(0, Allocations.Of(() => array.Sum(axes, into)));
        Assert.Equal(0, Allocations.Of(() => array.Max(-1, kept, keepDims: true)));
    }

    [Fact]
    public void A_lone_flag_means_sample_with_and_without_a_destination()
    {
        var array = ArrayDouble.D2.From(
            new double[,]
            {
                { 1 },
                { 3 },
            }
        );

        Assert.Equal([2], array.Variance(0, true).ToArray());
        Assert.Equal([2], array.Variance(0, new ArrayDouble.D1(1), true).ToArray());
    }

    [Fact]
    public void Mistakes_are_named_and_nothing_is_written()
    {
        ArrayFloat array = ArrayFloat.Full([2, 0, 4], 1);
        var into = ArrayFloat.D1.Full([2], 7);
        bool no = array.Count != 0;

        Assert.Contains("named twice", Assert.Throws<ArgumentException>(() => array.Sum([0, -3])).Message);
        Assert.Contains("has no axis 70", Assert.Throws<ArgumentOutOfRangeException>(() => array.Mean([0, 70])).Message);
        Assert.Contains("no elements along axis 1", Assert.Throws<ShapeException>(() => array.Max([1, 2], into)).Message);
        Assert.Contains(
            "must have shape (2, 1, 1)",
            Assert.Throws<ShapeException>(() => array.Variance([1, 2], into, keepDims: true)).Message
        );
        Assert.Contains("cannot be false", Assert.Throws<ArgumentException>(() => into.Sum(0, no)).Message);
        Assert.Throws<ArgumentException>(() => array.Sum([1, 2], into[..1].BroadcastTo(2)));
        Assert.Throws<ArgumentNullException>(() => array.Sum([1, 2], (ArrayFloat)null!));
        Assert.Equal([7, 7], into.ToArray());
        Assert.Equal([0], array.Max([0, 2]).Shape);
    }

    [Kernel(Reduce = Reduce.Sum)]
    private static long Dot(long a, long b) => a * b;

    private static NdArray<long> PlainSums(NdArray<long> array, int[] axes, bool keepDims)
    {
        var sums = ArrayLong.Zeros([.. array.Shape.Select((length, axis) => axes.Contains(axis) ? 1 : length)]);
        foreach (ReadOnlySpan<int> index in array.Indices())
        {
            sums[index.ToArray().Select((position, axis) => axes.Contains(axis) ? 0 : position).ToArray()] += array[index];
        }

        return keepDims ? sums : sums.Reshape([.. array.Shape.Where((_, axis) => !axes.Contains(axis))]);
    }
}
