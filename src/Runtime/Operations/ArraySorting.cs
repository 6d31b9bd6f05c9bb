using System.Runtime.CompilerServices;

namespace Rankwise;

/// <summary>Which end of a run of equal elements <c>SearchSorted</c> gives.</summary>
public enum SearchSide
{
    /// <summary>The position of the first.</summary>
    Left,

    /// <summary>The position behind the last.</summary>
    Right,
}

/// <summary>Sorting and searching, by the element type's own order. NaN comes last and equals NaN, and strings compare by code unit.</summary>
public static partial class ArraySorting
{
    /// <summary>A copy that is sorted along an axis.</summary>
    /// <exception cref="InvalidOperationException">The element type has no order.</exception>
    [ExactResult(Result.SameShape), Into]
    public static NdArray<T> Sort<T>(this NdArray<T> array, int axis = -1)
    {
        axis = array.Axis(axis);
        if (!array.FitsSpan)
        {
            return Slabs.ByLines(array, axis, array.Shape[axis], nameof(Sort), Sort);
        }

        NdArray<T> lines = array.SwapAxes(axis, -1).Copy();
        Ordering<T>.SortLines(lines.AsSpan(), lines.Shape[^1]);
        return lines.SwapAxes(axis, -1).ToContiguous();
    }

    /// <summary>The indices that sort an axis. Equal elements keep their order.</summary>
    /// <exception cref="InvalidOperationException">The element type has no order.</exception>
    [ExactResult(Result.SameShape), Into]
    public static ArrayLong ArgSort<T>(this NdArray<T> array, int axis = -1)
    {
        axis = array.Axis(axis);
        if (!array.FitsSpan)
        {
            return ArrayLong.Wrap(Slabs.ByLines<T, long>(array, axis, array.Shape[axis], nameof(ArgSort), ArgSort));
        }

        NdArray<T> lines = array.SwapAxes(axis, -1).Copy();
        NdArray<long> result = ArrayFamily.Uninitialized<long>(lines.Layout);
        Ordering<T>.SortLines(lines.AsSpan(), lines.Shape[^1], result.AsSpan());
        return ArrayLong.Wrap(result.SwapAxes(axis, -1).ToContiguous());
    }

    /// <summary>The distinct elements, sorted.</summary>
    [ExactResult(Result.Vector)]
    public static NdArray<T> Unique<T>(this NdArray<T> array)
    {
        Span<T> values = (array.NotNull().FitsSpan ? array.Copy() : UniqueOfEachSlab(array)).AsSpan();
        Ordering<T>.SortLines(values, values.Length);
        int count = 0;
        for (int start = 0; start < values.Length; start = Ordering<T>.EndOfRun(values, start))
        {
            values[count++] = values[start];
        }

        return ArrayFamily.Create(ArrayStorage.From<T>(values[..count], [count]));
    }

    /// <summary>The distinct elements, sorted; how often each occurs; and, in this array's shape, which of them each element is.</summary>
    public static (NdArray<T> Values, ArrayLong.D1 Counts, ArrayLong Inverse) UniqueAll<T>(this NdArray<T> array)
    {
        NdArray<T> values = array.Unique();
        ArrayLong inverse = values.SearchSorted(array);
        var counts = new ArrayLong.D1(values.Shape[0]);
        foreach (long position in inverse)
        {
            counts[(int)position]++;
        }

        return (values, counts, inverse);
    }

    /// <inheritdoc cref="UniqueAll{T}(NdArray{T})"/>
    [OverloadResolutionPriority(1)]
    public static (TVector Values, ArrayLong.D1 Counts, ArrayLong Inverse) UniqueAll<TFamily, TVector, T>(
        this IFamilyArray<TFamily, TVector, T> array
    )
        where TVector : NdArray<T>, IArrayClass<TVector, T>
    {
        (NdArray<T> values, ArrayLong.D1 counts, ArrayLong inverse) = UniqueAll((NdArray<T>)array);
        return (TVector.Wrap(values), counts, inverse);
    }

    /// <summary>Where a value would go in a sorted array of rank 1.</summary>
    [ExactResult(Result.NoArray)]
    public static long SearchSorted<T>(this NdArray<T> array, T value, SearchSide side = SearchSide.Left)
    {
        (nint start, nint left, nint stride) = (0, array.Vector().Shape[0], array.Layout.Strides[0]);
        ref T first = ref array.Origin;
        while (left > 0)
        {
            // A mask takes the place of a branch, which would be mispredicted half of the time.
            nint half = left >> 1;
            T middle = Unsafe.Add(ref first, (start + half) * stride);
            bool isBehind = side == SearchSide.Left ? Ordering<T>.IsBefore(middle, value) : !Ordering<T>.IsBefore(value, middle);
            start += (left - half) & -(nint)Unsafe.BitCast<bool, byte>(isBehind);
            left = half;
        }

        GC.KeepAlive(array);
        return start;
    }

    /// <summary>Where each of some values would go in a sorted array of rank 1. The result has their shape.</summary>
    [Into]
    public static ArrayLong SearchSorted<T>(this NdArray<T> array, NdArray<T> values, SearchSide side = SearchSide.Left) =>
        Kernels.SearchSorted(values, array.Vector(), side);

    /// <inheritdoc cref="SearchSorted{T}(NdArray{T}, NdArray{T}, SearchSide)"/>
    [OverloadResolutionPriority(1)]
    public static ArrayLong.D1 SearchSorted<T>(this NdArray<T> array, ReadOnlySpan<T> values, SearchSide side = SearchSide.Left) =>
        ArrayLong.D1.Wrap(array.SearchSorted(ArrayFamily.Create(ArrayStorage.From(values, [values.Length])), side));

    /// <summary>Whether any element equals a value.</summary>
    [ExactResult(Result.NoArray)]
    public static bool Contains<T>(this NdArray<T> array, T value) => array.IndexOf(value) >= 0;

    /// <summary>The position in logical order of the first element that equals a value, or -1.</summary>
    [ExactResult(Result.NoArray)]
    public static long IndexOf<T>(this NdArray<T> array, T value)
    {
        // Equals tells complex NaNs apart by their other parts.
        bool seeksComplexNaN = ComplexArithmetic.IsComplex<T>() && Ordering<T>.IsNaN(value);
        if (array.NotNull().IsContiguous && !seeksComplexNaN)
        {
            return IndexInRuns(array, value);
        }

        long position = 0;
        foreach (T element in array)
        {
            if (seeksComplexNaN ? Ordering<T>.IsNaN(element) : EqualityComparer<T>.Default.Equals(element, value))
            {
                return position;
            }

            position++;
        }

        return -1;
    }

    private static NdArray<T> UniqueOfEachSlab<T>(NdArray<T> array) =>
        NdArray.Concatenate<T>([.. Slabs.Of(array.Shape).Select(part => array[part].Unique())]);

    private static long IndexInRuns<T>(NdArray<T> array, T value)
    {
        for (Runs<T> runs = array.Runs(); runs.MoveNext(); )
        {
            if (((ReadOnlySpan<T>)runs.Current).IndexOf(value, comparer: null) is >= 0 and var index)
            {
                return runs.Start + index;
            }
        }

        return -1;
    }

    private static partial class Kernels
    {
        [Kernel(Vectorize = false)]
        public static long SearchSorted<T>(T values, [Uniform] NdArray<T> sorted, [Uniform] SearchSide side) =>
            ArraySorting.SearchSorted(sorted, values, side);
    }
}
