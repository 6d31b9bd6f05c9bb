using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <summary>The logarithm to base 2 of each lane, within 4 ULP, and exact for powers of two.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Log2<T>(Vector512<T> x)
    {
        Vector512<T> f = SplitExponent(x, out Vector512<T> exponent) - Vector512<T>.One;
        Vector512<T> inverseLn2 = CreateFloat<T>(DoubleConstants.InverseLn2);
        return exponent + MultiplyAdd(f, inverseLn2, LogBeyondLinear(f) * inverseLn2);
    }

    /// <summary>The logarithm to base 10 of each lane, within 4 ULP, and exact for powers of ten.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Log10<T>(Vector512<T> x)
    {
        Vector512<T> f = SplitExponent(x, out Vector512<T> exponent) - Vector512<T>.One;
        Vector512<T> inverseLn10 = CreateFloat<T>(DoubleConstants.InverseLn10);

        // The smallest terms come first, so that only the last rounding is as large as the result's.
        Vector512<T> sum = exponent * PerType<T>(FloatConstants.Log10Of2Low, DoubleConstants.Log10Of2Low);
        sum = MultiplyAdd(LogBeyondLinear(f), inverseLn10, sum);
        sum = MultiplyAdd(f, inverseLn10, sum);
        return MultiplyAdd(exponent, PerType<T>(FloatConstants.Log10Of2High, DoubleConstants.Log10Of2High), sum);
    }

    /// <summary>The natural logarithm of 1 plus each lane, within 4 ULP even near zero.</summary>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> LogP1<T>(Vector512<T> x)
    {
        Vector512<T> f = SplitOnePlus(x, out Vector512<T> exponent);

        // Only -0 needs its sign back.
        return WithSignOf(LogOfParts(f, exponent), x);
    }

    // Returns f such that 1 + x = (1 + f) 2^exponent, with the special exponents of SplitExponent.
    [MethodImpl(Inline)]
    private static Vector512<T> SplitOnePlus<T>(Vector512<T> x, out Vector512<T> exponent)
    {
        // The sum has lost digits of x, so it only chooses the exponent, by which x and 1 are then scaled apart.
        Vector512<T> sum = Vector512<T>.One + x;
        Vector512<T> exponentBits = SubtractBits(sum, SplitExponent(sum, out exponent));

        // For the very largest exponent, the bits wrap around to minus infinity.
        Vector512<T> scaledOne = Vector512.MaxNative(SubtractBits(Vector512<T>.One, exponentBits), Vector512<T>.Zero);
        return SubtractBits(x, exponentBits) + (scaledOne - Vector512<T>.One);
    }

    // log((1 + f) 2^exponent)
    [MethodImpl(Inline)]
    private static Vector512<T> LogOfParts<T>(Vector512<T> f, Vector512<T> exponent) =>
        MultiplyAdd(exponent, CreateFloat<T>(DoubleConstants.Ln2), f + LogBeyondLinear(f));

    // log(1 + f) - f for f in [-0.25, 0.5], by the same series as in Log.
    [MethodImpl(Inline)]
    private static Vector512<T> LogBeyondLinear<T>(Vector512<T> f)
    {
        if (typeof(T) == typeof(float))
        {
            return f * f * LogTail(f.AsSingle()).As<float, T>();
        }

        Vector512<double> wide = f.AsDouble();
        Vector512<double> u = (wide + wide) / (wide + Vector512.Create(2.0));
        Vector512<double> square = u * u;
        return (u * Vector512.MultiplyAddEstimate(square, LogRatioTail(square), wide * -0.5)).As<double, T>();
    }
}
