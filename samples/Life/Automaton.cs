using Rankwise;

namespace Life;

/// <summary>Conway's Life on a torus of any number of dimensions. No line here knows how many.</summary>
internal static partial class Automaton
{
    public static ArrayBool Step(ArrayBool cells)
    {
        // The sum over each 3 x 3 x ... block is a sum of three neighbours along one axis after the other.
        int[] border = [.. Enumerable.Repeat(1, cells.Rank)];
        NdArray<ushort> block = cells.Pad(PadMode.Wrap, border, border).Cast<ushort>();
        for (int axis = 0; axis < cells.Rank; axis++)
        {
            block = Add(block.Slice(axis, ..^2), block.Slice(axis, 1..^1), block.Slice(axis, 2..));
        }

        return Next(cells, block, neighbours: (int)Math.Pow(3, cells.Rank) - 1);
    }

    [Kernel]
    private static ushort Add(ushort before, ushort here, ushort after) => (ushort)(before + here + after);

    /// <summary>Conway's numbers, 2 and 3 of 8, as shares of however many neighbours there are.</summary>
    [Kernel]
    private static bool Next(bool alive, ushort block, [Uniform] int neighbours)
    {
        int sixteenths = 16 * (block - (alive ? 1 : 0));
        return sixteenths >= (alive ? 3 : 5) * neighbours && sixteenths <= Math.Max(7 * neighbours, 16);
    }
}
