using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.Internal;

/// <summary>Moves the low half, quarter or eighth of a vector. The size is a constant once these are inlined.</summary>
internal static class PartialVector
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static void Load(ref byte source, int bytes, out Vector512<byte> vector) =>
        vector =
            bytes == 32
                ? Vector256.LoadUnsafe(ref source).ToVector512Unsafe()
                : LoadUpTo16(ref source, bytes).ToVector256Unsafe().ToVector512Unsafe();

    [MethodImpl(Inline)]
    public static void Load(ref byte source, int bytes, out Vector256<byte> vector) =>
        vector = LoadUpTo16(ref source, bytes).ToVector256Unsafe();

    [MethodImpl(Inline)]
    public static void Load(ref byte source, int bytes, out Vector128<byte> vector) => vector = LoadUpTo16(ref source, bytes);

    [MethodImpl(Inline)]
    public static void Store(Vector512<byte> vector, ref byte destination, int bytes)
    {
        if (bytes == 32)
        {
            vector.GetLower().StoreUnsafe(ref destination);
        }
        else
        {
            Store(vector.GetLower().GetLower(), ref destination, bytes);
        }
    }

    [MethodImpl(Inline)]
    public static void Store(Vector256<byte> vector, ref byte destination, int bytes) => Store(vector.GetLower(), ref destination, bytes);

    [MethodImpl(Inline)]
    public static void Store(Vector128<byte> vector, ref byte destination, int bytes)
    {
        if (bytes == 16)
        {
            vector.StoreUnsafe(ref destination);
        }
        else if (bytes == 8)
        {
            Unsafe.WriteUnaligned(ref destination, vector.AsUInt64().ToScalar());
        }
        else if (bytes == 4)
        {
            Unsafe.WriteUnaligned(ref destination, vector.AsUInt32().ToScalar());
        }
        else
        {
            Unsafe.WriteUnaligned(ref destination, vector.AsUInt16().ToScalar());
        }
    }

    /// <summary>Makes the low lanes of a vector of any width.</summary>
    [MethodImpl(Inline)]
    public static TVector Extend<TVector, T>(Vector128<T> low) =>
        Unsafe.SizeOf<TVector>() == 16 ? Unsafe.BitCast<Vector128<T>, TVector>(low) : Extend<TVector, T>(low.ToVector256Unsafe());

    /// <summary>Makes the low lanes of a vector of at least 256 bits.</summary>
    [MethodImpl(Inline)]
    public static TVector Extend<TVector, T>(Vector256<T> low) =>
        Unsafe.SizeOf<TVector>() == 32
            ? Unsafe.BitCast<Vector256<T>, TVector>(low)
            : Unsafe.BitCast<Vector512<T>, TVector>(low.ToVector512Unsafe());

    /// <summary>Makes a vector of 512 bits, in code that is written for all widths.</summary>
    [MethodImpl(Inline)]
    public static TVector Join<TVector, T>(Vector256<T> lower, Vector256<T> upper) =>
        Unsafe.BitCast<Vector512<T>, TVector>(Vector512.Create(lower, upper));

    [MethodImpl(Inline)]
    private static Vector128<byte> LoadUpTo16(ref byte source, int bytes) =>
        bytes == 16 ? Vector128.LoadUnsafe(ref source)
        : bytes == 8 ? Vector128.CreateScalar(Unsafe.ReadUnaligned<ulong>(ref source)).AsByte()
        : bytes == 4 ? Vector128.CreateScalar(Unsafe.ReadUnaligned<uint>(ref source)).AsByte()
        : Vector128.CreateScalar((uint)Unsafe.ReadUnaligned<ushort>(ref source)).AsByte();
}
