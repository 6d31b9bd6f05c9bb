using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.Internal;

/// <summary>
/// A stable sort of unsigned keys, each of which may carry an item. It sorts by just enough leading bits to tell most keys apart,
/// lowest digit first, and then sorts each run that those bits leave equal.
/// </summary>
/// <param name="keys">What to sort.</param>
/// <param name="items">An item for each key, or none at all.</param>
internal readonly ref struct RadixSort<TKey>(Span<TKey> keys, Span<long> items)
    where TKey : unmanaged, IBinaryInteger<TKey>, IUnsignedNumber<TKey>
{
    /// <summary>Up to here no spare memory is needed.</summary>
    public const int LongestInsertion = 32;

    private const int WidestDigit = 11;

    // With this many bits more than the count has, few keys share a run, even where a float's exponent takes most of them.
    private const int SpareBits = 12;

    private readonly Span<TKey> keys = keys;
    private readonly Span<long> items = items;

    /// <summary>Sorts, with the help of as much other memory.</summary>
    public void Run(RadixSort<TKey> spare)
    {
        if (keys.Length <= LongestInsertion)
        {
            Insert();
            return;
        }

        (TKey least, TKey greatest) = (
            System.Numerics.Tensors.TensorPrimitives.Min<TKey>(keys),
            System.Numerics.Tensors.TensorPrimitives.Max<TKey>(keys)
        );
        if (least == greatest)
        {
            return;
        }

        int rangeBits = int.CreateTruncating(TKey.Log2(greatest - least)) + 1;
        int countBits = int.Log2(keys.Length);
        int wantedBits = Math.Min(rangeBits, countBits + SpareBits);
        int passes = ((wantedBits - 1) / Math.Min(countBits + 1, WidestDigit)) + 1;
        int digitBits = ((wantedBits - 1) / passes) + 1;
        int ignoredBits = Math.Max(rangeBits - (passes * digitBits), 0);

        RadixSort<TKey> from = this,
            to = spare.Slice(0, keys.Length);
        for (int pass = 0; pass < passes; pass++)
        {
            from.Distribute(to, least, ignoredBits + (pass * digitBits), digitBits);
            RadixSort<TKey> filled = to;
            to = from;
            from = filled;
        }

        if (passes % 2 != 0)
        {
            from.keys.CopyTo(keys);
            from.items.CopyTo(items);
        }

        if (ignoredBits != 0)
        {
            SortRuns(spare, least, ignoredBits);
        }
    }

    private RadixSort<TKey> Slice(int start, int length) =>
        new(keys.Slice(start, length), items.IsEmpty ? default : items.Slice(start, length));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Distribute(RadixSort<TKey> target, TKey least, int shift, int bits)
    {
        Span<int> counts = stackalloc int[1 << bits];
        counts.Clear();
        ref int places = ref MemoryMarshal.GetReference(counts);
        nuint mask = (nuint)counts.Length - 1;
        Span<TKey> source = keys,
            sorted = target.keys;
        foreach (TKey key in source)
        {
            Unsafe.Add(ref places, nuint.CreateTruncating((key - least) >>> shift) & mask)++;
        }

        int total = 0;
        foreach (ref int count in counts)
        {
            (count, total) = (total, total + count);
        }

        Span<long> carried = items,
            moved = target.items;
        for (int index = 0; index < source.Length; index++)
        {
            TKey key = source[index];
            int place = Unsafe.Add(ref places, nuint.CreateTruncating((key - least) >>> shift) & mask)++;
            sorted[place] = key;
            if ((uint)index < (uint)carried.Length)
            {
                moved[place] = carried[index];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortRuns(RadixSort<TKey> spare, TKey least, int ignoredBits)
    {
        // Only a run that is out of order needs work, and it is found from its first descent.
        Span<TKey> all = keys;
        for (int next = 1; next < all.Length; next++)
        {
            if (all[next] < all[next - 1])
            {
                TKey prefix = (all[next] - least) >>> ignoredBits;
                int start = next - 1;
                while (start > 0 && (all[start - 1] - least) >>> ignoredBits == prefix)
                {
                    start--;
                }

                while (next + 1 < all.Length && (all[next + 1] - least) >>> ignoredBits == prefix)
                {
                    next++;
                }

                Slice(start, next + 1 - start).Run(spare);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Insert()
    {
        Span<TKey> all = keys;
        for (int next = 1; next < all.Length; next++)
        {
            (TKey key, int place) = (all[next], next);
            for (; place > 0 && all[place - 1] > key; place--)
            {
                all[place] = all[place - 1];
            }

            all[place] = key;
            if (!items.IsEmpty && place != next)
            {
                long item = items[next];
                items[place..next].CopyTo(items[(place + 1)..]);
                items[place] = item;
            }
        }
    }
}
