using static System.FormattableString;

namespace Rankwise.Internal;

// Positions in logical order, and layouts that come from elsewhere.
internal sealed partial class Layout
{
    /// <summary>A layout with the user's strides, once no position in it can overflow. It is yet to be checked against its memory.</summary>
    public static Layout Strided(ReadOnlySpan<int> lengths, ReadOnlySpan<nint> strides, string operation)
    {
        const long FarthestReach = 1L << 48;
        long count = CountElements(lengths, operation);
        if (strides.Length != lengths.Length)
        {
            throw new ShapeException(
                Invariant($"{operation}: shape {Shape.Format(lengths)} needs {lengths.Length} strides, not {strides.Length}.")
            );
        }

        Int128 reach = 0;
        for (int axis = 0; axis < lengths.Length; axis++)
        {
            reach += Int128.Abs(strides[axis]) * Math.Max(lengths[axis] - 1, 1);
        }

        return count == 0 ? RowMajor(lengths, operation)
            : reach <= FarthestReach ? Shared(lengths, strides, count)
            : throw new ShapeException(
                Invariant($"{operation}: the strides of shape {Shape.Format(lengths)} reach over {reach} elements, which no memory holds.")
            );
    }

    /// <summary>The layout of the parts of the elements, which a new last axis goes through.</summary>
    public Layout SplitElements(int parts) =>
        new([.. Lengths, parts], [.. Strides.Select(stride => stride * parts), 1], CountElements([.. Lengths, parts], "Reinterpret"));

    /// <summary>A position in logical order as indices, such as <c>[1, 2]</c>.</summary>
    public static string FormatIndices(ReadOnlySpan<int> lengths, long position)
    {
        var indices = new long[lengths.Length];
        for (int axis = lengths.Length - 1; axis >= 0; axis--)
        {
            (position, indices[axis]) = Math.DivRem(position, lengths[axis]);
        }

        return $"[{string.Join(", ", indices)}]";
    }

    /// <summary>Where the element at a checked position in logical order lies.</summary>
    public nint OffsetAt(long position)
    {
        if ((ulong)position >= (ulong)Count)
        {
            throw Axes.PositionOutOfRange(Invariant($"Position {position} is out of range for shape {this}, which has {Count} elements."));
        }

        nint offset = IsContiguous ? (nint)position : 0;
        for (int axis = Rank - 1; axis >= 0 && !IsContiguous; axis--)
        {
            (position, long index) = Math.DivRem(position, Lengths[axis]);
            offset += (nint)index * Strides[axis];
        }

        return offset;
    }

    public unsafe bool RepeatsElements()
    {
        if (IsContiguous)
        {
            return false;
        }

        long* memory = stackalloc long[IterationSpace.MemoryNeeded(Rank, 1)];
        var space = new IterationSpace(memory, 1);
        for (int axis = 0; axis < Rank; axis++)
        {
            space.Stride(space.AddAxis(Lengths[axis]), 0) = Strides[axis];
        }

        return Overlap.RepeatsElements(space, 0);
    }
}
