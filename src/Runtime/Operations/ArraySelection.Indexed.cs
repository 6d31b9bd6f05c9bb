using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rankwise;

// Reading and adding at the positions that arrays of integers name.
public static partial class ArraySelection
{
    /// <summary>A copy of the positions along an axis that an array of integers names. Its axes take the place of that one.</summary>
    /// <exception cref="IndexOutOfRangeException">An index is outside the axis.</exception>
    [OverloadResolutionPriority(-2), Into]
    public static NdArray<T> Take<T, TIndex>(this NdArray<T> array, NdArray<TIndex> indices, int axis = 0)
        where TIndex : IBinaryInteger<TIndex>
    {
        axis = array.Axis(axis);
        indices = indices.NotNull().ToContiguous();
        if (array.Rank == 1 && (array.IsContiguous || !indices.FitsSpan))
        {
            return LookUp(array.ToContiguous(), indices);
        }

        int[] positions = Positions<TIndex>(indices.SpanAt(0, Guard.ArrayLength(indices.Count)), array.Shape[axis], axis);
        GC.KeepAlive(indices);
        return TakeAt(array, positions, axis).ReshapeView(Substituted(array.Shape, axis, indices.Shape));
    }

    /// <inheritdoc cref="Take{T, TIndex}(NdArray{T}, NdArray{TIndex}, int)"/>
    [OverloadResolutionPriority(-1)]
    public static TFamily Take<TFamily, TVector, T, TIndex>(
        this IFamilyArray<TFamily, TVector, T> array,
        NdArray<TIndex> indices,
        int axis = 0
    )
        where TFamily : NdArray<T>, IArrayClass<TFamily, T>
        where TIndex : IBinaryInteger<TIndex> => TFamily.Wrap(Take<T, TIndex>((NdArray<T>)array, indices, axis));

    /// <inheritdoc cref="Take{T, TIndex}(NdArray{T}, NdArray{TIndex}, int)"/>
    [OverloadResolutionPriority(4)]
    public static TFamily Take<TFamily, TVector, T, TLower, TIndices, THigher, TIndex>(
        this IFamilyArray<TFamily, TVector, T> array,
        IRankedArray<TLower, TIndices, THigher, TIndex> indices,
        int axis = 0
    )
        where TFamily : NdArray<T>, IArrayClass<TFamily, T>
        where TIndex : IBinaryInteger<TIndex> => TFamily.Wrap(Take<T, TIndex>((NdArray<T>)array, (NdArray<TIndex>)indices, axis));

    /// <inheritdoc cref="Take{T, TIndex}(NdArray{T}, NdArray{TIndex}, int)"/>
    [OverloadResolutionPriority(5)]
    public static TPlain Take<TLower, TPlain, THigher, T, TIndices, TMatrix, TIndex>(
        this IRankedArray<TLower, TPlain, THigher, T> array,
        IVectorArray<TIndices, TMatrix, TIndex> indices,
        int axis = 0
    )
        where TPlain : NdArray<T>, IArrayClass<TPlain, T>
        where TIndex : IBinaryInteger<TIndex> => TPlain.Wrap(Take<T, TIndex>((NdArray<T>)array, (NdArray<TIndex>)indices, axis));

    /// <summary>
    /// From each line along an axis, the elements that the indices at the same place name, as those from <c>ArgSort</c> do. The indices
    /// have this array's rank, and the other axes broadcast. A negative index counts from the end.
    /// </summary>
    /// <exception cref="ShapeException">The ranks differ, or the other axes cannot be broadcast together.</exception>
    /// <exception cref="IndexOutOfRangeException">An index is outside the axis.</exception>
    [ExactResult(Result.SameRank), Into]
    public static NdArray<T> TakeAlong<T, TIndex>(this NdArray<T> array, NdArray<TIndex> indices, int axis = -1)
        where TIndex : IBinaryInteger<TIndex>
    {
        axis = array.Axis(axis);
        int[] lengths = [.. array.Shape];
        lengths[axis] = 1;
        if (indices.NotNull().Rank != array.Rank || !Broadcasting.TryInclude(indices.Shape, lengths))
        {
            throw new ShapeException(
                FormattableString.Invariant(
                    $"TakeAlong: indices of shape {indices.Shape} do not fit shape {array.Shape} on the axes beside {axis}."
                )
            );
        }

        NdArray<T> result = array.NewLike(lengths, nameof(TakeAlong));
        if (result.Count == 0)
        {
            return result;
        }

        // An empty axis has no first element to count from.
        (int length, nint stride) = (array.Shape[axis], array.Layout.Strides[axis]);
        _ = SpanSelection.Position(indices.Origin, length, axis);
        RowEnumerator<T> firsts = array.Slice(axis, ..1).BroadcastTo(lengths).Rows();
        long done = 0;
        foreach (ArrayRow<TIndex> row in indices.BroadcastTo(lengths).Rows())
        {
            firsts.MoveNext();
            SpanSelection.GatherAlong(firsts.Current, row, (length, stride, axis), result.SpanAt(done, row.Length));
            done += row.Length;
        }

        GC.KeepAlive(array);

        return result;
    }

