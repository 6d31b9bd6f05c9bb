using System.Numerics;

namespace Rankwise.Tests.Simd;

/// <summary>Random arguments that dwell where each math function is hard. tools/Accuracy uses them too.</summary>
internal sealed class MathInputs<T>(int seed)
    where T : IBinaryFloatingPointIeee754<T>, IMinMaxValue<T>
{
    private static readonly int Precision = T.One.GetSignificandBitLength();
    private static readonly int MinExponent = T.ILogB(T.Epsilon);
    private static readonly int MaxExponent = T.ILogB(T.MaxValue) + 1;
    private static readonly double LogOfSmallest = MinExponent * Math.Log(2);
    private static readonly double LogOfLargest = MaxExponent * Math.Log(2);

    private readonly Random _random = new(seed);

    /// <summary>The next arguments for a function. Only Pow uses the second.</summary>
    public (T X, T Y) Next(string function)
    {
        if (function == "Pow")
        {
            T x = T.CreateTruncating(PowBase());
            return (x, T.CreateTruncating(PowExponent(double.CreateTruncating(x))));
        }

        double argument = (function, _random.Next(5)) switch
        {
            (_, 0) => Sign() * Magnitude(MinExponent, MaxExponent),
            ("Exp", 1) => Between(LogOfSmallest - 2, LogOfLargest + 2),
            ("Exp", 2) => Between(LogOfSmallest - 2, LogOfSmallest + Precision),
            ("Log", 1) => NearOne(),
            ("Log", 2) => Magnitude(MinExponent, MaxExponent),
            ("Log", _) => Between(0, 4),
            ("Sin" or "Cos", 1) => Sign() * Math.Round(Magnitude(0, 42)) * (Math.PI / 2),
            ("Sin" or "Cos", 2) => Sign() * Magnitude(0, 44),
            ("Tanh", 1) => Between(-22, 22),
            ("Tanh", 2) => Between(-0.6, 0.6),
            (_, 3) => Sign() * Magnitude(-Precision, 2),
            _ => Between(-10, 10),
        };
        return (T.CreateTruncating(argument), T.Zero);
    }

    private double PowBase() =>
        _random.Next(6) switch
        {
            0 => Magnitude(MinExponent, MaxExponent),
            1 => NearOne(),
            2 => -NearOne(),
            3 => Between(0.7, 1.6),
            4 => Between(1.45, 1.5), // The logarithm's series is at its worst here.
            _ => Between(-20, 20),
        };

    private double PowExponent(double x)
    {
        double y = _random.Next(8) switch
        {
            0 => Sign() * Magnitude(MinExponent, MaxExponent),
            1 or 2 => Between(-10, 10),
            _ => Between(LogOfSmallest - 2, LogOfLargest + 2) / Math.Log(Math.Abs(x)),
        };
        return x < 0 && _random.Next(8) != 0 ? Math.Round(y) : y;
    }

    private double NearOne() => 1 + (Sign() * Magnitude(-Precision, -1));

    private double Sign() => (2 * _random.Next(2)) - 1;

    private double Magnitude(int minExponent, int maxExponent) => Math.ScaleB(1 + Fraction(), _random.Next(minExponent, maxExponent));

    private double Between(double low, double high) => Math.FusedMultiplyAdd(high - low, Fraction(), low);

    // A seeded NextDouble has only 31 random bits.
    private double Fraction() => Math.ScaleB(((long)_random.Next(1 << 26) << 27) | (long)_random.Next(1 << 27), -53);
}
