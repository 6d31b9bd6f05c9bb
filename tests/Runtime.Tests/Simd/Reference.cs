using System.Numerics;

namespace Rankwise.Tests.Simd;

/// <summary>A true value, <c>Value * 2^Scale</c>. The scale keeps subnormal results precise.</summary>
internal readonly record struct Exact(DoubleDouble Value, int Scale = 0)
{
    public DoubleDouble Unscaled => Value.ScaleB(Scale);
}

/// <summary>The math functions to 80 bits or more, from their series.</summary>
internal static partial class Reference
{
    private const int FractionBits = 1280;
    private const double Negligible = 1e-33;

    // Machin's formula, in fixed point: long enough to reduce the largest double.
    private static readonly BigInteger HalfPi = (8 * ArcTangentOfInverse(5)) - (2 * ArcTangentOfInverse(239));
    private static readonly DoubleDouble Ln2 = LogNearOne(2);
    private static readonly DoubleDouble Ln10 = Log(10);
    private static readonly DoubleDouble Pi = 4 * Atan(1);
    private static readonly DoubleDouble SqrtPi = Pi.Sqrt();

    /// <summary>Null where the result is NaN, or so plainly zero, infinite or x itself that Math's will do.</summary>
    public static Exact? Of(string function, double x, double y) =>
        function switch
        {
            _ when !double.IsFinite(x) || !double.IsFinite(y) || x == 0 => null,
            "Exp" when Math.Abs(x) < 800 => Exp(x),
            "Log" when x > 0 => new(Log(x)),
            "Sin" or "Tanh" when Math.Abs(x) < 1e-20 => null,
            "Sin" => new(Math.Sign(x) * Sin(Math.Abs(x), quarterTurns: 0)),
            "Cos" => new(Sin(Math.Abs(x), quarterTurns: 1)),
            "Tanh" when Math.Abs(x) < 40 => new(Tanh(x)),
            "Pow" when (x > 0 || double.IsInteger(y)) && Math.Abs(y * Math.Log(Math.Abs(x))) < 800 => Pow(x, y),
            "Tan" or "Asin" or "Atan" or "Sinh" or "Asinh" or "Atanh" or "LogP1" or "ExpM1" when Math.Abs(x) < 1e-30 => new(x),
            "Tan" => new(Math.Sign(x) * Sin(Math.Abs(x), quarterTurns: 0) / Sin(Math.Abs(x), quarterTurns: 1)),
            "Asin" when Math.Abs(x) <= 1 => new(Angle(x, OtherLeg(x))),
            "Acos" when Math.Abs(x) <= 1 => new(Angle(OtherLeg(x), x)),
            "Atan" => Atan2(x, 1),
            "Atan2" when y != 0 => Atan2(x, y),
            "Sinh" when Math.Abs(x) < 800 => Sinh(x),
            "Cosh" when Math.Abs(x) < 800 => Cosh(x),
            "Asinh" => new(Math.Sign(x) * Asinh(Math.Abs(x))),
            "Acosh" when x >= 1 => new(Acosh(x)),
            "Atanh" when Math.Abs(x) < 1 => new((LogOfOnePlus(x) - LogOfOnePlus(-x)) / 2),
            "Log2" when x > 0 => new(Log(x) / Ln2),
            "Log10" when x > 0 => new(Log(x) / Ln10),
            "LogP1" when x > -1 => new(LogOfOnePlus(x)),
            "Exp2" when Math.Abs(x) < 1200 => Exp(x * Ln2),
            "Exp10" when Math.Abs(x) < 350 => Exp(x * Ln10),
            "ExpM1" when Math.Abs(x) < 800 => x > 100 ? Exp(x) : new(Growth(x)),
            "Cbrt" => Cbrt(x),
            "Hypot" => Hypot(x, y),
            "Erf" => Erf(Math.Clamp(x, -30, 30)),
            "Erfc" => Erfc(Math.Clamp(x, -30, 30)),
            _ => null,
        };

    private static Exact Exp(DoubleDouble x)
    {
        double n = Math.Round(x.High / Ln2.High);
        return new(1 + ExpMinusOne(x - (Ln2 * n)), (int)n);
    }

    private static Exact Pow(double x, double y)
    {
        Exact magnitude = Exp(y * Log(Math.Abs(x)));
        return x < 0 && double.IsOddInteger(y) ? magnitude with { Value = -magnitude.Value } : magnitude;
    }

    private static DoubleDouble Tanh(double x)
    {
        DoubleDouble growth = Growth(2 * x);
        return growth / (growth + 2);
    }

    // exp(x) - 1
    private static DoubleDouble Growth(double x) => Math.Abs(x) < 0.5 ? ExpMinusOne(x) : Exp(x).Unscaled - 1;

