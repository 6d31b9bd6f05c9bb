using Rankwise.CompilerServices;

namespace Rankwise.Engine;

/// <summary>Chooses the rows and the size of the blocks that an element-wise pass walks.</summary>
internal static class BlockPlanner
{
    // Long enough that the cost of starting a block vanishes, short enough to share among threads.
    private const int LongestRow = 16 * 1024;
    private const int ScalarRow = 1024;
    private const int TransposedColumns = 64;
    private const int SmallPlane = 64;

    /// <summary>Plans a simplified space. Its last axis, the nearest in the destination, gives the columns.</summary>
    public static BlockGrid Plan(KernelSignature signature, IterationSpace space)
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
            long rows = space.Length(rowAxis);
            long tileColumns = Math.Min(columns, Math.Max(TransposedColumns, capacity / rows / TransposedColumns * TransposedColumns));
            return new BlockGrid(space, RowsThatFit(signature, tileColumns), tileColumns);
        }

        if (space.Length(rowAxis) * columns < SmallPlane)
        {
            space.MoveAxis(FindLongestAxis(space, rowAxis), rowAxis);
        }

        int longest = signature.Lanes == 0 ? Math.Max(ScalarRow, capacity) : AllRowsAreContiguous(signature, space) ? Math.Max(LongestRow, capacity) : capacity;
        long blockColumns = Math.Min(columns, longest);
        return new BlockGrid(space, RowsThatFit(signature, blockColumns), blockColumns);
    }

    public static long RowsThatFit(KernelSignature signature, long columns)
    {
        // Packed rows need no padding, and so no buffer for dense operands, if they fill whole vectors.
        long rows = signature.BlockCapacity / columns;
        return BlockRunner.PacksRows(columns, signature.Lanes) && rows > signature.Lanes ? rows & -signature.Lanes : rows;
    }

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

    private static bool AllRowsAreContiguous(KernelSignature signature, in IterationSpace space)
    {
        for (int operand = 0; operand < space.OperandCount; operand++)
        {
            if (space.Stride(space.Rank - 1, operand) != signature.Parameters[operand].Size)
            {
                return false;
            }
        }

        return true;
    }
}
