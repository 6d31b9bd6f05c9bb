using Rankwise.Tests.Support;

namespace Rankwise.Tests.Kernels;

[Trait("Category", "Simd")]
public class KernelCallTests
{
    private readonly ArrayFloat.D2 a = ArrayFloat.D2.From(
        new float[,]
        {
            { 0, 1, 2 },
            { 3, 4, 5 },
        }
    );
    private readonly ArrayFloat.D1 row = ArrayFloat.D1.From([0.5f, 1, 4]);

    public static TheoryData<int> TailLengths => [.. Enumerable.Range(1, 65)];

    [Fact]
    public void The_vector_width_is_the_one_that_the_run_asks_for()
    {
        // CI switches instruction sets off, and says here which width each switch must give.
        string? expected = Environment.GetEnvironmentVariable("RANKWISE_EXPECTED_VECTOR_BITS");
        Assert.Contains($"{KernelOptions.VectorBits}", expected is null ? ["0", "128", "256", "512"] : new[] { expected });
    }

    [Fact]
    public void Results_have_exact_types()
    {
        var field = new Field(1, 2, 3);

        Assert.Equal(typeof(ArrayFloat.D2), StaticType.Of(Loss.Huber(a, a, 0.3f)));
        Assert.Equal(typeof(Field), StaticType.Of(Loss.Huber(field, field)));
        Assert.Equal(typeof(Field), StaticType.Of(Loss.Lerp(field, field, 0.5f)));
        Assert.Equal(typeof(ArrayBool.D3), StaticType.Of(Loss.IsWarm(row, field)));
        Assert.Equal(typeof(ArrayFloat.D1), StaticType.Of(Loss.Dot(a, row, axis: 1)));
        Assert.IsType<ArrayFloat.D2>(Loss.Huber(row, a, 0.3f));
        Assert.IsType<ArrayFloat.D2>(Loss.Lerp(row, a, 0.3f));
    }

    [Fact]
    public void Arrays_spans_and_destinations_give_what_the_scalar_method_does()
    {
        float[] expected = [.. a.ToArray().Select((x, index) => Loss.Huber(x, row[index % 3], 1))];
        (var into, float[] span) = (new ArrayFloat.D2(2, 3), new float[6]);

        Loss.Huber(a.ToArray(), row.BroadcastTo(2, 3).ToArray(), into: span);

        Assert.Same(into, Loss.Huber(a, row, into: into));
        Assert.All([Loss.Huber(a, row).ToArray(), into.ToArray(), span], actual => Assert.Equal(expected, actual));
    }

    [Fact]
    public void Arrays_go_where_ref_and_out_stood()
    {
        (var whole, var part) = (new ArrayDouble.D1(2), new ArrayDouble.D1(2));

        Loss.Decay(a, row, 0.5f);
        Loss.Split(ArrayDouble.D1.From([2.25, -0.5]), whole, part);

        Assert.Equal([0.25f, 1, 3, 1.75f, 2.5f, 4.5f], a.ToArray());
        Assert.Equal([2, -1, 0.25, 0.5], [.. whole.ToArray(), .. part.ToArray()]);
    }

    [Fact]
    public void A_generic_kernel_serves_types_that_vectors_do_not_hold()
    {
        Assert.Equal([1.5m], Loss.Lerp(ArrayDecimal.D1.From([1]), ArrayDecimal.D1.From([2]), 0.5m).ToArray());
        Assert.Equal([(byte)147], Loss.Lerp(ArrayByte.D1.From([200]), ArrayByte.D1.From([97]), (byte)3).ToArray());
    }

    [Fact]
    public void Reductions_combine_the_results()
    {
        ArrayFloat.D1 firstTwo = ArrayFloat.D1.From([1, 2, 9])[..2];
        ArrayFloat.D2 many = row.BroadcastTo(100, 3).Copy();
        many[57, 1] = float.NaN;

        Assert.Equal((5f, 5f), (Loss.Dot(firstTwo, firstTwo), Loss.Dot([1f, 2], [1f, 2])));
        Assert.Equal([9, 25.5f], Loss.Dot(a, row, axis: 1).ToArray());
        Assert.Equal([1.5f, 5, 28], Loss.Dot(a, row, axis: 0, into: row).ToArray());
        Assert.Equal(3L * int.MaxValue, Loss.CountAbove([9, 1, 9, 9], 5));
        Assert.Equal((24, 1), (Loss.Product<int>([1, 2, 3, 4]), Loss.Product<int>([])));
        Assert.Equal(7, Loss.Distance([1.0, -3], [2.0, 4]));
        Assert.Equal(new Meters(3), Loss.Total([1.0, 2]));
        Assert.Equal([false, true, false], Loss.AnyNaN(many, axis: 0).ToArray());
        Assert.Equal(
            (true, false, true, false),
            (Loss.AnyNaN(many), Loss.AnyNaN(many[..57]), Loss.AllBelow(many[..57], many[..57] + 1), Loss.AllBelow(many, many + 1))
        );
    }

