using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Rankwise.Algebra;

/// <summary>Checks and broadcasts the factors of a product, and chooses its method by their type and shape.</summary>
internal static class DenseProduct<T>
    where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T>
{
    // Below this many multiplications, preparing for a faster method takes longer than the plain loop.
    private const int FewestForVectors = 512;

    public static NdArray<T> Multiply(NdArray<T> left, NdArray<T> right, NdArray<T>? into)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        Require.Factors(left.Shape, right.Shape);
        (NdArray<T> a, NdArray<T> b) = (left.Rank == 1 ? left.Unsqueeze(0) : left, right.Rank == 1 ? right.Unsqueeze(1) : right);
        int[] stack = StackOf(left.Shape, right.Shape);
        ReadOnlySpan<int> lengths = [.. stack, a.Shape[-2], b.Shape[-1]];
        Shape shape = [.. stack, .. lengths[^2..][(left.Rank == 1 ? 1 : 0)..(right.Rank == 1 ? 1 : 2)]];
        if (into is not null)
        {
            Require.Into(into, shape);
        }

        NdArray<T> result =
            into is { IsContiguous: true } && !into.MayOverlap(left) && !into.MayOverlap(right) ? into : NdArray<T>.Zeros(shape);
        if (result.Count == 0 || a.Shape[-1] == 0)
        {
            result.Fill(T.AdditiveIdentity);
        }
        else
        {
            MultiplyStacks(Stacked(a, stack), Stacked(b, stack), result.Rank == lengths.Length ? result : result.ReshapeView(lengths));
        }

        if (into is not null && into != result)
        {
            result.CopyTo(into);
        }

        return into ?? result;
    }

    private static NdArray<T> Stacked(NdArray<T> matrices, int[] stack) =>
        stack.Length == 0 ? matrices : matrices.BroadcastTo([.. stack, matrices.Shape[-2], matrices.Shape[-1]]);

    private static int[] StackOf(Shape left, Shape right)
    {
        int[] stack = Math.Max(left.Rank, right.Rank) is > 2 and int rank ? new int[rank - 2] : [];
        for (int axis = 1; axis <= stack.Length; axis++)
        {
            (int one, int other) = (axis + 2 > left.Rank ? 1 : left[-axis - 2], axis + 2 > right.Rank ? 1 : right[-axis - 2]);
            stack[^axis] =
                one == other || other == 1 ? one
                : one == 1 ? other
                : throw new ShapeException(
                    $"MatMul: the stacks of matrices in the shapes {left} and {right} cannot be broadcast together."
                );
        }

        return stack;
    }

    private static void MultiplyStacks(NdArray<T> left, NdArray<T> right, NdArray<T> result)
    {
        double work = (double)left.Shape[-2] * left.Shape[-1] * right.Shape[-1];
        if (typeof(T) == typeof(Half))
        {
            // Half would stop counting at 2,048.
            DenseProduct<float>.Multiply(left.Cast<float>(), right.Cast<float>(), null).Cast(into: result);
        }
        else if (work < FewestForVectors)
        {
            if (!TryTinyStack<float>(left, right, result) && !TryTinyStack<double>(left, right, result))
            {
                MultiplyByRows(left, right, result, work);
            }
        }
        else if (
            !(
                TryReal<float>(left, right, result)
                || TryReal<double>(left, right, result)
                || TryComplex<Complex, double>(left, right, result)
                || TryComplex<Complex32, float>(left, right, result)
            )
        )
        {
            MultiplyByRows(left, right, result, work);
        }
    }

    private static bool TryTinyStack<TReal>(NdArray<T> left, NdArray<T> right, NdArray<T> result)
        where TReal : IFloatingPointIeee754<TReal>
    {
        if (typeof(T) != typeof(TReal) || result.Rank == 2 || Math.Max(left.Count, right.Count) > Array.MaxLength)
        {
            return false;
        }

        static NdArray<TReal> Flat(NdArray stack) => (NdArray<TReal>)stack.Reshape(-1, stack.Shape[-2], stack.Shape[-1]);
        ThinProducts.OfTinyMatrices(Flat(left), Flat(right), Flat(result));
        return true;
    }

    private static bool TryReal<TReal>(NdArray<T> leftStack, NdArray<T> rightStack, NdArray<T> resultStack)
        where TReal : unmanaged, INumberBase<TReal>
    {
        if (
            ((NdArray)leftStack, (NdArray)rightStack, (NdArray)resultStack)
                is not
                (NdArray<TReal> left, NdArray<TReal> right, NdArray<TReal> result)
            || !Vector128.IsHardwareAccelerated
        )
        {
            return false;
        }

        if (result.Rank == 2 && result.Shape[1] == 1 && ThinProducts.TryWithColumn(left, right, result))
        {
            return true;
        }

        // With a vector, packing would cost as much as the product.
        if (result.Shape[-1] == 1 || result.Shape[-2] == 1)
        {
            ProductKernels.Dot(left.Unsqueeze(-1), right.Unsqueeze(-3), axis: -2).CopyTo(result);
            return true;
        }

        int count = (int)(result.Count / result.Shape[-1] / result.Shape[-2]);
        bool splitsMatrices = count < KernelOptions.MaxThreads;
        Shares<T>.Run(
            count,
            splitsMatrices ? 0 : result.Count / 32.0 * left.Shape[-1],
            (left, right, result, splitsMatrices),
            static (job, first, end) =>
            {
                for (int position = first; position < end; position++)
                {
                    MultiplyPacked<TReal>(new(job.left, position), new(job.right, position), new(job.result, position), job.splitsMatrices);
                }
            }
        );
        return true;
    }

    private static void MultiplyPacked<TReal>(
        MatrixSlice<TReal> left,
        MatrixSlice<TReal> right,
        MatrixSlice<TReal> result,
        bool mayUseThreads
    )
        where TReal : unmanaged
    {
        if (Vector512.IsHardwareAccelerated)
        {
            PackedProduct<Lanes512<TReal>, Vector512<TReal>, TReal>.Multiply(left, right, result, mayUseThreads);
        }
        else if (Vector256.IsHardwareAccelerated)
        {
            PackedProduct<Lanes256<TReal>, Vector256<TReal>, TReal>.Multiply(left, right, result, mayUseThreads);
        }
        else
        {
            PackedProduct<Lanes128<TReal>, Vector128<TReal>, TReal>.Multiply(left, right, result, mayUseThreads);
        }
    }

    /// <summary>Four real products.</summary>
    private static bool TryComplex<TComplex, TReal>(NdArray<T> left, NdArray<T> right, NdArray<T> result)
        where TReal : unmanaged, INumberBase<TReal>
    {
        if (typeof(T) != typeof(TComplex))
        {
            return false;
        }

        static NdArray<TReal> Part(NdArray<T> array, int part) => array.Reinterpret<TReal>().Slice(-1, part);
        NdArray<TReal> Product(int ofLeft, int ofRight) => DenseProduct<TReal>.Multiply(Part(left, ofLeft), Part(right, ofRight), null);
        (Product(0, 0) - Product(1, 1)).CopyTo(Part(result, 0));
        (Product(1, 0) + Product(0, 1)).CopyTo(Part(result, 1));
        return true;
    }

    /// <summary>Any semiring: a row of the result is a sum of multiples of the right factor's rows.</summary>
    private static void MultiplyByRows(NdArray<T> left, NdArray<T> right, NdArray<T> result, double work)
    {
        int rows = (int)(result.Count / result.Shape[-1]);
        bool isWorthPacking = work >= FewestForVectors && result.Shape[-2] > 1 && right.Rank == 2;
        Shares<T>.Run(
            rows,
            work / result.Shape[-2] * rows / 4,
            (left, right: isWorthPacking ? right.ToContiguous() : right, result),
            static (job, first, end) =>
            {
                for (int count; first < end; first += count)
                {
                    (int position, int row) = Math.DivRem(first, job.result.Shape[-2]);
                    count = Math.Min(job.result.Shape[-2] - row, end - first);
                    SumRows(
                        new(job.left, position),
                        new(job.right, position),
                        job.result.AsSpan().Slice(first * job.result.Shape[-1], count * job.result.Shape[-1]),
                        row
                    );
                }
            }
        );
    }

    private static void SumRows(MatrixSlice<T> left, MatrixSlice<T> right, Span<T> results, int row)
    {
        const int ShortestForVectors = 16;
        ref T a = ref left.Origin,
            b = ref right.Origin;
        results.Fill(T.AdditiveIdentity);
        for (; !results.IsEmpty; results = results[right.Columns..], row++)
        {
            Span<T> sums = results[..right.Columns];
            for (int inner = 0; inner < left.Columns; inner++)
            {
                T factor = Unsafe.Add(ref a, (row * left.RowStride) + (inner * left.ColumnStride));
                ref T terms = ref Unsafe.Add(ref b, inner * right.RowStride);
                if (Vector128<T>.IsSupported && right.ColumnStride == 1 && sums.Length >= ShortestForVectors)
                {
                    ProductKernels.AddMultiple(sums, factor, MemoryMarshal.CreateReadOnlySpan(ref terms, sums.Length));
                    continue;
                }

                for (int column = 0; column < sums.Length; column++)
                {
                    sums[column] += factor * Unsafe.Add(ref terms, column * right.ColumnStride);
                }
            }
        }
    }
}
