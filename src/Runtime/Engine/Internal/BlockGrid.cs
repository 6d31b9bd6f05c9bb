namespace Rankwise.Internal;

/// <summary>Cuts the last two axes of a space into blocks. Each position along the other axes is a plane of such blocks.</summary>
internal readonly unsafe struct BlockGrid
{
    private readonly IterationSpace space;

    public BlockGrid(IterationSpace space, long blockRows, long blockColumns)
    {
        this.space = space;
        long rows = space.Length(space.Rank - 2);
        long columns = space.Length(space.Rank - 1);
        BlockRows = (int)Math.Clamp(blockRows, 1, rows);
        BlockColumns = (int)Math.Clamp(blockColumns, 1, columns);
        RowBlocks = ((rows - 1) / BlockRows) + 1;
        ColumnBlocks = ((columns - 1) / BlockColumns) + 1;
        Planes = 1;
        for (int axis = 0; axis < space.Rank - 2; axis++)
        {
            Planes *= space.Length(axis);
        }
    }

    public int BlockRows { get; }

    public int BlockColumns { get; }

    public long RowBlocks { get; }

    public long ColumnBlocks { get; }

    public long Planes { get; }

    public long Blocks => Planes * RowBlocks * ColumnBlocks;

    /// <summary>Points a cursor per operand at a block, counted in row-major order, and returns its size.</summary>
    public (int Rows, int Columns) Locate(long block, Cursor* cursors)
    {
        (long rowOfBlocks, long columnBlock) = Math.DivRem(block, ColumnBlocks);
        (long plane, long rowBlock) = Math.DivRem(rowOfBlocks, RowBlocks);
        return Locate(plane, rowBlock, columnBlock, cursors);
    }

    public (int Rows, int Columns) Locate(long plane, long rowBlock, long columnBlock, Cursor* cursors)
    {
        int rowAxis = space.Rank - 2;
        long row = rowBlock * BlockRows;
        long column = columnBlock * BlockColumns;
        for (int operand = 0; operand < space.OperandCount; operand++)
        {
            var corner = new Cursor(space.Origin(operand), (nint)space.Stride(rowAxis, operand), (nint)space.Stride(rowAxis + 1, operand));
            cursors[operand] = corner.At(row, column);
        }

        for (int axis = rowAxis - 1; plane != 0; axis--)
        {
            (plane, long index) = Math.DivRem(plane, space.Length(axis));
            for (int operand = 0; operand < space.OperandCount; operand++)
            {
                cursors[operand].Start += index * space.Stride(axis, operand);
            }
        }

        return ((int)Math.Min(BlockRows, space.Length(rowAxis) - row), (int)Math.Min(BlockColumns, space.Length(rowAxis + 1) - column));
    }
}
