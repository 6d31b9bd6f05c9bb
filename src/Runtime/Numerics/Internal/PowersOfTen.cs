using System.Globalization;

namespace Rankwise.Internal;

/// <summary>The doubles nearest to the powers of ten.</summary>
internal static class PowersOfTen
{
    /// <summary>The table reaches this far both ways, which is past overflow and underflow.</summary>
    public const int MaxExponent = 330;

    // Parsing rounds correctly on every platform, which Math.Pow does not promise.
    private static readonly double[] Table = [.. Enumerable.Range(-MaxExponent, (2 * MaxExponent) + 1).Select(Parse)];

    public static double Nearest(int exponent) => Table[exponent + MaxExponent];

    private static double Parse(int exponent) =>
        double.Parse("1e" + exponent.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
