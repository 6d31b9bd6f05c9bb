using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>One step of a reduction.</summary>
    [MethodImpl(Inline)]
    internal static Vector512<T> Combine<T, TForm>(Vector512<T> left, Vector512<T> right)
        where TForm : IVectorForm =>
        TForm.VectorForm == Reduce.Sum ? left + right
        : TForm.VectorForm == Reduce.Product ? left * right
        : (typeof(T) == typeof(float) || typeof(T) == typeof(double)) && Sse2.IsSupported && !Avx512DQ.IsSupported
            ? Extreme<T, TForm>(left, right)
        : TForm.VectorForm == Reduce.Min ? Vector512.Min(left, right)
        : Vector512.Max(left, right);

    /// <summary>The least lane, or NaN if there is one.</summary>
    [MethodImpl(Inline)]
    public static T Least<T>(Vector512<T> lanes) => HorizontalFold<T, LeastForm>.Of(lanes);

    /// <summary>The greatest lane, or NaN if there is one.</summary>
    [MethodImpl(Inline)]
    public static T Greatest<T>(Vector512<T> lanes) => HorizontalFold<T, GreatestForm>.Of(lanes);

    private readonly struct LeastForm : IVectorForm
    {
        public static Reduce VectorForm => Reduce.Min;
    }

    private readonly struct GreatestForm : IVectorForm
    {
        public static Reduce VectorForm => Reduce.Max;
    }

    // Half the steps of Min and Max before AVX-512. x64's own instructions give their second operand for NaN and for two zeros,
    // so both orders together hold any NaN and any negative zero. Subtracting the bits that differ makes that zero positive.
    [MethodImpl(Inline)]
    private static Vector512<T> Extreme<T, TForm>(Vector512<T> left, Vector512<T> right)
        where TForm : IVectorForm
    {
        if (TForm.VectorForm == Reduce.Min)
        {
            return Vector512.MinNative(left, right) | Vector512.MinNative(right, left);
        }

        (Vector512<T> first, Vector512<T> second) = (Vector512.MaxNative(left, right), Vector512.MaxNative(right, left));
        return (first | second) - (first ^ second);
    }
}
