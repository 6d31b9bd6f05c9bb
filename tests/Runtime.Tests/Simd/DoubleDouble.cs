namespace Rankwise.Tests.Simd;

/// <summary>A number of about 104 bits, held as the sum of two doubles.</summary>
internal readonly record struct DoubleDouble(double High, double Low)
{
    public static implicit operator DoubleDouble(double x) => new(x, 0);

    public static DoubleDouble operator -(DoubleDouble a) => new(-a.High, -a.Low);

    public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
    {
        DoubleDouble high = ExactSum(a.High, b.High);
        DoubleDouble low = ExactSum(a.Low, b.Low);
        DoubleDouble partial = ExactSum(high.High, high.Low + low.High);
        return ExactSum(partial.High, partial.Low + low.Low);
    }

    public static DoubleDouble operator -(DoubleDouble a, DoubleDouble b) => a + -b;

    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        double product = a.High * b.High;
        return ExactSum(product, Math.FusedMultiplyAdd(a.High, b.High, -product) + (a.High * b.Low) + (a.Low * b.High));
    }

    public static DoubleDouble operator /(DoubleDouble a, DoubleDouble b)
    {
        double quotient = a.High / b.High;
        return ExactSum(quotient, (a - (b * quotient)).High / b.High);
    }

    public DoubleDouble Sqrt()
    {
        DoubleDouble estimate = Math.Sqrt(High);
        return High == 0 ? estimate : (estimate + (this / estimate)).ScaleB(-1);
    }

    public DoubleDouble ScaleB(int exponent) => new(Math.ScaleB(High, exponent), Math.ScaleB(Low, exponent));

    private static DoubleDouble ExactSum(double a, double b)
    {
        double sum = a + b;
        double partOfB = sum - a;
        return new(sum, a - (sum - partOfB) + (b - partOfB));
    }
}
