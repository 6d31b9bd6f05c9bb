using System.Numerics;

namespace Rankwise;

// Functions of an element and something more.
public static partial class ArrayMath
{
    /// <summary>Each element to a power, with broadcasting.</summary>
    [ExactResult(Result.SameShape, Broadcasts = true), Into]
    public static NdArray<T> Pow<T>(this NdArray<T> array, NdArray<T> exponent)
        where T : IPowerFunctions<T> => MathKernels.Pow(array, exponent);

    /// <summary>Each element to a power.</summary>
    [ExactResult(Result.SameShape), Into]
    public static NdArray<T> Pow<T>(this NdArray<T> array, T exponent)
        where T : IPowerFunctions<T> => Power(array, exponent, into: null);

    /// <summary>The lesser of each pair, or NaN if there is one, with broadcasting.</summary>
    [ExactResult(Result.SameShape, Broadcasts = true), Into]
    public static NdArray<T> Minimum<T>(this NdArray<T> array, NdArray<T> other)
        where T : INumber<T> => MathKernels.Minimum(array, other);

    /// <summary>The lesser of each pair, or NaN if there is one.</summary>
    [ExactResult(Result.SameShape), Into]
    public static NdArray<T> Minimum<T>(this NdArray<T> array, T other)
        where T : INumber<T> => MathKernels.Minimum(array, CustomOperator.Scalar(other));

    /// <summary>The greater of each pair, or NaN if there is one, with broadcasting.</summary>
    [ExactResult(Result.SameShape, Broadcasts = true), Into]
    public static NdArray<T> Maximum<T>(this NdArray<T> array, NdArray<T> other)
        where T : INumber<T> => MathKernels.Maximum(array, other);

    /// <summary>The greater of each pair, or NaN if there is one.</summary>
    [ExactResult(Result.SameShape), Into]
    public static NdArray<T> Maximum<T>(this NdArray<T> array, T other)
        where T : INumber<T> => MathKernels.Maximum(array, CustomOperator.Scalar(other));

    /// <summary>The angles of points, with this array as their y, with broadcasting.</summary>
    [ExactResult(Result.SameShape, Broadcasts = true), Into]
    public static NdArray<T> Atan2<T>(this NdArray<T> array, NdArray<T> x)
        where T : IFloatingPointIeee754<T> => MathKernels.Atan2(array, x);

    /// <summary>The square root of each pair's sum of squares, which may itself be out of range, with broadcasting.</summary>
    [ExactResult(Result.SameShape, Broadcasts = true), Into]
    public static NdArray<T> Hypot<T>(this NdArray<T> array, NdArray<T> other)
        where T : IRootFunctions<T> => MathKernels.Hypot(array, other);

    /// <summary>The remainders with the divisor's sign, as NumPy's <c>%</c> gives them. C#'s <c>%</c> keeps the sign of the dividend.</summary>
    [ExactResult(Result.SameShape), Into]
    public static NdArray<T> Mod<T>(this NdArray<T> array, T divisor)
        where T : INumber<T> => MathKernels.Mod(array, divisor == Avoided<T>() ? T.One : divisor, zero: T.CopySign(T.Zero, divisor));

    /// <summary>The remainders with the divisor's sign, with broadcasting.</summary>
    [ExactResult(Result.SameShape, Broadcasts = true), Into]
    public static NdArray<T> Mod<T>(this NdArray<T> array, NdArray<T> divisor)
        where T : INumber<T> => MathKernels.OfTwoArrays.Mod(array, divisor, Avoided<T>());

    /// <summary>The quotients rounded down, as NumPy's <c>//</c> gives them, with broadcasting.</summary>
    [ExactResult(Result.SameShape, Broadcasts = true), Into]
    public static NdArray<T> FloorDivide<T>(this NdArray<T> array, NdArray<T> divisor)
        where T : IFloatingPoint<T> => MathKernels.FloorDivide(array, divisor);

