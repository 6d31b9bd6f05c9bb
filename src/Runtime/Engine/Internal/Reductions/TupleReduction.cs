using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.Internal;

/// <summary>Combines each row of a block, at any strides, into one value.</summary>
internal unsafe delegate void StridedFold(Cursor values, int rows, int columns, byte* results, nint resultStride);

/// <summary>Combines tuples item by item. Each item is folded pairwise by its own reduction.</summary>
internal unsafe class TupleReduction<TTuple>(string name, bool hasIdentity, TTuple identity, (nint Offset, StridedFold Fold)[] items)
    : Reduction<TTuple>(name, hasIdentity, identity)
{
    protected static int Size => Unsafe.SizeOf<TTuple>();

    internal override void FoldRows(Cursor values, int rows, int columns, byte* results) =>
        FoldStrided(new Cursor(values.Start, values.RowStride, Size), rows, columns, results, Size);

    internal override void FoldColumns(Cursor values, int rows, int columns, byte* results) =>
        FoldStrided(new Cursor(values.Start, Size, values.RowStride), columns, rows, results, Size);

    internal sealed override void FoldStrided(Cursor values, int rows, int columns, byte* results, nint resultStride)
    {
        foreach ((nint offset, StridedFold fold) in items)
        {
            fold(values with { Start = values.Start + offset }, rows, columns, results + offset, resultStride);
        }
    }
}

/// <summary>
/// Combines tuples whose items have one primitive type. A row of them is a longer row of items, which folds with SIMD.
/// Any padding in a tuple folds as one more item, and is never read back.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class TupleReduction<TTuple, TItem>(Reduction<TItem> item, TTuple identity, (nint Offset, StridedFold Fold)[] items)
    : TupleReduction<TTuple>(item.Name, item.HasIdentity, identity, items)
{
    // A shorter row does not fill vectors when it is cut in eight.
    private const int ShortestVectorRow = 32;

    /// <summary>Whether the items have a vector form.</summary>
    public static bool IsSupported => Vector128<TItem>.IsSupported || typeof(TItem) == typeof(bool);

    private static int ItemsPerTuple => Size / Unsafe.SizeOf<TItem>();

    internal override void FoldRows(Cursor values, int rows, int columns, byte* results)
    {
        if (columns < ShortestVectorRow)
        {
            base.FoldRows(values, rows, columns, results);
            return;
        }

        byte* scratch = stackalloc byte[((columns / FoldedRows) + FoldedRows) * Size];
        for (int row = 0; row < rows; row++)
        {
            FoldRow(values.Start + (row * values.RowStride), columns, scratch, results + (row * Size));
        }
    }

    internal override void FoldColumns(Cursor values, int rows, int columns, byte* results) =>
        item.FoldColumns(values, rows, columns * ItemsPerTuple, results);

    /// <summary>Cuts the row in eight and folds the parts onto each other, until few tuples are left.</summary>
    private void FoldRow(byte* start, int count, byte* scratch, byte* result)
    {
        while (count > FoldedRows)
        {
            (int part, int leftOver) = Math.DivRem(count, FoldedRows);
            FoldColumns(Cursor.Dense(start, part, Size), FoldedRows, part, scratch);
            Unsafe.CopyBlockUnaligned(scratch + (part * Size), start + (part * FoldedRows * Size), (uint)(leftOver * Size));
            start = scratch;
            count = part + leftOver;
        }

        FoldColumns(Cursor.Dense(start, 1, Size), count, 1, result);
    }
}
