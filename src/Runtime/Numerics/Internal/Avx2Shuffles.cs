using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.Internal;

/// <summary>
/// Shuffles with AVX2, mostly the steps of <see cref="FieldMover256"/>, which treat each 16 bytes alike and apart.
/// Members take any vector type, so that code written for all widths can call them.
/// </summary>
internal static class Avx2Shuffles
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static TVector LoadHalves<TVector>(ref byte start, int lower, int upper) =>
        Unsafe.BitCast<Vector256<byte>, TVector>(
            Vector256.Create(Vector128.LoadUnsafe(ref start, (nuint)lower), Vector128.LoadUnsafe(ref start, (nuint)upper))
        );

    [MethodImpl(Inline)]
    public static void StoreHalves<TVector>(TVector vector, ref byte start, int lower, int upper)
    {
        Unsafe.BitCast<TVector, Vector256<byte>>(vector).GetLower().StoreUnsafe(ref start, (nuint)lower);
        Unsafe.BitCast<TVector, Vector256<byte>>(vector).GetUpper().StoreUnsafe(ref start, (nuint)upper);
    }

    [MethodImpl(Inline)]
    public static TVector Evens<TVector, T>(TVector first, TVector second)
    {
        Vector256<int> x = Unsafe.BitCast<TVector, Vector256<int>>(first);
        Vector256<int> y = Unsafe.BitCast<TVector, Vector256<int>>(second);
        return Unsafe.BitCast<Vector256<byte>, TVector>(
            Unsafe.SizeOf<T>() == 8 ? Avx2.UnpackLow(x.AsInt64(), y.AsInt64()).AsByte()
            : Unsafe.SizeOf<T>() == 4 ? Avx.Shuffle(x.AsSingle(), y.AsSingle(), 0b10_00_10_00).AsByte()
            : Unsafe.SizeOf<T>() == 2 ? Avx2.PackUnsignedSaturate(x & Vector256.Create(0xFFFF), y & Vector256.Create(0xFFFF)).AsByte()
            : Avx2.PackUnsignedSaturate(x.AsInt16() & Vector256.Create((short)0xFF), y.AsInt16() & Vector256.Create((short)0xFF))
        );
    }

    [MethodImpl(Inline)]
    public static TVector Odds<TVector, T>(TVector first, TVector second)
    {
        Vector256<int> x = Unsafe.BitCast<TVector, Vector256<int>>(first);
        Vector256<int> y = Unsafe.BitCast<TVector, Vector256<int>>(second);
        return Unsafe.BitCast<Vector256<byte>, TVector>(
            Unsafe.SizeOf<T>() == 8 ? Avx2.UnpackHigh(x.AsInt64(), y.AsInt64()).AsByte()
            : Unsafe.SizeOf<T>() == 4 ? Avx.Shuffle(x.AsSingle(), y.AsSingle(), 0b11_01_11_01).AsByte()
            : Unsafe.SizeOf<T>() == 2 ? Avx2.PackUnsignedSaturate(x >>> 16, y >>> 16).AsByte()
            : Avx2.PackUnsignedSaturate(x.AsInt16() >>> 8, y.AsInt16() >>> 8)
        );
    }

    [MethodImpl(Inline)]
    public static TVector ZipLower<TVector, T>(TVector evens, TVector odds)
    {
        Vector256<byte> x = Unsafe.BitCast<TVector, Vector256<byte>>(evens);
        Vector256<byte> y = Unsafe.BitCast<TVector, Vector256<byte>>(odds);
        return Unsafe.BitCast<Vector256<byte>, TVector>(
            Unsafe.SizeOf<T>() == 8 ? Avx2.UnpackLow(x.AsInt64(), y.AsInt64()).AsByte()
            : Unsafe.SizeOf<T>() == 4 ? Avx2.UnpackLow(x.AsInt32(), y.AsInt32()).AsByte()
            : Unsafe.SizeOf<T>() == 2 ? Avx2.UnpackLow(x.AsInt16(), y.AsInt16()).AsByte()
            : Avx2.UnpackLow(x, y)
        );
    }

    [MethodImpl(Inline)]
    public static TVector ZipUpper<TVector, T>(TVector evens, TVector odds)
    {
        Vector256<byte> x = Unsafe.BitCast<TVector, Vector256<byte>>(evens);
        Vector256<byte> y = Unsafe.BitCast<TVector, Vector256<byte>>(odds);
        return Unsafe.BitCast<Vector256<byte>, TVector>(
            Unsafe.SizeOf<T>() == 8 ? Avx2.UnpackHigh(x.AsInt64(), y.AsInt64()).AsByte()
            : Unsafe.SizeOf<T>() == 4 ? Avx2.UnpackHigh(x.AsInt32(), y.AsInt32()).AsByte()
            : Unsafe.SizeOf<T>() == 2 ? Avx2.UnpackHigh(x.AsInt16(), y.AsInt16()).AsByte()
            : Avx2.UnpackHigh(x, y)
        );
    }

    [MethodImpl(Inline)]
    public static TVector Weave<TVector, T>(TVector first, TVector second, TVector third)
    {
        Vector256<int> x = Unsafe.BitCast<TVector, Vector256<int>>(first);
        Vector256<int> y = Unsafe.BitCast<TVector, Vector256<int>>(second);
        Vector256<int> z = Unsafe.BitCast<TVector, Vector256<int>>(third);
        return Unsafe.BitCast<Vector256<int>, TVector>(
            Unsafe.SizeOf<T>() == 8 ? Avx2.Blend(x, y, 0b1100_1100)
            : Unsafe.SizeOf<T>() == 4 ? Avx2.Blend(Avx2.Blend(x, y, 0b0010_0010), z, 0b0100_0100)
            : Unsafe.SizeOf<T>() == 2 ? Avx2.Blend(Avx2.Blend(x.AsInt16(), y.AsInt16(), 0b1001_0010), z.AsInt16(), 0b0010_0100).AsInt32()
            : WeaveBytes(x.AsByte(), y.AsByte(), z.AsByte()).AsInt32()
        );
    }

    [MethodImpl(Inline)]
    public static TVector Stride<TVector, T>(TVector vector, int first, int step)
    {
        const long EachByte = 0x01010101_01010101;
        const long BytesOfLane = 0x07060504_03020100;
        if (Unsafe.SizeOf<T>() == 8 && (first & 1) == 0)
        {
            return vector;
        }

        Vector256<T> indices = Simd256.Sequence<T>(
            (((first * Unsafe.SizeOf<T>()) & 15) * EachByte) + BytesOfLane,
            ((step * Unsafe.SizeOf<T>()) & 15) * EachByte
        );
        return Unsafe.BitCast<Vector256<byte>, TVector>(
            Avx2.Shuffle(Unsafe.BitCast<TVector, Vector256<byte>>(vector), indices.AsByte() & Vector256.Create((byte)15))
        );
    }

    /// <summary>Keeps the low bits of each lane, in the low lanes of the result. Each half makes its piece of that, among zeros.</summary>
    [MethodImpl(Inline)]
    public static TVector Narrow<TVector, TFrom, TTo>(TVector vector)
    {
        const ulong Zeros = ulong.MaxValue;
        ulong piece =
            Unsafe.SizeOf<TFrom>() == 2 ? 0x0E0C0A08_06040200UL
            : Unsafe.SizeOf<TFrom>() == 4 ? (Unsafe.SizeOf<TTo>() == 2 ? 0x0D0C0908_05040100UL : 0xFFFFFFFF_0C080400)
            : Unsafe.SizeOf<TTo>() == 4 ? 0x0B0A0908_03020100UL
            : Unsafe.SizeOf<TTo>() == 2 ? 0xFFFFFFFF_09080100
            : 0xFFFFFFFF_FFFF0800;
        Vector256<ulong> indices =
            Unsafe.SizeOf<TFrom>() == 2 * Unsafe.SizeOf<TTo>()
                ? Vector256.Create(piece, Zeros, Zeros, piece)
                : Vector256.Create(piece, Zeros, ~(~piece << (128 * Unsafe.SizeOf<TTo>() / Unsafe.SizeOf<TFrom>())), Zeros);
        Vector256<byte> pieces = Avx2.Shuffle(Unsafe.BitCast<TVector, Vector256<byte>>(vector), indices.AsByte());
        return Unsafe.BitCast<Vector256<byte>, TVector>((pieces.GetLower() | pieces.GetUpper()).ToVector256Unsafe());
    }

    [MethodImpl(Inline)]
    private static Vector256<byte> WeaveBytes(Vector256<byte> first, Vector256<byte> second, Vector256<byte> third)
    {
        const ulong From0 = 0x00FF0000_FF0000FF;
        const ulong From1 = From0 << 8;
        const ulong From2 = From0 << 16;
        Vector256<byte> firstTwo = Avx2.BlendVariable(first, second, Vector256.Create(From1, From2, From1, From2).AsByte());
        return Avx2.BlendVariable(firstTwo, third, Vector256.Create(From2, From0, From2, From0).AsByte());
    }
}
