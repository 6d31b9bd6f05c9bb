using System.Diagnostics;
using System.Numerics;

namespace Rankwise.Tests.Kernels;

/// <summary>Kernels on this project's own array types, and what only whole calls can show. RW2001 is an error here, so all of these vectorize.</summary>
[Trait("Category", "Simd")]
public partial class NumericKernelTests
{
    [Fact]
    public void Inline_arrays_are_elements_uniforms_and_locals()
    {
        var random = new Random(3);
        Matrix2[] matrices =
        [
            .. Enumerable.Range(0, 77).Select(_ => new Matrix2(random.NextSingle(), random.NextSingle(), random.NextSingle(), 4)),
        ];
        int[] rows = [.. matrices.Select(_ => random.Next(2))];
        (var turn, var results) = (new Matrix2(0, -1, 1, 0.5f), new Matrix2[matrices.Length]);

        Turn(matrices, rows, turn, into: results);

        Assert.Equal(matrices.Zip(rows, (matrix, row) => Turn(matrix, row, turn)), results);
        Assert.Throws<IndexOutOfRangeException>(() => Turn(matrices, Array.ConvertAll(rows, row => row + 1), turn, into: results));
    }

    [Fact]
    public void Named_classes_and_spans_are_tables()
    {
        Grid grid = Grid.Wrap([1, 2, 3, 4, 5, 6], row: 2, column: 3);

        Assert.Equal([16, 24, 15], Pick(ArrayInt.D1.From([2, 3, 4]), grid, [10, 20]).ToArray());
        Assert.Throws<NullReferenceException>(() => Pick(ArrayInt.D1.From([2]), null!, [10]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(37)]
    [InlineData(70_001)]
    public void A_lane_call_runs_once_for_each_element_that_reaches_it(int count)
    {
        ArrayInt.D1 numbers = ArrayInt.Range(0, 2 * count);
        foreach (ArrayInt.D1 view in (ArrayInt.D1[])[numbers[..count], numbers.Step(0, 2), numbers[..count].Flip(0)])
        {
            var seen = new System.Collections.Concurrent.ConcurrentBag<int>();

            Assert.Equal(view.ToArray().Select(x => x % 3 == 0 ? -x : x), Report(view, seen.Add).ToArray());
            Assert.Equal(view.ToArray().Where(x => x % 3 == 0).Order(), seen.Order());
        }
    }

    [Fact]
    public void Structs_take_any_layout()
    {
        Complex[] values = [.. Enumerable.Range(0, 35 * 41).Select(index => new Complex(index, -0.5 * index))];
        ArrayComplex.D2 z = ArrayComplex.D2.Wrap(values, 35, 41).Transpose();
        ArrayComplex.D1 c = z[3, ..].Flip(0).Copy();

        Assert.Equal(z.ToArray().Select((value, index) => Step(value, c[index % 35])), Step(z, c).ToArray());
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(0.5)]
    [InlineData(-0.5)]
    [InlineData(-1)]
    public void A_constant_exponent_keeps_the_rules_of_Pow(double exponent)
    {
        double[] x =
        [
            0,
            -0.0,
            1,
            -1,
            -2.5,
            0.3,
            7e100,
            1e-160,
            double.Epsilon,
            double.PositiveInfinity,
            double.NegativeInfinity,
            double.NaN,
        ];

        Assert.All(Power(ArrayDouble.D1.Wrap(x), exponent).ToArray().Zip(x), pair =>
        {
            double expected = Math.Pow(pair.Second, exponent);
            long distance = BitConverter.DoubleToInt64Bits(expected) - BitConverter.DoubleToInt64Bits(pair.First);
            Assert.True(double.IsNaN(expected) ? double.IsNaN(pair.First) : distance is >= -4 and <= 4, $"{pair}");
        });
    }

    [Fact]
    public void An_assertion_fails_as_in_the_method()
    {
        // The test host turns a failed assertion into an exception.
        Type? expected = Record.Exception(() => Root(-1))?.GetType();

        Assert.Equal(expected, Record.Exception(() => Root(ArrayFloat.D1.From([4, -1])))?.GetType());
        Assert.Equal([2f], Root(ArrayFloat.D1.From([4])).ToArray());
    }

    [Kernel]
    private static Matrix2 Turn(Matrix2 m, int row, [Uniform] Matrix2 turn)
    {
        Matrix2 turned = (turn.MatMul(m).MatMul(turn.Transpose()) * 2) - new Matrix2(1, 0, 0, m[1, ^1]);
        turned[row, 1] += m[row, row];
        return turned == m ? -m : turned;
    }

    [Kernel]
    private static float Pick(int i, [Uniform] Grid grid, [Uniform] ReadOnlySpan<float> offsets) =>
        grid[column: i % grid.ColumnLength, row: 1] + offsets[i % offsets.Length];

#pragma warning disable RW2001 // The call is meant to run lane by lane.
    [Kernel]
    private static int Report(int x, [Uniform] Action<int> report)
    {
        if (x % 3 != 0)
        {
            return x;
        }

        report(x);
        return -x;
    }
#pragma warning restore RW2001

    [Kernel]
    private static Complex Step(Complex z, Complex c) => (z * z) + c;

    [Kernel]
    private static double Power(double x, [Uniform] double exponent) =>
        exponent switch
        {
            2 => Math.Pow(x, 2),
            3 => Math.Pow(x, 3),
            4 => Math.Pow(x, 4),
            0.5 => Math.Pow(x, 0.5),
            -0.5 => Math.Pow(x, -0.5),
            _ => Math.Pow(x, -1),
        };

    [Kernel]
    private static float Root(float x)
    {
        Trace.Assert(x >= 0, "A root needs a number that is not negative.");
        return MathF.Sqrt(x);
    }

    [ArrayOf<float>("2 2")]
    private partial struct Matrix2;

    [ArrayOf<float>("row column")]
    private sealed partial class Grid;
}
