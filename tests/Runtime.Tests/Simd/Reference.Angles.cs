namespace Rankwise.Tests.Simd;

internal static partial class Reference
{
    private static Exact Atan2(double y, double x)
    {
        (int yExponent, int xExponent) = (Math.ILogB(y), Math.ILogB(x));
        if (x > 0 && yExponent < xExponent - 100)
        {
            // The angle is the slope, which may be subnormal.
            return new((DoubleDouble)Math.ScaleB(y, -yExponent) / Math.ScaleB(x, -xExponent), yExponent - xExponent);
        }

        int scale = Math.Max(yExponent, xExponent);
        return new(Angle(Math.ScaleB(y, -scale), Math.ScaleB(x, -scale)));
    }

    private static DoubleDouble Angle(DoubleDouble y, DoubleDouble x)
    {
        if (double.IsNegative(y.High))
        {
            return -Angle(-y, x);
        }

        return y.High > Math.Abs(x.High) ? (Pi / 2) - Atan(x / y)
            : x.High < 0 ? Pi + Atan(y / x)
            : Atan(y / x);
    }

    // Halves the angle until the series is short.
    private static DoubleDouble Atan(DoubleDouble x) =>
        Math.Abs(x.High) > 0.1 ? 2 * Atan(x / (1 + (1 + (x * x)).Sqrt())) : OddSeries(x, -x * x);

    // sqrt(1 - leg^2)
    private static DoubleDouble OtherLeg(DoubleDouble leg) => ((1 - leg) * (1 + leg)).Sqrt();
}
