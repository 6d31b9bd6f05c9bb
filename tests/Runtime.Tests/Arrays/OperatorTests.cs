using System.Numerics;
using Rankwise.Tests.Support;

namespace Rankwise.Tests.Arrays;

public class OperatorTests
{
    [Fact]
    public void Operators_broadcast_over_any_layouts() => Property.Holds(600, random =>
        {
            int[] lengths = RandomViews.Lengths(random);
            float[] values =
            [
                .. Enumerable
                    .Range(0, (8 * Math.Max(Model.CountOf(lengths.Select(length => Math.Max(length, 1))), 1)) + 400)
                    .Select(_ => random.NextSingle()),
            ];
            ModelledView<float> left = RandomViews.Within(ArrayFloat.D1.Wrap(values), lengths, random);
            ModelledView<float> right = RandomViews.Within(
                ArrayFloat.D1.Wrap(values),
                RandomViews.BroadcastableTo(lengths, random),
                random
            );

            ArrayFloat difference = ArrayFloat.Wrap(right.Array) - left.Array;

            Assert.Equal(lengths, difference.Shape);
            Assert.Equal(
                right.Model.BroadcastTo(lengths).Positions.Zip(left.Model.Positions, (r, l) => values[r] - values[l]),
                difference.ToArray()
            );
        });

    [Fact]
    public void Results_have_the_higher_rank()
    {
        (var row, var table, var cube) = (new ArrayFloat.D1(4), new ArrayFloat.D2(3, 4), new ArrayFloat.D3(2, 3, 4));
        (ArrayFloat any, NdArray<float> untyped) = (cube, cube);

        Assert.All(
            [
                StaticType.Of((table * table) + 1),
                StaticType.Of(table + row),
                StaticType.Of(row / table),
                StaticType.Of(2 - table),
                StaticType.Of(-table),
            ],
            type => Assert.Equal(typeof(ArrayFloat.D2), type)
        );
        Assert.All(
            [StaticType.Of(any + table), StaticType.Of(table + any), StaticType.Of(untyped + table), StaticType.Of(any * any)],
            type => Assert.Equal(typeof(ArrayFloat), type)
        );
        Assert.Equal(typeof(ArrayBool.D3), StaticType.Of((row < cube) & (table >= 0)));
        Assert.IsType<ArrayFloat.D3>((untyped * 2) + untyped);
    }

    [Fact]
    public void Compound_assignment_is_in_place()
    {
        int[] buffer = [1, 2, 3, 4];
        var table = ArrayInt.D2.Wrap(buffer, 2, 2);
        NdArray<int> untyped = table;

        table += ArrayInt.D1.From([10, 20]);
        table <<= 1;
        untyped -= 2;
        untyped *= ArrayInt.D1.From([1, -1]);

        Assert.Equal([20, -42, 24, -46], buffer);
    }

    [Fact]
    public void Empty_axes_broadcast_as_in_NumPy()
    {
        var empty = new ArrayFloat.D2(0, 3);
        ArrayFloat.D2 twoRows = ArrayFloat.D2.Wrap(ArrayFloat.Zeros(new Shape(2, 3).ToArray()));

        Assert.Equal([0, 3], (new ArrayFloat.D2(1, 3) + empty).Shape);
        Assert.Equal(
            "Add: the shapes cannot be broadcast together: 'left' is (2, 3), 'right' is (0, 3).",
            Assert.Throws<ShapeException>(() => twoRows + empty).Message
        );
    }

    [Fact]
    public void Integers_wrap_and_divide_as_their_scalars_do()
    {
        var bytes = ArrayByte.D1.From([200, 7]);
        var ints = ArrayInt.D1.From([-7, 7]);

        Assert.Equal([44, 107], (bytes + 100).ToArray());
        Assert.Equal([56, 249], (0 - bytes).ToArray());
        Assert.Equal(
            [-3, 3, -1, 1, -4, 3, 6, -8],
            [.. (ints / 2).ToArray(), .. (ints % 2).ToArray(), .. (ints >> 1).ToArray(), .. (~ints).ToArray()]
        );
        Assert.Equal([-14, 28], (ints << ArrayInt.D1.From([1, 34])).ToArray());
        Assert.Throws<DivideByZeroException>(() => 1 / (ints - 7));
    }

    [Fact]
    public void Comparisons_give_masks_that_combine()
    {
        var a = ArrayDouble.D1.From([1, double.NaN, 3]);

        Assert.Equal([true, false, false], (2 > a).ToArray());
        Assert.Equal([false, true, false], (!(a <= 1) & !(a >= 3)).ToArray());
        Assert.Equal([false, true, true], (true ^ (a < 2)).ToArray());
    }

    [Fact]
    public void Other_built_in_types_use_their_own_operators()
    {
        var day = new DateTime(2020, 2, 28, 0, 0, 0, DateTimeKind.Utc);
        var days = ArrayDate.D1.From([day]);

        Assert.Equal([0.3m], (ArrayDecimal.D1.From([0.1m]) + 0.2m).ToArray());
        Assert.Equal([new Complex(-2, 0)], (ArrayComplex.D1.From([Complex.ImaginaryOne]) * Complex.ImaginaryOne * 2.0).ToArray());
        Assert.Equal([(Half)1.5], (ArrayHalf.D1.From([(Half)3]) / (Half)2).ToArray());
        Assert.Equal(["<a", "<b"], ("<" + ArrayString.D1.From(["a", "b"])).ToArray());
        Assert.Equal([TimeSpan.FromDays(2)], (days + TimeSpan.FromDays(2) - days).ToArray());
    }
}
