namespace Rankwise.Internal;

// Programs ask for the same few layouts again and again, so most views and results need no new one.
internal sealed partial class Layout
{
    private const int RecentBits = 10;
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    // Threads may overwrite each other's entries, which costs only an allocation.
    private static readonly Layout?[] Recent = new Layout?[1 << RecentBits];

    private static Layout Shared(ReadOnlySpan<int> lengths, ReadOnlySpan<nint> strides, long count)
    {
        ulong hash = 0;
        for (int axis = 0; axis < lengths.Length; axis++)
        {
            hash = (hash + (uint)lengths[axis] + ((ulong)strides[axis] << 24)) * GoldenRatio;
        }

        int slot = (int)(hash >> (64 - RecentBits));
        return Recent[slot] is { } known && known.Is(lengths, strides)
            ? known
            : Recent[slot] = new Layout(lengths.ToArray(), strides.ToArray(), count);
    }

    private bool Is(ReadOnlySpan<int> lengths, ReadOnlySpan<nint> strides)
    {
        bool isSame = lengths.Length == Rank;
        for (int axis = 0; isSame && axis < lengths.Length; axis++)
        {
            isSame = lengths[axis] == Lengths[axis] && strides[axis] == Strides[axis];
        }

        return isSame;
    }
}
