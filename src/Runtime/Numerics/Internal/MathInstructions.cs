using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.Internal;

/// <summary>
/// The AVX-512 instructions behind the vector math functions, under one name for all widths. Callers test
/// <c>Avx512F.VL.IsSupported</c> themselves, which lets the JIT drop their portable form before it inlines anything.
/// </summary>
internal static class MathInstructions
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // Bits 0 and 1 choose the interval [0.75, 1.5), bit 2 drops the sign of -0, and bit 3 turns negative numbers into NaN.
    private const byte MantissaControl = 0b1111;

    /// <summary>Whether <c>MultiplyAddEstimate</c> rounds only once.</summary>
    public static bool HasFusedMultiplyAdd
    {
        [MethodImpl(Inline)]
        get => Fma.IsSupported || AdvSimd.Arm64.IsSupported;
    }

    [MethodImpl(Inline)]
    public static Vector512<float> Scale(Vector512<float> x, Vector512<float> n) => Avx512F.Scale(x, n);

    [MethodImpl(Inline)]
    public static Vector256<float> Scale(Vector256<float> x, Vector256<float> n) => Avx512F.VL.Scale(x, n);

    [MethodImpl(Inline)]
    public static Vector128<float> Scale(Vector128<float> x, Vector128<float> n) => Avx512F.VL.Scale(x, n);

    [MethodImpl(Inline)]
    public static Vector512<double> Scale(Vector512<double> x, Vector512<double> n) => Avx512F.Scale(x, n);

    [MethodImpl(Inline)]
    public static Vector256<double> Scale(Vector256<double> x, Vector256<double> n) => Avx512F.VL.Scale(x, n);

    [MethodImpl(Inline)]
    public static Vector128<double> Scale(Vector128<double> x, Vector128<double> n) => Avx512F.VL.Scale(x, n);

    [MethodImpl(Inline)]
    public static Vector512<float> Exponent(Vector512<float> x) => Avx512F.GetExponent(x);

    [MethodImpl(Inline)]
    public static Vector256<float> Exponent(Vector256<float> x) => Avx512F.VL.GetExponent(x);

    [MethodImpl(Inline)]
    public static Vector128<float> Exponent(Vector128<float> x) => Avx512F.VL.GetExponent(x);

    [MethodImpl(Inline)]
    public static Vector512<double> Exponent(Vector512<double> x) => Avx512F.GetExponent(x);

    [MethodImpl(Inline)]
    public static Vector256<double> Exponent(Vector256<double> x) => Avx512F.VL.GetExponent(x);

    [MethodImpl(Inline)]
    public static Vector128<double> Exponent(Vector128<double> x) => Avx512F.VL.GetExponent(x);

    [MethodImpl(Inline)]
    public static Vector512<float> Mantissa(Vector512<float> x) => Avx512F.GetMantissa(x, MantissaControl);

    [MethodImpl(Inline)]
    public static Vector256<float> Mantissa(Vector256<float> x) => Avx512F.VL.GetMantissa(x, MantissaControl);

    [MethodImpl(Inline)]
    public static Vector128<float> Mantissa(Vector128<float> x) => Avx512F.VL.GetMantissa(x, MantissaControl);

    [MethodImpl(Inline)]
    public static Vector512<double> Mantissa(Vector512<double> x) => Avx512F.GetMantissa(x, MantissaControl);

    [MethodImpl(Inline)]
    public static Vector256<double> Mantissa(Vector256<double> x) => Avx512F.VL.GetMantissa(x, MantissaControl);

    [MethodImpl(Inline)]
    public static Vector128<double> Mantissa(Vector128<double> x) => Avx512F.VL.GetMantissa(x, MantissaControl);
}
