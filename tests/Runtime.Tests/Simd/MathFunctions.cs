using System.Numerics;
using System.Runtime.Intrinsics;
using Rankwise.CompilerServices;

namespace Rankwise.Tests.Simd;

/// <summary>Calls the math functions by name, in scalar and vector form. tools/Accuracy uses them too.</summary>
internal static class MathFunctions
{
    public static readonly string[] Names = ["Exp", "Log", "Sin", "Cos", "Tanh", "Pow"];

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
            _ => throw new ArgumentOutOfRangeException(nameof(function)),
        };
}
