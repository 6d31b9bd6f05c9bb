namespace Rankwise.Internal;

// A layout as one rectangle: the last axis gives the columns, and all others together the rows.
internal sealed partial class Layout
{
    /// <summary>Whether it has a <see cref="ShapeKey"/>, and its rows are evenly spaced.</summary>
    public bool IsPlane { get; private set; }

    /// <summary>The number of rows, if there is a <see cref="ShapeKey"/>.</summary>
    public int Rows { get; private set; }

    /// <summary>The number of columns, if there is a <see cref="ShapeKey"/>.</summary>
    public int Columns { get; private set; }

    /// <summary>The distance between the rows of a plane, and 0 if there is only one.</summary>
    public nint PlaneRowStride { get; private set; }

    /// <summary>The distance between the columns of a plane, and 0 if there is only one.</summary>
    public nint PlaneColumnStride { get; private set; }

    private void FindPlane()
    {
        Columns = Rank == 0 ? 1 : Lengths[^1];
        PlaneColumnStride = Columns == 1 ? 0 : Strides[^1];
        (IsPlane, Rows) = (true, 1);
        for (int axis = Rank - 2; axis >= 0; axis--)
        {
            if (Lengths[axis] != 1)
            {
                PlaneRowStride = Rows == 1 ? Strides[axis] : PlaneRowStride;
                IsPlane &= Strides[axis] == PlaneRowStride * Rows;
                Rows *= Lengths[axis];
            }
        }
    }
}
