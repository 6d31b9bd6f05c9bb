using static System.FormattableString;

namespace Rankwise.Internal;

// Views that add, drop or join axes. Axis numbers count from the start, and have been checked.
internal sealed partial class Layout
{
    public View Section(ReadOnlySpan<int> origin, ReadOnlySpan<int> lengths, ReadOnlySpan<int> steps)
    {
        if (origin.Length != Rank || lengths.Length != Rank || (steps.Length != Rank && !steps.IsEmpty))
        {
            throw new ShapeException(
                $"Section: shape {this} needs one origin, one length and one step per axis, not {Shape.Format(origin)}, {Shape.Format(lengths)} and {Shape.Format(steps)}."
            );
        }

        Span<nint> strides = stackalloc nint[Rank];
        nint shift = 0;
        for (int axis = 0; axis < Rank; axis++)
        {
            long step = steps.IsEmpty ? 1 : steps[axis];
            long last = origin[axis] + ((lengths[axis] - 1L) * step);
            bool fits =
                lengths[axis] == 0
                    ? (uint)origin[axis] <= (uint)Lengths[axis]
                    : (uint)origin[axis] < (uint)Lengths[axis] && (ulong)last < (ulong)Lengths[axis];
            if (!fits || step == 0 || lengths[axis] < 0)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(lengths),
                    Invariant(
                        $"Section: {lengths[axis]} elements from {origin[axis]} in steps of {step} do not fit axis {axis} of shape {this}."
                    )
                );
            }

            strides[axis] = Strides[axis] * (lengths[axis] > 1 ? (nint)step : 1);
            shift += origin[axis] * Strides[axis];
        }

        return Derive(lengths, strides, shift, nameof(Section));
    }

    public View Squeeze()
    {
        Span<int> lengths = stackalloc int[Rank];
        Span<nint> strides = stackalloc nint[Rank];
        int kept = 0;
        for (int axis = 0; axis < Rank; axis++)
        {
            (lengths[kept], strides[kept]) = (Lengths[axis], Strides[axis]);
            kept += Lengths[axis] == 1 ? 0 : 1;
        }

        return Derive(lengths[..kept], strides[..kept], 0, nameof(Squeeze));
    }

    public View SwapAxes(int first, int second)
    {
        Span<int> lengths = Copied<int>(Lengths, stackalloc int[Rank]);
        Span<nint> strides = Copied<nint>(Strides, stackalloc nint[Rank]);
        (lengths[first], lengths[second]) = (Lengths[second], Lengths[first]);
        (strides[first], strides[second]) = (Strides[second], Strides[first]);
        return new View(Shared(lengths, strides, Count));
    }

    public View Unsqueeze(int axis)
    {
        Span<int> lengths = Copied<int>(Lengths, stackalloc int[Rank + 1]);
        Span<nint> strides = Copied<nint>(Strides, stackalloc nint[Rank + 1]);
        Lengths.AsSpan(axis).CopyTo(lengths[(axis + 1)..]);
        Strides.AsSpan(axis).CopyTo(strides[(axis + 1)..]);
        (lengths[axis], strides[axis]) = (1, 0);
        return Derive(lengths, strides, 0, nameof(Unsqueeze));
    }

    public View Diagonal(int offset, int first, int second)
    {
        (long down, long across) = (Math.Max(-(long)offset, 0), Math.Max(offset, 0));
        int length = (int)Math.Max(0, Math.Min(Lengths[first] - down, Lengths[second] - across));
        Span<int> lengths = stackalloc int[Rank - 1];
        Span<nint> strides = stackalloc nint[Rank - 1];
        for (int axis = 0, kept = 0; axis < Rank; axis++)
        {
            (lengths[kept], strides[kept]) = (Lengths[axis], Strides[axis]);
            kept += axis == first || axis == second ? 0 : 1;
        }

        (lengths[^1], strides[^1]) = (length, Strides[first] + Strides[second]);
        nint shift = length == 0 ? 0 : ((nint)down * Strides[first]) + ((nint)across * Strides[second]);
        return Derive(lengths, strides, shift, nameof(Diagonal));
    }

    public View SlidingWindows(int length, int axis)
    {
        if (length < 1 || length > Lengths[axis])
        {
            throw new ArgumentOutOfRangeException(
                nameof(length),
                Invariant($"SlidingWindows: a window of length {length} does not fit axis {axis} of shape {this}.")
            );
        }

        Span<int> lengths = Copied<int>(Lengths, stackalloc int[Rank + 1]);
        Span<nint> strides = Copied<nint>(Strides, stackalloc nint[Rank + 1]);
        (lengths[axis], lengths[^1], strides[^1]) = (Lengths[axis] - length + 1, length, Strides[axis]);
        return Derive(lengths, strides, 0, nameof(SlidingWindows));
    }
}
