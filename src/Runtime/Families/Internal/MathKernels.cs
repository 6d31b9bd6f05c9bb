using System.Numerics;

namespace Rankwise.Internal;

/// <summary>The kernels behind <see cref="ArrayMath"/>.</summary>
internal static partial class MathKernels
{
    [Kernel]
    public static T Abs<T>(T array)
        where T : INumberBase<T> => T.Abs(array);

    [Kernel]
    public static T Sqrt<T>(T array)
        where T : IRootFunctions<T> => T.Sqrt(array);

    [Kernel]
    public static T Cbrt<T>(T array)
        where T : IRootFunctions<T> => T.Cbrt(array);

    [Kernel]
    public static T Exp<T>(T array)
        where T : IExponentialFunctions<T> => T.Exp(array);

    [Kernel]
    public static T Exp2<T>(T array)
        where T : IExponentialFunctions<T> => T.Exp2(array);

    [Kernel]
    public static T ExpM1<T>(T array)
        where T : IExponentialFunctions<T> => T.ExpM1(array);

    [Kernel]
    public static T Log<T>(T array)
        where T : ILogarithmicFunctions<T> => T.Log(array);

    [Kernel]
    public static T Log2<T>(T array)
        where T : ILogarithmicFunctions<T> => T.Log2(array);

    [Kernel]
    public static T Log10<T>(T array)
        where T : ILogarithmicFunctions<T> => T.Log10(array);

    [Kernel]
    public static T LogP1<T>(T array)
        where T : ILogarithmicFunctions<T> => T.LogP1(array);

    [Kernel]
    public static T Sin<T>(T array)
        where T : ITrigonometricFunctions<T> => T.Sin(array);

    [Kernel]
    public static T Cos<T>(T array)
        where T : ITrigonometricFunctions<T> => T.Cos(array);

    [Kernel]
    public static T Tan<T>(T array)
        where T : ITrigonometricFunctions<T> => T.Tan(array);

    [Kernel]
    public static T Asin<T>(T array)
        where T : ITrigonometricFunctions<T> => T.Asin(array);

    [Kernel]
    public static T Acos<T>(T array)
        where T : ITrigonometricFunctions<T> => T.Acos(array);

    [Kernel]
    public static T Atan<T>(T array)
        where T : ITrigonometricFunctions<T> => T.Atan(array);

    [Kernel]
    public static T Sinh<T>(T array)
        where T : IHyperbolicFunctions<T> => T.Sinh(array);

    [Kernel]
    public static T Cosh<T>(T array)
        where T : IHyperbolicFunctions<T> => T.Cosh(array);

    [Kernel]
    public static T Tanh<T>(T array)
        where T : IHyperbolicFunctions<T> => T.Tanh(array);

    [Kernel]
    public static T Asinh<T>(T array)
        where T : IHyperbolicFunctions<T> => T.Asinh(array);

    [Kernel]
    public static T Acosh<T>(T array)
        where T : IHyperbolicFunctions<T> => T.Acosh(array);

    [Kernel]
    public static T Atanh<T>(T array)
        where T : IHyperbolicFunctions<T> => T.Atanh(array);

    [Kernel]
    public static T Erf<T>(T array)
        where T : IFloatingPointIeee754<T> => SpecialFunctions.Erf(array);

    [Kernel]
    public static T Erfc<T>(T array)
        where T : IFloatingPointIeee754<T> => SpecialFunctions.Erfc(array);

    [Kernel]
    public static T Floor<T>(T array)
        where T : IFloatingPoint<T> => T.Floor(array);

    [Kernel]
    public static T Ceiling<T>(T array)
        where T : IFloatingPoint<T> => T.Ceiling(array);

    [Kernel]
    public static T Truncate<T>(T array)
        where T : IFloatingPoint<T> => T.Truncate(array);

    [Kernel]
    public static T Round<T>(T array)
        where T : IFloatingPoint<T> => T.Round(array);

    [Kernel]
    public static T Sign<T>(T array)
        where T : INumber<T> =>
        array > T.Zero ? T.One
        : array < T.Zero ? -T.One
        : T.IsNaN(array) ? array
        : T.Zero;

    [Kernel]
    public static T Pow<T>(T array, T exponent)
        where T : IPowerFunctions<T> => T.Pow(array, exponent);

    [Kernel]
    public static T Square<T>(T array)
        where T : INumberBase<T> => array * array;

    /// <summary>Unlike a square root, a power is positive for minus zero and minus infinity.</summary>
    [Kernel]
    public static T HalfPower<T>(T array)
        where T : IFloatingPointIeee754<T> => T.Abs(array == T.NegativeInfinity ? array : T.Sqrt(array));

    [Kernel]
    public static T Minimum<T>(T array, T other)
        where T : INumber<T> => T.Min(array, other);

    [Kernel]
    public static T Maximum<T>(T array, T other)
        where T : INumber<T> => T.Max(array, other);

    [Kernel]
    public static T Atan2<T>(T array, T x)
        where T : IFloatingPointIeee754<T> => T.Atan2(array, x);

    [Kernel]
    public static T Hypot<T>(T array, T other)
        where T : IRootFunctions<T> => T.Hypot(array, other);

    [Kernel]
    public static T Mod<T>(T array, [Uniform] T divisor, [Uniform] T zero)
        where T : INumber<T>
    {
        T rest = array % divisor;
        return rest == T.Zero ? zero
            : rest < T.Zero != divisor < T.Zero ? rest + divisor
            : rest;
    }

    /// <summary>It starts from the exact remainder, since a rounded quotient may be a whole number where the true one is not.</summary>
    [Kernel]
    public static T FloorDivide<T>(T array, T divisor)
        where T : IFloatingPoint<T>
    {
        T rest = array % divisor;
        T whole = ((array - rest) / divisor) - (rest != T.Zero && rest < T.Zero != divisor < T.Zero ? T.One : T.Zero);
        T below = T.Floor(whole);
        T nearest = whole - below > T.CreateTruncating(0.5) ? below + T.One : below;
        return divisor == T.Zero ? array / divisor
            : whole == T.Zero ? T.CopySign(T.Zero, array / divisor)
            : nearest;
    }

    [Kernel]
    public static T CopySign<T>(T array, T sign)
        where T : IFloatingPoint<T> => T.CopySign(array, sign);

    /// <summary>The difference of equal infinities would be NaN.</summary>
    [Kernel]
    public static T LogAddExp<T>(T array, T other)
        where T : IFloatingPointIeee754<T> => T.Max(array, other) + T.LogP1(T.Exp(array == other ? T.Zero : -T.Abs(array - other)));

    [Kernel(Vectorize = false)]
    public static T NextAfter<T>(T array, T toward)
        where T : IFloatingPointIeee754<T> =>
        array < toward ? T.BitIncrement(array)
        : array > toward ? T.BitDecrement(array)
        : array == toward ? toward
        : T.NaN;

    [Kernel]
    public static T Clip<T>(T array, [Uniform] T min, [Uniform] T max)
        where T : INumber<T> => T.Min(T.Max(array, min), max);

    /// <summary>Kernels that take an array where those of the same name take one value.</summary>
    public static partial class OfTwoArrays
    {
        /// <summary>Takes 1 for an integer divisor of -1, over which the least integer would overflow.</summary>
        [Kernel]
        public static T Mod<T>(T array, T divisor, [Uniform] T avoided)
            where T : INumber<T> => MathKernels.Mod(array, divisor == avoided ? T.One : divisor, T.CopySign(T.Zero, divisor));
    }
}
