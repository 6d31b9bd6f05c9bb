using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>The upper half of the full product of integers.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> MultiplyHigh<T>(Vector512<T> left, Vector512<T> right)
    {
        Vector512<T> unsigned =
            Unsafe.SizeOf<T>() == 8 ? MultiplyHighByHalves(left.AsUInt64(), right.AsUInt64()).As<ulong, T>()
            : Unsafe.SizeOf<T>() == 4 ? MultiplyHighInPairs(left.AsUInt64(), right.AsUInt64()).As<ulong, T>()
            : Unsafe.SizeOf<T>() == 2 ? MultiplyHighInPairs(left.AsUInt32(), right.AsUInt32()).As<uint, T>()
            : MultiplyHighInPairs(left.AsUInt16(), right.AsUInt16()).As<ushort, T>();

        // Read as unsigned, a negative factor is too large by one unit of the upper half.
        return Lane<T>.IsUnsigned ? unsigned : unsigned - (SpreadSign(left) & right) - (SpreadSign(right) & left);
    }

    /// <summary>Long multiplication, with digits of 32 bits.</summary>
    [MethodImpl(Inline)]
    private static Vector512<ulong> MultiplyHighByHalves(Vector512<ulong> left, Vector512<ulong> right)
    {
        Vector512<ulong> leftUpper = left >>> 32;
        Vector512<ulong> rightUpper = right >>> 32;
        Vector512<ulong> first = LowerHalves.Multiply(leftUpper, right) + (LowerHalves.Multiply(left, right) >>> 32);
        Vector512<ulong> second = LowerHalves.Multiply(left, rightUpper) + (first & Vector512.Create((ulong)uint.MaxValue));
        return LowerHalves.Multiply(leftUpper, rightUpper) + (first >>> 32) + (second >>> 32);
    }

    /// <summary>For unsigned lanes that are taken two at a time, so that a pair has room for a full product.</summary>
    [MethodImpl(Inline)]
    private static Vector512<TPair> MultiplyHighInPairs<TPair>(Vector512<TPair> left, Vector512<TPair> right)
    {
        int bits = 4 * Unsafe.SizeOf<TPair>();
        Vector512<TPair> lowerHalf = Vector512<TPair>.AllBitsSet >>> bits;
        Vector512<TPair> evens;
        Vector512<TPair> odds;
        if (Unsafe.SizeOf<TPair>() == 8)
        {
            evens = LowerHalves.Multiply(left.AsUInt64(), right.AsUInt64()).As<ulong, TPair>();
            odds = LowerHalves.Multiply(left.AsUInt64() >>> 32, right.AsUInt64() >>> 32).As<ulong, TPair>();
        }
        else
        {
            evens = (left & lowerHalf) * (right & lowerHalf);
            odds = (left >>> bits) * (right >>> bits);
        }

        return (evens >>> bits) | Vector512.AndNot(odds, lowerHalf);
    }
}