    /// <summary>
    /// Adds values at the positions along an axis that an array of integers names, so that repeated ones add up, in the order given.
    /// The values are broadcast to the shape that <c>Take</c> would give. A negative index counts from the end.
    /// </summary>
    /// <exception cref="ShapeException">The values do not fit.</exception>
    /// <exception cref="IndexOutOfRangeException">An index is outside the axis.</exception>
    public static void AddAt<T, TIndex>(this NdArray<T> array, NdArray<TIndex> indices, NdArray<T> values, int axis = 0)
        where T : IAdditionOperators<T, T, T>
        where TIndex : IBinaryInteger<TIndex>
    {
        axis = array.Writable().Axis(axis);
        values = values.NotNull().MayOverlap(array) ? values.Copy() : values;
        NdArray<T> stretched = values.Stretched(Substituted(array.Shape, axis, indices.NotNull().Shape));
        // As one of our arrays, a long list of positions gets recycled memory.
        Span<int> positions = ArrayFamily.Uninitialized<int>([Guard.Length(indices.Count)], nameof(AddAt)).AsSpan();
        Resolve<TIndex>(indices.ToContiguous().AsSpan(), array.Shape[axis], axis, positions);
        GC.KeepAlive(indices);
        if (stretched.Count != 0)
        {
            AddSlices(array, positions, stretched.Reshape(Substituted(array.Shape, axis, [positions.Length])), axis);
        }
    }

    /// <summary>Adds one value at the positions along an axis that an array of integers names, once for each time that they are named.</summary>
    /// <exception cref="IndexOutOfRangeException">An index is outside the axis.</exception>
    [ExactResult(Result.NoArray)]
    public static void AddAt<T, TIndex>(this NdArray<T> array, NdArray<TIndex> indices, T value, int axis = 0)
        where T : IAdditionOperators<T, T, T>
        where TIndex : IBinaryInteger<TIndex> => AddAt(array, indices, CustomOperator.Scalar(value), axis);

    /// <inheritdoc cref="AddAt{T, TIndex}(NdArray{T}, NdArray{TIndex}, NdArray{T}, int)"/>
    public static void AddAt<T>(this NdArray<T> array, ReadOnlySpan<int> indices, NdArray<T> values, int axis = 0)
        where T : IAdditionOperators<T, T, T> => AddAt(array, ArrayInt.D1.From(indices), values, axis);

    /// <summary>Adds one value at some positions along an axis, once for each time that they are named.</summary>
    /// <exception cref="IndexOutOfRangeException">An index is outside the axis.</exception>
    [ExactResult(Result.NoArray)]
    public static void AddAt<T>(this NdArray<T> array, ReadOnlySpan<int> indices, T value, int axis = 0)
        where T : IAdditionOperators<T, T, T> => AddAt(array, ArrayInt.D1.From(indices), CustomOperator.Scalar(value), axis);

    /// <summary>Both arrays are contiguous.</summary>
    private static NdArray<T> LookUp<T, TIndex>(NdArray<T> vector, NdArray<TIndex> indices)
        where TIndex : IBinaryInteger<TIndex>
    {
        NdArray<T> result = vector.NewLike(indices.Shape, nameof(Take));
        for (Runs<TIndex> runs = indices.Runs(); runs.MoveNext(); )
        {
            SpanSelection.Gather<T, TIndex>(vector.AsSpan(), runs.Current, result.SpanAt(runs.Start, runs.Current.Length));
        }

        GC.KeepAlive(vector);
        return result;
    }

    private static int[] Substituted(ReadOnlySpan<int> lengths, int axis, ReadOnlySpan<int> others) =>
        [.. lengths[..axis], .. others, .. lengths[(axis + 1)..]];

    /// <summary>Indices as counted from the start, once all are known to lie within an axis.</summary>
    private static int[] Positions<TIndex>(ReadOnlySpan<TIndex> indices, int length, int axis)
        where TIndex : IBinaryInteger<TIndex>
    {
        int[] positions = GC.AllocateUninitializedArray<int>(indices.Length);
        Resolve(indices, length, axis, positions);
        return positions;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Resolve<TIndex>(ReadOnlySpan<TIndex> indices, int length, int axis, Span<int> positions)
        where TIndex : IBinaryInteger<TIndex>
    {
        for (int place = 0; place < indices.Length; place++)
        {
            positions[place] = (int)SpanSelection.Position(indices[place], length, axis);
        }
    }

    private static void AddSlices<T>(NdArray<T> array, ReadOnlySpan<int> positions, NdArray<T> values, int axis)
        where T : IAdditionOperators<T, T, T>
    {
        if (IsWorthAViewEach(values, axis))
        {
            for (int index = 0; index < positions.Length; index++)
            {
                NdArray<T> slice = array.Slice(axis, positions[index]);
                Operators.Add(slice, values.Slice(axis, index), into: slice);
            }

            return;
        }

        RowEnumerator<T> sources = values.SwapAxes(axis, -1).Rows();
        foreach (ArrayRow<T> target in array.SwapAxes(axis, -1).Rows())
        {
            sources.MoveNext();
            AddToRow(target, positions, sources.Current);
        }

        GC.KeepAlive(values);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddToRow<T>(ArrayRow<T> target, ReadOnlySpan<int> positions, ArrayRow<T> values)
        where T : IAdditionOperators<T, T, T>
    {
        for (int index = 0; index < positions.Length; index++)
        {
            target[positions[index]] += values[index];
        }
    }
}
