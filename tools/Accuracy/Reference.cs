using System.Numerics;

namespace Rankwise.Accuracy;

/// <summary>A true value, <c>Value * 2^Scale</c>. The scale keeps subnormal results precise.</summary>
internal readonly record struct Exact(DoubleDouble Value, int Scale = 0);

/// <summary>The math functions to 90 bits or more, from their Taylor series.</summary>
internal static class Reference
{
    private const int FractionBits = 1280;
    private const double Negligible = 1e-33;

    // Machin's formula, in fixed point: long enough to reduce the largest double.
    private static readonly BigInteger HalfPi = (8 * ArcTangentOfInverse(5)) - (2 * ArcTangentOfInverse(239));
    private static readonly DoubleDouble Ln2 = LogNearOne(2);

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
        Exact exp = Exp(2 * x);
        DoubleDouble growth = exp.Scale == 0 ? ExpMinusOne(2 * x) : exp.Value.ScaleB(exp.Scale) - 1;
        return growth / (growth + 2);
    }

    private static DoubleDouble Log(double x)
    {
        int exponent = (int)Math.Round(Math.Log2(x));
        return (Ln2 * exponent) + LogNearOne(Math.ScaleB(x, -exponent));
    }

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

    private static DoubleDouble LogNearOne(DoubleDouble x)
    {
        DoubleDouble ratio = (x - 1) / (x + 1);
        DoubleDouble sum = ratio,
            power = ratio,
            square = ratio * ratio;
        for (int k = 3; Matters(power, sum); k += 2)
        {
            power *= square;
            sum += power / k;
        }

        return 2 * sum;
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
