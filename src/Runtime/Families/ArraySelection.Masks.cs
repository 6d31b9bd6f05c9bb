using static System.FormattableString;

namespace Rankwise;

// Choosing by a mask, which the array classes' own indexers do too.
public static partial class ArraySelection
{
    /// <summary>A copy that keeps the elements where a condition holds, and has others elsewhere. Both are broadcast to this array's shape.</summary>
    [ExactResult(Result.SameShape)]
    public static NdArray<T> Where<T>(this NdArray<T> array, NdArray<bool> condition, NdArray<T> otherwise) =>
        Kernels.Where(condition, array, otherwise, into: array.NotNull().NewLike(array.Shape, nameof(Where)));

    /// <summary>A copy that keeps the elements where a condition holds, and has one value elsewhere. The condition is broadcast to this array's shape.</summary>
    [ExactResult(Result.SameShape)]
    public static NdArray<T> Where<T>(this NdArray<T> array, NdArray<bool> condition, T otherwise) =>
        array.Where(condition, CustomOperator.Scalar(otherwise));

    /// <summary>A copy of the elements at which a mask of the same shape is true, in logical order.</summary>
    /// <exception cref="ShapeException">The mask has another shape.</exception>
    [ExactResult(Result.Vector)]
    public static NdArray<T> GetMasked<T>(this NdArray<T> array, NdArray<bool> mask)
    {
        NdArray<T> result = array.NotNull().NewLike([CountChosen(array, mask, nameof(GetMasked))], nameof(GetMasked));
        Span<T> chosen = result.AsSpan();
        if (array.IsContiguous && mask.IsContiguous && array.FitsSpan)
        {
            SpanSelection.Compress(array.AsSpan(), mask.AsSpan(), chosen);
            GC.KeepAlive(array);
            GC.KeepAlive(mask);
            return result;
        }

        (ElementEnumerator<bool> flags, int next) = (mask.GetEnumerator(), 0);
        foreach (ref T value in array)
        {
            if (flags.MoveNext() && flags.Current)
            {
                chosen[next++] = value;
            }
        }

        return result;
    }

    /// <summary>Stores one value wherever a mask is true. The mask is broadcast to this array's shape.</summary>
    [ExactResult(Result.NoArray)]
    public static void SetMasked<T>(this NdArray<T> array, NdArray<bool> mask, T value) => Kernels.SetMasked(array, mask, value);

    /// <summary>Stores values, one after the other, where a mask of the same shape is true.</summary>
    /// <exception cref="ShapeException">The mask has another shape, or there is not one value for each true element.</exception>
    public static void SetMasked<T>(this NdArray<T> array, NdArray<bool> mask, NdArray<T> values)
    {
        int count = CountChosen(array.Writable(), mask, nameof(SetMasked));
        if (values.Vector().Count != count)
        {
            throw new ShapeException(Invariant($"SetMasked: the mask chooses {count} elements, but there are {values.Count} values."));
        }

        // Either may be a view of the array.
        values = array.MayOverlap(values) ? values.Copy() : values.ToContiguous();
        mask = array.MayOverlap(mask) ? mask.Copy() : mask.ToContiguous();
        if (array.IsContiguous && array.FitsSpan)
        {
            SpanSelection.Expand(values.AsSpan(), mask.AsSpan(), array.AsSpan());
        }
        else
        {
            ExpandEach(values.AsSpan(), mask, array);
        }

        GC.KeepAlive(array);
        GC.KeepAlive(mask);
        GC.KeepAlive(values);
    }

    internal static NdArray<T> Choose<T>(NdArray<bool> condition, NdArray<T> whenTrue, NdArray<T> whenFalse, NdArray<T>? into) =>
        into is null ? Kernels.Where(condition, whenTrue, whenFalse) : Kernels.Where(condition, whenTrue, whenFalse, into);

    /// <summary>The mask is contiguous.</summary>
    private static void ExpandEach<T>(ReadOnlySpan<T> values, NdArray<bool> mask, NdArray<T> targets)
    {
        (nint position, int next) = (0, 0);
        foreach (ref T element in targets)
        {
            if (mask.At(position++))
            {
                element = values[next++];
            }
        }
    }

    private static int CountChosen(NdArray array, NdArray<bool> mask, string operation) =>
        mask.NotNull().Shape == array.Shape
            ? Guard.Length(mask.Sum(), operation)
            : throw new ShapeException($"{operation}: the mask has shape {mask.Shape}, but the array has {array.Shape}.");

    private static partial class Kernels
    {
        [Kernel]
        public static T Where<T>(bool condition, T whenTrue, T whenFalse) => condition ? whenTrue : whenFalse;

        [Kernel]
        public static void SetMasked<T>(ref T array, bool mask, [Uniform] T value) => array = mask ? value : array;
    }
}
