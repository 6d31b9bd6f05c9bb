using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.CompilerServices;

// Masks and single lanes. In each lane of a mask, either all bits are set or none.
[AllWidths]
public static partial class Simd512
{
    /// <summary>Whether a mask is set in any of its low lanes.</summary>
    [MethodImpl(Inline)]
    public static bool Any<T>(Vector512<T> mask, int lanes)
    {
        // ARM has no instruction that collects a bit from each lane.
        if (!Sse2.IsSupported && Vector512<byte>.Count == 16)
        {
            return lanes == Vector512<T>.Count
                ? mask.AsUInt32() != Vector512<uint>.Zero
                : mask.AsUInt64().ToScalar() << (64 - (8 * lanes * Unsafe.SizeOf<T>())) != 0;
        }

        // Before AVX-512, neither has x64 for 16-bit lanes.
        if (Unsafe.SizeOf<T>() == 2 && !Avx512BW.IsSupported)
        {
            return Bits(mask.AsByte(), 2 * lanes) != 0;
        }

        return lanes == Vector512<T>.Count ? mask.ExtractMostSignificantBits() != 0 : Bits(mask, lanes) != 0;
    }

    /// <summary>A bit for each of the low lanes in which a mask is set.</summary>
    [MethodImpl(Inline)]
    public static ulong Bits<T>(Vector512<T> mask, int lanes) =>
        lanes == Vector512<T>.Count ? mask.ExtractMostSignificantBits() : mask.ExtractMostSignificantBits() & ((1UL << lanes) - 1);

    /// <summary>One lane of a variable, which the JIT then keeps in memory. The lane is not checked.</summary>
    [MethodImpl(Inline)]
    public static ref T At<T>(ref Vector512<T> vector, int lane) => ref Unsafe.Add(ref Unsafe.As<Vector512<T>, T>(ref vector), lane);

    /// <summary>The mask of the first few lanes, or of all if there are no more.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> First<T>(nuint count)
    {
        int limit = (int)Math.Min(count, (nuint)Vector512<T>.Count);
        return Unsafe.SizeOf<T>() == 1 ? SpreadSign(Vector512<sbyte>.Indices - Vector512.Create((sbyte)limit)).As<sbyte, T>()
            : Unsafe.SizeOf<T>() == 2 ? SpreadSign(Vector512<short>.Indices - Vector512.Create((short)limit)).As<short, T>()
            : Unsafe.SizeOf<T>() == 4 ? SpreadSign(Vector512<int>.Indices - Vector512.Create(limit)).As<int, T>()
            : SpreadSign(Vector512<long>.Indices - Vector512.Create((long)limit)).As<long, T>();
    }

    /// <summary>Evenly spaced integers of the size of any type. They wrap.</summary>
    [MethodImpl(Inline)]
    internal static Vector512<T> Sequence<T>(long start, long step) =>
        Unsafe.SizeOf<T>() == 1 ? Vector512.CreateSequence((byte)start, (byte)step).As<byte, T>()
        : Unsafe.SizeOf<T>() == 2 ? Vector512.CreateSequence((short)start, (short)step).As<short, T>()
        : Unsafe.SizeOf<T>() == 4 ? Vector512.CreateSequence((int)start, (int)step).As<int, T>()
        : Vector512.CreateSequence(start, step).As<long, T>();

    /// <summary>The mask of the lanes whose top bit is set. With AVX-512 it is never a comparison, which the JIT could fold wrongly.</summary>
    [MethodImpl(Inline)]
    internal static Vector512<T> SpreadSign<T>(Vector512<T> value)
    {
        if (Unsafe.SizeOf<T>() == 1)
        {
            return (Avx512F.IsSupported ? value.AsSByte() >> 7 : Vector512.LessThan(value.AsSByte(), Vector512<sbyte>.Zero)).As<sbyte, T>();
        }

        if (Unsafe.SizeOf<T>() == 8)
        {
            return (Avx512F.IsSupported ? value.AsInt64() >> 63 : Vector512.LessThan(value.AsInt64(), Vector512<long>.Zero)).As<long, T>();
        }

        return Unsafe.SizeOf<T>() == 2 ? (value.AsInt16() >> 15).As<short, T>() : (value.AsInt32() >> 31).As<int, T>();
    }
}
