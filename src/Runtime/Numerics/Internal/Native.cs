using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.Internal;

/// <summary>
/// Single x64 instructions for what the portable API does in several. They exist only at some widths,
/// which each member names. Members take any vector type, so that code written for all widths can call them.
/// </summary>
internal static class Native
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Keeps the low bits of each lane, in the low lanes of the result. For AVX-512.</summary>
    [MethodImpl(Inline)]
    public static TVector Narrow<TVector, TFrom, TTo>(TVector vector)
    {
        Vector512<byte> value = Unsafe.BitCast<TVector, Vector512<byte>>(vector);
        Vector256<byte> narrow;
        if (typeof(TFrom) == typeof(double) && typeof(TTo) == typeof(float))
        {
            narrow = Avx512F.ConvertToVector256Single(value.AsDouble()).AsByte();
        }
        else if (Unsafe.SizeOf<TFrom>() == 2 * Unsafe.SizeOf<TTo>())
        {
            narrow =
                Unsafe.SizeOf<TTo>() == 4 ? Avx512F.ConvertToVector256Int32(value.AsInt64()).AsByte()
                : Unsafe.SizeOf<TTo>() == 2 ? Avx512F.ConvertToVector256Int16(value.AsInt32()).AsByte()
                : Avx512BW.ConvertToVector256Byte(value.AsInt16());
        }
        else
        {
            narrow = (
                Unsafe.SizeOf<TFrom>() == 4 ? Avx512F.ConvertToVector128Byte(value.AsInt32())
                : Unsafe.SizeOf<TTo>() == 2 ? Avx512F.ConvertToVector128Int16(value.AsInt64()).AsByte()
                : Avx512F.ConvertToVector128Byte(value.AsInt64())
            ).ToVector256Unsafe();
        }

        return Unsafe.BitCast<Vector512<byte>, TVector>(narrow.ToVector512Unsafe());
    }

    /// <summary>Extends the low bytes to 32 bits in one step. For AVX-512 and AVX2.</summary>
    [MethodImpl(Inline)]
    public static TVector WidenBytes<TVector>(TVector vector, bool signed)
    {
        if (Unsafe.SizeOf<TVector>() == 64)
        {
            Vector128<byte> low = Unsafe.BitCast<TVector, Vector512<byte>>(vector).GetLower().GetLower();
            return Unsafe.BitCast<Vector512<int>, TVector>(
                signed ? Avx512F.ConvertToVector512Int32(low.AsSByte()) : Avx512F.ConvertToVector512Int32(low)
            );
        }

        Vector128<byte> bytes = Unsafe.BitCast<TVector, Vector256<byte>>(vector).GetLower();
        return Unsafe.BitCast<Vector256<int>, TVector>(
            signed ? Avx2.ConvertToVector256Int32(bytes.AsSByte()) : Avx2.ConvertToVector256Int32(bytes)
        );
    }

    /// <summary>Shifts each 32-bit lane by its own count. For AVX-512 and AVX2.</summary>
    [MethodImpl(Inline)]
    public static TVector ShiftEach<TVector>(TVector vector, TVector counts, ShiftKind kind)
    {
        if (Unsafe.SizeOf<TVector>() == 64)
        {
            Vector512<int> wide = Unsafe.BitCast<TVector, Vector512<int>>(vector);
            Vector512<uint> wideCounts = Unsafe.BitCast<TVector, Vector512<uint>>(counts);
            return Unsafe.BitCast<Vector512<int>, TVector>(
                kind == ShiftKind.Left ? Avx512F.ShiftLeftLogicalVariable(wide, wideCounts)
                : kind == ShiftKind.Logical ? Avx512F.ShiftRightLogicalVariable(wide, wideCounts)
                : Avx512F.ShiftRightArithmeticVariable(wide, wideCounts)
            );
        }

        Vector256<int> value = Unsafe.BitCast<TVector, Vector256<int>>(vector);
        Vector256<uint> by = Unsafe.BitCast<TVector, Vector256<uint>>(counts);
        return Unsafe.BitCast<Vector256<int>, TVector>(
            kind == ShiftKind.Left ? Avx2.ShiftLeftLogicalVariable(value, by)
            : kind == ShiftKind.Logical ? Avx2.ShiftRightLogicalVariable(value, by)
            : Avx2.ShiftRightArithmeticVariable(value, by)
        );
    }

    /// <summary>Picks lanes of two vectors, those of the second numbered after the first's. For AVX-512, and for bytes with VBMI.</summary>
    [MethodImpl(Inline)]
    public static TVector Pick<TVector, T>(TVector first, TVector second, TVector indices)
    {
        Vector512<byte> lower = Unsafe.BitCast<TVector, Vector512<byte>>(first);
        Vector512<byte> upper = Unsafe.BitCast<TVector, Vector512<byte>>(second);
        Vector512<byte> picks = Unsafe.BitCast<TVector, Vector512<byte>>(indices);
        return Unsafe.BitCast<Vector512<byte>, TVector>(
            Unsafe.SizeOf<T>() == 8 ? Avx512F.PermuteVar8x64x2(lower.AsInt64(), indices: picks.AsInt64(), upper.AsInt64()).AsByte()
            : Unsafe.SizeOf<T>() == 4 ? Avx512F.PermuteVar16x32x2(lower.AsInt32(), indices: picks.AsInt32(), upper.AsInt32()).AsByte()
            : Unsafe.SizeOf<T>() == 2 ? Avx512BW.PermuteVar32x16x2(lower.AsInt16(), indices: picks.AsInt16(), upper.AsInt16()).AsByte()
            : Avx512Vbmi.PermuteVar64x8x2(lower, indices: picks, upper)
        );
    }

    /// <summary>For lanes of 32 or 64 bits, and AVX-512.</summary>
    [MethodImpl(Inline)]
    public static TVector LeadingZeroCount<TVector, T>(TVector vector)
    {
        Vector512<int> value = Unsafe.BitCast<TVector, Vector512<int>>(vector);
        return Unsafe.BitCast<Vector512<int>, TVector>(
            Unsafe.SizeOf<T>() == 8 ? Avx512CD.LeadingZeroCount(value.AsInt64()).AsInt32() : Avx512CD.LeadingZeroCount(value)
        );
    }
}

internal enum ShiftKind
{
    Left,
    Logical,
    Arithmetic,
}
