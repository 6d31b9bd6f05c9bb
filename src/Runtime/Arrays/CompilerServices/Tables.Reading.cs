using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.CompilerServices;

// A vector loop reads a table by position, and leaves an index that is not below the length to the scalar method.
// Idle lanes read position 0, so even a null or empty table has a start. Nothing here throws.
public static partial class Tables
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>The first element, or a zero if there is none.</summary>
    [MethodImpl(Inline)]
    public static ref readonly T Start<T>(ReadOnlySpan<T> table) => ref table.IsEmpty ? ref Dummy<T>.Zero : ref table[0];

    /// <summary>The first element, or a zero if there is none.</summary>
    [MethodImpl(Inline)]
    public static ref readonly T Start<T>(T[]? table) =>
        ref table is null || table.Length == 0 ? ref Dummy<T>.Zero : ref MemoryMarshal.GetArrayDataReference(table);

    /// <summary>The first element of a .NET array of any rank, which must be of the type given, or a zero if there is none.</summary>
    [MethodImpl(Inline)]
    public static ref readonly T Start<T>(Array? table) =>
        ref table is null || table.LongLength == 0
            ? ref Dummy<T>.Zero
            : ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(table));

    /// <summary>The element whose indices are all zero, or a zero if there is none.</summary>
    [MethodImpl(Inline)]
    public static ref readonly T Start<T>(NdArray<T>? table) =>
        ref table is null || table.Count == 0 ? ref Dummy<T>.Zero : ref table.Origin;

    /// <summary>The length of an axis. It is 0 if there is none, if any index does not start at 0, or if positions outgrow an int.</summary>
    [MethodImpl(Inline)]
    public static int Length(Array? table, int axis) =>
        table is not null && (uint)axis < (uint)table.Rank && HasPlainPositions(table) ? table.GetLength(axis) : 0;

    /// <summary>The number of axes, or -1 for a table that only the scalar method can read: null, or one whose positions outgrow an int.</summary>
    [MethodImpl(Inline)]
    public static int Rank(NdArray? table) => table is { Layout.HasIntPositions: true } ? table.Rank : -1;

    /// <summary>The length of an axis, or 0 if there is none.</summary>
    [MethodImpl(Inline)]
    public static int Length(NdArray? table, int axis) =>
        table is not null && (uint)axis < (uint)table.Rank ? table.Layout.Lengths[axis] : 0;

    /// <summary>The distance between neighbours along an axis, in elements. It is 0 if there is no such axis, or no element.</summary>
    [MethodImpl(Inline)]
    public static int Stride(Array? table, int axis)
    {
        if (table is null || (uint)axis >= (uint)table.Rank || table.LongLength is 0 or > int.MaxValue)
        {
            return 0;
        }

        int stride = 1;
        for (int later = axis + 1; later < table.Rank; later++)
        {
            stride *= table.GetLength(later);
        }

        return stride;
    }

    /// <summary>The distance between neighbours along an axis, in elements. It is 0 if there is no such axis, or no element.</summary>
    [MethodImpl(Inline)]
    public static int Stride(NdArray? table, int axis) =>
        axis >= 0 && axis < Rank(table) && table!.Count != 0 ? (int)table.Layout.Strides[axis] : 0;

    /// <summary>The value at a byte offset in the element at a position, which may be negative and is not checked.</summary>
    [MethodImpl(Inline)]
    public static T Read<TElement, T>(in TElement start, int position, int offset) =>
        Fields.Get<TElement, T>(in Unsafe.Add(ref Unsafe.AsRef(in start), position), offset);

    [MethodImpl(Inline)]
    private static bool HasPlainPositions(Array table)
    {
        for (int axis = 0; axis < table.Rank; axis++)
        {
            if (table.GetLowerBound(axis) != 0)
            {
                return false;
            }
        }

        return table.LongLength <= int.MaxValue;
    }

    private static class Dummy<T>
    {
        public static readonly T Zero = default!;
    }
}
