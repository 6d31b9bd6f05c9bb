using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.Internal;

/// <summary>Moves three pieces of 2, 4, 8 or 16 bytes at the low end of a vector. The size is a constant once these are inlined.</summary>
internal static class ThreePieces
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static void Load(ref byte source, int piece, out Vector512<byte> vector)
    {
        if (piece == 16)
        {
            vector = Vector512.Create(Vector256.LoadUnsafe(ref source), Vector128.LoadUnsafe(ref source, 32).ToVector256Unsafe());
            return;
        }

        Load(ref source, piece, out Vector256<byte> lower);
        vector = lower.ToVector512Unsafe();
    }

    [MethodImpl(Inline)]
    public static void Load(ref byte source, int piece, out Vector256<byte> vector)
    {
        if (piece == 8)
        {
            vector = Vector256.Create(Vector128.LoadUnsafe(ref source), Simd128.Load(ref source, 16, 8));
            return;
        }

        Load(ref source, piece, out Vector128<byte> lower);
        vector = lower.ToVector256Unsafe();
    }

    [MethodImpl(Inline)]
    public static void Load(ref byte source, int piece, out Vector128<byte> vector)
    {
        Vector128<byte> firstTwo = Simd128.Load(ref source, 0, 2 * piece);
        ref byte last = ref Unsafe.Add(ref source, 2 * piece);
        vector =
            piece == 4
                ? firstTwo.AsUInt32().WithElement(2, Unsafe.ReadUnaligned<uint>(ref last)).AsByte()
                : firstTwo.AsUInt16().WithElement(2, Unsafe.ReadUnaligned<ushort>(ref last)).AsByte();
    }

    [MethodImpl(Inline)]
    public static void Store(Vector512<byte> vector, ref byte destination, int piece)
    {
        if (piece == 16)
        {
            vector.GetLower().StoreUnsafe(ref destination);
            vector.GetUpper().GetLower().StoreUnsafe(ref destination, 32);
        }
        else
        {
            Store(vector.GetLower(), ref destination, piece);
        }
    }

    [MethodImpl(Inline)]
    public static void Store(Vector256<byte> vector, ref byte destination, int piece)
    {
        if (piece == 8)
        {
            vector.GetLower().StoreUnsafe(ref destination);
            Simd128.Store(vector.GetUpper(), ref destination, 16, 8);
        }
        else
        {
            Store(vector.GetLower(), ref destination, piece);
        }
    }

    [MethodImpl(Inline)]
    public static void Store(Vector128<byte> vector, ref byte destination, int piece)
    {
        PartialVector.Store(vector, ref destination, 2 * piece);
        ref byte last = ref Unsafe.Add(ref destination, 2 * piece);
        if (piece == 4)
        {
            Unsafe.WriteUnaligned(ref last, vector.AsUInt32().GetElement(2));
        }
        else
        {
            Unsafe.WriteUnaligned(ref last, vector.AsUInt16().GetElement(2));
        }
    }
}
