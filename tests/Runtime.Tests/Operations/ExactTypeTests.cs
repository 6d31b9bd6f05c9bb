using Rankwise.Tests.Support;

namespace Rankwise.Tests.Operations;

public class ExactTypeTests
{
    [Fact]
    public void Results_have_the_most_exact_class_at_compile_time()
    {
        (ArrayFloat.D2 plain, Field named, ArrayFloat family, NdArray<float> typed, NdArray untyped) = (
            new(2, 2),
            new(1, 2, 2),
            new ArrayFloat.D2(2, 2),
            new ArrayFloat.D2(2, 2),
            new ArrayFloat.D2(2, 2)
        );

        Is<ArrayFloat.D2>(
            plain.Exp(),
            plain.Maximum(plain),
            plain.Sort(),
            plain.CumSum(0),
            plain.Pad([1, 1], [1, 1]),
            NdArray.Concatenate([plain, plain]),
            plain.Split(2)[0],
            named.Squeeze(0),
            named.NanMean(0)
        );
        Is<Field>(
            named.Sqrt(),
            named.Where(plain > 0, 1),
            named.Roll(1, 0),
            named.CumSum(1),
            named.ToContiguous(),
            Field.Full([1, 2, 3], 4)
        );
        Is<ArrayFloat.D3>(
            plain.Unsqueeze(0),
            named.SwapAxes(0, 1),
            NdArray.Stack([plain, plain]),
            ArrayFloat.D3.RandomUniform([1, 1, 1], new Random(1))
        );
        Is<ArrayFloat.D1>(
            plain.Diagonal(),
            named.Unique(),
            family.GetMasked(plain > 0),
            ArrayFloat.Range(3),
            plain.Variance(0),
            named.CumSum()
        );
        Is<ArrayFloat>(family.Exp(), family.Unsqueeze(0), plain.Squeeze(), plain.Maximum(named), ArrayFloat.Constant([2], 1));
        Is<NdArray<float>>(typed.Exp(), typed.Diagonal(), NdArray<float>.Zeros(2, 3), untyped.Cast<float>());
        Is<NdArray>(untyped.Diagonal(), untyped.Section([0, 0], [1, 1]));
        Is<ArrayBool.D3>(plain.EqualTo(named), named.IsNaN());
        Is<ArrayBool.D1>((plain > 0).Any(0));
        Is<ArrayLong.D2>(plain.ArgSort(), named.ArgMin(0), new ArrayByte.D2(1, 1).CumSum(0));
        Is<ArrayMeters.D1>(new Terrain(2, 2).Diagonal(), new ArrayMeters.D2(1, 2).Squeeze(0));
        Is<NdArray<Guid>>(new GuidTable(2, 2).Diagonal());
        Is<ArrayByte.D3>(named.CastToByte(), ArrayByte.D3.Zeros(1, 2, 3));
        Is<float[,]>(plain.ToRectangular());
        Is<float[][][]>(named.ToJagged());
    }

    [Fact]
    public void Integer_constants_serve_narrow_and_unsigned_elements()
    {
        ArrayByte.D1 bytes = ArrayByte.Range(0, 250, 100).Clip(16, 180);
        bytes.SetMasked(bytes.EqualTo(100), 7);

        Assert.Equal([16, 7, 180], bytes.ToArray());
        Assert.Equal(2, bytes.IndexOf(180));
        Assert.Equal([9ul, 5, 9], ArrayULong.D1.Full([1], 5).Pad([1], [1], 9).ToArray());
    }

    [Fact]
    public void Cast_and_Where_can_write_to_an_existing_array()
    {
        (ArrayFloat.D1 source, var table, var boxes) = (ArrayFloat.D1.From([1.5f, -2.5f]), new ArrayInt.D2(2, 2), new ArrayObject.D1(2));

        source.Cast(into: table.Transpose());
        source.Cast(into: boxes.Flip(0));
        NdArray.Where(source > 0, source.Flip(0), -source, into: source);

        Assert.Equal([1, 1, -2, -2], table.ToArray());
        Assert.Equal([-2.5f, 1.5f], boxes.ToArray());
        Assert.Equal([-2.5f, 2.5f], source.ToArray());
    }

    [Fact]
    public void Plain_and_named_classes_mix_on_either_side_of_an_operator()
    {
        (Field named, ArrayFloat.D3 plain, ArrayFloat.D4 higher) = (
            Field.Full([1, 1, 2], 2),
            ArrayFloat.D3.Full([1, 1, 1], 6),
            ArrayFloat.D4.Full([1, 1, 1, 1], 8)
        );

        Assert.Equal(
            [6, 8, 12, 4],
            new NdArray<float>[] { plain / named, higher / named, higher - named, named - (named * 0) }.Select(result => result.Sum())
        );
        Assert.Equal((-12f, true), ((named - higher).Sum(), (plain > named).All()));
        Assert.Throws<ShapeException>(() => ArrayFloat.D2.Zeros(5));
    }

    [Fact]
    public void A_format_applies_to_the_elements_and_a_shape_comes_apart()
    {
        (int rows, int columns) = new ArrayInt.D2(2, 3).Shape;

        Assert.Equal("2 3 [  1.50 -20.00]", FormattableString.Invariant($"{rows} {columns} {ArrayDouble.D1.From([1.5, -20]):F2}"));
    }

    // The conversion to TExpected is checked by the compiler, and fails for a less exact type.
    private static void Is<TExpected>(params TExpected[] results) =>
        Assert.All(results, result => Assert.IsAssignableFrom<TExpected>(result));
}
