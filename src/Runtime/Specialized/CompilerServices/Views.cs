using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.CompilerServices;

/// <summary>Makes views that are a few integers on the stack. Those of each rank are generated. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Views
{
    /// <summary>A view of a span, or of a .NET array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static View1<T> OfSpan<T>(ReadOnlySpan<T> span) => new(ref MemoryMarshal.GetReference(span), null, 1, span.Length);

    /// <summary>Whether a rectangular .NET array exists, and counts each of its axes from 0.</summary>
    public static bool StartsAtZero(Array? array)
    {
        for (int axis = 0; axis < array?.Rank; axis++)
        {
            if (array.GetLowerBound(axis) != 0)
            {
                return false;
            }
        }

        return array is { LongLength: <= int.MaxValue };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Layout LayoutOf(NdArray array, int rank, string? argument)
    {
        if (argument is not null)
        {
            ArgumentNullException.ThrowIfNull(array, argument);
        }

        return array.Rank == rank ? array.Layout : throw WrongRank(array, rank);
    }

    private static ShapeException WrongRank(NdArray array, int rank) =>
        new(FormattableString.Invariant($"Indexing: shape {array.Shape} takes {array.Rank} indices, not {rank}."));
}
