using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>Loads the value at a byte offset in each of some elements. Only the positions in the low lanes are followed.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> Gather<TElement, T>(in TElement start, Vector512<int> positions, int lanes, int offset)
    {
        ref byte field = ref Unsafe.Add(ref Unsafe.As<TElement, byte>(ref Unsafe.AsRef(in start)), offset);
        return GatherByLane<T>(ref field, positions, lanes, Unsafe.SizeOf<TElement>());
    }

    /// <summary>Builds the vector in registers, since a wide load would have to wait for narrow stores.</summary>
    [MethodImpl(Inline)]
    private static Vector512<T> GatherByLane<T>(ref byte start, Vector512<int> positions, int lanes, nint size)
    {
        Vector128<T> first = GatherPiece<T>(ref start, positions.AsInt64(), 0, lanes, size);
        if (lanes <= Vector128<T>.Count)
        {
            return PartialVector.Extend<Vector512<T>, T>(first);
        }

        Vector256<T> lower = Vector256.Create(first, GatherPiece<T>(ref start, positions.AsInt64(), Vector128<T>.Count / 2, lanes, size));
        if (lanes == Vector256<T>.Count)
        {
            return PartialVector.Extend<Vector512<T>, T>(lower);
        }

        Vector128<T> third = GatherPiece<T>(ref start, positions.AsInt64(), Vector128<T>.Count, lanes, size);
        Vector128<T> fourth = GatherPiece<T>(ref start, positions.AsInt64(), 3 * Vector128<T>.Count / 2, lanes, size);
        return PartialVector.Join<Vector512<T>, T>(lower, Vector256.Create(third, fourth));
    }

    /// <summary>Fills up to 16 bytes. Positions leave their vector in pairs, which halves the slow moves.</summary>
    [MethodImpl(Inline)]
    private static Vector128<T> GatherPiece<T>(ref byte start, Vector512<long> pairs, int firstPair, int lanes, nint size)
    {
        Vector128<T> piece = InsertPair(Vector128<T>.Zero, 0, ref start, pairs.GetElement(firstPair), size);
        if (lanes > 2 && Vector128<T>.Count > 2)
        {
            piece = InsertPair(piece, 2, ref start, pairs.GetElement(firstPair + 1), size);
        }

        if (lanes > 4 && Vector128<T>.Count > 4)
        {
            piece = InsertPair(piece, 4, ref start, pairs.GetElement(firstPair + 2), size);
            piece = InsertPair(piece, 6, ref start, pairs.GetElement(firstPair + 3), size);
        }

        if (lanes > 8 && Vector128<T>.Count > 8)
        {
            piece = InsertPair(piece, 8, ref start, pairs.GetElement(4), size);
            piece = InsertPair(piece, 10, ref start, pairs.GetElement(5), size);
            piece = InsertPair(piece, 12, ref start, pairs.GetElement(6), size);
            piece = InsertPair(piece, 14, ref start, pairs.GetElement(7), size);
        }

        return piece;
    }

    [MethodImpl(Inline)]
    private static Vector128<T> InsertPair<T>(Vector128<T> piece, int lane, ref byte start, long pair, nint size)
    {
        Vector128<T> withEven =
            lane == 0
                ? Vector128.CreateScalarUnsafe(Unsafe.ReadUnaligned<T>(ref Unsafe.Add(ref start, (nint)(int)pair * size)))
                : piece.WithElement(lane, Unsafe.ReadUnaligned<T>(ref Unsafe.Add(ref start, (nint)(int)pair * size)));
        return withEven.WithElement(lane + 1, Unsafe.ReadUnaligned<T>(ref Unsafe.Add(ref start, (nint)(pair >> 32) * size)));
    }
}
