using System.Runtime.CompilerServices;

namespace Rankwise;

/// <summary>Goes through an array's elements in logical order.</summary>
/// <typeparam name="T">The element type.</typeparam>
public struct ElementEnumerator<T>
{
    private readonly T[] buffer;
    private readonly nint origin;
    private readonly nint stride;
    private readonly int rowLength;
    private Odometer rows;
    private nint position = -1;
    private int left;

    internal ElementEnumerator(NdArray<T> array)
    {
        // A contiguous array is one long row.
        Layout layout = array.Layout;
        (buffer, origin) = (array.Storage.Buffer, array.Storage.Offset);
        (stride, rowLength) = layout.IsContiguous ? (1, (int)layout.Count) : (layout.Strides[^1], layout.Lengths[^1]);
        rows = new Odometer(layout, layout.IsContiguous ? 0 : layout.Rank - 1);
    }

    /// <summary>The element.</summary>
    public readonly ref T Current => ref buffer[position];

    /// <summary>Goes to the next element, and returns whether there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (left == 0)
        {
            return NextRow();
        }

        left--;
        position += stride;
        return true;
    }

    private bool NextRow()
    {
        bool found = rowLength != 0 && rows.MoveNext();
        (position, left) = found ? (origin + rows.Offset, rowLength - 1) : (-1, 0);
        return found;
    }
}
