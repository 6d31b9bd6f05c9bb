using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using Rankwise.Engine;

namespace Rankwise.CompilerServices;

/// <summary>Finds the first greatest element, or the first NaN. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ArgMaxSearch
{
    private const string Operation = "ArgMax";

    /// <summary>The position in logical order, by generic math.</summary>
    public static long Find<T>(NdArray<T> array)
        where T : IComparisonOperators<T, T, bool> => Find<T, Reduction.AtMost<T>>(array);

    /// <summary>The positions along an axis, by generic math.</summary>
    public static NdArray<long> Find<T>(NdArray<T> array, int axis)
        where T : IComparisonOperators<T, T, bool> => Find<T, Reduction.AtMost<T>>(array, axis);

    /// <summary>The position in logical order, given the type's <c>&lt;=</c>.</summary>
    public static long Find<T, TAtMost>(NdArray<T> array)
        where TAtMost : IBinaryOperator<T, T, bool>
    {
        ArgumentNullException.ThrowIfNull(array);
        if (array.Count == 0)
        {
            throw ReductionPass<T>.NoElements(Operation, array.Shape, null);
        }

        var search = new Search<T, TAtMost>(array.Origin);
        if (array.IsContiguous)
        {
            search.Scan(ref array.Origin, 1, (int)array.Count);
        }
        else
        {
            search.ScanAxes(ref array.Origin, array.Layout.Lengths, array.Layout.Strides);
        }

        return search.Position;
    }

    /// <summary>The positions along an axis, given the type's <c>&lt;=</c>.</summary>
    public static NdArray<long> Find<T, TAtMost>(NdArray<T> array, int axis)
        where TAtMost : IBinaryOperator<T, T, bool>
    {
        NdArray<long> result = KernelCall.NewReducedResult<long>(LineKernel<T, TAtMost>.Signature, axis, array);
        axis = Axes.Normalize(axis, array.Shape, Operation);
        if (array.Shape[axis] == 0)
        {
            throw ReductionPass<T>.NoElements(Operation, array.Shape, axis);
        }

        KernelCall.Run(new LineKernel<T, TAtMost>(array.Layout.Strides[axis], array.Shape[axis]), Operand.Of(array.Slice(axis, 0)), Operand.Of(result));
        return result;
    }

    /// <summary>Gets the first element of each line along the axis, and searches the line behind it.</summary>
    private readonly struct LineKernel<T, TAtMost>(nint stride, int length) : IKernel
        where TAtMost : IBinaryOperator<T, T, bool>
    {
        public static KernelSignature Signature { get; } =
            new(Operation, [KernelParameter.In<T>("array"), KernelParameter.Out<long>("result")], widestElement: 0, cost: 200);

        public void RunScalar(Tile tile, int row, nuint start, nuint limit)
        {
            TileRow<T> firsts = tile.Row<T>(0, row);
            TileRow<long> positions = tile.Row<long>(1, row);
            for (nuint column = start; column < limit; column++)
            {
                var search = new Search<T, TAtMost>(firsts[column]);
                search.Scan(ref firsts[column], stride, length);
                positions[column] = search.Position;
            }
        }
    }

    private struct Search<T, TAtMost>(T first)
        where TAtMost : IBinaryOperator<T, T, bool>
    {
        private const int Block = 1024;
        private const int SmallestVectorBlock = 64;

        private T best = first;
        private long scanned;

        public long Position { get; private set; }

        public void ScanAxes(ref T origin, ReadOnlySpan<int> lengths, ReadOnlySpan<nint> strides)
        {
            if (lengths.Length == 1)
            {
                Scan(ref origin, strides[0], lengths[0]);
                return;
            }

            for (int index = 0; index < lengths[0]; index++)
            {
                ScanAxes(ref Unsafe.Add(ref origin, index * strides[0]), lengths[1..], strides[1..]);
            }
        }

        public void Scan(ref T origin, nint stride, int length)
        {
            for (int start = 0, count; start < length && TAtMost.Invoke(best, best); start += count)
            {
                count = Math.Min(Block, length - start);
                ref T block = ref Unsafe.Add(ref origin, start * stride);
                if (stride != 1 || count < SmallestVectorBlock || !Vector<T>.IsSupported || !TAtMost.Invoke(Greatest(ref block, count), best))
                {
                    ScanEach(ref block, stride, count, scanned + start);
                }
            }

            scanned += length;
        }

        // Most blocks hold no new maximum, and a vector pass shows that quickly.
        private static unsafe T Greatest(ref T block, int count)
        {
            T greatest = default!;
            fixed (byte* start = &Unsafe.As<T, byte>(ref block))
            {
                Reduction.Max<T, TAtMost>().FoldRows(new Cursor(start, 0, Unsafe.SizeOf<T>()), 1, count, (byte*)Unsafe.AsPointer(ref greatest));
            }

            return greatest;
        }

        private void ScanEach(ref T block, nint stride, int count, long firstPosition)
        {
            for (int index = 0; index < count; index++)
            {
                T value = Unsafe.Add(ref block, index * stride);
                if (!TAtMost.Invoke(value, best) && TAtMost.Invoke(best, best))
                {
                    (best, Position) = (value, firstPosition + index);
                }
            }
        }
    }
}
