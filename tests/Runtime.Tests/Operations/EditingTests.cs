using Rankwise.Tests.Support;

namespace Rankwise.Tests.Operations;

public class EditingTests
{
    [Fact]
    public void Runs_of_positions_act_as_on_a_flat_array() => Property.Holds(200, random =>
        {
            ArrayInt.D3 view = ArrayInt.Range(60).Reshape(3, 4, 5);
            view = random.Next(3) == 0 ? view : view.Permute(2, 0, 1).Flip(random.Next(3));
            int[] model = view.ToArray();
            (int count, int from, int to) = (random.Next(31), random.Next(30), random.Next(30));

            view.CopyRange(from, view, to, count);
            Array.Copy(model, from, model, to, count);
            view.FillRange(from, count / 2, -1);
            Array.Fill(model, -1, from, count / 2);
            view.FillBlocks(to, blockLength: 2, stride: 7, blocks: 3, -2);
            Array.ForEach([0, 7, 14], block => Array.Fill(model, -2, to + block, 2));
            view.Swap(from, 59);
            (model[from], model[59]) = (model[59], model[from]);

            Assert.Equal(model, view.ToArray());
            Assert.Equal((Array.IndexOf(model, 40), model.Contains(3)), ((int)view.IndexOf(40), view.Contains(3)));
        });

    [Fact]
    public void Resizing_permuting_and_trimming()
    {
        var table = ArrayInt.D2.From([
            [1, 2, 3],
            [4, 5, 6],
        ]);

        Assert.Equal(
            [
                [1, 2],
                [4, 5],
                [0, 0],
            ],
            table.Resize(3, 2).ToJagged()
        );
        table.ApplyPermutation([2, 0, 1], axis: 1);
        table.Swap([0, 0], [1, 2]);
        table.SetMasked(table > 5, 0);

        Assert.Equal(
            [
                [5, 1, 2],
                [0, 4, 3],
            ],
            table.ToJagged()
        );
        Assert.Equal([0, 1], ArrayInt.D1.From([0, 1, 0, 0]).TrimTrailingZeros().ToArray());
        Assert.Equal(["B", "a", "b"], ArrayString.D1.From(["b", "a", "B"]) is var names ? names.Take(names.ArgSort()).ToArray() : []);
        Assert.Same(table, table.ToContiguous());
    }

    [Fact]
    public void Wide_slices_take_and_accumulate_as_narrow_ones_do()
    {
        ArrayInt.D2 wide = ArrayInt.Range(300).Reshape(3, 100);

        Assert.Equal([.. Enumerable.Range(200, 100), .. Enumerable.Range(0, 100)], wide.Take([2, 0]).ToArray());
        Assert.Equal(Enumerable.Range(0, 100).Select(column => (3L * column) + 300), wide.CumSum(0)[2, ..].ToArray());
    }

    [Fact]
    public void Whole_arrays_compare()
    {
        var values = ArrayDouble.D1.From([1, double.PositiveInfinity, 0]);

        Assert.True(values.AllClose(ArrayDouble.D1.From([1 + 9e-6, double.PositiveInfinity, 9e-9])));
        Assert.False(values.AllClose(ArrayDouble.D1.From([1 + 2e-5, double.PositiveInfinity, 0])));
        Assert.False(ArrayDouble.D0.From(1).AllClose(ArrayDouble.D0.From(double.PositiveInfinity)));
        Assert.True(ArrayString.D1.From(["a"]).ContentEquals(ArrayString.D1.From([new string('a', 1)])));
        Assert.False(values.ContentEquals(values.Unsqueeze(0)));
    }

    [Fact]
    public void Ranges_count_exactly_at_the_limits_of_their_types()
    {
        Assert.Equal([long.MaxValue - 3, long.MaxValue - 1], ArrayLong.Range(long.MaxValue - 3, long.MaxValue, 2).ToArray());
        Assert.Equal([-128, -28, 72], ArraySByte.Range(-128, 127, 100).ToArray());
        Assert.Equal([0, 0.1m, 0.2m], ArrayDecimal.Range(0, 0.3m, 0.1m).ToArray());
        Assert.Empty(ArrayUInt.Range(5, 2).ToArray());
        Assert.Throws<ShapeException>(() => ArrayDouble.Range(1e12));
        Assert.Throws<ArgumentOutOfRangeException>(() => ArrayInt.Range(0, 1, 0));
    }

    [Fact]
    public void Random_arrays_follow_their_seed_and_their_distribution()
    {
        ArrayDouble normal = ArrayDouble.RandomNormal([100_000], new Random(1), mean: 3, standardDeviation: 2);
        ArrayHalf uniform = ArrayHalf.RandomUniform([100_000], new Random(1));

        Assert.True(normal.ContentEquals(ArrayDouble.RandomNormal([100_000], new Random(1), 3, 2)));
        Assert.Equal(
            (3, 2, 0.68),
            (Math.Round(normal.Mean(), 1), Math.Round(normal.StandardDeviation(), 1), Math.Round(((normal - 3).Abs() < 2).Mean(), 2))
        );
        Assert.Equal((0.5, true), (Math.Round((double)uniform.Mean(), 2), uniform.Max() < Half.One));
        Assert.Equal([-2, -1, 0], ArraySByte.RandomUniform([99], new Random(1), -2, 1).Unique().ToArray());
        Assert.True(ArrayULong.RandomUniform([99], new Random(1), 0, ulong.MaxValue).Max() > long.MaxValue);
    }

    [Fact]
    public void Bad_input_is_named_before_anything_changes()
    {
        var table = ArrayInt.D2.From([
            [1, 2, 3],
            [4, 5, 6],
        ]);
        static void Says(string expected, Action action) => Assert.Contains(expected, Record.Exception(action)?.Message);

        Says("'1,5' at [1, 0] is no Double", () => ArrayDouble.Parse(
                ArrayString.D2.From([
                    ["1e3", "-inf"],
                    ["1,5", "x"],
                ])
            ));
        Says("'256' at [0] is no Byte", () => ArrayByte.Parse(["256"]));
        Says("array 1 has shape (3, 2)", () => NdArray.Concatenate([table, table.Transpose()]));
        Says("named twice", () => table.ApplyPermutation([0, 0, 1], axis: 1));
        Says("Index 3 is out of range for axis 1", () => table.Take([0, 3], axis: 1));
        Says("chooses 2 elements, but there are 3", () => table.SetMasked(table > 4, table[0, ..]));
        Says("do not lie within", () => table.FillBlocks(0, 2, 3, 3, 0));
        Says("do not fit axis 1", () => table.Section([0, 1], [2, 2], [1, 2]));
        Says("overlaps itself", () => table.SlidingWindows(2).Fill(0));
        Says("overlaps itself", () => ArrayInt.Constant([1 << 20, 1 << 20], 1).FillRange(0, 1, 2));
        Assert.Equal([1, 2, 3, 4, 5, 6], table.ToArray());
    }
}
