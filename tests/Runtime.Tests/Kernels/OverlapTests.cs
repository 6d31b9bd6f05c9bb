using Rankwise.Tests.Support;

namespace Rankwise.Tests.Kernels;

[Trait("Category", "Simd")]
public class OverlapTests
{
    [Fact]
    public void A_shifted_copy_reads_first()
    {
        var a = ArrayInt.D1.From([1, 2, 3, 4]);
        var names = ArrayString.D1.From(["a", "b", "c"]);

        a[..^1].CopyTo(a[1..]);
        Loss.Label(names.Flip(0), a[..3], into: names);

        Assert.Equal([1, 1, 2, 3], a.ToArray());
        Assert.Equal(["c1", "b1", "a2"], names.ToArray());
    }

    [Fact]
    public void Overlapping_spans_read_first()
    {
        float[] buffer = [.. Enumerable.Range(0, 100).Select(index => (float)index)];

        Loss.SquareMinus(buffer.AsSpan(..^1), new float[99], into: buffer.AsSpan(1..));

        Assert.Equal(Enumerable.Range(0, 99).Select(index => (float)index * index), buffer[1..]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Any_views_of_one_buffer_behave_as_if_inputs_were_read_first(bool vectorized) => Property.Holds(1200, random =>
        {
            int[] lengths = RandomViews.Lengths(random);
            int room = (8 * Model.CountOf(lengths.Select(length => Math.Max(length, 1)))) + 400;
            short[] buffer = [.. Enumerable.Range(0, 2 * room).Select(_ => (short)random.Next(-999, 999))];
            short[] before = [.. buffer];
            ModelledView<short> View(int[] shape, int start)
            {
                ModelledView<short> view = RandomViews.Within(ArrayShort.D1.Wrap(buffer)[start..], shape, random);
                return view with
                {
                    Model = new Model(shape, [.. view.Model.Positions.Select(position => position + start)]).BroadcastTo(lengths),
                };
            }

            (ModelledView<short> sum, ModelledView<short> difference) = (View(lengths, 0), View(lengths, random.Next(2) * room));
            ModelledView<short> a = View(RandomViews.BroadcastableTo(lengths, random), 0);
            ModelledView<short> b = random.Next(3) switch
            {
                0 => sum,
                1 => difference,
                _ => View(RandomViews.BroadcastableTo(lengths, random), 0),
            };
            Action call = vectorized
                ? () => Loss.Mix(a.Array, b.Array, sum.Array, difference.Array)
                : () => Loss.MixScalar(a.Array, b.Array, sum.Array, difference.Array);

            short[] expected = [.. before];
            if (sum.Model.Positions.Intersect(difference.Model.Positions).Any())
            {
                Assert.Contains("must not overlap", Assert.Throws<ArgumentException>(call).Message);
            }
            else
            {
                call();
                for (int index = 0; index < sum.Model.Positions.Length; index++)
                {
                    Loss.Mix(
                        before[a.Model.Positions[index]],
                        in before[b.Model.Positions[index]],
                        ref expected[sum.Model.Positions[index]],
                        out expected[difference.Model.Positions[index]]
                    );
                }
            }

            Assert.True(expected.AsSpan().SequenceEqual(buffer));
        });

    [Fact]
    public void Interleaved_destinations_do_not_overlap()
    {
        var pairs = new ArrayDouble.D2(2, 2);

        Loss.Split(ArrayDouble.D1.From([1.5, 2.25]), pairs[.., 0], pairs[.., 1]);

        Assert.Equal([1, 0.5, 2, 0.25], pairs.ToArray());
    }

    [Fact]
    public void A_broadcast_view_is_no_destination()
    {
        ArrayFloat.D2 repeated = new ArrayFloat.D1(3).BroadcastTo(2, 3);
        ArrayFloat.D3 cube = ArrayFloat.D0.From(1).BroadcastTo(4, 2, 3);

        Assert.Contains("'array' overlaps itself", Assert.Throws<ArgumentException>(() => repeated.Fill(1)).Message);
        Assert.Throws<ArgumentException>(() => repeated += 1);
        Assert.Throws<ArgumentException>(() => Loss.Dot(cube, cube, axis: 0, into: repeated));
        Assert.Equal(0, repeated.Max());
    }
}
