using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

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

    /// <summary>The number of elements, for lengths that have been checked.</summary>
    public static long Product(ReadOnlySpan<int> lengths)
    {
        long count = 1;
        foreach (int length in lengths)
        {
            count *= length;
        }

        return count;
    }

    public static bool AreContiguous(ReadOnlySpan<int> lengths, ReadOnlySpan<nint> strides)
    {
        long expected = 1;
        bool contiguous = true;
        for (int axis = lengths.Length - 1; axis >= 0; axis--)
        {
            contiguous &= lengths[axis] == 1 || strides[axis] == expected;
            expected *= lengths[axis];
        }

        return contiguous;
    }

    public static long PackShape(ReadOnlySpan<int> lengths, long count)
    {
        if (count is 0 or > int.MaxValue || lengths.Length > HighestKeyedRank)
        {
            return 0;
        }

        long key = 0;
        int bits = KeyBits / Math.Max(lengths.Length, 1);
        foreach (int length in lengths)
        {
            if ((long)length >> bits != 0)
            {
                return 0;
            }

            key = (key << bits) | (uint)length;
        }

        return ((lengths.Length + 1L) << KeyBits) | key;
    }

    public static nint FindRowStride(ReadOnlySpan<int> lengths, ReadOnlySpan<nint> strides, bool isContiguous)
    {
        if (isContiguous)
        {
            return lengths.IsEmpty ? 1 : lengths[^1];
        }

        for (int axis = lengths.Length - 3; axis >= 0; axis--)
        {
            if (strides[axis] != strides[axis + 1] * lengths[axis + 1])
            {
                return 0;
            }
        }

        return lengths.Length >= 2 && strides[^1] == 1 && strides[^2] >= lengths[^1] ? strides[^2] : 0;
    }
}
