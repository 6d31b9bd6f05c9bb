using System.Numerics;
using System.Runtime.Intrinsics;

namespace Rankwise;

/// <summary>Scalar math functions that .NET lacks, under the names it would give them. They share the vector code of kernels.</summary>
/// <remarks>C# finds no extension member on a type parameter, so generic code calls <c>SpecialFunctions.Erf(x)</c>.</remarks>
public static class SpecialFunctions
{
    extension(Math)
    {
        /// <summary>The error function, within 4 ULP.</summary>
        public static double Erf(double x) => Simd128.Erf(Vector128.Create(x)).ToScalar();

        /// <summary>1 minus the error function, within 4 ULP even where that is tiny.</summary>
        public static double Erfc(double x) => Simd128.Erfc(Vector128.Create(x)).ToScalar();
    }

    extension(MathF)
    {
        /// <summary>The error function, within 4 ULP.</summary>
        public static float Erf(float x) => Simd128.Erf(Vector128.Create(x)).ToScalar();

        /// <summary>1 minus the error function, within 4 ULP even where that is tiny.</summary>
        public static float Erfc(float x) => Simd128.Erfc(Vector128.Create(x)).ToScalar();
    }

    extension<T>(T)
        where T : IFloatingPointIeee754<T>
    {
        /// <summary>The error function, within 4 ULP. A type wider than <see cref="double"/> gets only that precision.</summary>
        public static T Erf(T x) =>
            IsComputedAsFloat<T>()
                ? T.CreateTruncating(MathF.Erf(float.CreateTruncating(x)))
                : T.CreateTruncating(Math.Erf(double.CreateTruncating(x)));

        /// <summary>1 minus the error function, within 4 ULP. A type wider than <see cref="double"/> gets only that precision.</summary>
        public static T Erfc(T x) =>
            IsComputedAsFloat<T>()
                ? T.CreateTruncating(MathF.Erfc(float.CreateTruncating(x)))
                : T.CreateTruncating(Math.Erfc(double.CreateTruncating(x)));
    }

    // Half goes through float, as in .NET's own functions.
    private static bool IsComputedAsFloat<T>() => typeof(T) == typeof(float) || typeof(T) == typeof(Half);
}
