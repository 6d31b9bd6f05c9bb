using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

// The steps that let a math function be written once, for a T that is float or double.
[AllWidths]
public static partial class Simd512
{
    // Every generic function passes through here or through MultiplyAdd, which is how it refuses other types.
    [MethodImpl(Inline)]
    private static Vector512<T> PerType<T>(float forFloat, double forDouble) =>
        typeof(T) == typeof(float) ? Vector512.Create(forFloat).As<float, T>()
        : typeof(T) == typeof(double) ? Vector512.Create(forDouble).As<double, T>()
        : throw NeitherFloatNorDouble(typeof(T));

    // Rounds once or twice, as the processor has it.
    [MethodImpl(Inline)]
    private static Vector512<T> MultiplyAdd<T>(Vector512<T> left, Vector512<T> right, Vector512<T> addend) =>
        typeof(T) == typeof(float) ? Vector512.MultiplyAddEstimate(left.AsSingle(), right.AsSingle(), addend.AsSingle()).As<float, T>()
        : typeof(T) == typeof(double) ? Vector512.MultiplyAddEstimate(left.AsDouble(), right.AsDouble(), addend.AsDouble()).As<double, T>()
        : throw NeitherFloatNorDouble(typeof(T));

    // Cheaper than CopySign, as it sets the sign bit and never clears it.
    [MethodImpl(Inline)]
    private static Vector512<T> WithSignOf<T>(Vector512<T> magnitude, Vector512<T> x) => magnitude | (x & CreateFloat<T>(-0.0));

    // The difference of the lanes as integers, which subtracts their exponents.
    [MethodImpl(Inline)]
    private static Vector512<T> SubtractBits<T>(Vector512<T> left, Vector512<T> right) =>
        typeof(T) == typeof(float) ? (left.AsInt32() - right.AsInt32()).As<int, T>() : (left.AsInt64() - right.AsInt64()).As<long, T>();

    // Cuts normal numbers down to so many significant bits, so that their products are exact.
    [MethodImpl(Inline)]
    private static Vector512<T> LeadingBits<T>(Vector512<T> x, int ofFloat, int ofDouble) =>
        typeof(T) == typeof(float)
            ? x & Vector512.Create(-1 << (24 - ofFloat)).As<int, T>()
            : x & Vector512.Create(-1L << (53 - ofDouble)).As<long, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> PowerOfTwo<T>(Vector512<T> n) =>
        typeof(T) == typeof(float) ? PowerOfTwo(n.AsSingle()).As<float, T>() : PowerOfTwo(n.AsDouble()).As<double, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> ScaleByPowerOfTwo<T>(Vector512<T> x, Vector512<T> n) =>
        typeof(T) == typeof(float)
            ? ScaleByPowerOfTwo(x.AsSingle(), n.AsSingle()).As<float, T>()
            : ScaleByPowerOfTwo(x.AsDouble(), n.AsDouble()).As<double, T>();

    [MethodImpl(Inline)]
    private static Vector512<T> SplitExponent<T>(Vector512<T> x, out Vector512<T> exponent)
    {
        if (typeof(T) == typeof(float))
        {
            Vector512<float> floatMantissa = SplitExponent(x.AsSingle(), out Vector512<float> floatExponent);
            exponent = floatExponent.As<float, T>();
            return floatMantissa.As<float, T>();
        }

        Vector512<double> doubleMantissa = SplitExponent(x.AsDouble(), out Vector512<double> doubleExponent);
        exponent = doubleExponent.As<double, T>();
        return doubleMantissa.As<double, T>();
    }

    [MethodImpl(Inline)]
    private static Vector512<T> ReduceByLn2<T>(Vector512<T> x, out Vector512<T> n)
    {
        if (typeof(T) == typeof(float))
        {
            Vector512<float> floatRemainder = ReduceByLn2(x.AsSingle(), out Vector512<float> floatQuotient);
            n = floatQuotient.As<float, T>();
            return floatRemainder.As<float, T>();
        }

        Vector512<double> doubleRemainder = ReduceByLn2(x.AsDouble(), out Vector512<double> doubleQuotient);
        n = doubleQuotient.As<double, T>();
        return doubleRemainder.As<double, T>();
    }

    private static Vector512<T> ReplaceLanes<T>(
        Vector512<T> result,
        Vector512<T> mask,
        Vector512<T> x,
        Func<float, float> ofFloat,
        Func<double, double> ofDouble
    ) =>
        typeof(T) == typeof(float)
            ? ReplaceLanes(result.AsSingle(), mask.AsSingle(), x.AsSingle(), ofFloat).As<float, T>()
            : ReplaceLanes(result.AsDouble(), mask.AsDouble(), x.AsDouble(), ofDouble).As<double, T>();

    // KeepInRegister, for results of any size.
    [MethodImpl(Inline)]
    private static Vector512<T> KeepAnyInRegister<T>(Vector512<T> x) => Vector512.MinNative(CreateFloat<T>(double.PositiveInfinity), x);
}
