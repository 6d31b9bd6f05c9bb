using System.Runtime.CompilerServices;

namespace Rankwise;

/// <summary>Goes through an array's elements in logical order.</summary>
/// <typeparam name="T">The element type.</typeparam>
public struct ElementEnumerator<T>
{
    private readonly NdArray<T> array;
    private readonly nint stride;
    private readonly long rowLength;
    private Odometer rows;
    private nint position;

    // The elements that are left in the row, or -1 while there is no current one.
    private long left = -1;

    internal ElementEnumerator(NdArray<T> array)
    {
        // A contiguous array is one long row.
        Layout layout = array.Layout;
        this.array = array;
        (stride, rowLength) = layout.IsContiguous ? (1, layout.Count) : (layout.Strides[^1], (long)layout.Lengths[^1]);
        rows = new Odometer(layout, layout.IsContiguous ? 0 : layout.Rank - 1);
    }

    /// <summary>The element.</summary>
    public readonly ref T Current => ref left >= 0 ? ref array.At(position) : ref NoCurrent();

    /// <summary>Goes to the next element, and returns whether there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (left <= 0)
        {
            return NextRow();
        }

        left--;
        position += stride;
        return true;
    }

    private static ref T NoCurrent() =>
        throw new InvalidOperationException("The enumerator is before the first element, or behind the last.");

    private bool NextRow()
    {
        // The last step keeps the owner of unmanaged memory alive through the whole loop.
        GC.KeepAlive(array);
        bool found = rowLength != 0 && rows.MoveNext();
        (position, left) = found ? (rows.Offset, rowLength - 1) : (0, -1);
        return found;
    }
}
