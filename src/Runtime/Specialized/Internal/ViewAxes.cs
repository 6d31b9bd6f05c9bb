using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>The axes of a view on the stack while they are rearranged. Each step checks what <see cref="Layout"/>'s does.</summary>
internal struct ViewAxes
{
    public InlineArray8<nint> Strides;
    public InlineArray8<int> Lengths;
    public int Rank;
    private nint shift;

    /// <summary>How far the first element has moved. An empty view stays, since it might start outside the buffer.</summary>
    public readonly nint Shift => InUse.Contains(0) ? 0 : shift;

    [UnscopedRef]
    private readonly ReadOnlySpan<int> InUse => Lengths[..Rank];

    public static ViewAxes RowMajor(Extent extent)
    {
        ViewAxes axes = new() { Rank = extent.Rank };
        _ = extent.Lengths(axes.Lengths);
        nint stride = 1;
        for (int axis = axes.Rank - 1; axis >= 0; axis--)
        {
            axes.Strides[axis] = stride;
            stride *= axes.Lengths[axis];
        }

        return axes;
    }

    public void Slice(int axis, AxisSelector selector)
    {
        axis = Axes.Normalize(axis, InUse, nameof(Slice));
        (int start, Lengths[axis]) = selector.Resolve(Lengths[axis], axis);
        shift += start * Strides[axis];
        if (selector.DropsAxis)
        {
            Move(axis, --Rank);
        }
    }

    public void Flip(int axis) => Step(Axes.Normalize(axis, InUse, nameof(Flip)), -1);

    public void Step(int axis, int step)
    {
        axis = Axes.Normalize(axis, InUse, nameof(Step));
        ArgumentOutOfRangeException.ThrowIfZero(step);
        long distance = Math.Abs((long)step);
        shift += step < 0 ? (Lengths[axis] - 1) * Strides[axis] : 0;
        Lengths[axis] = (int)((Lengths[axis] + distance - 1) / distance);
        Strides[axis] *= Lengths[axis] > 1 ? step : 1;
    }

    public void Transpose()
    {
        Lengths[..Rank].Reverse();
        Strides[..Rank].Reverse();
    }

    public void SwapAxes(int first, int second) =>
        Swap(Axes.Normalize(first, InUse, nameof(SwapAxes)), Axes.Normalize(second, InUse, nameof(SwapAxes)));

    public void Unsqueeze(int axis)
    {
        axis = Axes.NormalizeNew(axis, InUse, nameof(Unsqueeze));
        (Lengths[Rank], Strides[Rank]) = (1, 0);
        Move(Rank++, axis);
    }

    [SkipLocalsInit]
    public readonly unsafe bool RepeatsElements()
    {
        long* memory = stackalloc long[IterationSpace.MemoryNeeded(Rank, 1)];
        var space = new IterationSpace(memory, 1);
        for (int axis = 0; axis < Rank; axis++)
        {
            space.Stride(space.AddAxis(Lengths[axis]), 0) = Strides[axis];
        }

        return !InUse.Contains(0) && Overlap.RepeatsElements(space, 0);
    }

    private void Move(int from, int to)
    {
        for (int step = to > from ? 1 : -1; from != to; from += step)
        {
            Swap(from, from + step);
        }
    }

    private void Swap(int one, int other)
    {
        (Lengths[one], Lengths[other]) = (Lengths[other], Lengths[one]);
        (Strides[one], Strides[other]) = (Strides[other], Strides[one]);
    }
}
