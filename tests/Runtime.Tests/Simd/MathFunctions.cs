using System.Numerics;
using System.Runtime.Intrinsics;
using Rankwise.CompilerServices;

namespace Rankwise.Tests.Simd;

/// <summary>Calls the math functions by name, in scalar and vector form. tools/Accuracy uses them too.</summary>
internal static class MathFunctions
{
    public static readonly string[] Names =
    [
        "Exp",
        "Log",
        "Sin",
        "Cos",
        "Tanh",
        "Pow",
        "Tan",
        "Asin",
        "Acos",
        "Atan",
        "Sinh",
        "Cosh",
        "Asinh",
        "Acosh",
        "Atanh",
        "Log2",
        "Log10",
        "LogP1",
        "Exp2",
        "Exp10",
        "ExpM1",
        "Cbrt",
        "Erf",
        "Erfc",
        "Atan2",
        "Hypot",
    ];

    public static bool TakesTwoArguments(string function) => function is "Pow" or "Atan2" or "Hypot";

    public static Func<T, T, T> Scalar<T>(string function)
        where T : IFloatingPointIeee754<T> =>
        function switch
        {
            "Exp" => (x, _) => T.Exp(x),
            "Log" => (x, _) => T.Log(x),
            "Sin" => (x, _) => T.Sin(x),
            "Cos" => (x, _) => T.Cos(x),
            "Tanh" => (x, _) => T.Tanh(x),
            "Pow" => T.Pow,
            "Tan" => (x, _) => T.Tan(x),
            "Asin" => (x, _) => T.Asin(x),
            "Acos" => (x, _) => T.Acos(x),
            "Atan" => (x, _) => T.Atan(x),
            "Sinh" => (x, _) => T.Sinh(x),
            "Cosh" => (x, _) => T.Cosh(x),
            "Asinh" => (x, _) => T.Asinh(x),
            "Acosh" => (x, _) => T.Acosh(x),
            "Atanh" => (x, _) => T.Atanh(x),
            "Log2" => (x, _) => T.Log2(x),
            "Log10" => (x, _) => T.Log10(x),
            "LogP1" => (x, _) => LogP1(x),
            "Exp2" => (x, _) => T.Exp2(x),
            "Exp10" => (x, _) => T.Exp10(x),
            "ExpM1" => (x, _) => ExpM1(x),
            "Cbrt" => (x, _) => T.Cbrt(x),
            "Erf" => (x, _) => SpecialFunctions.Erf(x),
            "Erfc" => (x, _) => SpecialFunctions.Erfc(x),
            "Atan2" => T.Atan2,
            "Hypot" => T.Hypot,
            _ => throw new ArgumentOutOfRangeException(nameof(function)),
        };

    /// <summary>Fills <paramref name="results"/>, whose length is a whole number of vectors.</summary>
    public static void Apply<T>(string function, int width, T[] x, T[] y, T[] results)
    {
        int lanes = Vector128<T>.Count * width / 128;
        for (int i = 0; i < results.Length; i += lanes)
        {
            switch (width)
            {
                case 512:
                    Apply(function, Vector512.Create(x, i), Vector512.Create(y, i)).CopyTo(results, i);
                    break;
                case 256:
                    Apply(function, Vector256.Create(x, i), Vector256.Create(y, i)).CopyTo(results, i);
                    break;
                default:
                    Apply(function, Vector128.Create(x, i), Vector128.Create(y, i)).CopyTo(results, i);
                    break;
            }
        }
    }

    public static Vector512<T> Apply<T>(string function, Vector512<T> x, Vector512<T> y) =>
        function switch
        {
            "Exp" => Simd512.Exp(x),
            "Log" => Simd512.Log(x),
            "Sin" => Simd512.Sin(x),
            "Cos" => Simd512.Cos(x),
            "Tanh" => Simd512.Tanh(x),
            "Pow" => Simd512.Pow(x, y),
            "Tan" => Simd512.Tan(x),
            "Asin" => Simd512.Asin(x),
            "Acos" => Simd512.Acos(x),
            "Atan" => Simd512.Atan(x),
            "Sinh" => Simd512.Sinh(x),
            "Cosh" => Simd512.Cosh(x),
            "Asinh" => Simd512.Asinh(x),
            "Acosh" => Simd512.Acosh(x),
            "Atanh" => Simd512.Atanh(x),
            "Log2" => Simd512.Log2(x),
            "Log10" => Simd512.Log10(x),
            "LogP1" => Simd512.LogP1(x),
            "Exp2" => Simd512.Exp2(x),
            "Exp10" => Simd512.Exp10(x),
            "ExpM1" => Simd512.ExpM1(x),
            "Cbrt" => Simd512.Cbrt(x),
            "Erf" => Simd512.Erf(x),
            "Erfc" => Simd512.Erfc(x),
            "Atan2" => Simd512.Atan2(x, y),
            "Hypot" => Simd512.Hypot(x, y),
            _ => throw new ArgumentOutOfRangeException(nameof(function)),
        };

