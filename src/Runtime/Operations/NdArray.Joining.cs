using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace Rankwise;

// Operations on several arrays, of which none is the natural receiver.
public abstract partial class NdArray
{
    /// <summary>Joins arrays along one of their axes. Their other lengths must agree.</summary>
    /// <exception cref="ShapeException">There are no arrays, or their shapes do not agree.</exception>
    [ExactResult(Result.SameRank), Into]
    public static NdArray<T> Concatenate<T>(ReadOnlySpan<NdArray<T>> arrays, int axis = 0) => JoinAlong(arrays, axis, into: null);

    /// <summary>Joins arrays of one shape along a new axis, which has the given number in the result.</summary>
    /// <exception cref="ShapeException">There are no arrays, or their shapes differ.</exception>
    [ExactResult(Result.HigherRank), Into]
    public static NdArray<T> Stack<T>(ReadOnlySpan<NdArray<T>> arrays, int axis = 0) => JoinAlongNew(arrays, axis, into: null);

    /// <summary>Takes each element from one of two arrays. All three broadcast; <c>whenTrue.Where(condition, whenFalse)</c> keeps the class.</summary>
    /// <exception cref="ShapeException">The shapes cannot be broadcast together.</exception>
    public static NdArray<T> Where<T>(NdArray<bool> condition, NdArray<T> whenTrue, NdArray<T> whenFalse) =>
        ArraySelection.Choose(condition, whenTrue, whenFalse, null);

    /// <inheritdoc cref="Where{T}(NdArray{bool}, NdArray{T}, NdArray{T})"/>
    [OverloadResolutionPriority(-1), Into]
    public static NdArray<T> Where<T>(NdArray<bool> condition, NdArray<T> whenTrue, T whenFalse) =>
        ArraySelection.Choose(condition, whenTrue, CustomOperator.Scalar(whenFalse), into: null);

    /// <inheritdoc cref="Where{T}(NdArray{bool}, NdArray{T}, NdArray{T})"/>
    [OverloadResolutionPriority(-1), Into]
    public static NdArray<T> Where<T>(NdArray<bool> condition, T whenTrue, NdArray<T> whenFalse) =>
        ArraySelection.Choose(condition, CustomOperator.Scalar(whenTrue), whenFalse, into: null);

    /// <inheritdoc cref="Where{T}(NdArray{bool}, NdArray{T}, NdArray{T})"/>
    [OverloadResolutionPriority(-2)]
    public static NdArray<T> Where<T>(NdArray<bool> condition, T whenTrue, T whenFalse) =>
        Where(condition, CustomOperator.Scalar(whenTrue), CustomOperator.Scalar(whenFalse));

    /// <summary>Takes each element from one of two arrays, and stores it in an existing one.</summary>
    /// <exception cref="ShapeException">The shapes cannot be broadcast to the destination's.</exception>
    public static void Where<T>(NdArray<bool> condition, NdArray<T> whenTrue, NdArray<T> whenFalse, NdArray<T> into) =>
        ArraySelection.Choose(condition, whenTrue, whenFalse, into.NotNull());

    private static NdArray<T> JoinAlong<T>(ReadOnlySpan<NdArray<T>> arrays, int axis, NdArray<T>? into)
    {
        axis = First(arrays, nameof(Concatenate)).Axis(axis, nameof(Concatenate));
        int[] lengths = [.. arrays[0].Shape];
        long total = 0;
        for (int index = 0; index < arrays.Length; index++)
        {
            lengths[axis] = arrays[index].Rank == lengths.Length ? arrays[index].Shape[axis] : 0;
            total += lengths[axis];
            RequireShape(arrays, index, lengths, Invariant($"Concatenate along axis {axis}"));
        }

        lengths[axis] = Guard.Length(total, nameof(Concatenate));
        NdArray<T> result = Destination.IfDirect(into, lengths, nameof(Concatenate), arrays)
            ?? arrays[0].NewLike(lengths, nameof(Concatenate));
        int start = 0;
        foreach (NdArray<T> array in arrays)
        {
            array.CopyTo(result.Slice(axis, start..(start += array.Shape[axis])));
        }

        return result.DeliverTo(into, nameof(Concatenate));
    }

    private static NdArray<T> JoinAlongNew<T>(ReadOnlySpan<NdArray<T>> arrays, int axis, NdArray<T>? into)
    {
        ReadOnlySpan<int> lengths = First(arrays, nameof(Stack)).Shape;
        axis = Axes.NormalizeNew(axis, lengths, nameof(Stack));
        for (int index = 1; index < arrays.Length; index++)
        {
            RequireShape(arrays, index, lengths, nameof(Stack));
        }

        int[] stacked = [.. lengths[..axis], arrays.Length, .. lengths[axis..]];
        NdArray<T> result = Destination.IfDirect(into, stacked, nameof(Stack), arrays) ?? arrays[0].NewLike(stacked, nameof(Stack));
        for (int index = 0; index < arrays.Length; index++)
        {
            arrays[index].CopyTo(result.Slice(axis, index));
        }

        return result.DeliverTo(into, nameof(Stack));
    }

    private static NdArray<T> First<T>(ReadOnlySpan<NdArray<T>> arrays, string operation)
    {
        for (int index = 0; index < arrays.Length; index++)
        {
            _ = arrays[index] ?? throw new ArgumentNullException(nameof(arrays), Invariant($"{operation}: array {index} is null."));
        }

        return arrays.IsEmpty ? throw new ShapeException($"{operation}: it needs at least one array.") : arrays[0];
    }

    private static void RequireShape<T>(ReadOnlySpan<NdArray<T>> arrays, int index, ReadOnlySpan<int> lengths, string operation)
    {
        if (!lengths.SequenceEqual(arrays[index].Shape))
        {
            throw new ShapeException(
                Invariant(
                    $"{operation}: array {index} has shape {arrays[index].Shape}, which does not agree with the first one's {arrays[0].Shape}."
                )
            );
        }
    }
}
