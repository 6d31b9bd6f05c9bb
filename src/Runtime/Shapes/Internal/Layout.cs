using static System.FormattableString;

namespace Rankwise.Internal;

/// <summary>
/// Where an array's elements lie, relative to its first one. A layout is immutable, and only ever derives through
/// checked steps from one that fits its memory, which is what keeps unchecked access safe.
/// </summary>
internal sealed partial class Layout
{
    public const int MaxRank = 64;

    private Layout(int[] lengths, nint[] strides, long count)
    {
        Lengths = lengths;
        Strides = strides;
        Count = count;

        IsContiguous = count == 0 || AreContiguous(lengths, strides);
        ShapeKey = PackShape(lengths, count);
        DenseKey = IsContiguous ? ShapeKey : 0;
        RowStride = FindRowStride(lengths, strides, IsContiguous);
        HasIntPositions = count == 0 || (count <= int.MaxValue && Reach() is (>= -int.MaxValue, <= int.MaxValue));
        if (ShapeKey != 0)
        {
            FindPlane();
        }
    }

    public static Layout Scalar { get; } = new([], [], 1);

    public int[] Lengths { get; }

    /// <summary>The distance between neighbours along each axis, in elements.</summary>
    public nint[] Strides { get; }

    public long Count { get; }

    public int Rank => Lengths.Length;

    /// <summary>Whether the elements lie side by side in logical order.</summary>
    public bool IsContiguous { get; }

    /// <summary>Whether an int can count the elements and tell where each lies, as vector code that reads a table needs.</summary>
    public bool HasIntPositions { get; }

    public static Layout RowMajor(ReadOnlySpan<int> lengths, string operation)
    {
        long count = CountElements(lengths, operation);
        Span<nint> strides = stackalloc nint[lengths.Length];
        strides.Clear();
        nint stride = 1;
        for (int axis = lengths.Length - 1; axis >= 0 && count != 0; axis--)
        {
            strides[axis] = stride;
            stride *= lengths[axis];
        }

        return Shared(lengths, strides, count);
    }

    /// <summary>Checks the lengths, and multiplies them without overflow.</summary>
    public static long CountElements(ReadOnlySpan<int> lengths, string operation)
    {
        if (lengths.Length > MaxRank)
        {
            throw new ShapeException(Invariant($"{operation}: an array has at most {MaxRank} axes, not {lengths.Length}."));
        }

        long count = lengths.Contains(0) ? 0 : 1;
        foreach (int length in lengths)
        {
            if (length < 0)
            {
                throw new ShapeException($"{operation}: shape {Shape.Format(lengths)} has a negative length.");
            }

            if (Math.BigMul(count, (long)length, out count) != 0 || count < 0)
            {
                throw new ShapeException($"{operation}: shape {Shape.Format(lengths)} has too many elements to count.");
            }
        }

        return count;
    }

    /// <summary>The layout of a copy.</summary>
    public Layout AsRowMajor(string operation) => IsContiguous ? this : RowMajor(Lengths, operation);

    /// <summary>The position of one element, with every index checked.</summary>
    public nint OffsetOf(ReadOnlySpan<int> indices)
    {
        if (indices.Length != Rank)
        {
            throw new ShapeException(Invariant($"Indexing: shape {this} takes {Rank} indices, not {indices.Length}."));
        }

        nint offset = 0;
        for (int axis = 0; axis < indices.Length; axis++)
        {
            offset += Bounds.Check(indices[axis], Lengths[axis], axis) * Strides[axis];
        }

        return offset;
    }

    /// <summary>The least and the greatest position of an element, if there are any.</summary>
    public (nint Lowest, nint Highest) Reach()
    {
        (nint lowest, nint highest) = (0, 0);
        for (int axis = 0; axis < Rank; axis++)
        {
            nint reach = (Lengths[axis] - 1) * Strides[axis];
            (lowest, highest) = (lowest + Math.Min(reach, 0), highest + Math.Max(reach, 0));
        }

        return (lowest, highest);
    }

    public override string ToString() => Shape.Format(Lengths);
}
