using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>Scaling by powers of two, which moves a number through its type's range without rounding it.</summary>
internal static class PowersOfTwo
{
    /// <summary>A number times two to a power, which the type itself need not hold.</summary>
    public static T Scale<T>(T value, int exponent)
        where T : INumberBase<T> =>
        typeof(T) == typeof(double) ? (T)(object)Math.ScaleB((double)(object)value, exponent)
        : typeof(T) == typeof(float) ? (T)(object)MathF.ScaleB((float)(object)value, exponent)
        : typeof(T) == typeof(Complex) ? (T)(object)ScaleParts((Complex)(object)value, exponent)
        : typeof(T) == typeof(Complex32) ? (T)(object)(Complex32)ScaleParts((Complex32)(object)value, exponent)
        : T.CreateTruncating(Math.ScaleB(double.CreateTruncating(value), exponent));

    /// <summary>The exponent of the power of two at or below a size. It is 0 for a size that no scaling would change.</summary>
    public static int ExponentOf(double size) => size == 0 || !double.IsFinite(size) ? 0 : Math.ILogB(size);

    private static Complex ScaleParts(Complex value, int exponent) =>
        new(Math.ScaleB(value.Real, exponent), Math.ScaleB(value.Imaginary, exponent));
}
