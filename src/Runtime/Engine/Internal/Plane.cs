using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>Operands seen as one rectangle of rows and columns, which needs no planning.</summary>
internal static unsafe class Plane
{
    /// <summary>The room that short calls keep on the stack: see <see cref="PerOperand{T}"/>.</summary>
    public const int MostOperands = 16;

    /// <summary>Points a cursor at each operand, unless one cannot be broadcast to the lead's shape, or has no such view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryPoint(
        KernelParameter[] parameters,
        ReadOnlySpan<PinnedOperand> operands,
        in PinnedOperand lead,
        Cursor* cursors,
        out int rows,
        out int columns
    )
    {
        (rows, columns) = (1, 1);
        if (lead.Layout is not { ShapeKey: not 0 } shape || parameters.Length > MostOperands)
        {
            return false;
        }

        (rows, columns) = (shape.Rows, shape.Columns);
        for (int index = 0; index < operands.Length; index++)
        {
            if (operands[index].Layout is not { IsPlane: true } layout)
            {
                return false;
            }

            if (layout.ShapeKey != shape.ShapeKey && (parameters[index].IsWritten || !IsBroadcast(layout, shape)))
            {
                return false;
            }

            int size = parameters[index].Size;
            cursors[index] = new Cursor(operands[index].Origin, layout.PlaneRowStride * size, layout.PlaneColumnStride * size);
        }

        return true;
    }

    /// <summary>Whether no element of a destination is written twice, or spoils another operand's. It errs toward false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSafeToWrite(KernelParameter[] parameters, Cursor* cursors, int output, int rows, int columns)
    {
        Cursor written = cursors[output];
        if (MayRepeat(written, rows, columns))
        {
            return false;
        }

        int size = parameters[output].Size;
        (nint lowest, nint end) = Reach(written, rows, columns, size);
        for (int index = 0; index < parameters.Length; index++)
        {
            (nint otherLowest, nint otherEnd) = Reach(cursors[index], rows, columns, parameters[index].Size);
            if (otherLowest < end && lowest < otherEnd && index != output && !MayShare(written, size, cursors[index], parameters[index]))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBroadcast(Layout layout, Layout shape) =>
        layout.Rank <= shape.Rank
        && (layout.Columns == shape.Columns || layout.Columns == 1)
        && (layout.Rows == 1 || (layout.Rows == shape.Rows && shape.Rank == 2));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayRepeat(Cursor cursor, int rows, int columns)
    {
        (nint down, nint across) = (Math.Abs(cursor.RowStride), Math.Abs(cursor.ColumnStride));
        return (rows > 1 && down == 0) || (columns > 1 && across == 0) || (rows > 1 && down < columns * across && across < rows * down);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (nint Lowest, nint End) Reach(Cursor cursor, int rows, int columns, int size)
    {
        (nint down, nint across) = ((rows - 1) * cursor.RowStride, (columns - 1) * cursor.ColumnStride);
        return (
            (nint)cursor.Start + Math.Min(down, 0) + Math.Min(across, 0),
            (nint)cursor.Start + Math.Max(down, 0) + Math.Max(across, 0) + size
        );
    }

    /// <summary>An operand may share a destination's stretch of memory if it is that very input, or another column of one table.</summary>
    private static bool MayShare(Cursor written, int size, Cursor other, in KernelParameter parameter)
    {
        if (other.RowStride != written.RowStride || other.ColumnStride != written.ColumnStride || parameter.Size != size)
        {
            return false;
        }

        nint distance = Math.Abs((nint)(other.Start - written.Start));
        return distance == 0
            ? !parameter.IsWritten
            : written.RowStride == 0 && distance >= size && distance <= Math.Abs(written.ColumnStride) - size;
    }
}
