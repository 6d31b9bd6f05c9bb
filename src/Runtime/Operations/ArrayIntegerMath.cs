using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rankwise;

/// <summary>Element-wise functions that integers compute in their own way.</summary>
public static partial class ArrayIntegerMath
{
    /// <summary>Each element to a power, with broadcasting. What is too large wraps around.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An exponent is negative.</exception>
    [ExactResult(Result.SameShape, Broadcasts = true), Into]
    public static NdArray<T> Pow<T>(this NdArray<T> array, NdArray<T> exponent)
        where T : IBinaryInteger<T> => Kernels.Pow(array, NotNegative(exponent));

    /// <summary>Each element to a power. What is too large wraps around.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The exponent is negative.</exception>
    [ExactResult(Result.SameShape), Into]
    public static NdArray<T> Pow<T>(this NdArray<T> array, T exponent)
        where T : IBinaryInteger<T> => Kernels.Pow(array, CustomOperator.Scalar(Fused.Exponent(exponent)));

    /// <summary>The quotients rounded down, as NumPy's <c>//</c> gives them, with broadcasting. C#'s <c>/</c> rounds toward zero.</summary>
    [ExactResult(Result.SameShape, Broadcasts = true), Into]
    public static NdArray<T> FloorDivide<T>(this NdArray<T> array, NdArray<T> divisor)
        where T : IBinaryInteger<T> => Kernels.FloorDivide(array, divisor);

    /// <summary>The quotients rounded down, as NumPy's <c>//</c> gives them. C#'s <c>/</c> rounds toward zero.</summary>
    [ExactResult(Result.SameShape), Into]
    public static NdArray<T> FloorDivide<T>(this NdArray<T> array, T divisor)
        where T : IBinaryInteger<T> => DivideAll(array, divisor, into: null);

    private static NdArray<T> DivideAll<T>(NdArray<T> array, T divisor, NdArray<T>? into)
        where T : IBinaryInteger<T>
    {
        into ??= ArrayFamily.Uninitialized<T>(array.NotNull().Layout.AsRowMajor(nameof(FloorDivide)));
        double wide = double.CreateTruncating(divisor);
        return typeof(T).IsPrimitive && Unsafe.SizeOf<T>() <= sizeof(int) && wide is not (0 or -1)
            ? ByReciprocal.FloorDivide(array, double.CopySign(0.5, wide), 1 / wide, into)
            : Kernels.FloorDivide(array, CustomOperator.Scalar(divisor), into);
    }

    private static NdArray<T> NotNegative<T>(NdArray<T> exponent)
        where T : IBinaryInteger<T>
    {
        _ = Fused.Exponent(exponent.NotNull().Count == 0 ? T.Zero : exponent.Min());
        return exponent;
    }

    private static partial class ByReciprocal
    {
        /// <summary>With a half added, the quotient lies too far from any whole number for rounding to take it across.</summary>
        [Kernel]
        public static T FloorDivide<T>(T array, [Uniform] double half, [Uniform] double reciprocal)
            where T : IBinaryInteger<T> => T.CreateTruncating(Math.Floor((double.CreateTruncating(array) + half) * reciprocal));
    }

    private static partial class Kernels
    {
        [Kernel]
        public static T Pow<T>(T array, T exponent)
            where T : IBinaryInteger<T>
        {
            T power = (exponent & T.One) == T.Zero ? T.One : array;
            for (exponent >>= 1; exponent != T.Zero; exponent >>= 1)
            {
                array *= array;
                power = (exponent & T.One) == T.Zero ? power : power * array;
            }

            return power;
        }

        [Kernel]
        public static T FloorDivide<T>(T array, T divisor)
            where T : IBinaryInteger<T>
        {
            T quotient = array / divisor;
            return quotient * divisor != array && array < T.Zero != divisor < T.Zero ? quotient - T.One : quotient;
        }
    }
}
