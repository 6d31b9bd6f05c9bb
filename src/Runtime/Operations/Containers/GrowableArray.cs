using static System.FormattableString;

namespace Rankwise;

/// <summary>An array that grows and shrinks along any axis, as a list does. Appending takes amortized constant time per element.</summary>
/// <typeparam name="T">The element type.</typeparam>
public sealed class GrowableArray<T>
{
    private readonly int[] lengths;
    private NdArray<T> storage;

    /// <summary>Starts with zeros of a shape, usually one that has a length of 0.</summary>
    /// <param name="lengths">One length per axis. The rank never changes.</param>
    /// <exception cref="ShapeException">There is no axis, or a length is negative.</exception>
    public GrowableArray(params ReadOnlySpan<int> lengths)
    {
        storage = lengths.IsEmpty ? throw new ShapeException("GrowableArray: it needs at least one axis.") : ArrayFamily.Zeros<T>(lengths);
        this.lengths = [.. lengths];
    }

    /// <summary>The current lengths.</summary>
    public Shape Shape => new(lengths);

    /// <summary>The current number of elements.</summary>
    public long Count => Layout.CountElements(lengths, nameof(Count));

    /// <summary>The current elements as an ordinary array, without a copy. After the next append or removal it may no longer show them.</summary>
    public NdArray<T> AsNdArray() => storage.Section(new int[lengths.Length], lengths);

    /// <summary>Appends one element to an array of rank 1.</summary>
    /// <param name="value">The element.</param>
    /// <exception cref="ShapeException">The rank is not 1.</exception>
    public void Append(T value)
    {
        storage.Vector();
        Reserve(0, 1);
        storage.At(lengths[0]++) = value;
    }

    /// <summary>Appends along an axis: one slice, which lacks that axis, or a block of them.</summary>
    /// <param name="values">The slice or the block. Its other lengths must be this array's.</param>
    /// <param name="axis">The axis. A negative one counts from the end.</param>
    /// <exception cref="ShapeException">The shapes do not agree.</exception>
    public void Append(NdArray<T> values, int axis = 0)
    {
        axis = Axes.Normalize(axis, lengths, nameof(Append));
        NdArray<T> block = values.NotNull().Rank == lengths.Length - 1 ? values.Unsqueeze(axis) : values;
        if (
            block.Rank != lengths.Length
            || Enumerable.Range(0, lengths.Length).Any(other => other != axis && block.Shape[other] != lengths[other])
        )
        {
            throw new ShapeException(Invariant($"Append: shape {values.Shape} does not fit shape {Shape} along axis {axis}."));
        }

        Reserve(axis, block.Shape[axis]);
        lengths[axis] += block.Shape[axis];
        block.CopyTo(AsNdArray().Slice(axis, ^block.Shape[axis]..));
    }

    /// <summary>Removes one position along an axis. Those behind it move up.</summary>
    /// <param name="index">The position.</param>
    /// <param name="axis">The axis. A negative one counts from the end.</param>
    /// <exception cref="IndexOutOfRangeException">The position is outside the axis.</exception>
    public void RemoveAt(Index index, int axis = 0)
    {
        axis = Axes.Normalize(axis, lengths, nameof(RemoveAt));
        int position = (int)Bounds.Check(index, lengths[axis], axis);
        RemoveRange(position..(position + 1), axis);
    }

    /// <summary>Removes a range along an axis. The positions behind it move up.</summary>
    /// <param name="range">The positions.</param>
    /// <param name="axis">The axis. A negative one counts from the end.</param>
    /// <exception cref="ArgumentOutOfRangeException">The range reaches outside the axis.</exception>
    public void RemoveRange(Range range, int axis = 0)
    {
        axis = Axes.Normalize(axis, lengths, nameof(RemoveRange));
        (int start, int count) = ((AxisSelector)range).Resolve(lengths[axis], axis);
        NdArray<T> all = AsNdArray();
        all.Slice(axis, (start + count)..).CopyTo(all.Slice(axis, start..^count));

        // Spare room must not keep objects alive.
        all.Slice(axis, ^count..).Fill(default!);
        lengths[axis] -= count;
    }

    private void Reserve(int axis, int more)
    {
        int needed = Guard.Length((long)lengths[axis] + more, nameof(Append));
        if (needed <= storage.Shape[axis])
        {
            return;
        }

        // Doubling is what makes appending cheap; a huge array cannot spare that much.
        int[] capacity = [.. storage.Shape];
        capacity[axis] = (int)Math.Clamp(2L * capacity[axis], needed, int.MaxValue);
        if (capacity.Aggregate(1.0, (product, length) => product * length) > Array.MaxLength)
        {
            capacity = [.. lengths];
            capacity[axis] = (int)Math.Min(needed + (needed / 8L), int.MaxValue);
        }

        storage = AsNdArray().Resize(capacity);
    }
}
