namespace Rankwise.Internal;

/// <summary>Chooses the rows and the size of the blocks that an element-wise pass walks.</summary>
internal static class BlockPlanner
{
    // Long enough that the cost of starting a block vanishes, short enough to share among threads.
    private const int LongestRow = 16 * 1024;
    private const int ScalarRow = 1024;
    private const int TransposedColumns = 64;
    private const int TransposedRows = 16;
    private const int FarTileBytes = 192 * 1024;
    private const int SmallPlane = 64;

    /// <summary>Plans a simplified space. Its last axis, the nearest in the destination, gives the columns. Returns the blocks, and the most elements that a buffer has to hold.</summary>
    public static (BlockGrid Grid, int Buffered) Plan(KernelSignature signature, IterationSpace space, Reach reach)
    {
        space.EnsureRowsAndColumns();
        int columnAxis = space.Rank - 1;
        int rowAxis = columnAxis - 1;
        long columns = space.Length(columnAxis);
        int capacity = signature.BlockCapacity;

        // A transposed operand is read in squarish tiles, so that each of its cache lines is fetched once.
        int transposedAxis = FindTransposedAxis(space);
        if (transposedAxis >= 0)
        {
            space.MoveAxis(transposedAxis, rowAxis);

            // Far data comes faster in longer runs, which is worth a buffer in the second-level cache. Rows of a power of two
            // would crowd a few of that cache's sets.
            (int elements, int side) =
                reach == Reach.Near
                    ? (capacity, TransposedColumns)
                    : (Math.Max(capacity, FarTileBytes / signature.BytesPerElement), 3 * TransposedColumns);
            long tileColumns = Math.Min(columns, Math.Max(side, Math.Min(capacity, elements / space.Length(rowAxis)) / side * side));
            long tileRows = tileColumns < side ? RowsThatFit(signature, tileColumns) : elements / tileColumns;
            return FullyBuffered(new BlockGrid(space, tileRows > TransposedRows ? tileRows & -TransposedRows : tileRows, tileColumns));
        }

        if (space.Length(rowAxis) * columns < SmallPlane)
        {
            space.MoveAxis(FindLongestAxis(space, rowAxis), rowAxis);
        }

        // Contiguous rows need buffers only for what is left of their last vectors.
        if (
            signature.Lanes != 0
            && !BlockRunner.PacksRows(columns, signature.Lanes)
            && RowsAreContiguous(signature, space, space.OperandCount)
        )
        {
            var grid = new BlockGrid(space, Math.Min(LongestRow / columns, capacity / signature.Lanes), LongestRow);
            return (grid, grid.BlockRows * signature.Lanes);
        }

        long blockColumns = Math.Min(columns, signature.Lanes == 0 ? Math.Max(ScalarRow, capacity) : capacity);
        return FullyBuffered(new BlockGrid(space, RowsThatFit(signature, blockColumns), blockColumns));
    }

    public static long RowsThatFit(KernelSignature signature, long columns)
    {
        // Packed rows need no padding, and so no buffer for dense operands, if they fill whole vectors.
        long rows = signature.BlockCapacity / columns;
        return BlockRunner.PacksRows(columns, signature.Lanes) && rows > signature.Lanes ? rows & -signature.Lanes : rows;
    }

    private static (BlockGrid Grid, int Buffered) FullyBuffered(BlockGrid grid) => (grid, grid.BlockRows * grid.BlockColumns);

    /// <summary>An axis along which some operand's elements lie nearer than along the columns, or -1.</summary>
    private static int FindTransposedAxis(in IterationSpace space)
    {
        int columnAxis = space.Rank - 1;
        for (int operand = 0; operand < space.OperandCount; operand++)
        {
            int nearest = columnAxis;
            for (int axis = 0; axis < columnAxis && space.Stride(columnAxis, operand) != 0; axis++)
            {
                nearest = space.Distance(axis, operand) < space.Distance(nearest, operand) ? axis : nearest;
            }

            if (nearest != columnAxis)
            {
                return nearest;
            }
        }

        return -1;
    }

    private static int FindLongestAxis(in IterationSpace space, int lastCandidate)
    {
        int longest = lastCandidate;
        for (int axis = lastCandidate - 1; axis >= 0; axis--)
        {
            longest = space.Length(axis) > space.Length(longest) ? axis : longest;
        }

        return longest;
    }

    /// <summary>Whether the rows of the first few operands are contiguous.</summary>
    public static bool RowsAreContiguous(KernelSignature signature, in IterationSpace space, int operands)
    {
        for (int operand = 0; operand < operands; operand++)
        {
            if (space.Stride(space.Rank - 1, operand) != signature.Parameters[operand].Size)
            {
                return false;
            }
        }

        return true;
    }
}
