using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.Algebra;

/// <summary>Real products in which each element takes part so few times that packing would not pay.</summary>
internal static partial class ThinProducts
{
    // Beyond this, a running sum would lose digits that a pairwise one keeps.
    private const int LongestRow = 4096;
    private const int RowsAtOnce = 4;

    /// <summary>Multiplies two stacks of rank 3, and adds each element's terms in order.</summary>
    [Specialize]
    public static void OfTinyMatrices<T>(NdArray<T> left, NdArray<T> right, NdArray<T> result)
        where T : IFloatingPointIeee754<T>
    {
        (int count, int rows, int depth, int columns) = (left.Shape[0], left.Shape[1], left.Shape[2], right.Shape[2]);
        for (int position = 0; position < count; position++)
        {
            for (int row = 0; row < rows; row++)
            {
                for (int column = 0; column < columns; column++)
                {
                    T sum = T.Zero;
                    for (int inner = 0; inner < depth; inner++)
                    {
                        sum += left[position, row, inner] * right[position, inner, column];
                    }

                    result[position, row, column] = sum;
                }
            }
        }
    }

    /// <summary>Multiplies a matrix by a column, if its rows are contiguous and neither very short nor very long.</summary>
    public static bool TryWithColumn<T>(NdArray<T> matrix, NdArray<T> column, NdArray<T> result)
        where T : unmanaged, INumberBase<T>
    {
        var rows = new MatrixSlice<T>(matrix, 0);
        if (rows.ColumnStride != 1 || rows.Rows < RowsAtOnce || rows.Columns < 2 * Vector<T>.Count || rows.Columns > LongestRow)
        {
            return false;
        }

        Shares<T>.Run(rows.Rows, matrix.Count / 4.0, (rows, column: column.ToContiguous(), result), static (job, first, end) =>
            MultiplyRows(job.rows, job.column.AsSpan(), job.result.AsSpan(), first, end)
        );
        return true;
    }

    /// <summary>Where rows run out, the last one is taken several times, so that every row meets the same instructions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyRows<T>(MatrixSlice<T> matrix, ReadOnlySpan<T> column, Span<T> results, int first, int end)
        where T : unmanaged, INumberBase<T>
    {
        ref T origin = ref matrix.Origin;
        ref T terms = ref MemoryMarshal.GetReference(column);
        nuint whole = (nuint)(column.Length - (column.Length % Vector<T>.Count));
        for (int row = first; row < end; row += RowsAtOnce)
        {
            (int second, int third, int fourth) = (Math.Min(row + 1, end - 1), Math.Min(row + 2, end - 1), Math.Min(row + 3, end - 1));
            ref T a = ref Unsafe.Add(ref origin, row * matrix.RowStride);
            ref T b = ref Unsafe.Add(ref origin, second * matrix.RowStride);
            ref T c = ref Unsafe.Add(ref origin, third * matrix.RowStride);
            ref T d = ref Unsafe.Add(ref origin, fourth * matrix.RowStride);
            Vector<T> sumA = default,
                sumB = default,
                sumC = default,
                sumD = default;
            for (nuint index = 0; index < whole; index += (nuint)Vector<T>.Count)
            {
                Vector<T> term = Vector.LoadUnsafe(ref terms, index);
                sumA += Vector.LoadUnsafe(ref a, index) * term;
                sumB += Vector.LoadUnsafe(ref b, index) * term;
                sumC += Vector.LoadUnsafe(ref c, index) * term;
                sumD += Vector.LoadUnsafe(ref d, index) * term;
            }

            results[row] = Finish(sumA, ref a, column, (int)whole);
            results[second] = Finish(sumB, ref b, column, (int)whole);
            results[third] = Finish(sumC, ref c, column, (int)whole);
            results[fourth] = Finish(sumD, ref d, column, (int)whole);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Finish<T>(Vector<T> sums, ref T row, ReadOnlySpan<T> column, int start)
        where T : unmanaged, INumberBase<T>
    {
        T sum = Vector.Sum(sums);
        for (int index = start; index < column.Length; index++)
        {
            sum += Unsafe.Add(ref row, index) * column[index];
        }

        return sum;
    }
}
