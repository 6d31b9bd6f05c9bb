namespace Rankwise.Algebra;

/// <summary>How finely and how far a floating-point type counts.</summary>
internal static class Precision
{
    /// <summary>The distance from 1 to the next number.</summary>
    public static double Of<T>() => Math.ScaleB(1, -Format<T>().FractionBits);

    /// <summary>The exponent of the greatest power of two.</summary>
    public static int GreatestExponent<T>() => Format<T>().GreatestExponent;

    private static (int FractionBits, int GreatestExponent) Format<T>() =>
        typeof(T) == typeof(float) || typeof(T) == typeof(Complex32) ? (23, 127)
        : typeof(T) == typeof(Half) ? (10, 15)
        : (52, 1023);
}
