using Rankwise.Tests.Support;

namespace Rankwise.Tests.Arrays;

public class ViewTests
{
    private readonly ArrayInt.D2 m = ArrayInt.D2.From(
        new[,]
        {
            { 0, 1, 2 },
            { 3, 4, 5 },
        }
    );

    [Fact]
    public void A_view_of_a_known_layout_is_one_small_object()
    {
        var a = new ArrayFloat.D2(30, 40);
        Action[] views = [() => _ = a[3, ..], () => _ = a[1.., 2..], () => a.Transpose(), () => a.Flip(0), () => a.Unsqueeze(1)];

        Assert.All(views, view => Assert.InRange(Allocations.Of(view), 1, 96));
    }

    [Fact]
    public void Reshaping_a_transpose_follows_the_logical_order() => Assert.Equal([0, 3, 1, 4, 2, 5], m.Transpose().Reshape(6).ToArray());

    [Fact]
    public void A_flip_keeps_the_offset_of_a_range() => Assert.Equal([4, 5, 1, 2], m[.., 1..].Flip(0).ToArray());

    [Fact]
    public void Random_chains_of_views_match_the_model() => Property.Holds(1500, random =>
        {
            Model model = Model.Of(RandomViews.Lengths(random));
            (NdArray<int> view, Model expected) = RandomViews.Chain(
                new ModelledView<int>(ArrayInt.From(model.Positions, model.Lengths), model),
                random
            );

            Assert.Equal(expected.Lengths, view.Shape);
            Assert.Equal(expected.Positions, view.ToArray());
            Assert.Equal(expected.Positions, view.Copy().AsSpan().ToArray());
            Assert.Equal(expected.Positions, Model.Indices(expected.Lengths).Select(index => ElementOf(view, index)));
            Assert.Equal(view.Rank > 7 ? "ArrayInt" : $"D{view.Rank}", view.GetType().Name);
        });

    [Fact]
    public void Views_have_exact_types()
    {
        var a = new ArrayFloat.D4(2, 3, 4, 5);

        Assert.All(
            [
                StaticType.Of(a[1.., .., ..^1, ..]),
                StaticType.Of(a[1..]),
                StaticType.Of(a.Flip(0)),
                StaticType.Of(a.Step(1, 2)),
                StaticType.Of(a.Transpose()),
                StaticType.Of(a.Permute(1, 0, 3, 2)),
                StaticType.Of(a.Copy()),
                StaticType.Of(a.Slice(0, 1..)),
            ],
            type => Assert.Equal(typeof(ArrayFloat.D4), type)
        );
        Assert.All(
            [
                StaticType.Of(a[0, .., .., ..]),
                StaticType.Of(a.Slice(1, 0)),
                StaticType.Of(a.Reshape(2, -1, 5)),
                StaticType.Of(a.Sum(axis: 0)),
            ],
            type => Assert.Equal(typeof(ArrayFloat.D3), type)
        );
        Assert.Equal(typeof(ArrayFloat.D1), StaticType.Of(a[0, ^1, .., 2]));
        Assert.Equal(typeof(ArrayFloat.D5), StaticType.Of(a.BroadcastTo(6, 2, 3, 4, 5)));
        Assert.Equal(typeof(ArrayFloat.D0), StaticType.Of(a.ReshapeView(120).Slice(0, 7)));
    }

    [Fact]
    public void Assigning_to_a_view_copies_with_broadcasting()
    {
        m[0, ..] = ArrayInt.D1.From([7]);
        m[1.., ..] += 1;
        m[.., ..1] = ArrayInt.D2.From(
            new[,]
            {
                { -1 },
            }
        );

        Assert.Equal([-1, 7, 7, -1, 5, 6], m.ToArray());
    }

