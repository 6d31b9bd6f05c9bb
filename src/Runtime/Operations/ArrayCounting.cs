using System.Numerics;

namespace Rankwise;

/// <summary>Counting and finding the elements that are true, or not zero. NaN is not zero.</summary>
public static partial class ArrayCounting
{
    /// <summary>The number of elements that are not zero.</summary>
    public static long CountNonZero<T>(this NdArray<T> array)
        where T : INumberBase<T> => Kernels.CountNonZero(array);

    /// <summary>The numbers of elements along an axis that are not zero.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such axis.</exception>
    [ExactResult(Result.LowerRank)]
    public static ArrayLong CountNonZero<T>(this NdArray<T> array, int axis)
        where T : INumberBase<T> => Kernels.CountNonZero(array, axis);

    /// <summary>The number of true elements.</summary>
    public static long CountNonZero(this NdArray<bool> array) => ArrayReductions.CountTrue(array);

    /// <summary>The numbers of true elements along an axis.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such axis.</exception>
    [ExactResult(Result.LowerRank)]
    public static ArrayLong CountNonZero(this NdArray<bool> array, int axis) => ArrayLong.Wrap(ArrayReductions.CountTrue(array, axis));

    /// <summary>For each axis, the indices of the elements that are not zero, in logical order.</summary>
    public static ArrayLong.D1[] NonZero<T>(this NdArray<T> array)
        where T : INumberBase<T> => array.NotEqualTo(T.Zero).NonZero();

    /// <summary>For each axis, the indices of the true elements, in logical order.</summary>
    public static ArrayLong.D1[] NonZero(this NdArray<bool> array)
    {
        int count = Guard.Length(array.NotNull().CountNonZero());
        ArrayLong.D1[] indices = [.. array.Shape.Select(_ => ArrayLong.D1.Wrap(ArrayFamily.Uninitialized<long>([count], nameof(NonZero))))];
        if (count == 0 || array.Rank == 0)
        {
            return indices;
        }

        NdArray<bool> flags = array.ToContiguous();
        (int columns, int found, long start) = (array.Shape[^1], 0, 0);
        foreach (ReadOnlySpan<int> row in array.Slice(-1, 0).Indices())
        {
            int inRow = SpanSelection.FindTrue(flags.SpanAt(start, columns), indices[^1].AsSpan()[found..]);
            for (int axis = 0; axis < row.Length && inRow != 0; axis++)
            {
                indices[axis].AsSpan().Slice(found, inRow).Fill(row[axis]);
            }

            start += columns;
            found += inRow;
        }

        GC.KeepAlive(flags);

        return indices;
    }

    /// <summary>The numbers of elements that are not zero.</summary>
    [AxisForms]
    private static ArrayLong CountNonZero<T>(NdArray<T> array, AxisChoice choice, NdArray<long>? into)
        where T : INumberBase<T> => ArrayLong.Wrap(Kernels.CountNonZero(array, choice, choice.Checked(array, into, nameof(CountNonZero))));

    /// <summary>The numbers of true elements.</summary>
    [AxisForms]
    private static ArrayLong CountNonZero(NdArray<bool> array, AxisChoice choice, NdArray<long>? into) =>
        ArrayLong.Wrap(ArrayReductions.CountTrue(array, choice, into));

    private static partial class Kernels
    {
        [Kernel(Reduce = Reduce.Sum)]
        public static int CountNonZero<T>(T array)
            where T : INumberBase<T> => array == T.Zero ? 0 : 1;
    }
}
