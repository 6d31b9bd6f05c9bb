using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>
/// Powers, roots and logarithms of one complex number. Unlike .NET's, they overflow or underflow only where the result does.
/// </summary>
internal static class ComplexPowers
{
    // Between these, a magnitude has all its digits, and so has its reciprocal.
    private const double Tiny = 1e-290;
    private const double Huge = 1e290;

    /// <summary>.NET ignores the sign of a zero imaginary part, which says on which side of the branch cut a number lies.</summary>
    public static Complex Sqrt(Complex value)
    {
        int half = ExcessExponent(value) / 2;
        Complex root = PowersOfTwo.Scale(Complex.Sqrt(PowersOfTwo.Scale(value, -2 * half)), half);
        return value.Imaginary == 0 ? new(root.Real, Math.CopySign(root.Imaginary, value.Imaginary)) : root;
    }

    public static Complex Exp(Complex value)
    {
        double magnitude = Math.Exp(value.Real);
        if (value.Imaginary == 0)
        {
            return new(magnitude, value.Imaginary);
        }

        if (!double.IsInfinity(magnitude))
        {
            return Complex.FromPolarCoordinates(magnitude, value.Imaginary);
        }

        // A small sine or cosine can bring a part back into range, so it is the first factor.
        double root = Math.Exp(value.Real / 4);
        double Part(double share) => share * root * root * root * root;
        return new(Part(Math.Cos(value.Imaginary)), Part(Math.Sin(value.Imaginary)));
    }

    public static Complex Log(Complex value)
    {
        int excess = ExcessExponent(value);
        return new(Math.Log(PowersOfTwo.Scale(value, -excess).Magnitude) + (excess * Math.Log(2)), value.Phase);
    }

    /// <summary>.NET's power of zero is zero for every exponent but zero, and it rounds where multiplying would be exact.</summary>
    public static Complex Pow(Complex value, Complex exponent)
    {
        const int FewestForLogarithms = 100;
        if (value == Complex.Zero)
        {
            return exponent == Complex.Zero ? Complex.One
                : exponent.Real > 0 ? Complex.Zero
                : Complex.NaN;
        }

        bool isWhole = Complex.IsInteger(exponent);
        bool isMultiplied = isWhole && Math.Abs(exponent.Real) < FewestForLogarithms;
        if (isWhole && value.Imaginary == 0 && !(isMultiplied && Complex.IsFinite(value)))
        {
            // The sine of a rounded multiple of π is not zero, and an infinite magnitude would blow it up.
            return Math.Pow(value.Real, exponent.Real);
        }

        return isMultiplied ? WholePower(value, (int)exponent.Real) : PolarPower(value, exponent);
    }

    /// <summary>Mends one over a number, which the operator takes to zero if the divisor is near the greatest.</summary>
    public static Complex MendReciprocal(Complex value, Complex quotient) =>
        quotient == Complex.Zero && Complex.IsFinite(value) ? WholePower(value, -1) : quotient;

    private static Complex WholePower(Complex value, int exponent)
    {
        Complex power = Multiplied(value, Math.Abs(exponent));
        if (exponent >= 0 ? Complex.IsFinite(power) : IsModerate(GreaterPart(power)))
        {
            return exponent >= 0 ? power : Complex.One / power;
        }

        // Scaling comes second, since it can take a much smaller part to zero.
        int shift = PowersOfTwo.ExponentOf(GreaterPart(value));
        Complex scaled = Multiplied(PowersOfTwo.Scale(value, -shift), Math.Abs(exponent));
        return PowersOfTwo.Scale(exponent >= 0 ? scaled : Complex.One / scaled, shift * exponent);
    }

    private static Complex Multiplied(Complex value, int times)
    {
        Complex power = Complex.One;
        for (; times != 0; times >>= 1, value *= value)
        {
            power = times % 2 == 1 ? power * value : power;
        }

        return power;
    }

    private static Complex PolarPower(Complex value, Complex exponent)
    {
        Complex logarithm = Log(value);
        Complex product =
            exponent.Imaginary == 0 ? new(exponent.Real * logarithm.Real, exponent.Real * logarithm.Imaginary) : exponent * logarithm;

        // A real power keeps more digits than the exponential of a logarithm.
        double magnitude = value.Magnitude;
        double growth = Math.Pow(magnitude, exponent.Real);
        double damping = Math.Exp(-exponent.Imaginary * logarithm.Imaginary);
        return IsModerate(magnitude) && IsModerate(growth) && IsModerate(damping) && IsModerate(growth * damping)
            ? Complex.FromPolarCoordinates(growth * damping, product.Imaginary)
            : Exp(product);
    }

    /// <summary>By which power of two to divide a number, so that its magnitude neither overflows nor is subnormal.</summary>
    private static int ExcessExponent(Complex value) =>
        GreaterPart(value) switch
        {
            > Huge => 2,
            < Tiny => -100,
            _ => 0,
        };

    private static double GreaterPart(Complex value) => Math.Max(Math.Abs(value.Real), Math.Abs(value.Imaginary));

    private static bool IsModerate(double size) => size is >= Tiny and <= Huge;
}