    [Fact]
    public void Assigning_a_wrong_shape_writes_nothing()
    {
        string message = Assert.Throws<ShapeException>(() => m[0, ..] = ArrayInt.D1.From([7, 8])).Message;

        Assert.Contains("'value' is (2), 'view' is (3)", message);
        Assert.Equal([0, 1, 2, 3, 4, 5], m.ToArray());
    }

    [Fact]
    public void Reshape_shares_storage_whenever_strides_allow()
    {
        ArrayInt.D3 whole = ArrayInt.D1.From([.. Enumerable.Range(0, 48)]).Reshape(2, 4, 6);
        whole.Step(2, 2).Flip(0).Flip(1).Flip(2).ReshapeView(24)[0] = -1;
        whole[.., 1..3, ..].Reshape(2, 1, 12)[1, 0, 11] = -2;

        Assert.Equal((-1, -2), (whole[1, 3, 4], whole[1, 2, 5]));
        Assert.Contains("Reshape makes a copy", Assert.Throws<ShapeException>(() => m.Transpose().ReshapeView(6)).Message);
    }

    [Theory]
    [InlineData(4, 2)]
    [InlineData(-1, -1)]
    [InlineData(-1, 4)]
    [InlineData(-1, 0)]
    [InlineData(-2, -3)]
    public void Reshape_refuses_other_counts(int rows, int columns) => Assert.Throws<ShapeException>(() => m.Reshape(rows, columns));

    [Theory]
    [InlineData(0, 3, "Index 3 is out of range for axis 1, which has length 3.")]
    [InlineData(2, 0, "Index 2 is out of range for axis 0, which has length 2.")]
    [InlineData(1, -1, "Index -1 is out of range for axis 1, which has length 3.")]
    public void Each_axis_is_checked(int row, int column, string message) =>
        Assert.Equal(message, Assert.Throws<IndexOutOfRangeException>(() => m[row, column]).Message);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 2)]
    [InlineData(1)]
    [InlineData(0, 1, 2)]
    public void Permute_needs_each_axis_once(params int[] axes) => Assert.Throws<ShapeException>(() => m.Permute(axes));

    [Fact]
    public void Bad_ranges_axes_and_steps_are_refused()
    {
        NdArray<int> any = ArrayInt.Zeros(m.Shape.ToArray());

        Assert.Throws<ArgumentOutOfRangeException>(() => any[.., ..4]);
        Assert.Throws<ArgumentOutOfRangeException>(() => any[.., 2..1]);
        Assert.Throws<ArgumentOutOfRangeException>(() => any.Flip(2));
        Assert.Throws<ArgumentOutOfRangeException>(() => any.Step(0, 0));
        Assert.Throws<IndexOutOfRangeException>(() => any.Slice(0, ^0));
        Assert.Throws<ShapeException>(() => any[0, 0, 0]);
        Assert.Throws<ShapeException>(() => any.BroadcastTo(2, 4));
        Assert.Throws<InvalidOperationException>(() => any.Transpose().AsSpan().Length);
    }

    [Fact]
    public void Extreme_steps_keep_one_element() =>
        Assert.Equal([0, 3, 2, 5], [.. m.Step(1, int.MaxValue).ToArray(), .. m.Step(1, int.MinValue).ToArray()]);

    private static int ElementOf(NdArray<int> array, int[] i) =>
        array switch
        {
            ArrayInt.D0 a => a.Value,
            ArrayInt.D1 a => a[i[0]],
            ArrayInt.D2 a => a[i[0], i[1]],
            ArrayInt.D3 a => a[i[0], i[1], ^(a.Shape[2] - i[2])],
            ArrayInt.D4 a => a[i[0], i[1], i[2], i[3]],
            ArrayInt.D5 a => a[i[0], i[1], i[2], i[3], i[4]],
            ArrayInt.D6 a => a[i[0], i[1], i[2], i[3], i[4], i[5]],
            ArrayInt.D7 a => a[i[0], i[1], i[2], i[3], i[4], i[5], i[6]],
            _ => array[i],
        };
}