    /// <summary>The quotients rounded down, as NumPy's <c>//</c> gives them.</summary>
    [ExactResult(Result.SameShape), Into]
    public static NdArray<T> FloorDivide<T>(this NdArray<T> array, T divisor)
        where T : IFloatingPoint<T> => MathKernels.FloorDivide(array, CustomOperator.Scalar(divisor));

    /// <summary>The elements' sizes with the signs of others, with broadcasting.</summary>
    [ExactResult(Result.SameShape, Broadcasts = true), Into]
    public static NdArray<T> CopySign<T>(this NdArray<T> array, NdArray<T> sign)
        where T : IFloatingPoint<T> => MathKernels.CopySign(array, sign);

    /// <summary>The elements' sizes with the sign of one number.</summary>
    [ExactResult(Result.SameShape), Into]
    public static NdArray<T> CopySign<T>(this NdArray<T> array, T sign)
        where T : IFloatingPoint<T> => MathKernels.CopySign(array, CustomOperator.Scalar(sign));

    /// <summary>The logarithm of each pair's sum of exponentials, which may itself be out of range, with broadcasting.</summary>
    [ExactResult(Result.SameShape, Broadcasts = true), Into]
    public static NdArray<T> LogAddExp<T>(this NdArray<T> array, NdArray<T> other)
        where T : IFloatingPointIeee754<T> => MathKernels.LogAddExp(array, other);

    /// <summary>The logarithm of each pair's sum of exponentials, which may itself be out of range.</summary>
    [ExactResult(Result.SameShape), Into]
    public static NdArray<T> LogAddExp<T>(this NdArray<T> array, T other)
        where T : IFloatingPointIeee754<T> => MathKernels.LogAddExp(array, CustomOperator.Scalar(other));

    /// <summary>The neighbouring number of each element in the direction of another, with broadcasting.</summary>
    [ExactResult(Result.SameShape, Broadcasts = true), Into]
    public static NdArray<T> NextAfter<T>(this NdArray<T> array, NdArray<T> toward)
        where T : IFloatingPointIeee754<T> => MathKernels.NextAfter(array, toward);

    /// <summary>The neighbouring number of each element in the direction of another.</summary>
    [ExactResult(Result.SameShape), Into]
    public static NdArray<T> NextAfter<T>(this NdArray<T> array, T toward)
        where T : IFloatingPointIeee754<T> => MathKernels.NextAfter(array, CustomOperator.Scalar(toward));

    /// <summary>The values limited to a range. NaN stays NaN.</summary>
    [ExactResult(Result.SameShape), Into]
    public static NdArray<T> Clip<T>(this NdArray<T> array, T min, T max)
        where T : INumber<T> => MathKernels.Clip(array, Fused.LowerBound(min, max), max);

    private static NdArray<T> Power<T>(NdArray<T> array, T exponent, NdArray<T>? into)
        where T : IPowerFunctions<T>
    {
        into ??= ArrayFamily.Uninitialized<T>(array.NotNull().Layout.AsRowMajor(nameof(Pow)));
        NdArray result = exponent switch
        {
            2f or 2d => MathKernels.Square(array, into),
            0.5f => MathKernels.HalfPower((NdArray<float>)(NdArray)array, (NdArray<float>)(NdArray)into),
            0.5d => MathKernels.HalfPower((NdArray<double>)(NdArray)array, (NdArray<double>)(NdArray)into),
            _ => MathKernels.Pow(array, CustomOperator.Scalar(exponent), into),
        };
        return (NdArray<T>)result;
    }

    /// <summary>The divisor for which 1 stands in. The least integer over -1 overflows; over 1 it leaves the same remainder, as every integer does.</summary>
    private static T Avoided<T>()
        where T : INumber<T>
    {
        bool isIntegerType = T.IsZero(T.One / (T.One + T.One));
        return isIntegerType && T.IsNegative(-T.One) ? -T.One : T.One;
    }
}
