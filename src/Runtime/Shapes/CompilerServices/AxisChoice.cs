using System.ComponentModel;
using System.Numerics;

namespace Rankwise.CompilerServices;

/// <summary>The axes that a reduction is asked to take, and whether they stay with length 1. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct AxisChoice
{
    // A bit for each axis. Those that count from the end do so from the highest bit, since the rank is not known yet.
    private readonly ulong fromStart;
    private readonly ulong fromEnd;
    private readonly int least;
    private readonly int greatest;

    /// <summary>Chooses axes, which are checked once there is a shape.</summary>
    public AxisChoice(ReadOnlySpan<int> axes, bool keepDims)
    {
        (Count, KeepsDims, least, greatest) = (axes.Length, keepDims, int.MaxValue, int.MinValue);
        foreach (int axis in axes)
        {
            (axis < 0 ? ref fromEnd : ref fromStart) |= 1UL << axis;
            (least, greatest) = (Math.Min(least, axis), Math.Max(greatest, axis));
        }
    }

    internal AxisChoice(int axis)
        : this([axis], keepDims: false) { }

    internal int Count { get; }

    internal bool KeepsDims { get; private init; }

    /// <summary>The axis as it was given, if there is just one.</summary>
    internal int? Single => Count == 1 ? least : null;

    /// <summary>The same axes, with a result that broadcasts against the array.</summary>
    internal AxisChoice Kept => this with { KeepsDims = true };

    /// <summary>Checks the argument of an overload whose result has the array's own rank.</summary>
    public static bool MustKeep(bool keepDims) =>
        keepDims
            ? true
            : throw new ArgumentException(
                "With 'keepDims' the result has the array's own rank, so it cannot be false. Leave it out, or cast the array to its family.",
                nameof(keepDims)
            );

    /// <summary>A bit for each chosen axis of a shape.</summary>
    internal ulong Resolve(ReadOnlySpan<int> lengths, string operation)
    {
        if (Count == 0)
        {
            return 0;
        }

        _ = Axes.Normalize(least, lengths, operation);
        _ = Axes.Normalize(greatest, lengths, operation);
        ulong chosen = fromStart | (fromEnd >> (Layout.MaxRank - lengths.Length));
        return BitOperations.PopCount(chosen) == Count
            ? chosen
            : throw new ArgumentException($"{operation}: an axis of shape {Shape.Format(lengths)} is named twice.");
    }

    /// <summary>The number of elements that go into each result.</summary>
    internal long TermsOf(ReadOnlySpan<int> lengths, string operation)
    {
        long terms = 1;
        for (ulong rest = Resolve(lengths, operation); rest != 0; rest &= rest - 1)
        {
            terms *= lengths[BitOperations.TrailingZeroCount(rest)];
        }

        return terms;
    }

    /// <summary>The shape of the result. The buffer may be the lengths themselves.</summary>
    internal Span<int> ResultOf(scoped ReadOnlySpan<int> lengths, string operation, Span<int> buffer)
    {
        (ulong chosen, int rank) = (Resolve(lengths, operation), 0);
        for (int axis = 0; axis < lengths.Length; axis++)
        {
            bool isChosen = (chosen >> axis & 1) != 0;
            if (KeepsDims || !isChosen)
            {
                buffer[rank++] = isChosen ? 1 : lengths[axis];
            }
        }

        return buffer[..rank];
    }
}
