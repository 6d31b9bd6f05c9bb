using System.Numerics;

namespace Rankwise.Internal;

/// <summary>Finds the value of a given rank among more elements than a span holds. It copies none, and counts their digits in a few passes.</summary>
internal static class CountingSelection
{
    private const int DigitBits = 16;
    private const ulong Sign = 1UL << 63;

    /// <summary>The values at a place in sorted order and at the next, if there is one. No element may be NaN.</summary>
    public static (double Value, double Next) At<T>(NdArray<T> array, long place)
        where T : INumber<T>
    {
        ulong found = 0;
        long[] counts = new long[1 << DigitBits];
        for (int shift = 64 - DigitBits; shift >= 0; shift -= DigitBits)
        {
            CountDigits(array, found, shift, counts);
            int digit = 0;
            while (place >= counts[digit])
            {
                place -= counts[digit++];
            }

            found = (found << DigitBits) | (uint)digit;
        }

        bool isRepeated = place + 1 < counts[(ushort)found];
        return (ValueOf(found), ValueOf(isRepeated ? found : KeyAfter(array, found)));
    }

    /// <summary>Counts the digits at a shift, of the keys that begin with a prefix.</summary>
    private static void CountDigits<T>(NdArray<T> array, ulong prefix, int shift, long[] counts)
        where T : INumber<T>
    {
        Array.Clear(counts);
        foreach (T element in array)
        {
            ulong leading = KeyOf(element) >> shift;
            if (leading >> DigitBits == prefix)
            {
                counts[(ushort)leading]++;
            }
        }
    }

    /// <summary>The least key above one, or that itself if there is none.</summary>
    private static ulong KeyAfter<T>(NdArray<T> array, ulong key)
        where T : INumber<T>
    {
        // The distances of the other keys wrap around to the top.
        ulong nearest = ulong.MaxValue;
        foreach (T element in array)
        {
            nearest = Math.Min(nearest, KeyOf(element) - key - 1);
        }

        return Math.Max(key + nearest + 1, key);
    }

    /// <summary>An integer that sorts as the number does.</summary>
    private static ulong KeyOf<T>(T element)
        where T : INumber<T>
    {
        long bits = BitConverter.DoubleToInt64Bits(double.CreateTruncating(element));
        return (ulong)bits ^ ((ulong)(bits >> 63) | Sign);
    }

    private static double ValueOf(ulong key) => BitConverter.UInt64BitsToDouble(key >= Sign ? key ^ Sign : ~key);
}