    public static Vector256<T> Apply<T>(string function, Vector256<T> x, Vector256<T> y) =>
        function switch
        {
            "Exp" => Simd256.Exp(x),
            "Log" => Simd256.Log(x),
            "Sin" => Simd256.Sin(x),
            "Cos" => Simd256.Cos(x),
            "Tanh" => Simd256.Tanh(x),
            "Pow" => Simd256.Pow(x, y),
            "Tan" => Simd256.Tan(x),
            "Asin" => Simd256.Asin(x),
            "Acos" => Simd256.Acos(x),
            "Atan" => Simd256.Atan(x),
            "Sinh" => Simd256.Sinh(x),
            "Cosh" => Simd256.Cosh(x),
            "Asinh" => Simd256.Asinh(x),
            "Acosh" => Simd256.Acosh(x),
            "Atanh" => Simd256.Atanh(x),
            "Log2" => Simd256.Log2(x),
            "Log10" => Simd256.Log10(x),
            "LogP1" => Simd256.LogP1(x),
            "Exp2" => Simd256.Exp2(x),
            "Exp10" => Simd256.Exp10(x),
            "ExpM1" => Simd256.ExpM1(x),
            "Cbrt" => Simd256.Cbrt(x),
            "Erf" => Simd256.Erf(x),
            "Erfc" => Simd256.Erfc(x),
            "Atan2" => Simd256.Atan2(x, y),
            "Hypot" => Simd256.Hypot(x, y),
            _ => throw new ArgumentOutOfRangeException(nameof(function)),
        };

    public static Vector128<T> Apply<T>(string function, Vector128<T> x, Vector128<T> y) =>
        function switch
        {
            "Exp" => Simd128.Exp(x),
            "Log" => Simd128.Log(x),
            "Sin" => Simd128.Sin(x),
            "Cos" => Simd128.Cos(x),
            "Tanh" => Simd128.Tanh(x),
            "Pow" => Simd128.Pow(x, y),
            "Tan" => Simd128.Tan(x),
            "Asin" => Simd128.Asin(x),
            "Acos" => Simd128.Acos(x),
            "Atan" => Simd128.Atan(x),
            "Sinh" => Simd128.Sinh(x),
            "Cosh" => Simd128.Cosh(x),
            "Asinh" => Simd128.Asinh(x),
            "Acosh" => Simd128.Acosh(x),
            "Atanh" => Simd128.Atanh(x),
            "Log2" => Simd128.Log2(x),
            "Log10" => Simd128.Log10(x),
            "LogP1" => Simd128.LogP1(x),
            "Exp2" => Simd128.Exp2(x),
            "Exp10" => Simd128.Exp10(x),
            "ExpM1" => Simd128.ExpM1(x),
            "Cbrt" => Simd128.Cbrt(x),
            "Erf" => Simd128.Erf(x),
            "Erfc" => Simd128.Erfc(x),
            "Atan2" => Simd128.Atan2(x, y),
            "Hypot" => Simd128.Hypot(x, y),
            _ => throw new ArgumentOutOfRangeException(nameof(function)),
        };

    // .NET's own is Log(1 + x). The quotient makes up for the rounding of that sum.
    private static T LogP1<T>(T x)
        where T : IFloatingPointIeee754<T>
    {
        T sum = T.One + x;
        return sum == T.One || T.IsPositiveInfinity(x) ? x : T.Log(sum) * (x / (sum - T.One));
    }

    // .NET's own is Exp(x) - 1, which cancels near zero.
    private static T ExpM1<T>(T x)
        where T : IFloatingPointIeee754<T>
    {
        T two = T.One + T.One;
        return T.Abs(x) < T.One ? two * T.Sinh(x / two) * T.Exp(x / two) : T.ExpM1(x);
    }
}
