using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.Internal;

/// <summary>
/// Sorts interleaved fields into a vector each, and back. Shuffles work within blocks. A block is the whole vector, except with
/// AVX2, whose cheap shuffles stay within 16 bytes: there the lower blocks take the first half of the structs, and the upper the rest.
/// </summary>
/// <remarks>The tests for an instruction set are spelled out, so that the JIT drops the other branch before it inlines anything.</remarks>
[AllWidths]
internal static class FieldMover512
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const int Avx2Block = 16;

    // Times 3 this is 1, modulo any number of lanes.
    private const int InverseOfThree = 43;

    /// <summary>Loads one of the vectors that some structs fill, as far as they reach.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> Load<T>(ref T start, int vector, int fields, int lanes)
    {
        ref byte bytes = ref Unsafe.As<T, byte>(ref start);
        if (!Avx2.IsSupported || Vector512<byte>.Count != 32)
        {
            return LoadBlock<T>(ref bytes, vector * Vector512<byte>.Count, Vector512<byte>.Count, fields * lanes * Unsafe.SizeOf<T>());
        }

        return lanes == Vector512<T>.Count
            ? Avx2Shuffles.LoadHalves<Vector512<T>>(ref bytes, vector * Avx2Block, (fields + vector) * Avx2Block)
            : LoadBlock<T>(ref bytes, vector * Avx2Block, Avx2Block, fields * lanes * Unsafe.SizeOf<T>());
    }

    /// <summary>Stores one of the vectors that some structs fill, as far as they reach.</summary>
    [MethodImpl(Inline)]
    public static void Store<T>(Vector512<T> value, ref T start, int vector, int fields, int lanes)
    {
        ref byte bytes = ref Unsafe.As<T, byte>(ref start);
        if (!Avx2.IsSupported || Vector512<byte>.Count != 32)
        {
            StoreBlock(
                value.AsByte(),
                ref bytes,
                vector * Vector512<byte>.Count,
                Vector512<byte>.Count,
                fields * lanes * Unsafe.SizeOf<T>()
            );
        }
        else if (lanes == Vector512<T>.Count)
        {
            Avx2Shuffles.StoreHalves(value, ref bytes, vector * Avx2Block, (fields + vector) * Avx2Block);
        }
        else
        {
            StoreBlock(value.AsByte(), ref bytes, vector * Avx2Block, Avx2Block, fields * lanes * Unsafe.SizeOf<T>());
        }
    }

    /// <summary>Deals out the lanes of two vectors in turn.</summary>
    [MethodImpl(Inline)]
    public static void Unzip<T>(Vector512<T> first, Vector512<T> second, out Vector512<T> evens, out Vector512<T> odds)
    {
        if (Avx2.IsSupported && Vector512<byte>.Count == 32)
        {
            evens = Avx2Shuffles.Evens<Vector512<T>, T>(first, second);
            odds = Avx2Shuffles.Odds<Vector512<T>, T>(first, second);
            return;
        }

        evens = Pick(first, second, Simd512.Sequence<T>(0, 2));
        odds = Pick(first, second, Simd512.Sequence<T>(1, 2));
    }

    /// <summary>Takes lanes from two vectors in turn.</summary>
    [MethodImpl(Inline)]
    public static void Zip<T>(Vector512<T> evens, Vector512<T> odds, out Vector512<T> first, out Vector512<T> second)
    {
        if (Avx2.IsSupported && Vector512<byte>.Count == 32)
        {
            first = Avx2Shuffles.ZipLower<Vector512<T>, T>(evens, odds);
            second = Avx2Shuffles.ZipUpper<Vector512<T>, T>(evens, odds);
            return;
        }

        Vector512<T> sources = Simd512.Sequence<T>(0, Vector512<T>.Count) & Simd512.Sequence<T>(Vector512<T>.Count, 0);
        first = Pick(evens, odds, sources | (Simd512.Sequence<T>(0, 1) >>> 1));
        second = Pick(evens, odds, sources | (Simd512.Sequence<T>(Vector512<T>.Count, 1) >>> 1));
    }

    /// <summary>Deals out the lanes of three vectors in turn. No field meets one lane twice, so blends collect it and one shuffle sorts it.</summary>
    [MethodImpl(Inline)]
    public static void Unzip<T>(
        Vector512<T> first,
        Vector512<T> second,
        Vector512<T> third,
        out Vector512<T> a,
        out Vector512<T> b,
        out Vector512<T> c
    )
    {
        Vector512<T> startsWithB = SecondStartsWithB<T>() ? second : third;
        Vector512<T> startsWithC = SecondStartsWithB<T>() ? third : second;
        a = Stride(Weave(first, startsWithC, startsWithB), 0, 3);
        b = Stride(Weave(startsWithB, first, startsWithC), 1, 3);
        c = Stride(Weave(startsWithC, startsWithB, first), 2, 3);
    }

    /// <summary>Takes lanes from three vectors in turn.</summary>
    [MethodImpl(Inline)]
    public static void Zip<T>(
        Vector512<T> a,
        Vector512<T> b,
        Vector512<T> c,
        out Vector512<T> first,
        out Vector512<T> second,
        out Vector512<T> third
    )
    {
        Vector512<T> placedA = Stride(a, 0, InverseOfThree);
        Vector512<T> placedB = Stride(b, -InverseOfThree, InverseOfThree);
        Vector512<T> placedC = Stride(c, -2 * InverseOfThree, InverseOfThree);
        Vector512<T> startsWithB = Weave(placedB, placedC, placedA);
        Vector512<T> startsWithC = Weave(placedC, placedA, placedB);
        first = Weave(placedA, placedB, placedC);
        second = SecondStartsWithB<T>() ? startsWithB : startsWithC;
        third = SecondStartsWithB<T>() ? startsWithC : startsWithB;
    }

    [MethodImpl(Inline)]
    private static bool SecondStartsWithB<T>() =>
        (Avx2.IsSupported && Vector512<byte>.Count == 32 ? Vector128<T>.Count : Vector512<T>.Count) % 3 == 1;

    [MethodImpl(Inline)]
    private static Vector512<T> LoadBlock<T>(ref byte start, int offset, int blockBytes, int end)
    {
        if (end <= offset)
        {
            return Vector512<T>.Zero;
        }

        if (end - offset >= blockBytes)
        {
            return Simd512.Load(ref start, (nuint)offset, blockBytes).As<byte, T>();
        }

        if ((end - offset) % 3 != 0)
        {
            return Simd512.Load(ref start, (nuint)offset, end - offset).As<byte, T>();
        }

        ThreePieces.Load(ref Unsafe.Add(ref start, offset), (end - offset) / 3, out Vector512<byte> pieces);
        return pieces.As<byte, T>();
    }

    [MethodImpl(Inline)]
    private static void StoreBlock(Vector512<byte> value, ref byte start, int offset, int blockBytes, int end)
    {
        if (end <= offset)
        {
            return;
        }

        if (end - offset >= blockBytes)
        {
            Simd512.Store(value, ref start, (nuint)offset, blockBytes);
        }
        else if ((end - offset) % 3 != 0)
        {
            Simd512.Store(value, ref start, (nuint)offset, end - offset);
        }
        else
        {
            ThreePieces.Store(value, ref Unsafe.Add(ref start, offset), (end - offset) / 3);
        }
    }

    /// <summary>Lanes 0, 3, 6... of each block from the first vector, 1, 4, 7... from the second, and the rest from the third.</summary>
    [MethodImpl(Inline)]
    private static Vector512<T> Weave<T>(Vector512<T> first, Vector512<T> second, Vector512<T> third)
    {
        if (Avx2.IsSupported && Vector512<byte>.Count == 32)
        {
            return Avx2Shuffles.Weave<Vector512<T>, T>(first, second, third);
        }

        return Vector512.ConditionalSelect(EveryThird<T>(2), third, Vector512.ConditionalSelect(EveryThird<T>(1), second, first));
    }

    /// <summary>The mask of every third lane, from lane 1 or 2 on.</summary>
    [MethodImpl(Inline)]
    private static Vector512<T> EveryThird<T>(int first)
    {
        // 86 is just over a third of a byte's range, so within 64 such steps exactly every third one is negative.
        const long Step = 86;
        return Simd512.SpreadSign(
            Simd512.Sequence<T>(((Step - 1) * (2 - first)) << ((8 * Unsafe.SizeOf<T>()) - 8), Step << ((8 * Unsafe.SizeOf<T>()) - 8))
        );
    }

    /// <summary>Walks each block from a lane on by an odd step, wrapping around.</summary>
    [MethodImpl(Inline)]
    private static Vector512<T> Stride<T>(Vector512<T> value, int first, int step) =>
        Avx2.IsSupported && Vector512<byte>.Count == 32
            ? Avx2Shuffles.Stride<Vector512<T>, T>(value, first, step)
            : ShuffleInRange(value, Simd512.Sequence<T>(first, step) & Simd512.Sequence<T>(Vector512<T>.Count - 1, 0));

    /// <summary>Picks lanes of two vectors. Those of the second are numbered after those of the first.</summary>
    [MethodImpl(Inline)]
    private static Vector512<T> Pick<T>(Vector512<T> first, Vector512<T> second, Vector512<T> indices) =>
        Vector512<byte>.Count == 64 && Avx512BW.IsSupported && (Unsafe.SizeOf<T>() > 1 || Avx512Vbmi.IsSupported)
            ? Native.Pick<Vector512<T>, T>(first, second, indices)
            : Shuffle(first, indices) | Shuffle(second, indices ^ Simd512.Sequence<T>(Vector512<T>.Count, 0));

    [MethodImpl(Inline)]
    private static Vector512<T> ShuffleInRange<T>(Vector512<T> value, Vector512<T> indices) =>
        Unsafe.SizeOf<T>() == 1 ? Vector512.ShuffleNative(value.AsByte(), indices.AsByte()).As<byte, T>()
        : Unsafe.SizeOf<T>() == 2 ? Vector512.ShuffleNative(value.AsInt16(), indices.AsInt16()).As<short, T>()
        : Unsafe.SizeOf<T>() == 4 ? Vector512.ShuffleNative(value.AsInt32(), indices.AsInt32()).As<int, T>()
        : Vector512.ShuffleNative(value.AsInt64(), indices.AsInt64()).As<long, T>();

    /// <summary>An index out of range gives zero.</summary>
    [MethodImpl(Inline)]
    private static Vector512<T> Shuffle<T>(Vector512<T> value, Vector512<T> indices) =>
        Unsafe.SizeOf<T>() == 1 ? Vector512.Shuffle(value.AsByte(), indices.AsByte()).As<byte, T>()
        : Unsafe.SizeOf<T>() == 2 ? Vector512.Shuffle(value.AsInt16(), indices.AsInt16()).As<short, T>()
        : Unsafe.SizeOf<T>() == 4 ? Vector512.Shuffle(value.AsInt32(), indices.AsInt32()).As<int, T>()
        : Vector512.Shuffle(value.AsInt64(), indices.AsInt64()).As<long, T>();
}
