using static System.FormattableString;

namespace Rankwise.Internal;

internal sealed partial class Layout
{
    /// <summary>Applies one selector to each axis from <paramref name="firstAxis"/> on, and keeps the other axes whole.</summary>
    public View Select(ReadOnlySpan<AxisSelector> selectors, int firstAxis = 0)
    {
        if (firstAxis + selectors.Length > Rank)
        {
            throw new ShapeException(Invariant($"Indexing: shape {this} takes at most {Rank} indices or ranges, not {selectors.Length}."));
        }

        int rank = Rank;
        foreach (AxisSelector selector in selectors)
        {
            rank -= selector.DropsAxis ? 1 : 0;
        }

        Span<int> lengths = stackalloc int[rank];
        Span<nint> strides = stackalloc nint[rank];
        nint shift = 0;
        for (int axis = 0, kept = 0; axis < Rank; axis++)
        {
            AxisSelector selector = (uint)(axis - firstAxis) < (uint)selectors.Length ? selectors[axis - firstAxis] : ..;
            (int start, int length) = selector.Resolve(Lengths[axis], axis);
            shift += start * Strides[axis];
            if (!selector.DropsAxis)
            {
                lengths[kept] = length;
                strides[kept++] = Strides[axis];
            }
        }

        return Derive(lengths, strides, shift, "Indexing");
    }

    public View Slice(int axis, AxisSelector selector) => Select([selector], Axes.Normalize(axis, Lengths, nameof(Slice)));

    public View Flip(int axis) => Step(Axes.Normalize(axis, Lengths, nameof(Flip)), -1);

    public View Step(int axis, int step)
    {
        axis = Axes.Normalize(axis, Lengths, nameof(Step));
        ArgumentOutOfRangeException.ThrowIfZero(step);

        Span<int> lengths = Copied<int>(Lengths, stackalloc int[Rank]);
        Span<nint> strides = Copied<nint>(Strides, stackalloc nint[Rank]);
        long distance = Math.Abs((long)step);
        lengths[axis] = (int)((Lengths[axis] + distance - 1) / distance);

        // A step beyond the axis is never taken, and could overflow the stride.
        strides[axis] *= lengths[axis] > 1 ? step : 1;
        return Derive(lengths, strides, step < 0 ? (Lengths[axis] - 1) * Strides[axis] : 0, nameof(Step));
    }

    public View Transpose()
    {
        Span<int> lengths = Copied<int>(Lengths, stackalloc int[Rank]);
        Span<nint> strides = Copied<nint>(Strides, stackalloc nint[Rank]);
        lengths.Reverse();
        strides.Reverse();
        return new View(Shared(lengths, strides, Count));
    }

    public View Permute(ReadOnlySpan<int> axes)
    {
        Span<int> lengths = stackalloc int[Rank];
        Span<nint> strides = stackalloc nint[Rank];
        ulong seen = 0;
        for (int position = 0; position < Math.Max(axes.Length, Rank); position++)
        {
            int axis =
                axes.Length != Rank ? -1
                : axes[position] < 0 ? axes[position] + Rank
                : axes[position];
            if ((uint)axis >= (uint)Rank || (seen >> axis & 1) != 0)
            {
                throw new ShapeException($"Permute: {Shape.Format(axes)} does not name each axis of shape {this} once.");
            }

            seen |= 1UL << axis;
            lengths[position] = Lengths[axis];
            strides[position] = Strides[axis];
        }

        return new View(Shared(lengths, strides, Count));
    }

    public View BroadcastTo(ReadOnlySpan<int> lengths)
    {
        long count = CountElements(lengths, nameof(BroadcastTo));
        if (!Broadcasting.Fits(Lengths, lengths))
        {
            throw new ShapeException($"BroadcastTo: shape {this} cannot be broadcast to {Shape.Format(lengths)}.");
        }

        Span<nint> strides = stackalloc nint[lengths.Length];
        strides.Clear();
        for (int axis = 0; axis < Rank; axis++)
        {
            strides[lengths.Length - Rank + axis] = Lengths[axis] == 1 ? 0 : Strides[axis];
        }

        return new View(Shared(lengths, strides, count));
    }

    private static Span<T> Copied<T>(scoped ReadOnlySpan<T> values, Span<T> room)
    {
        values.CopyTo(room);
        return room;
    }

    private static View Derive(ReadOnlySpan<int> lengths, ReadOnlySpan<nint> strides, nint shift, string operation)
    {
        Layout layout = Shared(lengths, strides, CountElements(lengths, operation));

        // An empty view may start outside the buffer, and the collector must never see such a reference.
        return new View(layout, layout.Count == 0 ? 0 : shift);
    }
}
