using static System.FormattableString;

namespace Rankwise;

/// <summary>What <c>Pad</c> puts around an array, shown for <c>a b c</c>.</summary>
public enum PadMode
{
    /// <summary><c>a a | a b c | c c</c>.</summary>
    Edge,

    /// <summary><c>c b | a b c | b a</c>.</summary>
    Reflect,

    /// <summary><c>b a | a b c | c b</c>.</summary>
    Symmetric,

    /// <summary><c>b c | a b c | a b</c>.</summary>
    Wrap,
}

/// <summary>Copies in which the elements have moved.</summary>
public static partial class ArrayRearranging
{
    /// <summary>A copy with one value around it, given for each axis how many elements go before and after.</summary>
    /// <exception cref="ShapeException">There is not one width per axis, or one is negative.</exception>
    [ExactResult(Result.SameRank), Into]
    public static NdArray<T> Pad<T>(this NdArray<T> array, ReadOnlySpan<int> before, ReadOnlySpan<int> after, T value = default!) =>
        Padded(array, before, after, null, value, into: null);

    /// <summary>A copy that continues beyond its edges, given for each axis how many elements go before and after.</summary>
    /// <exception cref="ShapeException">There is not one width per axis, one is negative, or an axis to continue is empty.</exception>
    [ExactResult(Result.SameRank), Into]
    public static NdArray<T> Pad<T>(this NdArray<T> array, PadMode mode, ReadOnlySpan<int> before, ReadOnlySpan<int> after) =>
        Padded(
            array,
            before,
            after,
            Enum.IsDefined(mode) ? mode : throw new ArgumentOutOfRangeException(nameof(mode)),
            default!,
            into: null
        );

    /// <summary>A copy in which the elements have moved forward along an axis. Those that leave at one end come in at the other.</summary>
    [ExactResult(Result.SameShape), Into]
    public static NdArray<T> Roll<T>(this NdArray<T> array, int shift, int axis) => Rolled(array, shift, array.Axis(axis), into: null);

    /// <summary>A copy in which the elements have moved forward in logical order. The last ones come in at the start.</summary>
    [ExactResult(Result.SameShape), Into]
    public static NdArray<T> Roll<T>(this NdArray<T> array, int shift) =>
        array.NotNull().FitsSpan ? array.Reshape([(int)array.Count]).Roll(shift, 0).ReshapeView(array.Shape) : RolledInRuns(array, shift);

    /// <summary>A copy with other lengths, in which each element keeps its indices. What no longer fits is dropped, and new elements are zero.</summary>
    /// <exception cref="ShapeException">There is not one length per axis.</exception>
    [ExactResult(Result.SameRank), Into]
    public static NdArray<T> Resize<T>(this NdArray<T> array, params ReadOnlySpan<int> lengths)
    {
        if (lengths.Length != array.NotNull().Rank)
        {
            throw new ShapeException($"Resize: shape {array.Shape} cannot become {Shape.Format(lengths)}, which has another rank.");
        }

        NdArray<T> result = ArrayFamily.Zeros<T>(lengths);
        Range[] overlap = [.. array.Shape.Zip(result.Shape, (old, resized) => ..Math.Min(old, resized))];
        array[overlap].CopyTo(result[overlap]);
        return result;
    }

    private static NdArray<T> Rolled<T>(NdArray<T> array, int shift, int axis, NdArray<T>? into)
    {
        int wrapped = array.Shape[axis] == 0 ? 0 : Modulo(shift, array.Shape[axis]);
        NdArray<T> result = array.Workspace(array.Shape, into, nameof(Roll));
        array.Slice(axis, ..^wrapped).CopyTo(result.Slice(axis, wrapped..));
        array.Slice(axis, ^wrapped..).CopyTo(result.Slice(axis, ..wrapped));
        return result.DeliverTo(into, nameof(Roll));
    }

    /// <summary>For more elements than an axis holds, and so more than any shift.</summary>
    private static NdArray<T> RolledInRuns<T>(NdArray<T> array, int shift)
    {
        long wrapped = shift < 0 ? array.Count + shift : shift;
        NdArray<T> result = array.NewLike(array.Shape, nameof(Roll));
        array.CopyRange(0, result, wrapped, array.Count - wrapped);
        array.CopyRange(array.Count - wrapped, result, 0, wrapped);
        return result;
    }

    private static NdArray<T> Padded<T>(
        NdArray<T> array,
        ReadOnlySpan<int> before,
        ReadOnlySpan<int> after,
        PadMode? mode,
        T value,
        NdArray<T>? into
    )
    {
        if (
            before.Length != array.NotNull().Rank
            || after.Length != array.Rank
            || before.ContainsAnyInRange(int.MinValue, -1)
            || after.ContainsAnyInRange(int.MinValue, -1)
        )
        {
            throw new ShapeException(
                $"Pad: shape {array.Shape} needs one width of zero or more per axis on either side, not {Shape.Format(before)} and {Shape.Format(after)}."
            );
        }

        (int[] lengths, Range[] filled) = (new int[array.Rank], new Range[array.Rank]);
        for (int axis = 0; axis < array.Rank; axis++)
        {
            (lengths[axis], filled[axis]) = (
                Guard.Length((long)before[axis] + array.Shape[axis] + after[axis], nameof(Pad)),
                before[axis]..^after[axis]
            );
            if (mode is not null && array.Shape[axis] == 0 && lengths[axis] != 0)
            {
                throw new ShapeException(Invariant($"Pad: axis {axis} of shape {array.Shape} is empty, so there is nothing to continue."));
            }
        }

        NdArray<T> result = array.Workspace(lengths, into, nameof(Pad));
        array.CopyTo(result[filled]);

        // Each axis extends what the earlier ones have filled, which takes care of the corners.
        for (int axis = 0; axis < array.Rank; axis++)
        {
            filled[axis] = ..;
            NdArray<T> band = result[filled];
            foreach ((int start, int count) in (ReadOnlySpan<(int, int)>)[(0, before[axis]), (lengths[axis] - after[axis], after[axis])])
            {
                (int offset, int length) = (before[axis], array.Shape[axis]);
                NdArray<T> source = mode is null
                    ? CustomOperator.Scalar(value)
                    : band.Take(
                        [.. Enumerable.Range(start, count).Select(index => offset + Fold(index - offset, length, mode.Value))],
                        axis
                    );
                source.CopyTo(band.Slice(axis, start..(start + count)));
            }
        }

        return result.DeliverTo(into, nameof(Pad));
    }

    /// <summary>The index within an axis that one outside it stands for.</summary>
    private static int Fold(int index, int length, PadMode mode)
    {
        long period = mode == PadMode.Reflect ? Math.Max((2L * length) - 2, 1) : 2L * length;
        long phase = ((index % period) + period) % period;
        return mode switch
        {
            PadMode.Edge => Math.Clamp(index, 0, length - 1),
            PadMode.Wrap => Modulo(index, length),
            _ => (int)(phase < length ? phase : period - phase - (mode == PadMode.Symmetric ? 1 : 0)),
        };
    }

    private static int Modulo(long value, int length) => (int)(((value % length) + length) % length);
}
