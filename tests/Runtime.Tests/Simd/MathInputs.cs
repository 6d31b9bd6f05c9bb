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

    /// <summary>The next arguments for a function. Most use only the first.</summary>
    public (T X, T Y) Next(string function)
    {
        if (function == "Pow")
        {
            T x = T.CreateTruncating(PowBase());
            return (x, T.CreateTruncating(PowExponent(double.CreateTruncating(x))));
        }

        if (MathFunctions.TakesTwoArguments(function))
        {
            return Point();
        }

        double argument = (function, _random.Next(5)) switch
        {
            (_, 0) => Sign() * Magnitude(MinExponent, MaxExponent),
            ("Exp" or "ExpM1", 1) => Between(LogOfSmallest - 2, LogOfLargest + 2),
            ("Exp", 2) => Between(LogOfSmallest - 2, LogOfSmallest + Precision),
            ("Log" or "Log2" or "Log10", 1) => NearOne(),
            ("Log" or "Log2" or "Log10", 2) => Magnitude(MinExponent, MaxExponent),
            ("Log" or "Log2" or "Log10", _) => Between(0, 4),
            ("Sin" or "Cos" or "Tan", 1) => Sign() * Math.Round(Magnitude(0, 42)) * (Math.PI / 2),
            ("Sin" or "Cos" or "Tan", 2) => Sign() * Magnitude(0, 44),
            ("Tanh", 1) => Between(-22, 22),
            ("Tanh", 2) => Between(-0.6, 0.6),
            ("Asin" or "Acos" or "Atanh", 1) => Sign() * NearOne(),
            ("Asin" or "Acos", 2) => Sign() * Between(0.45, 0.6), // The two formulas meet here.
            ("Asin" or "Acos" or "Atanh", 4) => Between(-1, 1),
            ("Atan" or "Sinh" or "Cosh" or "Asinh" or "LogP1" or "ExpM1" or "Erf" or "Erfc", 2) => Between(-1.5, 1.5),
            ("Atan" or "Asinh", 1) => Sign() * Magnitude(0, 64),
            ("Sinh" or "Cosh", 1) => Sign() * Between(0, LogOfLargest + 2),
            ("Acosh", 1) => NearOne(),
            ("Acosh", 2) => Magnitude(0, 64),
            ("Acosh", 3) => Between(1, 1.2),
            ("Atanh", 2) => Between(-0.3, 0.3),
            ("LogP1", 1) => -NearOne(),
            ("Exp2", 1) => Between(MinExponent - 2, MaxExponent + 2),
            ("Exp10", 1) => Between(LogOfSmallest - 2, LogOfLargest + 2) / Math.Log(10),
            ("Erfc", 1) => Between(0, Math.Sqrt(2 - LogOfSmallest)),
            (_, 3) => Sign() * Magnitude(-Precision, 2),
            _ => Between(-10, 10),
        };
        return (T.CreateTruncating(argument), T.Zero);
    }

    // Mostly the two coordinates are of like size, as otherwise one hardly counts.
    private (T X, T Y) Point()
    {
        double x = Sign() * (_random.Next(2) == 0 ? Magnitude(MinExponent, MaxExponent) : Between(0, 10));
        double y = _random.Next(4) switch
        {
            0 => Magnitude(MinExponent, MaxExponent),
            1 => x * Magnitude(-Precision, Precision),
            _ => x * Between(0, 2),
        };
        return (T.CreateTruncating(x), T.CreateTruncating(Sign() * y));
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
