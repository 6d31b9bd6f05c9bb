namespace Rankwise.Algebra;

/// <summary>How finely a floating-point type counts.</summary>
internal static class Precision
{
    /// <summary>The distance from 1 to the next number.</summary>
    public static double Of<T>() =>
        Math.ScaleB(
            1,
            typeof(T) == typeof(float) || typeof(T) == typeof(Complex32) ? -23
                : typeof(T) == typeof(Half) ? -10
                : -52
        );
}
