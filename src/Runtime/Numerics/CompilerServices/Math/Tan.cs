using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>The tangent of each lane, in radians, within 4 ULP.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Tan<T>(Vector512<T> x) =>
        MathInstructions.HasFusedMultiplyAdd && !Vector512.GreaterThanAny(Vector512.Abs(x), PerType<T>(FloatAngleLimit, DoubleAngleLimit))
            ? TanOfModerateAngle(x)
            : KeepAnyInRegister(TanOfAnyAngle(x));

    // With x = r + n pi / 2, this is tan(r) for an even n and -cot(r) for an odd one. Needs a fused multiply-add.
    [MethodImpl(Inline)]
    private static Vector512<T> TanOfModerateAngle<T>(Vector512<T> x)
    {
        // Half the usual shift rounds to halves.
        Vector512<T> shift = PerType<T>(FloatConstants.RoundingShift / 2, DoubleConstants.RoundingShift / 2);
        Vector512<T> shifted = MultiplyAdd(x, CreateFloat<T>(DoubleConstants.InversePi), shift);
        Vector512<T> halfTurns = shifted - shift;
        Vector512<T> r = MultiplyAdd(halfTurns, PerType<T>(-FloatConstants.PiHigh, -DoubleConstants.PiHigh), x);
        r = MultiplyAdd(halfTurns, PerType<T>(-FloatConstants.PiMiddle, -DoubleConstants.PiMiddle), r);
        Vector512<T> square = r * r;
        r = MultiplyAdd(halfTurns, PerType<T>(-FloatConstants.PiLow, -DoubleConstants.PiLow), r);

        // The series of r cot(r) is half as long as that of tan(r), and either case is one division away from it.
        Vector512<T> ratio = MultiplyAdd(square, CotangentTail(square), Vector512<T>.One);
        Vector512<T> signIfOdd = shifted << ((8 * Unsafe.SizeOf<T>()) - 1);
        Vector512<T> isOdd = Vector512.IsNegative(signIfOdd);
        return (Vector512.ConditionalSelect(isOdd, ratio, r) / Vector512.ConditionalSelect(isOdd, r, ratio)) ^ signIfOdd;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Vector512<T> TanOfAnyAngle<T>(Vector512<T> x)
    {
        Vector512<T> isLarge = Vector512.GreaterThan(Vector512.Abs(x), PerType<T>(FloatAngleLimit, DoubleAngleLimit));
        return MathInstructions.HasFusedMultiplyAdd
            ? ReplaceLanes(TanOfModerateAngle(x), isLarge, x, MathF.Tan, Math.Tan)
            : ReplaceLanes(x, Vector512<T>.AllBitsSet, x, MathF.Tan, Math.Tan);
    }
}
