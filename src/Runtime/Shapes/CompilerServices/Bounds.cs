using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Rankwise.CompilerServices;

/// <summary>Checks one index against one axis. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Bounds
{
    /// <summary>The index, once it is known to be inside the axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Check(int index, int length, int axis)
    {
        if ((uint)index >= (uint)length)
        {
            Throw(index, length, axis);
        }

        return (nint)(uint)index;
    }

    /// <inheritdoc cref="Check(int, int, int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Check(Index index, int length, int axis)
    {
        int offset = index.GetOffset(length);
        if ((uint)offset >= (uint)length)
        {
            Throw(index, length, axis);
        }

        return (nint)(uint)offset;
    }

    /// <summary>The start of a range, once that is known to be inside the axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Check(Range range, int length, int axis, out int count)
    {
        (int start, int end) = (range.Start.GetOffset(length), range.End.GetOffset(length));
        if ((uint)end > (uint)length || (uint)start > (uint)end)
        {
            Throw(range, length, axis);
        }

        count = end - start;
        return (nint)(uint)start;
    }

    [DoesNotReturn]
    private static void Throw(Range range, int length, int axis) => throw Axes.RangeOutOfRange(range, axis, length);

    [DoesNotReturn]
    private static void Throw(int index, int length, int axis) =>
        throw Axes.IndexOutOfRange(index.ToString(CultureInfo.InvariantCulture), axis, length);

    [DoesNotReturn]
    private static void Throw(Index index, int length, int axis) => throw Axes.IndexOutOfRange(index.ToString(), axis, length);
}
