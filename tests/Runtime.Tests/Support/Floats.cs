namespace Rankwise.Tests.Support;

/// <summary>The limits of a floating-point type, and random numbers from all of its range.</summary>
internal static class Floats<T>
    where T : System.Numerics.IFloatingPointIeee754<T>
{
    /// <summary>The distance from 1 to the next number.</summary>
    public static double Precision { get; } = Wide(T.BitIncrement(T.One) - T.One);

    public static int GreatestExponent { get; } = T.ILogB(T.BitDecrement(T.PositiveInfinity));

    public static double Wide(T value) => double.CreateTruncating(value);

    /// <summary>A finite number of either sign. One in four is near the least, and one in four near the greatest.</summary>
    public static T Draw(Random random)
    {
        int least = (int)Math.Round(Math.Log2(Wide(T.Epsilon)));
        int exponent = random.Next(4) switch
        {
            0 => least + random.Next(8),
            1 => GreatestExponent - random.Next(2),
            2 => random.Next(-4, 5),
            _ => random.Next(least, GreatestExponent),
        };
        return T.CreateTruncating(Math.ScaleB(1 + (0.99 * random.NextDouble()), exponent) * ((2 * random.Next(2)) - 1));
    }

    /// <summary>A finite number that is a few roundings away from another.</summary>
    public static T Near(T value, Random random)
    {
        bool goesUp = T.IsNegative(value);
        for (int steps = random.Next(12); steps > 0; steps--)
        {
            value = goesUp ? T.BitIncrement(value) : T.BitDecrement(value);
        }

        return value;
    }
}
