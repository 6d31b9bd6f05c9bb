using System.ComponentModel;

namespace Rankwise.CompilerServices;

/// <summary>
/// Reads the arrays that a kernel takes as uniforms, and tells whether a pass could overwrite one, which must then be copied first.
/// That test compares only where the two begin and end, so it errs toward true. For generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Tables
{
    /// <summary>For one of our arrays.</summary>
    public static bool Overlap(NdArray? table, Operand destination) => table is not null && table.AsOperand().MayOverlap(destination);

    /// <summary>For columns.</summary>
    public static bool Overlap<T>(ColumnArray<T>? table, Operand destination)
    {
        foreach (NdArray column in table is null ? [] : table.Columns)
        {
            if (Overlap(column, destination))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>For contiguous elements.</summary>
    public static bool Overlap<T>(ReadOnlySpan<T> table, Operand destination) => Operand.Of(table).MayOverlap(destination);

    /// <summary>For a .NET array of any rank, whose elements must be of the type given.</summary>
    public static bool Overlap<T>(Array? table, Operand destination) => !Footprint.Of<T>(table).IsApartFrom(destination.Footprint);
}
