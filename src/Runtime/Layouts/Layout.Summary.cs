using System.Runtime.CompilerServices;

namespace Rankwise;

// What lets a short call see in a few comparisons that its operands need no planning.
internal sealed partial class Layout
{
    private const int KeyBits = 60;
    private const int HighestKeyedRank = 7;

    /// <summary>The rank and the lengths packed into one number, so that equal keys mean equal shapes; or 0 if they do not fit, or there are no elements.</summary>
    public long ShapeKey { get; }

    /// <summary>The <see cref="ShapeKey"/> of a contiguous layout, and 0 for any other.</summary>
    public long DenseKey { get; }

    /// <summary>The distance between rows, if each is contiguous and they follow one another evenly and without overlap; else 0.</summary>
    public nint RowStride { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long KeyOfSpan(int length) => (2L << KeyBits) | (uint)length;

    private long PackShape()
    {
        if (Count is 0 or > int.MaxValue || Rank > HighestKeyedRank)
        {
            return 0;
        }

        long key = 0;
        foreach (int length in Lengths)
        {
            if ((long)length >> (KeyBits / Rank) != 0)
            {
                return 0;
            }

            key = (key << (KeyBits / Rank)) | (uint)length;
        }

        return ((Rank + 1L) << KeyBits) | key;
    }

    private nint FindRowStride()
    {
        if (IsContiguous)
        {
            return Rank == 0 ? 1 : Lengths[^1];
        }

        for (int axis = Rank - 3; axis >= 0; axis--)
        {
            if (Strides[axis] != Strides[axis + 1] * Lengths[axis + 1])
            {
                return 0;
            }
        }

        return Rank >= 2 && Strides[^1] == 1 && Strides[^2] >= Lengths[^1] ? Strides[^2] : 0;
    }
}
