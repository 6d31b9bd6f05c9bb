namespace Rankwise.Tests.Simd;

/// <summary>
/// Errors in units of the spacing of numbers at the true value. Infinity counts as the number after the
/// largest, and a wrong sign or a wrong NaN as an infinite error.
/// </summary>
internal static class UlpError
{
    private static readonly double FloatInfinity = Math.ScaleB(1, 128);
    private static readonly double SmallestNormalFloat = Math.ScaleB(1, -126);

    /// <summary>The error of a result, given its two arguments. Floats are held against doubles, and doubles against series.</summary>
    public static Func<T, T, T, double> Meter<T>(string function)
    {
        var scalar = MathFunctions.Scalar<double>(function);
        Func<float, float, float, double> ofFloat = (x, y, actual) => Of(actual, scalar(x, y));
        Func<double, double, double, double> ofDouble = (x, y, actual) =>
            Reference.Of(function, x, y) is { } exact ? Of(actual, exact) : UnlessSame(actual, scalar(x, y));
        return ofFloat as Func<T, T, T, double> ?? (Func<T, T, T, double>)(object)ofDouble;
    }

    private static double Of(float actual, double exact)
    {
        if (float.IsNaN(actual) || double.IsNaN(exact) || float.IsNegative(actual) != double.IsNegative(exact))
        {
            return float.IsNaN(actual) && double.IsNaN(exact) ? 0 : double.PositiveInfinity;
        }

        const long ExponentField = 0x7FFL << 52;
        double magnitude = Math.Min(Math.Abs(exact), FloatInfinity);
        double powerOfTwo = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(magnitude) & ExponentField);
        double difference = Math.Abs(Math.Min(Math.Abs(actual), FloatInfinity) - magnitude);
        return difference * (1 << 23) / Math.Clamp(powerOfTwo, SmallestNormalFloat, FloatInfinity / 2);
    }

    private static double Of(double actual, Exact exact)
    {
        (DoubleDouble value, int scale) = exact;
        if (double.IsNaN(actual) || double.IsNegative(actual) != double.IsNegative(value.High))
        {
            return double.PositiveInfinity;
        }

        if (value.High == 0)
        {
            return actual == 0 ? 0 : double.PositiveInfinity;
        }

        bool justBelowPowerOfTwo = double.IsPow2(Math.Abs(value.High)) && Math.Sign(value.Low) == -Math.Sign(value.High);
        int exponent = Math.ILogB(value.High) + scale - (justBelowPowerOfTwo ? 1 : 0);
        if (exponent > 1023 && double.IsInfinity(actual))
        {
            return 0;
        }

        double scaled = double.IsInfinity(actual) ? Math.ScaleB(Math.Sign(actual), 1024 - scale) : Math.ScaleB(actual, -scale);
        return Math.ScaleB(Math.Abs((value - scaled).High), scale + 52 - Math.Clamp(exponent, -1022, 1023));
    }

    /// <summary>No error for the same value, and an infinite one for any other.</summary>
    private static double UnlessSame(double actual, double expected) =>
        actual.Equals(expected) && (double.IsNaN(actual) || double.IsNegative(actual) == double.IsNegative(expected))
            ? 0
            : double.PositiveInfinity;
}
