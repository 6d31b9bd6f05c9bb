using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

// Loads and stores that leave out some elements: those between a stride's steps, and those outside a mask.
[AllWidths]
public static partial class Simd512
{
    /// <summary>Loads a number at a byte offset from elements that lie a number of bytes apart.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> LoadStrided<T>(ref byte row, nuint column, int lanes, nint stride, int offset)
    {
        ref byte start = ref Unsafe.Add(ref row, ((nint)column * stride) + offset);
        if (lanes <= Vector512<int>.Count)
        {
            return GatherByLane<T>(ref start, Vector512<int>.Indices, lanes, stride);
        }

        Vector512<T> values = default;
        for (int lane = 0; lane < lanes; lane++)
        {
            At(ref values, lane) = Unsafe.ReadUnaligned<T>(ref Unsafe.Add(ref start, lane * stride));
        }

        return values;
    }

    /// <summary>Stores a number at a byte offset in elements that lie a number of bytes apart.</summary>
    [MethodImpl(Inline)]
    public static void StoreStrided<T>(Vector512<T> value, ref byte row, nuint column, int lanes, nint stride, int offset)
    {
        ref byte start = ref Unsafe.Add(ref row, ((nint)column * stride) + offset);
        ref T values = ref Unsafe.As<Vector512<T>, T>(ref value);

        // The JIT unrolls up to four turns.
        for (int lane = 0; lane < lanes; lane += 4)
        {
            StorePair(ref values, lane, ref start, stride);
            if (lanes > 2)
            {
                StorePair(ref values, lane + 2, ref start, stride);
            }
        }
    }

    /// <summary>Stores the lanes of a mask. The other elements are not even rewritten, since another thread may own them.</summary>
    [MethodImpl(Inline)]
    public static void StoreWhere<T>(Vector512<T> value, Vector512<T> mask, ref T row, nuint column, int lanes)
    {
        ulong chosen = Bits(mask, lanes);
        if (chosen == ulong.MaxValue >> (64 - lanes))
        {
            Store(value, ref row, column, lanes);
        }
        else if (chosen != 0)
        {
            ref T start = ref Unsafe.Add(ref row, column);
            if (!MaskedStore.Try(value, lanes == Vector512<T>.Count ? mask : mask & First<T>((nuint)lanes), ref start))
            {
                StoreLanes(value, chosen, ref Unsafe.As<T, byte>(ref start), Unsafe.SizeOf<T>());
            }
        }
    }

    /// <summary>Stores the lanes of a mask in elements that lie a number of bytes apart.</summary>
    [MethodImpl(Inline)]
    public static void StoreWhere<T>(Vector512<T> value, Vector512<T> mask, ref byte row, nuint column, int lanes, nint stride) =>
        StoreLanes(value, Bits(mask, lanes), ref Unsafe.Add(ref row, (nint)column * stride), stride);

    [MethodImpl(Inline)]
    private static void StoreLanes<T>(Vector512<T> value, ulong chosen, ref byte start, nint stride)
    {
        for (; chosen != 0; chosen &= chosen - 1)
        {
            int lane = BitOperations.TrailingZeroCount(chosen);
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref start, lane * stride), At(ref value, lane));
        }
    }

    [MethodImpl(Inline)]
    private static void StorePair<T>(ref T values, nint lane, ref byte start, nint stride)
    {
        Unsafe.WriteUnaligned(ref Unsafe.Add(ref start, lane * stride), Unsafe.Add(ref values, lane));
        Unsafe.WriteUnaligned(ref Unsafe.Add(ref start, (lane + 1) * stride), Unsafe.Add(ref values, lane + 1));
    }
}
