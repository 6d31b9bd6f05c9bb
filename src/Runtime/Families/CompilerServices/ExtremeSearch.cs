using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rankwise.CompilerServices;

/// <summary>Finds the first greatest or least element, or the first NaN. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class ExtremeSearch
{
    /// <summary>The position in logical order, by generic math.</summary>
    public static long ArgMax<T>(NdArray<T> array)
        where T : IComparisonOperators<T, T, bool> => ArgMax<T, Reduction.AtMost<T>>(array);

    /// <summary>The positions along an axis, by generic math.</summary>
    public static NdArray<long> ArgMax<T>(NdArray<T> array, int axis)
        where T : IComparisonOperators<T, T, bool> => ArgMax<T, Reduction.AtMost<T>>(array, axis);

    /// <summary>The position in logical order, given the type's <c>&lt;=</c>.</summary>
    public static long ArgMax<T, TAtMost>(NdArray<T> array)
        where TAtMost : IBinaryOperator<T, T, bool> => Find<T, Upward<T, TAtMost>>(array);

    /// <summary>The positions along an axis, given the type's <c>&lt;=</c>.</summary>
    public static NdArray<long> ArgMax<T, TAtMost>(NdArray<T> array, int axis)
        where TAtMost : IBinaryOperator<T, T, bool> => Find<T, Upward<T, TAtMost>>(array, axis);

    /// <summary>The position in logical order, by generic math.</summary>
    public static long ArgMin<T>(NdArray<T> array)
        where T : IComparisonOperators<T, T, bool> => ArgMin<T, Reduction.AtMost<T>>(array);

    /// <summary>The positions along an axis, by generic math.</summary>
    public static NdArray<long> ArgMin<T>(NdArray<T> array, int axis)
        where T : IComparisonOperators<T, T, bool> => ArgMin<T, Reduction.AtMost<T>>(array, axis);

    /// <summary>The position in logical order, given the type's <c>&lt;=</c>.</summary>
    public static long ArgMin<T, TAtMost>(NdArray<T> array)
        where TAtMost : IBinaryOperator<T, T, bool> => Find<T, Downward<T, TAtMost>>(array);

    /// <summary>The positions along an axis, given the type's <c>&lt;=</c>.</summary>
    public static NdArray<long> ArgMin<T, TAtMost>(NdArray<T> array, int axis)
        where TAtMost : IBinaryOperator<T, T, bool> => Find<T, Downward<T, TAtMost>>(array, axis);

    private static long Find<T, TDirection>(NdArray<T> array)
        where TDirection : IDirection<T>
    {
        ArgumentNullException.ThrowIfNull(array);
        if (array.Count == 0)
        {
            throw ReductionPass<T>.NoElements(TDirection.Name, array.Shape, null);
        }

        var search = new Search<T, TDirection>(array.Origin);
        if (array.IsContiguous)
        {
            foreach (Span<T> run in array.Runs())
            {
                search.Scan(ref run[0], 1, run.Length);
            }
        }
        else
        {
            search.ScanAxes(ref array.Origin, array.Layout.Lengths, array.Layout.Strides);
        }

        GC.KeepAlive(array);
        return search.Position;
    }

    private static NdArray<long> Find<T, TDirection>(NdArray<T> array, int axis)
        where TDirection : IDirection<T>
    {
        NdArray<long> result = KernelCall.NewReducedResult<long>(LineKernel<T, TDirection>.Signature, axis, array);
        axis = Axes.Normalize(axis, array.Shape, TDirection.Name);
        if (array.Shape[axis] == 0)
        {
            throw ReductionPass<T>.NoElements(TDirection.Name, array.Shape, axis);
        }

        KernelCall.Run(
            new LineKernel<T, TDirection>(array.Layout.Strides[axis], array.Shape[axis]),
            Operand.Of(array.Slice(axis, 0)),
            Operand.Of(result)
        );
        return result;
    }

    private interface IDirection<T>
    {
        static abstract string Name { get; }

        static abstract Reduction<T> Extreme { get; }

        /// <summary>False if either is NaN.</summary>
        static abstract bool IsNoBetter(T value, T best);

        static abstract Vector<T> IsNoBetter(Vector<T> value, Vector<T> best);
    }

    private readonly struct Upward<T, TAtMost> : IDirection<T>
        where TAtMost : IBinaryOperator<T, T, bool>
    {
        public static string Name => "ArgMax";

        public static Reduction<T> Extreme => Reduction.Max<T, TAtMost>();

        public static bool IsNoBetter(T value, T best) => TAtMost.Invoke(value, best);

        public static Vector<T> IsNoBetter(Vector<T> value, Vector<T> best) => Vector.LessThanOrEqual(value, best);
    }

    private readonly struct Downward<T, TAtMost> : IDirection<T>
        where TAtMost : IBinaryOperator<T, T, bool>
    {
        public static string Name => "ArgMin";

        public static Reduction<T> Extreme => Reduction.Min<T, TAtMost>();

        public static bool IsNoBetter(T value, T best) => TAtMost.Invoke(best, value);

        public static Vector<T> IsNoBetter(Vector<T> value, Vector<T> best) => Vector.LessThanOrEqual(best, value);
    }

    /// <summary>Gets the first element of each line along the axis, and searches the line behind it.</summary>
    private readonly struct LineKernel<T, TDirection>(nint stride, int length) : IKernel
        where TDirection : IDirection<T>
    {
        public static KernelSignature Signature { get; } =
            new(TDirection.Name, [KernelParameter.In<T>("array"), KernelParameter.Out<long>("result")], widestElement: 0, cost: 200);

        public void RunScalar(Tile tile, int row, nuint start, nuint limit)
        {
            TileRow<T> firsts = tile.Row<T>(0, row);
            TileRow<long> positions = tile.Row<long>(1, row);
            while (
                Vector.IsHardwareAccelerated
                && Vector<T>.IsSupported
                && limit - start >= (nuint)Vector<T>.Count
                && Unsafe.AreSame(ref Unsafe.Add(ref firsts[start], 1), ref firsts[start + 1])
            )
            {
                start += SearchSideBySide<T, TDirection>(ref firsts[start], stride, length, positions, start, limit - start);
            }

            for (nuint column = start; column < limit; column++)
            {
                var search = new Search<T, TDirection>(firsts[column]);
                search.Scan(ref firsts[column], stride, length);
                positions[column] = search.Position;
            }
        }
    }

    private struct Search<T, TDirection>(T first)
        where TDirection : IDirection<T>
    {
        private const int Block = 2048;
        private const int FewestVectors = 4;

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
            (int start, int count) = (0, length);
            if (stride == 1 && Vector.IsHardwareAccelerated && Vector<T>.IsSupported && length >= FewestVectors * Vector<T>.Count)
            {
                (start, count) = NarrowDown(ref origin, length);
            }

            ScanEach(ref Unsafe.Add(ref origin, start * stride), stride, count, scanned + start);
            scanned += length;
        }

        /// <summary>A short stretch that holds the first extreme. It is empty unless that is better than all before.</summary>
        private readonly (int Start, int Count) NarrowDown(ref T origin, int length)
        {
            (T leader, int found, int end) = (best, 0, 0);
            for (int start = 0, count; start < length && TDirection.IsNoBetter(leader, leader); start += count)
            {
                count = Math.Min(Block, length - start);
                T extreme = Best(ref Unsafe.Add(ref origin, start), count);
                (leader, found, end) = TDirection.IsNoBetter(extreme, leader) ? (leader, found, end) : (extreme, start, start + count);
            }

            // A NaN equals nothing, and is left to the scalar loop.
            return TDirection.IsNoBetter(leader, leader) ? FindVector(ref origin, found, end, new Vector<T>(leader)) : (found, end - found);
        }

        /// <summary>The first vector of a block that holds a value, or else the block's last elements.</summary>
        private static (int Start, int Count) FindVector(ref T origin, int start, int end, Vector<T> value)
        {
            int lanes = Vector<T>.Count;
            for (; end - start >= 4 * lanes; start += 4 * lanes)
            {
                ref T first = ref Unsafe.Add(ref origin, start);
                Vector<T> matches =
                    Vector.Equals(Vector.LoadUnsafe(ref first), value)
                    | Vector.Equals(Vector.LoadUnsafe(ref first, (nuint)lanes), value)
                    | Vector.Equals(Vector.LoadUnsafe(ref first, (nuint)(2 * lanes)), value)
                    | Vector.Equals(Vector.LoadUnsafe(ref first, (nuint)(3 * lanes)), value);
                if (Vector.AsVectorByte(matches) != Vector<byte>.Zero)
                {
                    break;
                }
            }

            while (end - start > lanes && !Vector.EqualsAny(Vector.LoadUnsafe(ref origin, (nuint)start), value))
            {
                start += lanes;
            }

            return (start, Math.Min(lanes, end - start));
        }

        private static unsafe T Best(ref T block, int count)
        {
            T extreme = default!;
            fixed (byte* start = &Unsafe.As<T, byte>(ref block))
            {
                TDirection.Extreme.FoldRows(new Cursor(start, 0, Unsafe.SizeOf<T>()), 1, count, (byte*)Unsafe.AsPointer(ref extreme));
            }

            return extreme;
        }

        private void ScanEach(ref T block, nint stride, int count, long firstPosition)
        {
            (T leader, int found) = (best, -1);
            for (int index = 0; index < count; index++)
            {
                T value = Unsafe.Add(ref block, index * stride);
                if (!TDirection.IsNoBetter(value, leader) && TDirection.IsNoBetter(leader, leader))
                {
                    (leader, found) = (value, index);
                }
            }

            (best, Position) = (leader, found < 0 ? Position : firstPosition + found);
        }
    }
}
