using Rankwise.CompilerServices;
using Rankwise.Tests.Support;

namespace Rankwise.Tests.Kernels;

[Trait("Category", "Simd")]
public class SideEffectTests
{
    [Fact]
    public void Each_element_is_computed_once_in_every_layout()
    {
        foreach ((int rows, int columns) in PassLayouts.SmallShapes)
        {
            for (int layouts = 0; layouts < PassLayouts.Count * PassLayouts.Count; layouts++)
            {
                Check(rows, columns, layouts / PassLayouts.Count, layouts % PassLayouts.Count);
            }
        }
    }

    [Theory]
    [InlineData(300, 1001, 3)]
    [InlineData(1, 4_000_003, 0)]
    public void Each_element_is_computed_once_beyond_the_caches(int rows, int columns, int layout) => Check(rows, columns, layout, 5);

    private static void Check(int rows, int columns, int inputLayout, int outputLayout)
    {
        int[] numbers = [.. Enumerable.Range(0, rows * columns)];
        NdArray<int> input = PassLayouts.Holding(numbers, inputLayout, rows, columns);
        NdArray<int> output = PassLayouts.Zeros<int>(outputLayout, rows, columns);
        var visits = new byte[numbers.Length];
        var kernel = new Counting(visits);

        KernelCall.Run(kernel, Operand.Of(input), Operand.Of(output));
        Assert.Equal(-1, visits.IndexOfAnyExcept((byte)1));
        Assert.True(numbers.SequenceEqual(output.ToArray()));

        Assert.Equal(numbers[^1], KernelCall.Reduce(kernel, Reduction.Max<int>(), Operand.Of(input)));
        KernelCall.ReduceAlong(kernel, Reduction.Max<int>(), 0, Operand.Of(input), Operand.Of(output.Slice(0, 0)));
        KernelCall.ReduceAlong(kernel, Reduction.Max<int>(), 1, Operand.Of(input), Operand.Of(output.Slice(1, 0)));
        Assert.Equal(-1, visits.IndexOfAnyExcept((byte)4));
    }

    /// <summary>Returns its argument, and counts how often it met each.</summary>
    private readonly struct Counting(byte[] visits) : IKernel
    {
        public static KernelSignature Signature { get; } =
            new("Count", [KernelParameter.In<int>("number"), KernelParameter.Out<int>("into")], sizeof(int), cost: 1)
            {
                HasSideEffects = true,
            };

        public void RunScalar(Tile tile, int row, nuint start, nuint limit)
        {
            for (nuint column = start; column < limit; column++)
            {
                int number = tile.Row<int>(0, row)[column];
                visits[number]++;
                tile.Row<int>(1, row)[column] = number;
            }
        }

        public void Run512(Tile tile) => RunSteps(tile, lanes: 16);

        public void Run256(Tile tile) => RunSteps(tile, lanes: 8);

        public void Run128(Tile tile) => RunSteps(tile, lanes: 4);

        private void RunSteps(Tile tile, nuint lanes)
        {
            for (int row = 0; row < tile.Rows; row++)
            {
                RunScalar(tile, row, 0, tile.Columns);

                // A real loop moves whole steps. Its spare lanes must hold real elements, and their results must go nowhere.
                for (nuint spare = tile.Columns; spare % lanes != 0; spare++)
                {
                    Assert.Equal(tile.Row<int>(0, row)[0], tile.Row<int>(0, row)[spare]);
                    tile.Row<int>(1, row)[spare] = int.MaxValue;
                }
            }
        }
    }
}
