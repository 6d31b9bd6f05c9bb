using System.Numerics;

namespace Rankwise;

/// <summary>Differences between neighbours.</summary>
public static partial class ArrayDifferences
{
    /// <summary>Each element less the one before it along an axis, taken <paramref name="order"/> times. Each time the axis loses one position.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The order is negative, or there is no such axis.</exception>
    [ExactResult(Result.SameRank), Into]
    public static NdArray<T> Diff<T>(this NdArray<T> array, int order = 1, int axis = -1)
        where T : ISubtractionOperators<T, T, T> => Differences(array, order, array.Axis(axis), into: null);

    private static NdArray<T> Differences<T>(NdArray<T> array, int order, int axis, NdArray<T>? into)
        where T : ISubtractionOperators<T, T, T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(order);
        NdArray<T> remaining = array.Slice(axis, Math.Min(order, array.Shape[axis])..);
        into = into is null ? array.NewLike(remaining.Shape, nameof(Diff)) : Destination.Checked(into, remaining.Shape, nameof(Diff));
        if (order == 0 || remaining.Count == 0)
        {
            remaining.CopyTo(into);
            return into;
        }

        for (; order > 1; order--)
        {
            array = Operators.Subtract(array.Slice(axis, 1..), array.Slice(axis, ..^1));
        }

        return Operators.Subtract(array.Slice(axis, 1..), array.Slice(axis, ..^1), into);
    }
}