    private static Exact Sinh(double x)
    {
        if (Math.Abs(x) > 40)
        {
            Exact cosh = Cosh(x);
            return cosh with { Value = Math.Sign(x) * cosh.Value };
        }

        return new((Growth(x) - Growth(-x)) / 2);
    }

    private static Exact Cosh(double x)
    {
        (DoubleDouble exp, int scale) = Exp(Math.Abs(x));
        return new(exp + (1 / exp).ScaleB(-2 * scale), scale - 1);
    }

    private static DoubleDouble Asinh(double x)
    {
        DoubleDouble square = (DoubleDouble)x * x;
        return x > 1e30 ? Log(x) + Ln2 : LogOfOnePlus(x + (square / (1 + (1 + square).Sqrt())));
    }

    private static DoubleDouble Acosh(double x)
    {
        DoubleDouble excess = (DoubleDouble)x - 1;
        return x > 1e30 ? Log(x) + Ln2 : LogOfOnePlus(excess + (excess * (excess + 2)).Sqrt());
    }

    private static Exact Cbrt(double x)
    {
        int scale = Math.ILogB(x) / 3;
        double reduced = Math.ScaleB(x, -3 * scale);
        DoubleDouble estimate = Math.Cbrt(reduced);
        return new(((2 * estimate) + (reduced / (estimate * estimate))) / 3, scale);
    }

    private static Exact Hypot(double x, double y)
    {
        int scale = Math.ILogB(Math.MaxMagnitude(x, y));
        DoubleDouble width = Math.ScaleB(x, -scale);
        DoubleDouble height = Math.ScaleB(y, -scale);
        return new(((width * width) + (height * height)).Sqrt(), scale);
    }

    private static DoubleDouble Log(DoubleDouble x)
    {
        int exponent = (int)Math.Round(Math.Log2(x.High));
        return (Ln2 * exponent) + LogNearOne(x.ScaleB(-exponent));
    }

    private static DoubleDouble LogOfOnePlus(DoubleDouble x) => Math.Abs(x.High) < 0.25 ? 2 * AtanhNearZero(x / (x + 2)) : Log(x + 1);

    private static DoubleDouble ExpMinusOne(DoubleDouble x)
    {
        DoubleDouble sum = x,
            term = x;
        for (int k = 2; Matters(term, sum); k++)
        {
            term = term * x / k;
            sum += term;
        }

        return sum;
    }

    private static DoubleDouble LogNearOne(DoubleDouble x) => 2 * AtanhNearZero((x - 1) / (x + 1));

    private static DoubleDouble AtanhNearZero(DoubleDouble x) => OddSeries(x, x * x);

    // x (1 + square / 3 + square^2 / 5 + ...)
    private static DoubleDouble OddSeries(DoubleDouble x, DoubleDouble square)
    {
        DoubleDouble sum = x,
            power = x;
        for (int k = 3; Matters(power, sum); k += 2)
        {
            power *= square;
            sum += power / k;
        }

        return sum;
    }

    // sin(x + quarterTurns pi / 2), for a positive x.
    private static DoubleDouble Sin(double x, int quarterTurns)
    {
        DoubleDouble r = x;
        if (x > 0.75)
        {
            int exponent = Math.ILogB(x) - 52;
            BigInteger fixedPoint = new BigInteger(Math.ScaleB(x, -exponent)) << (FractionBits + exponent);
            BigInteger quotient = (fixedPoint + (HalfPi / 2)) / HalfPi;
            BigInteger remainder = (fixedPoint - (quotient * HalfPi)) >> (FractionBits - 256);
            double high = (double)remainder;
            r = ((DoubleDouble)high + (double)(remainder - new BigInteger(high))).ScaleB(-256);
            quarterTurns += (int)(quotient % 4);
        }

        bool isCosine = quarterTurns % 2 == 1;
        DoubleDouble term = isCosine ? 1 : r,
            sum = term,
            square = r * r;
        for (int k = isCosine ? 2 : 3; Matters(term, sum); k += 2)
        {
            term = -term * square / (k * (k - 1));
            sum += term;
        }

        return quarterTurns % 4 >= 2 ? -sum : sum;
    }

    private static bool Matters(DoubleDouble term, DoubleDouble sum) => Math.Abs(term.High) > Negligible * Math.Abs(sum.High);

    private static BigInteger ArcTangentOfInverse(int n)
    {
        BigInteger sum = 0,
            power = (BigInteger.One << FractionBits) / n;
        for (int k = 1; !power.IsZero; k += 2)
        {
            sum += power / k;
            power /= -n * n;
        }

        return sum;
    }
}
