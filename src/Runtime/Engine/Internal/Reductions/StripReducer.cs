using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>Reduces strips on one thread: runs the kernel into a small buffer, folds that, and joins the folds in a tree.</summary>
internal readonly unsafe ref struct StripReducer<T>(
    ReductionPlan plan,
    Reduction<T> reduction,
    BoundKernel kernel,
    BlockRunner runner,
    Cursor* cursors,
    byte* values
)
{
    private const int FoldedRows = Reduction<T>.FoldedRows;

    private readonly BlockRunner runner = runner;

    private static int Size => Unsafe.SizeOf<T>();

    /// <summary>Where a tree over leaves divides. Threads divide it at the same places.</summary>
    public static long Middle(long firstLeaf, long endLeaf) => firstLeaf + ((endLeaf - firstLeaf) / 2);

    /// <summary>Reduces some leaves of a strip, and returns its width.</summary>
    /// <param name="strip">The strip.</param>
    /// <param name="firstLeaf">The first leaf.</param>
    /// <param name="endLeaf">One past the last leaf.</param>
    /// <param name="results">Room for the results, and after them for one more strip per level of the tree.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Reduce(long strip, long firstLeaf, long endLeaf, byte* results)
    {
        if (endLeaf - firstLeaf == 1)
        {
            return ReduceLeaf(strip, firstLeaf, results);
        }

        long middle = Middle(firstLeaf, endLeaf);
        int width = Reduce(strip, firstLeaf, middle, results);
        Reduce(strip, middle, endLeaf, results + (width * Size));
        reduction.FoldColumns(Cursor.Dense(results, width, Size), 2, width, results);
        return width;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReduceLeaf(long strip, long leaf, byte* results)
    {
        (int rows, int columns) = plan.Locate(strip, leaf, cursors);
        if (plan.IsDirect)
        {
            DirectReduction<T>.Fold(kernel, reduction, cursors, columns, results);
            return 1;
        }

        Cursor block = cursors[0];
        if (!plan.ReadsInPlace)
        {
            cursors[kernel.Signature.Parameters.Length - 1] = block = Cursor.Dense(values, columns, Size);
            runner.Run(cursors, rows, columns);
        }

        switch (plan.Direction)
        {
            case FoldDirection.Whole:
                reduction.FoldRows(block, 1, rows * columns, results);
                return 1;
            case FoldDirection.EachRow:
                reduction.FoldRows(block, rows, columns, results);
                return rows;
            default:
                FoldColumns(block, rows, columns, results);
                return columns;
        }
    }

    /// <summary>More than eight rows are narrow and dense, so they fold as eight long rows until few are left.</summary>
    private void FoldColumns(Cursor block, int rows, int columns, byte* results)
    {
        Cursor folded = Cursor.Dense(values, columns, Size);
        while (rows > FoldedRows)
        {
            (int group, int leftOver) = Math.DivRem(rows, FoldedRows);
            reduction.FoldColumns(Cursor.Dense(block.Start, group * columns, Size), FoldedRows, group * columns, values);
            BlockCopy.Run<T>(block.At(group * FoldedRows, 0), folded.At(group, 0), leftOver, columns);
            (block, rows) = (folded, group + leftOver);
        }

        reduction.FoldColumns(block, rows, columns, results);
    }
}
