using Rankwise.Tests.Support;

namespace Rankwise.Tests.Arrays;

public class UserTypeTests
{
    [Fact]
    public void Named_axes_name_the_constructor_the_indexer_and_the_slices()
    {
        var f = new Field(time: 4, lat: 9, lon: 18);
        f[lon: 2, time: 0, lat: 1] = 7;
        ArrayFloat.D2 january = f.AtTime(0);
        ArrayFloat.D3 plain = f;
        plain[3, 8, 17] = 8;

        Assert.Equal((4, 9, 18), (f.TimeLength, f.LatLength, f.LonLength));
        Assert.Equal((7f, 8f), (january[1, 2], f.AtLon(^1)[3, 8]));
        Assert.Equal(8, Field.Wrap(plain).Max());
    }

    [Fact]
    public void Named_classes_keep_their_type_while_their_axes_keep_their_meaning()
    {
        (var f, var map, var plain) = (new Field(2, 3, 4), new ArrayFloat.D2(3, 4), new ArrayFloat.D3(2, 3, 4));
        var image = new Rgb(4, 4);

        Assert.All(
            [
                StaticType.Of(f + f),
                StaticType.Of(f - map),
                StaticType.Of(map * f),
                StaticType.Of(f / plain),
                StaticType.Of(1 - f),
                StaticType.Of(f[1.., .., ..]),
                StaticType.Of(f.Flip(1)),
                StaticType.Of(f.Step(2, 2)),
                StaticType.Of(f.Copy()),
            ],
            type => Assert.Equal(typeof(Field), type)
        );
        Assert.Equal(typeof(ArrayFloat.D3), StaticType.Of(f.Transpose()));
        Assert.Equal(typeof(ArrayFloat.D2), StaticType.Of(f.Mean(axis: 0)));
        Assert.Equal(typeof(ArrayBool.D3), StaticType.Of(f > 0));
        Assert.Equal(typeof(Rgb), StaticType.Of(image[1..3, ..]));
        Assert.Equal(typeof(ArrayByte.D3), StaticType.Of(image[.., .., ..2]));
        Assert.Equal([3, 2], (new Column(3) + new ArrayDouble.D1(2)).Shape);
    }

    [Fact]
    public void Wrap_checks_fixed_and_repeated_lengths()
    {
        NdArray<byte> rgba = ArrayByte.Zeros(new Shape(2, 2, 4).ToArray());
        NdArray<double> wide = ArrayDouble.Zeros(new Shape(2, 3).ToArray());

        Assert.Equal(
            "Rgb has the axes (height, width, 3), which shape (2, 2, 4) does not fit.",
            Assert.Throws<ShapeException>(() => Rgb.Wrap(rgba)).Message
        );
        Assert.Throws<ShapeException>(() => Square.Wrap(wide));
        Assert.Throws<ShapeException>(() => Rgb.Wrap(rgba.Slice(0, 0)));
        Assert.Equal([5, 5], new Square(n: 5).Shape);
        Assert.Equal(5, Rgb.Wrap([0, 1, 2, 3, 4, 5], height: 1, width: 2).Flip(2)[0, 1, 0]);
    }

    [Fact]
    public void A_family_has_the_operators_and_reductions_of_its_element()
    {
        var lengths = ArrayMeters.D1.From([new(1), new(5), new(3)]);

        ArrayMeters.D1 doubled = 2 * lengths;
        ArrayDouble.D1 ratios = doubled / lengths;
        doubled += -lengths;

        Assert.Equal([2.0, 2, 2], ratios.ToArray());
        Assert.Equal(lengths.ToArray(), doubled.ToArray());
        Assert.Equal(
            (new Meters(9), new Meters(3), new Meters(1), new Meters(5), 1L),
            (lengths.Sum(), lengths.Mean(), lengths.Min(), lengths.Max(), lengths.ArgMax())
        );
        Assert.Equal([false, true, true], (lengths > new Meters(2)).ToArray());
    }

    [Fact]
    public void A_family_has_no_other_operators()
    {
        static string[] OperatorsOf(Type type) =>
            [
                .. type.GetMethods()
                    .Where(method => method.DeclaringType == type)
                    .Select(method => method.Name)
                    .Where(name => name.StartsWith("op_", StringComparison.Ordinal))
                    .Distinct()
                    .Order(StringComparer.Ordinal),
            ];

        Assert.Equal(
            [
                "op_Addition",
                "op_AdditionAssignment",
                "op_Division",
                "op_DivisionAssignment",
                "op_GreaterThan",
                "op_LessThan",
                "op_Multiply",
                "op_UnaryNegation",
            ],
            OperatorsOf(typeof(ArrayMeters))
        );
        Assert.Empty(OperatorsOf(typeof(ArrayObject)));
        Assert.DoesNotContain("op_BitwiseAnd", OperatorsOf(typeof(ArrayFloat)));
    }

    [Fact]
    public void A_named_class_uses_the_family_of_its_element_if_there_is_one()
    {
        var terrain = Terrain.From(
            new Meters[,]
            {
                { new(1), new(2) },
                { new(3), new(6) },
            }
        );
        var ids = new GuidTable(2, 3);
        ids[1, 2] = Guid.AllBitsSet;

        ArrayMeters.D1 means = terrain.Mean(axis: 0);
        NdArray<Guid> row = ids.AtRow(1);

        Assert.Equal([new(2), new(4)], means.ToArray());
        Assert.Equal(Guid.AllBitsSet, row.Flip(0)[0]);
    }

    [Fact]
    public void Enums_and_arrays_can_be_elements()
    {
        ArrayOfLists.D2 lists = ArrayOfLists.D2.From(
            new int[,][]
            {
                { [1], [2, 3] },
            }
        );

        Assert.Equal([Sides.Left | Sides.Right], (ArraySides.D1.From([Sides.Left]) | Sides.Right).ToArray());
        Assert.Equal([2, 3], lists.Transpose().Copy()[1, 0]);
    }
}
