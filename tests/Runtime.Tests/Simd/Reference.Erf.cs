namespace Rankwise.Tests.Simd;

internal static partial class Reference
{
    // Below this erf's series is short, and above it erfc's continued fraction is.
    private const double ErfSeriesLimit = 3;
    private const int ContinuedFractionDepth = 70;

    private static Exact Erf(double x)
    {
        if (Math.Abs(x) >= ErfSeriesLimit)
        {
            return new(Math.Sign(x) * (1 - Erfc(Math.Abs(x)).Unscaled));
        }

        int scale = Math.ILogB(x);
        DoubleDouble square = (DoubleDouble)x * x;
        DoubleDouble term = Math.ScaleB(x, -scale);
        DoubleDouble sum = term;
        for (int k = 3; Matters(term, sum); k += 2)
        {
            term = term * square.ScaleB(1) / k;
            sum += term;
        }

        return new(2 * sum * Exp(-square).Unscaled / SqrtPi, scale);
    }

    private static Exact Erfc(double x)
    {
        if (x < ErfSeriesLimit)
        {
            return new(1 - Erf(x).Unscaled);
        }

        DoubleDouble fraction = x;
        for (int k = ContinuedFractionDepth; k > 0; k--)
        {
            fraction = x + (k / 2.0 / fraction);
        }

        Exact gaussian = Exp((DoubleDouble)x * -x);
        return gaussian with { Value = gaussian.Value / (SqrtPi * fraction) };
    }
}
