using System.Numerics;
using static System.FormattableString;

namespace Rankwise;

/// <summary>Choosing elements by a mask, or by their indices.</summary>
public static partial class ArraySelection
{
    /// <summary>A copy of some positions along an axis, in any order and with repeats. A negative index counts from the end.</summary>
    /// <exception cref="IndexOutOfRangeException">An index is outside the axis.</exception>
    [ExactResult(Result.SameRank), Into]
    public static NdArray<T> Take<T>(this NdArray<T> array, ReadOnlySpan<int> indices, int axis = 0)
    {
        axis = array.Axis(axis);
        return array is { Rank: 1, IsContiguous: true }
            ? TakeFromVector(array, indices)
            : TakeAt(array, Positions(indices, array.Shape[axis], axis), axis);
    }

    /// <summary>A copy of the positions along an axis that an array of rank 1 lists, such as the result of <c>ArgSort</c>.</summary>
    /// <exception cref="IndexOutOfRangeException">An index is outside the axis.</exception>
    [ExactResult(Result.SameRank)]
    public static NdArray<T> Take<T>(this NdArray<T> array, NdArray<long> indices, int axis = 0) =>
        Take<T, long>(array, indices.Vector(), axis);

    /// <summary>The elements of a table of rank 1 that an array of integers names, in that array's shape. A negative index counts from the end.</summary>
    /// <exception cref="IndexOutOfRangeException">An index is outside the table.</exception>
    [Into]
    public static NdArray<T> Lookup<T, TIndex>(this NdArray<T> table, NdArray<TIndex> indices)
        where TIndex : IBinaryInteger<TIndex> => Take<T, TIndex>(table.Vector(), indices);

    /// <summary>Reorders an axis in place, so that position <c>i</c> gets what was at <c>permutation[i]</c>.</summary>
    /// <exception cref="ArgumentException">The permutation does not name each position once.</exception>
    public static void ApplyPermutation<T>(this NdArray<T> array, ReadOnlySpan<int> permutation, int axis = 0)
    {
        var seen = new bool[array.NotNull().Shape[array.Axis(axis)]];
        if (permutation.Length != seen.Length)
        {
            throw new ShapeException(
                Invariant($"ApplyPermutation: axis {axis} of shape {array.Shape} needs {seen.Length} positions, not {permutation.Length}.")
            );
        }

        foreach (int position in permutation)
        {
            seen[position] =
                (uint)position < (uint)seen.Length && !seen[position]
                    ? true
                    : throw new ArgumentException(
                        Invariant($"ApplyPermutation: position {position} is out of range, or named twice."),
                        nameof(permutation)
                    );
        }

        array.Take(permutation, axis).CopyTo(array);
    }

    /// <inheritdoc cref="ApplyPermutation{T}(NdArray{T}, ReadOnlySpan{int}, int)"/>
    public static void ApplyPermutation<T>(this NdArray<T> array, NdArray<long> permutation, int axis = 0) =>
        array.ApplyPermutation(ToInts(permutation.Vector()), axis);

    private static NdArray<T> TakeFromVector<T>(NdArray<T> vector, ReadOnlySpan<int> indices)
    {
        NdArray<T> result = vector.NewLike([indices.Length], nameof(Take));
        SpanSelection.Gather(vector.AsSpan(), indices, result.AsSpan());
        GC.KeepAlive(vector);
        return result;
    }

    /// <summary>The positions have been checked, and count from the start.</summary>
    private static NdArray<T> TakeAt<T>(NdArray<T> array, int[] positions, int axis)
    {
        NdArray<T> result = array.NewLike(Substituted(array.Shape, axis, [positions.Length]), nameof(Take));
        if (result.Count != 0)
        {
            Gather(array, positions, axis, result);
            GC.KeepAlive(array);
        }

        return result;
    }

    // What does not fit an int fits no axis either.
    private static int[] ToInts(NdArray<long> indices) => Array.ConvertAll(indices.ToArray(), int.CreateSaturating);

    /// <summary>Whether the slices along an axis are large enough to go through the engine one by one.</summary>
    private static bool IsWorthAViewEach(NdArray slices, int axis)
    {
        const int SmallestSlice = 64;
        return slices.Count / slices.Shape[axis] >= SmallestSlice && axis != slices.Rank - 1;
    }

    private static void Gather<T>(NdArray<T> array, int[] positions, int axis, NdArray<T> result)
    {
        if (
            array is { IsContiguous: true, FitsSpan: true }
            && result.FitsSpan
            && Layout.Product(array.Shape.AsSpan()[(axis + 1)..]) is > 1 and var slice
        )
        {
            SpanSelection.GatherSlices(array.AsSpan(), array.Shape[axis], (int)slice, positions, result.AsSpan());
            return;
        }

        if (IsWorthAViewEach(result, axis))
        {
            for (int index = 0; index < positions.Length; index++)
            {
                array.Slice(axis, positions[index]).CopyTo(result.Slice(axis, index));
            }

            return;
        }

        RowEnumerator<T> targets = result.SwapAxes(axis, -1).Rows();
        foreach (ArrayRow<T> source in array.SwapAxes(axis, -1).Rows())
        {
            targets.MoveNext();
            ArrayRow<T> target = targets.Current;
            for (int index = 0; index < positions.Length; index++)
            {
                target[index] = source[positions[index]];
            }
        }
    }
}
