using System.Runtime.CompilerServices;
using Rankwise.Tests.Support;

namespace Rankwise.Tests.Arrays;

public partial class ApplicationTypeTests
{
    [Fact]
    public void An_inline_struct_computes_as_an_array_does_and_allocates_nothing()
    {
        (Matrix3 a, Matrix3 b) = (
            new(1, 2, 3, 4, 5, 6, 7, 8, 10),
            Matrix3.From(
                new double[,]
                {
                    { 0, 1, 0 },
                    { 2, 0, 0 },
                    { 0, 0, 3 },
                }
            )
        );

        (Matrix3 copy, Matrix3 mixed, Matrix3 product) = (a, default, default);
        copy[^1, 0] += 1;

        Assert.Equal(0, Allocations.Of(() => (mixed, product) = ((-a * b) + (2 * a.Transpose() / 4), a.MatMul(b))));
        Assert.Equal((72, 7, 8), (Unsafe.SizeOf<Matrix3>(), a[2, 0], copy[2, 0]));
        Assert.Equal(((-a.ToNdArray() * b.ToNdArray()) + (2 * a.ToNdArray().Transpose() / 4)).ToArray(), mixed.ToArray());
        Assert.Equal([4, 1, 9, 10, 4, 18, 16, 7, 30], product.ToArray());
        Assert.True(a == Matrix3.From(a.ToNdArray()) && a != copy && a.GetHashCode() == (a + default(Matrix3)).GetHashCode());
        Assert.Equal("[ 44 255   0]", (new Pixel(200, 155, 156) + 100).ToString());
        Assert.Equal(5, (new Block { [8, 7] = 2 } + 3).Transpose()[7, 8]);
        Assert.Throws<IndexOutOfRangeException>(() => a[0, 3]);
        Assert.Throws<ShapeException>(() => new Matrix3(1, 2));
        Assert.Throws<ShapeException>(() => Matrix3.From(new ArrayDouble.D1(9)));
    }

    [Fact]
    public void Columns_hold_whole_values_and_views_apply_to_all()
    {
        var grid = new Particles.D2(2, 3);

        grid[1, 2] = new Particle(1.5f, 7) { Name = "last" };
        Particles.D1 column = grid.Transpose().Slice(0, 2).Flip(0);
        ArrayFloat.D1 x = column.X;
        x += 1;
        grid[..1, ..2] = Particles.D1.From([new(9, 9)]).Unsqueeze(0);

        Assert.Equal([new Particle(2.5f, 7) { Name = "last" }, new Particle(1, 0)], column.ToArray());
        Assert.Equal([9, 9, 0, 0, 0, 7], grid.Reshape(6).Id.ToArray());
        Assert.Equal([.. grid], Assert.IsType<Particles.D2>(Particles.Wrap(grid.X, grid.Id, grid.Name)).Copy().ToArray());
        Assert.Throws<ShapeException>(() => Particles.Wrap(grid.X, column.Id, grid.Name));
        Assert.Throws<IndexOutOfRangeException>(() => grid[2, 0] = default);
    }

    [Fact]
    public void Columns_take_classes_tuples_and_types_of_other_assemblies()
    {
        (People.D0 person, Pairs.D1 pairs, Points.D1 points) = (new(), new(1), new(2));

        person.Value = new Person("Ada", Guid.AllBitsSet);
        pairs[0] = (3, 0.5);
        points.Fill(new System.Drawing.Point(3, 4));

        Assert.Equal((new Person("Ada", Guid.AllBitsSet), (3, 0.5), 8), (person.Value, pairs[0], points.Y.Sum()));
        Assert.Throws<ArgumentNullException>(() => person.Value = null!);
    }

    [Fact]
    public void A_growable_array_acts_as_concatenation_and_slicing_do() => Property.Holds(30, random =>
        {
            (GrowableArray<int> growing, ArrayInt.D2 model) = (new(0, 2), new(0, 2));
            for (int step = 0; step < 25; step++)
            {
                int axis = random.Next(2);
                if (random.Next(3) == 0 && model.Shape[axis] > 0 && random.Next(model.Shape[axis]) is var index)
                {
                    growing.RemoveAt(index, axis);
                    model = NdArray.Concatenate([model.Slice(axis, ..index), model.Slice(axis, (index + 1)..)], axis);
                }
                else
                {
                    ArrayInt.D1 slice = ArrayInt.D1.RandomUniform([model.Shape[1 - axis]], random, 1, 99);
                    growing.Append(step % 2 == 0 ? slice : slice.Unsqueeze(axis), axis);
                    model = NdArray.Concatenate([model, slice.Unsqueeze(axis)], axis);
                }

                Assert.True(model.ContentEquals(growing.AsNdArray()));
            }
        });

    [Fact]
    public void Appending_allocates_in_proportion_to_the_elements()
    {
        var growing = new GrowableArray<int>(0);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Enumerable.Range(0, 100_000).ToList().ForEach(growing.Append);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 400_000, 2_000_000);
        Assert.Equal(99_999, Assert.IsType<ArrayInt.D1>(growing.AsNdArray())[^1]);
        Assert.Throws<ShapeException>(() => growing.Append(new ArrayInt.D2(1, 1)));
    }

    [Fact]
    public void A_ragged_array_keeps_its_rows_in_one_buffer()
    {
        RaggedArray<int> ragged = RaggedArray.From<int>([
            [1, 2],
            [],
            [3],
        ]);

        ragged[2, 0] = 4;
        ragged[0].Fill(7);
        ragged.Values.AsSpan()[1] = 8;

        Assert.Equal(
            [
                [7, 8],
                [],
                [4],
            ],
            ragged.ToJagged()
        );
        Assert.Throws<IndexOutOfRangeException>(() => ragged[0, 2]);
        Assert.Throws<IndexOutOfRangeException>(() => ragged.RowLength(3));
        Assert.Contains(
            "row [1]",
            Assert
                .Throws<ShapeException>(() =>
                    RaggedArray.From<int>([
                        [1],
                        null!,
                    ])
                )
                .Message
        );
        Assert.Throws<ShapeException>(() => new RaggedArray<byte>(int.MaxValue, int.MaxValue));
    }

    [ArrayOf<double>("3 3")]
    internal partial struct Matrix3;

    [ArrayOf<byte>("3")]
    internal partial struct Pixel;

    [ArrayOf<int>("9 9")]
    internal partial struct Block;

    internal readonly record struct Particle(float X, int Id)
    {
        public string? Name { get; init; }

        public float Twice => 2 * X;
    }

    internal sealed record Person(string Name, Guid Key);

    [ColumnsOf<Particle>]
    internal partial class Particles;

    [ColumnsOf<Person>]
    internal partial class People;

    [ColumnsOf<ValueTuple<int, double>>]
    internal partial class Pairs;

    [ColumnsOf<System.Drawing.Point>]
    internal partial class Points;
}
