using static System.FormattableString;

namespace Rankwise.Internal;

internal sealed partial class Layout
{
    /// <summary>Fills in a length of -1, in a buffer if that suffices, and checks that the lengths hold exactly this layout's elements.</summary>
    public Span<int> InferLengths(scoped ReadOnlySpan<int> requested, Span<int> buffer, string operation)
    {
        Span<int> lengths = requested.Length <= buffer.Length ? Copied(requested, buffer)[..requested.Length] : requested.ToArray();
        int inferred = requested.IndexOf(-1);
        if (inferred >= 0)
        {
            if (requested.Count(-1) > 1)
            {
                throw CannotReshape(requested, operation, "only one length can be -1");
            }

            lengths[inferred] = 1;
            long others = CountElements(lengths, operation);
            if (others == 0 || Count % others != 0 || Count / others > int.MaxValue)
            {
                throw CannotReshape(requested, operation, Invariant($"no one length in place of -1 gives {Count} elements"));
            }

            lengths[inferred] = (int)(Count / others);
        }

        long count = CountElements(lengths, operation);
        return count == Count ? lengths : throw CannotReshape(requested, operation, Invariant($"it has {Count} elements, not {count}"));
    }

    /// <summary>The same elements in the same logical order under other lengths, or null if no strides can express that.</summary>
    public Layout? TryReshape(ReadOnlySpan<int> lengths)
    {
        Span<nint> strides = stackalloc nint[lengths.Length];
        strides.Clear();
        if (Count == 0)
        {
            return Shared(lengths, strides, 0);
        }

        // From the last axis on, each new axis takes its length out of an evenly spaced run of old ones.
        int nextOld = Rank - 1;
        long run = 1;
        nint stride = 1;
        for (int axis = lengths.Length - 1; axis >= 0; axis--)
        {
            while (run % lengths[axis] != 0)
            {
                int old = nextOld--;
                if (run == 1)
                {
                    stride = Strides[old];
                }
                else if (Lengths[old] != 1 && Strides[old] != stride * run)
                {
                    return null;
                }

                run *= Lengths[old];
            }

            strides[axis] = stride;
            stride *= lengths[axis];
            run /= lengths[axis];
        }

        return Shared(lengths, strides, Count);
    }

    private ShapeException CannotReshape(ReadOnlySpan<int> requested, string operation, string reason) =>
        new($"{operation}: shape {this} cannot become {Shape.Format(requested)}: {reason}.");
}
