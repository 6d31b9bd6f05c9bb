namespace Rankwise.Internal;

/// <summary>Which way a block's values are combined.</summary>
internal enum FoldDirection
{
    /// <summary>All values of all blocks give one result.</summary>
    Whole,

    /// <summary>Each row gives a result.</summary>
    EachRow,

    /// <summary>Each column gives a result.</summary>
    EachColumn,
}

/// <summary>
/// Cuts a reduction into strips of results that are computed side by side. Each strip is a tree over
/// blocks, its leaves. The plan follows from shapes and strides alone, never from addresses or the
/// number of threads, and so does the order of the additions.
/// </summary>
internal readonly unsafe struct ReductionPlan
{
    private const int LongestPlainRow = 16 * 1024;
    private const int LongestPlainStrip = 2048;
    private const int ShortRow = 64;

    private readonly BlockGrid grid;

    private ReductionPlan(FoldDirection direction, BlockGrid grid, bool readsInPlace)
    {
        Direction = direction;
        this.grid = grid;
        ReadsInPlace = readsInPlace;
    }

    public FoldDirection Direction { get; }

    /// <summary>Whether the values are the first operand's own rows, which need no buffer.</summary>
    public bool ReadsInPlace { get; }

    /// <summary>Whether each leaf is a contiguous row for <see cref="DirectReduction{T}"/>, which has its own buffer.</summary>
    public bool IsDirect { get; private init; }

    public int BlockElements => grid.BlockRows * grid.BlockColumns;

    /// <summary>The most results in a strip.</summary>
    public int StripWidth =>
        Direction == FoldDirection.Whole ? 1
        : Direction == FoldDirection.EachRow ? grid.BlockRows
        : grid.BlockColumns;

    public long Leaves =>
        Direction == FoldDirection.Whole ? grid.Blocks
        : Direction == FoldDirection.EachRow ? grid.ColumnBlocks
        : grid.RowBlocks;

    public long Strips => grid.Blocks / Leaves;

    public static ReductionPlan Whole(KernelSignature signature, IterationSpace space, int lead, bool isPlain)
    {
        space.Simplify(lead, space.Rank);
        space.EnsureRowsAndColumns();
        long columns = space.Length(space.Rank - 1);
        if (
            !isPlain
            && signature.Lanes != 0
            && !signature.IsBulky
            && columns >= LongestPlainStrip
            && BlockPlanner.RowsAreContiguous(signature, space, space.OperandCount - 1)
        )
        {
            return new ReductionPlan(FoldDirection.Whole, new BlockGrid(space, 1, LongestPlainRow), readsInPlace: true) { IsDirect = true };
        }

        return isPlain && RowsAreContiguous(signature, space) && (columns >= 4 * ShortRow || space.Count == columns)
            ? new ReductionPlan(FoldDirection.Whole, new BlockGrid(space, 1, LongestPlainRow), readsInPlace: true)
            : new ReductionPlan(FoldDirection.Whole, Buffered(signature, space, signature.BlockCapacity), readsInPlace: false);
    }

    public static ReductionPlan Along(int axis, KernelSignature signature, IterationSpace space, int lead, bool isPlain)
    {
        space.MoveAxis(axis, space.Rank - 1);
        space.Simplify(lead, space.Rank - 1);
        space.EnsureRowsAndColumns();

        // Whichever of the reduced axis and the kept ones lies nearest in memory gives the columns.
        int last = space.Rank - 1;
        bool eachRow =
            space.Length(last - 1) == 1 || (space.Length(last) > 1 && space.Distance(last, lead) <= space.Distance(last - 1, lead));
        if (!eachRow)
        {
            space.MoveAxis(last, last - 1);
        }

        long columns = space.Length(last);
        bool inPlace = isPlain && RowsAreContiguous(signature, space);
        if (eachRow)
        {
            BlockGrid rows = inPlace
                ? new BlockGrid(space, Math.Min(LongestPlainRow / columns, LongestPlainStrip), LongestPlainRow)
                : Buffered(signature, space, signature.BlockCapacity);
            return new ReductionPlan(FoldDirection.EachRow, rows, inPlace);
        }

        const int FoldedRows = Reduction<byte>.FoldedRows;
        if (inPlace && columns >= ShortRow)
        {
            return new ReductionPlan(FoldDirection.EachColumn, new BlockGrid(space, FoldedRows, LongestPlainStrip), readsInPlace: true);
        }

        int widest = Math.Max(ShortRow, signature.BlockCapacity / FoldedRows / ShortRow * ShortRow);
        bool dense = space.Stride(last - 1, 0) == columns * signature.Parameters[0].Size;
        return new ReductionPlan(FoldDirection.EachColumn, Buffered(signature, space, widest), inPlace && dense);
    }

    /// <summary>Points a cursor per operand at a leaf, and returns its size.</summary>
    public (int Rows, int Columns) Locate(long strip, long leaf, Cursor* cursors)
    {
        if (Direction != FoldDirection.EachColumn)
        {
            return grid.Locate((strip * Leaves) + leaf, cursors);
        }

        (long plane, long columnBlock) = Math.DivRem(strip, grid.ColumnBlocks);
        return grid.Locate(plane, leaf, columnBlock, cursors);
    }

    private static bool RowsAreContiguous(KernelSignature signature, in IterationSpace space) =>
        BlockPlanner.RowsAreContiguous(signature, space, 1);

    private static BlockGrid Buffered(KernelSignature signature, in IterationSpace space, int widest)
    {
        long columns = Math.Min(space.Length(space.Rank - 1), widest);
        return new BlockGrid(space, BlockPlanner.RowsThatFit(signature, columns), columns);
    }
}
