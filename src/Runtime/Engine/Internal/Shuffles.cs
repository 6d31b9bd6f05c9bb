using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.Internal;

/// <summary>The steps of <see cref="Mover512"/> that differ between widths.</summary>
internal static unsafe class Shuffles
{
    public const int LargestStep = 4;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private const int TablesPerWidth = (LargestStep + 1) * (sizeof(long) + 1);

    private static readonly byte[]?[] GatherTables = new byte[]?[2 * TablesPerWidth];

    /// <summary>For each byte of a gathered vector its place in a source vector, and then for each which source vector that is.</summary>
    [MethodImpl(Inline)]
    public static ref byte GatherTable(int step, int size, int vectorBytes) =>
        ref (
            GatherTables[(vectorBytes == Vector128<byte>.Count ? 0 : TablesPerWidth) + (Math.Max(step, 0) * (sizeof(long) + 1)) + size] ??=
                CreateGatherTable(step, size, vectorBytes)
        )[0];

    /// <summary>Asks for a cache line ahead of its use. Any address is harmless.</summary>
    [MethodImpl(Inline)]
    public static void Prefetch(byte* address)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(address);
        }
    }

    /// <summary>Fills a vector with evenly spaced pieces of 16 bytes.</summary>
    [MethodImpl(Inline)]
    public static void Load(byte* start, nint stride, out Vector512<byte> vector) =>
        vector = Avx512F.InsertVector128(
            Avx512F.InsertVector128(
                Avx512F.InsertVector128(Vector128.Load(start).ToVector256Unsafe().ToVector512Unsafe(), Vector128.Load(start + stride), 1),
                Vector128.Load(start + (2 * stride)),
                2
            ),
            Vector128.Load(start + (3 * stride)),
            3
        );

    [MethodImpl(Inline)]
    public static void Load(byte* start, nint stride, out Vector256<byte> vector) =>
        vector = Vector256.Create(Vector128.Load(start), Vector128.Load(start + stride));

    [MethodImpl(Inline)]
    public static void Load(byte* start, nint stride, out Vector128<byte> vector) => vector = Vector128.Load(start);

    /// <summary>Alternates the elements of two vectors within each 16 bytes: their lower halves, and their upper ones.</summary>
    [MethodImpl(Inline)]
    public static (Vector512<byte>, Vector512<byte>) Interleave(Vector512<uint> a, Vector512<uint> b) =>
        (Avx512F.UnpackLow(a, b).AsByte(), Avx512F.UnpackHigh(a, b).AsByte());

    [MethodImpl(Inline)]
    public static (Vector512<byte>, Vector512<byte>) Interleave(Vector512<ulong> a, Vector512<ulong> b) =>
        (Avx512F.UnpackLow(a, b).AsByte(), Avx512F.UnpackHigh(a, b).AsByte());

    [MethodImpl(Inline)]
    public static (Vector256<byte>, Vector256<byte>) Interleave(Vector256<uint> a, Vector256<uint> b) =>
        (Avx2.UnpackLow(a, b).AsByte(), Avx2.UnpackHigh(a, b).AsByte());

    [MethodImpl(Inline)]
    public static (Vector256<byte>, Vector256<byte>) Interleave(Vector256<ulong> a, Vector256<ulong> b) =>
        (Avx2.UnpackLow(a, b).AsByte(), Avx2.UnpackHigh(a, b).AsByte());

    [MethodImpl(Inline)]
    public static (Vector128<byte>, Vector128<byte>) Interleave(Vector128<uint> a, Vector128<uint> b) =>
        Sse2.IsSupported
            ? (Sse2.UnpackLow(a, b).AsByte(), Sse2.UnpackHigh(a, b).AsByte())
            : (Vector128.Create(a[0], b[0], a[1], b[1]).AsByte(), Vector128.Create(a[2], b[2], a[3], b[3]).AsByte());

    [MethodImpl(Inline)]
    public static (Vector128<byte>, Vector128<byte>) Interleave(Vector128<ulong> a, Vector128<ulong> b) =>
        Sse2.IsSupported
            ? (Sse2.UnpackLow(a, b).AsByte(), Sse2.UnpackHigh(a, b).AsByte())
            : (Vector128.Create(a[0], b[0]).AsByte(), Vector128.Create(a[1], b[1]).AsByte());

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static byte[] CreateGatherTable(int step, int size, int vectorBytes)
    {
        var table = new byte[2 * vectorBytes];
        for (int place = 0; place < vectorBytes; place++)
        {
            int source = (place / size * step * size) + (place % size) + (step < 0 ? vectorBytes - size : 0);
            (table[place], table[vectorBytes + place]) = ((byte)(source % vectorBytes), (byte)(source / vectorBytes));
        }

        return table;
    }
}
