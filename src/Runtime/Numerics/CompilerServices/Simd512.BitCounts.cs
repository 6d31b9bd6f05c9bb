using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.CompilerServices;

// For integers only. Each count is in the lane that it describes.
[AllWidths]
public static partial class Simd512
{
    /// <summary>The number of bits that are set.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> PopCount<T>(Vector512<T> value)
    {
        // Multiplying by a one in each byte adds up all bytes in the top one.
        Vector512<byte> counts = PopCountOfBytes(value.AsByte());
        if (Unsafe.SizeOf<T>() == 8)
        {
            Vector512<uint> inUpperHalves = (counts.AsUInt64() + (counts.AsUInt64() << 32)).AsUInt32();
            return ((inUpperHalves * Vector512.Create(0x01010101u)).AsUInt64() >>> 56).As<ulong, T>();
        }

        return Unsafe.SizeOf<T>() == 4 ? ((counts.AsUInt32() * Vector512.Create(0x01010101u)) >>> 24).As<uint, T>()
            : Unsafe.SizeOf<T>() == 2 ? ((counts.AsUInt16() * Vector512.Create((ushort)0x0101)) >>> 8).As<ushort, T>()
            : counts.As<byte, T>();
    }

    /// <summary>The number of zeros above the highest bit that is set.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> LeadingZeroCount<T>(Vector512<T> value)
    {
        if (Unsafe.SizeOf<T>() >= 4 && Vector512<byte>.Count == 64 && Avx512CD.IsSupported)
        {
            return Native.LeadingZeroCount<Vector512<T>, T>(value);
        }

        if (Unsafe.SizeOf<T>() == 8)
        {
            Vector512<ulong> halves = LeadingZerosByExponent(value.AsInt32()).AsUInt64();
            Vector512<ulong> upper = halves >>> 32;
            Vector512<ulong> lower = halves & Vector512.Create((ulong)uint.MaxValue);
            return (upper + (lower & Vector512.Equals(upper, Vector512.Create(32UL)))).As<ulong, T>();
        }

        if (Unsafe.SizeOf<T>() == 4)
        {
            return LeadingZerosByExponent(value.AsInt32()).As<int, T>();
        }

        Vector512<T> filled = value | (value >>> 1);
        filled |= filled >>> 2;
        filled |= filled >>> 4;
        return PopCount(Unsafe.SizeOf<T>() == 2 ? ~(filled | (filled >>> 8)) : ~filled);
    }

    /// <summary>The number of zeros below the lowest bit that is set.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> TrailingZeroCount<T>(Vector512<T> value) => PopCount(Vector512.AndNot(value - Vector512<T>.One, value));

    [MethodImpl(Inline)]
    private static Vector512<byte> PopCountOfBytes(Vector512<byte> value)
    {
        if (Vector512<byte>.Count == 16 && AdvSimd.IsSupported)
        {
            return Unsafe.BitCast<Vector128<byte>, Vector512<byte>>(
                AdvSimd.PopCount(Unsafe.BitCast<Vector512<byte>, Vector128<byte>>(value))
            );
        }

        Vector512<byte> countOfNibble = ByteTable.Repeat<Vector512<byte>>(0x03020201_02010100, 0x04030302_03020201);
        return ByteTable.LookUp(countOfNibble, value & Vector512.Create((byte)15)) + ByteTable.LookUp(countOfNibble, value >>> 4);
    }

    [MethodImpl(Inline)]
    private static Vector512<int> LeadingZerosByExponent(Vector512<int> value)
    {
        const int ExponentOfTopBit = 127 + 31;

        // A gap below the highest bit keeps the conversion from rounding up to the next power of two.
        Vector512<int> signAndExponent = Vector512.ConvertToSingle(Vector512.AndNot(value, value >>> 8)).AsInt32() >>> 23;
        Vector512<int> count = Vector512.Create(ExponentOfTopBit) - signAndExponent;
        return Vector512.Min(Vector512.Max(count, Vector512<int>.Zero), Vector512.Create(32));
    }
}
