using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.Internal;

/// <summary>A table of 16 bytes. A wide vector repeats it, so that no lookup has to leave its own 16 bytes.</summary>
internal static class ByteTable
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static TVector Repeat<TVector>(ulong lower, ulong upper) =>
        Unsafe.SizeOf<TVector>() == 16 ? Unsafe.BitCast<Vector128<ulong>, TVector>(Vector128.Create(lower, upper))
        : Unsafe.SizeOf<TVector>() == 32 ? Unsafe.BitCast<Vector256<ulong>, TVector>(Vector256.Create(lower, upper, lower, upper))
        : Unsafe.BitCast<Vector512<ulong>, TVector>(Vector512.Create(lower, upper, lower, upper, lower, upper, lower, upper));

    [MethodImpl(Inline)]
    public static Vector512<byte> LookUp(Vector512<byte> table, Vector512<byte> indices) =>
        Avx512BW.IsSupported ? Avx512BW.Shuffle(table, indices) : Vector512.Shuffle(table, indices);

    [MethodImpl(Inline)]
    public static Vector256<byte> LookUp(Vector256<byte> table, Vector256<byte> indices) =>
        Avx2.IsSupported ? Avx2.Shuffle(table, indices) : Vector256.Shuffle(table, indices);

    [MethodImpl(Inline)]
    public static Vector128<byte> LookUp(Vector128<byte> table, Vector128<byte> indices) => Vector128.ShuffleNative(table, indices);
}
