using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.Internal;

/// <summary>How the bits of a number must change to sort as an unsigned integer.</summary>
internal enum NumberKind
{
    Unsigned,
    Signed,
    Float,
}

/// <summary>Sorts lines of primitive numbers, in place, by turning their bits into keys and back.</summary>
internal static class NumberSorter<TKey>
    where TKey : unmanaged, IBinaryInteger<TKey>, IUnsignedNumber<TKey>
{
    private static int TopBit => (8 * Unsafe.SizeOf<TKey>()) - 1;

    private static TKey Sign => TKey.One << TopBit;

    private static TKey Infinity =>
        TKey.CreateTruncating(
            TopBit switch
            {
                15 => 0x7C00UL,
                31 => 0x7F80_0000UL,
                _ => 0x7FF0UL << 48,
            }
        );

    /// <summary>Sorts each line. With origins it fills those instead, and leaves keys in the lines.</summary>
    public static void Sort<T>(Span<T> lines, int length, Span<long> origins, NumberKind kind)
    {
        Span<TKey> all = MemoryMarshal.CreateSpan(ref Unsafe.As<T, TKey>(ref MemoryMarshal.GetReference(lines)), lines.Length);
        bool needsRoom = length > RadixSort<TKey>.LongestInsertion;
        var spare = new RadixSort<TKey>(
            needsRoom ? Room<TKey>(length) : default,
            needsRoom && !origins.IsEmpty ? Room<long>(length) : default
        );
        for (int start = 0; start < all.Length; start += length)
        {
            Span<TKey> keys = all.Slice(start, length);
            Span<long> places = origins.IsEmpty ? default : origins.Slice(start, length);
            for (int index = 0; index < places.Length; index++)
            {
                places[index] = index;
            }

            if (kind == NumberKind.Float && !places.IsEmpty)
            {
                MergeEquals(keys);
            }

            ToKeys(keys, kind);
            new RadixSort<TKey>(keys, places).Run(spare);
            FromKeys(places.IsEmpty ? keys : default, kind);
        }
    }

    private static Span<TItem> Room<TItem>(int length) =>
        ArrayStorage<TItem>.Uninitialized(Layout.RowMajor([length], "Sort")).NewElements();

    /// <summary>Both zeros count as one value, and so do all NaNs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MergeEquals(Span<TKey> numbers)
    {
        foreach (ref TKey bits in numbers)
        {
            TKey size = bits & ~Sign;
            bits =
                size > Infinity ? Infinity + TKey.One
                : size == TKey.Zero ? size
                : bits;
        }
    }

    /// <summary>The key of minus infinity is zero, so that the negative NaNs wrap around and follow the positive ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ToKeys(Span<TKey> numbers, NumberKind kind)
    {
        if (kind != NumberKind.Float)
        {
            System.Numerics.Tensors.TensorPrimitives.Xor(numbers, kind == NumberKind.Signed ? Sign : TKey.Zero, numbers);
            return;
        }

        foreach (ref TKey bits in numbers)
        {
            bits = (bits ^ ((TKey.Zero - (bits >>> TopBit)) | Sign)) - ~(Infinity | Sign);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FromKeys(Span<TKey> keys, NumberKind kind)
    {
        if (kind != NumberKind.Float)
        {
            ToKeys(keys, kind);
            return;
        }

        foreach (ref TKey key in keys)
        {
            TKey ordered = key + ~(Infinity | Sign);
            key = ordered ^ (((ordered >>> TopBit) - TKey.One) | Sign);
        }
    }
}
