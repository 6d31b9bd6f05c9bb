using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.Internal;

/// <summary>Folds pairwise, in an order that depends only on the counts.</summary>
/// <remarks>Inlined into a caller, a fold would use up the JIT's budget, and each vector step would stay a call.</remarks>
internal sealed unsafe class Reduction<T, TCombiner> : Reduction<T>
    where TCombiner : ICombiner<T>
{
    private const int SequentialRun = 8;

    public Reduction(string name)
        : base(name, hasIdentity: false, default!) { }

    public Reduction(string name, T identity)
        : base(name, hasIdentity: true, identity) { }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    internal override void FoldRows(Cursor values, int rows, int columns, byte* results)
    {
        for (int row = 0; row < rows; row++)
        {
            Unsafe.Add(ref Unsafe.AsRef<T>(results), row) = FoldRow(values.Start + (row * values.RowStride), columns);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    internal override void FoldColumns(Cursor values, int rows, int columns, byte* results)
    {
        int done =
            TCombiner.VectorForm == Reduce.None ? 0
            : typeof(T) == typeof(bool) ? FoldColumnVectors<byte>(values, rows, columns, results)
            : FoldColumnVectors<T>(values, rows, columns, results);

        for (int column = done; column < columns; column++)
        {
            Unsafe.Add(ref Unsafe.AsRef<T>(results), column) = FoldScalars(
                values.Start + (column * (nint)Unsafe.SizeOf<T>()),
                values.RowStride,
                rows
            );
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    internal override void FoldStrided(Cursor values, int rows, int columns, byte* results, nint resultStride)
    {
        for (int row = 0; row < rows; row++)
        {
            Unsafe.AsRef<T>(results + (row * resultStride)) = FoldScalars(values.At(row, 0).Start, values.ColumnStride, columns);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T FoldRow(byte* start, int count)
    {
        int size = Unsafe.SizeOf<T>();
        int whole =
            TCombiner.VectorForm == Reduce.None || KernelOptions.VectorBits == 0 ? 0 : count & -(KernelOptions.VectorBits / 8 / size);
        if (whole == 0)
        {
            return FoldScalars(start, size, count);
        }

        T total = typeof(T) == typeof(bool) ? Unsafe.BitCast<byte, T>(FoldRowVectors<byte>(start, whole)) : FoldRowVectors<T>(start, whole);
        return whole == count ? total : TCombiner.Combine(total, FoldScalars(start + (whole * (nint)size), size, count - whole));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLane FoldRowVectors<TLane>(byte* start, int count) =>
        Vector512.IsHardwareAccelerated ? Fold512<TLane, TCombiner>.Row(start, count)
        : Vector256.IsHardwareAccelerated ? Fold256<TLane, TCombiner>.Row(start, count)
        : Fold128<TLane, TCombiner>.Row(start, count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FoldColumnVectors<TLane>(Cursor values, int rows, int columns, byte* results) =>
        Vector512.IsHardwareAccelerated ? Fold512<TLane, TCombiner>.Columns(values, rows, columns, results)
        : Vector256.IsHardwareAccelerated ? Fold256<TLane, TCombiner>.Columns(values, rows, columns, results)
        : Vector128.IsHardwareAccelerated ? Fold128<TLane, TCombiner>.Columns(values, rows, columns, results)
        : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T FoldScalars(byte* start, nint stride, int count)
    {
        if (count > SequentialRun)
        {
            return FoldHalves(start, stride, count);
        }

        T total = Unsafe.AsRef<T>(start);
        for (int index = 1; index < count; index++)
        {
            total = TCombiner.Combine(total, Unsafe.AsRef<T>(start + (index * stride)));
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static T FoldHalves(byte* start, nint stride, int count)
    {
        int half = count / 2;
        return TCombiner.Combine(FoldScalars(start, stride, half), FoldScalars(start + (half * stride), stride, count - half));
    }
}
