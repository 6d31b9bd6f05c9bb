using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>How complex numbers are compared. NaN comes last.</summary>
public enum ComplexOrder
{
    /// <summary>By their distance from zero alone.</summary>
    Magnitude,

    /// <summary>By their real parts, and then by their imaginary ones, as in NumPy.</summary>
    RealPart,
}

/// <summary>Functions of one complex number that .NET lacks.</summary>
internal static class ComplexScalars
{
    public static Complex Sign(Complex value)
    {
        // The magnitude of a finite number may overflow, or lose digits by being subnormal.
        double greater = Math.Max(Math.Abs(value.Real), Math.Abs(value.Imaginary));
        static double Direction(double part) => double.IsInfinity(part) ? Math.Sign(part) : 0;
        Complex scaled = double.IsInfinity(greater) ? new(Direction(value.Real), Direction(value.Imaginary)) : value / greater;
        return greater == 0 ? Complex.Zero : scaled / scaled.Magnitude;
    }

    /// <summary>.NET ignores the sign of a zero imaginary part, which says on which side of the branch cut a number lies.</summary>
    public static Complex Sqrt(Complex value) =>
        Complex.Sqrt(value) is var root && value.Imaginary == 0 ? new(root.Real, Math.CopySign(root.Imaginary, value.Imaginary)) : root;

    /// <summary>.NET's gives infinity times zero for a large real number.</summary>
    public static Complex Exp(Complex value) => value.Imaginary == 0 ? new(Math.Exp(value.Real), value.Imaginary) : Complex.Exp(value);

    /// <summary>.NET's power of zero is zero for every exponent but zero, and it rounds where multiplying would be exact.</summary>
    public static Complex Pow(Complex value, Complex exponent)
    {
        if (value == Complex.Zero || !Complex.IsInteger(exponent) || Math.Abs(exponent.Real) >= 100)
        {
            return value == Complex.Zero && exponent != Complex.Zero && !(exponent.Real > 0) ? Complex.NaN : Complex.Pow(value, exponent);
        }

        Complex power = Complex.One;
        for (int rest = (int)Math.Abs(exponent.Real); rest != 0; rest >>= 1, value *= value)
        {
            power = rest % 2 == 1 ? power * value : power;
        }

        return exponent.Real < 0 ? Complex.One / power : power;
    }

    public static Complex Round(Complex value, int decimals) =>
        new(Math.Round(value.Real, decimals), Math.Round(value.Imaginary, decimals));

    public static int Compare(Complex left, Complex right, ComplexOrder order) =>
        HasNaN(left) || HasNaN(right) ? HasNaN(left).CompareTo(HasNaN(right))
        : order == ComplexOrder.Magnitude ? left.Magnitude.CompareTo(right.Magnitude)
        : (left.Real, left.Imaginary).CompareTo((right.Real, right.Imaginary));

    /// <summary>The greater number for a direction of 1, and the lesser for -1. NaN wins, and then the first.</summary>
    public static Complex Extreme(Complex first, Complex second, ComplexOrder order, int direction) =>
        HasNaN(first) || (!HasNaN(second) && direction * Compare(first, second, order) >= 0) ? first : second;

    public static T Extreme<T>(NdArray<T> array, ComplexOrder order, int direction)
        where T : INumberBase<T>
    {
        ArgumentNullException.ThrowIfNull(array);
        Complex? best = null;
        foreach (T element in array)
        {
            best = Extreme(best ?? Complex.CreateTruncating(element), Complex.CreateTruncating(element), order, direction);
        }

        return T.CreateTruncating(
            best ?? throw new ShapeException($"{(direction > 0 ? "Max" : "Min")}: shape {array.Shape} has no elements.")
        );
    }

    public static NdArray<T> Normal<T>(ReadOnlySpan<int> lengths, Random random, double standardDeviation)
        where T : INumberBase<T>
    {
        ArrayDouble parts = ArrayDouble.RandomNormal([.. lengths, 2], random, 0, standardDeviation / Math.Sqrt(2));
        return ComplexParts<Complex, double>.Combine(parts.Slice(-1, 0), parts.Slice(-1, 1)).Cast<T>();
    }

    public static NdArray<T> InRing<T>(ReadOnlySpan<int> lengths, Random random, double low, double high)
        where T : INumberBase<T>
    {
        ArgumentNullException.ThrowIfNull(random);
        return low >= 0 && low <= high && double.IsFinite(high)
            ? ArrayDouble
                .RandomUniform(lengths, random)
                .Map(share =>
                    T.CreateTruncating(Complex.FromPolarCoordinates(double.Lerp(low, high, share), Math.Tau * random.NextDouble()))
                )
            : throw new ArgumentOutOfRangeException(
                nameof(low),
                FormattableString.Invariant($"RandomWithMagnitude: there are no magnitudes from {low} to {high}.")
            );
    }

    private static bool HasNaN(Complex value) => double.IsNaN(value.Real) || double.IsNaN(value.Imaginary);
}
