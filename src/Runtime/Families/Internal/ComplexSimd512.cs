using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.Internal;

/// <summary>
/// Complex numbers as they lie in memory: real parts in the even lanes, imaginary ones in the odd.
/// Each step is that of the scalar operator, so the bits are the same.
/// </summary>
[AllWidths]
internal static class ComplexSimd512
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Applies an operator to as many numbers as fill whole vectors, and says how many those were. An operand may repeat one number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static nuint Apply<TOperator, T, TPart>(TileRow<T> left, TileRow<T> right, TileRow<T> result, nuint start, nuint limit)
        where TOperator : INamedOperator
    {
        nuint step = (nuint)Vector512<TPart>.Count / 2;
        nuint vectors = (limit - start) / step;
        (Vector512<TPart> first, Vector512<TPart> second) = (
            Repeat(ref Unsafe.As<T, TPart>(ref left[start])),
            Repeat(ref Unsafe.As<T, TPart>(ref right[start]))
        );
        ref TPart lefts = ref left.Stride == 0
            ? ref Unsafe.As<Vector512<TPart>, TPart>(ref first)
            : ref Unsafe.As<T, TPart>(ref left[start]);
        ref TPart rights = ref right.Stride == 0
            ? ref Unsafe.As<Vector512<TPart>, TPart>(ref second)
            : ref Unsafe.As<T, TPart>(ref right[start]);
        ref TPart results = ref Unsafe.As<T, TPart>(ref result[start]);

        // A mask keeps a repeated operand's offset at zero, without a branch in the loop.
        (nuint leftMask, nuint rightMask) = (left.Stride == 0 ? 0 : nuint.MaxValue, right.Stride == 0 ? 0 : nuint.MaxValue);
        for (nuint offset = 0; offset < vectors * 2 * step; offset += 2 * step)
        {
            Vector512<TPart> x = Vector512.LoadUnsafe(ref lefts, offset & leftMask);
            Vector512<TPart> y = Vector512.LoadUnsafe(ref rights, offset & rightMask);
            Vector512<TPart> value =
                TOperator.Name == "Add" ? x + y
                : TOperator.Name == "Subtract" ? x - y
                : TOperator.Name == "Multiply" ? Multiply(x, y)
                : TOperator.Name == "Divide" ? Divide(x, y)
                : -x;
            value.StoreUnsafe(ref results, offset);
        }

        return vectors * step;
    }

    [MethodImpl(Inline)]
    private static Vector512<T> Multiply<T>(Vector512<T> x, Vector512<T> y)
    {
        (Vector512<T> real, Vector512<T> imaginary) = SpreadParts(y);
        return (x * real) + ((SwapParts(x) * imaginary) ^ Alternate(-Vector512<T>.Zero, Vector512<T>.Zero));
    }

    [MethodImpl(Inline)]
    private static Vector512<T> Divide<T>(Vector512<T> x, Vector512<T> y)
    {
        (Vector512<T> real, Vector512<T> imaginary) = SpreadParts(y);
        Vector512<T> realLeads = Vector512.LessThan(Vector512.Abs(imaginary), Vector512.Abs(real));
        (Vector512<T> large, Vector512<T> small) = (
            Vector512.ConditionalSelect(realLeads, real, imaginary),
            Vector512.ConditionalSelect(realLeads, imaginary, real)
        );
        Vector512<T> ratio = small / large;
        Vector512<T> turned = SwapParts(x) ^ Alternate(Vector512<T>.Zero, -Vector512<T>.Zero);
        return (Vector512.ConditionalSelect(realLeads, x, turned) + (Vector512.ConditionalSelect(realLeads, turned, x) * ratio))
            / (large + (small * ratio));
    }

    [MethodImpl(Inline)]
    private static Vector512<T> Repeat<T>(ref T parts) => Alternate(Vector512.Create(parts), Vector512.Create(Unsafe.Add(ref parts, 1)));

    [MethodImpl(Inline)]
    private static (Vector512<T> Real, Vector512<T> Imaginary) SpreadParts<T>(Vector512<T> value) =>
        typeof(T) == typeof(float)
            ? (
                Vector512.Shuffle(value.AsInt32(), Vector512<int>.Indices & Vector512.Create(~1)).As<int, T>(),
                Vector512.Shuffle(value.AsInt32(), Vector512<int>.Indices | Vector512<int>.One).As<int, T>()
            )
            : (
                Vector512.Shuffle(value.AsInt64(), Vector512<long>.Indices & Vector512.Create(~1L)).As<long, T>(),
                Vector512.Shuffle(value.AsInt64(), Vector512<long>.Indices | Vector512<long>.One).As<long, T>()
            );

    [MethodImpl(Inline)]
    private static Vector512<T> Alternate<T>(Vector512<T> even, Vector512<T> odd) =>
        Vector512.ConditionalSelect(
            typeof(T) == typeof(float)
                ? Vector512.Create(0xFFFF_FFFFL).As<long, T>()
                : ((Vector512<long>.Indices & Vector512<long>.One) - Vector512<long>.One).As<long, T>(),
            even,
            odd
        );

    [MethodImpl(Inline)]
    private static Vector512<T> SwapParts<T>(Vector512<T> value) =>
        typeof(T) == typeof(float)
            ? Vector512.Shuffle(value.AsInt32(), Vector512<int>.Indices ^ Vector512<int>.One).As<int, T>()
            : Vector512.Shuffle(value.AsInt64(), Vector512<long>.Indices ^ Vector512<long>.One).As<long, T>();
}
