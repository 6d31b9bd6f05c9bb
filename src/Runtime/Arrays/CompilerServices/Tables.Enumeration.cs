using System.Runtime.CompilerServices;

namespace Rankwise.CompilerServices;

// For a kernel's foreach over one of our arrays.
public static partial class Tables
{
    /// <summary>The number of elements, or 0 for a table that has no <see cref="Rank"/>.</summary>
    public static int Count(NdArray? table) => Rank(table) < 0 ? 0 : (int)table!.Count;

    /// <summary>Where the element lies that has a place in logical order, which must be less than the count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Position(NdArray table, int index) => table.IsContiguous ? index : StridedPosition(table.Layout, index);

    private static int StridedPosition(Layout layout, int index)
    {
        nint position = 0;
        for (int axis = layout.Rank - 1; axis >= 0; axis--)
        {
            (index, int along) = Math.DivRem(index, layout.Lengths[axis]);
            position += along * layout.Strides[axis];
        }

        return (int)position;
    }
}