    [Fact]
    public void Reducing_kernels_match_naive_loops_on_any_layouts() => Property.Holds(300, random =>
        {
            int[] lengths = random.Next(10) == 0 ? [random.Next(1, 3000), random.Next(1, 20)] : RandomViews.Lengths(random);
            float[] values =
            [
                .. Enumerable
                    .Range(0, (8 * Model.CountOf(lengths.Select(length => Math.Max(length, 1)))) + 400)
                    .Select(_ => (float)random.Next(-9, 9)),
            ];
            ModelledView<float> x = RandomViews.Within(ArrayFloat.D1.Wrap(values), RandomViews.BroadcastableTo(lengths, random), random);
            ModelledView<float> y = RandomViews.Within(ArrayFloat.D1.Wrap(values), lengths, random);
            float[] products =
            [
                .. x.Model.BroadcastTo(lengths).Positions.Zip(y.Model.Positions, (one, other) => values[one] * values[other]),
            ];

            Assert.Equal(products.Sum(), Loss.Dot(x.Array, y.Array));
            for (int axis = 0; axis < lengths.Length; axis++)
            {
                NdArray<float> into = RandomViews
                    .Within(new ArrayFloat.D1(values.Length), [.. lengths[..axis], .. lengths[(axis + 1)..]], random)
                    .Array;
                Assert.Equal(
                    Model.Of(lengths).Lines(axis).Select(line => line.Sum(position => products[position])),
                    Loss.Dot(x.Array, y.Array, axis, into).ToArray()
                );
            }
        });

    [Theory]
    [MemberData(nameof(TailLengths))]
    public void Body_and_tail_agree(int length)
    {
        T[] Repeat<T>(T value) => [.. Enumerable.Repeat(value, length)];
        ArrayFloat.D1 Floats(float value) => ArrayFloat.D1.Wrap(Repeat(value));

        Assert.Equal(Repeat(-8f), Loss.Power(Floats(-2), Floats(3)).ToArray());
        Assert.Equal(Repeat(-8.0), Loss.Power(ArrayDouble.D1.Wrap(Repeat(-2.0)), ArrayDouble.D0.From(3)).ToArray());
        Assert.Equal(Repeat(0f), Loss.SquareMinus(Floats(1 + (1f / 4096)), Floats(1 + (1f / 2048))).ToArray());
        Assert.Equal(Repeat(199), Loss.Gap(ArrayByte.D1.Wrap(Repeat((byte)1)), ArrayByte.D1.Wrap(Repeat((byte)200))).ToArray());
        Assert.Equal(Repeat(3), Loss.Quotient(ArrayInt.D1.Wrap(Repeat(7)), ArrayInt.D1.Wrap(Repeat(2))).ToArray());
        Assert.Equal(Repeat(0), Loss.GuardedQuotient(ArrayInt.D1.Wrap(Repeat(7)), new ArrayInt.D1(length)).ToArray());
    }

    [Fact]
    public void Transcendental_bits_do_not_depend_on_position_or_layout() => Property.Holds(200, random =>
        {
            int[] lengths = RandomViews.Lengths(random);
            var flat = ArrayFloat.D1.From([
                .. Enumerable.Range(0, (8 * Model.CountOf(lengths)) + 400).Select(_ => (random.NextSingle() * 20) - 10),
            ]);
            float[] reference = Loss.Silu(flat).ToArray();
            ModelledView<float> view = RandomViews.Within(flat, lengths, random);

            Assert.Equal(view.Model.Positions.Select(position => reference[position]), Loss.Silu(view.Array).ToArray());
        });

    [Fact]
    public void Wrong_shapes_are_named_before_anything_is_written()
    {
        NdArray<float> tall = ArrayFloat.Zeros(a.Transpose().Shape.ToArray());
        NdArray<float> narrow = ArrayFloat.Zeros(row.Shape.ToArray());
        float[] output = new float[3];

        Assert.Equal(
            "Huber: 'into' is written to, so it must have shape (2, 3): 'a' is (2, 3), 'b' is (3), 'into' is (3).",
            Assert.Throws<ShapeException>(() => Loss.Huber(a, row, into: narrow)).Message
        );
        Assert.Contains("'a' is (2, 3), 'b' is (3, 2)", Assert.Throws<ShapeException>(() => Loss.Huber(a, tall)).Message);
        Assert.Throws<ShapeException>(() => Loss.Decay(narrow, a, 0));
        Assert.Throws<ShapeException>(() => Loss.Dot(a, a, axis: 1, into: narrow));
        Assert.Throws<ShapeException>(() => Loss.Huber([1f], [2f], into: output));
        Assert.Equal("b", Assert.Throws<ArgumentNullException>(() => Loss.Huber(a, null!)).ParamName);
        Assert.Equal(new float[6], narrow.ToArray().Concat(output));
    }

    [Theory]
    [InlineData(16)]
    [InlineData(4099)]
    [InlineData(300_000)]
    public void Calls_with_a_destination_allocate_nothing_on_one_thread(int length)
    {
        using var cap = new Threads(1);
        (var x, var y, var sums) = (new ArrayFloat.D2(3, length), new ArrayFloat.D2(3, length), new ArrayFloat.D1(length));
        (ArrayFloat.D2 transposed, ArrayFloat.D2 shifted, ArrayFloat.D2 start) = (
            new ArrayFloat.D2(length, 3).Transpose(),
            x[.., 1..],
            x[.., ..^1]
        );
        void Calls()
        {
            Loss.Huber(x, y, 0.3f, into: y);
            Loss.Huber(transposed, sums, 0.3f, into: y);
            Loss.Huber(x.AsSpan(), y.AsSpan(), 0.3f, into: y.AsSpan());
            Loss.Silu(start, into: shifted);
            Loss.Decay(x, y, 0.9f);
            Loss.Dot(x, y);
            Loss.Dot(x, y, axis: 0, into: sums);
            x += y;
        }

        Assert.Equal(0, Allocations.Of(Calls));
    }
}
