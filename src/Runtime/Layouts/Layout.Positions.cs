using Rankwise.Engine;
using static System.FormattableString;

namespace Rankwise;

// Positions in logical order, and layouts that come from elsewhere.
internal sealed partial class Layout
{
    /// <summary>A foreign layout, once it is known to stay inside its buffer.</summary>
    public static Layout Within(int[] lengths, nint[] strides, nint offset, int bufferLength)
    {
        Int128 last = lengths.Zip(strides).Aggregate((Int128)offset, (reach, axis) => reach + ((Int128)(axis.First - 1) * axis.Second));
        return offset >= 0 && strides.All(stride => stride >= 0) && last < bufferLength
            ? new Layout(lengths, strides, CountElements(lengths, "Wrap"))
            : throw new ArgumentException("Wrap: the strides reach outside the buffer.");
    }

    /// <summary>The layout of the parts of the elements, which a new last axis goes through.</summary>
    public Layout SplitElements(int parts) =>
        CountElements([.. Lengths, parts], "Reinterpret") is var count && count <= Array.MaxLength
            ? new Layout([.. Lengths, parts], [.. Strides.Select(stride => stride * parts), 1], count)
            : throw new ShapeException(
                Invariant($"Reinterpret: shape {this} has {count} parts, and an array holds at most {Array.MaxLength} elements.")
            );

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
