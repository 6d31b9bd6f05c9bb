using System.Numerics;

namespace Rankwise;

/// <summary>A complex number of two <see cref="float"/>s. For the functions that it lacks, it converts to <see cref="Complex"/> by itself.</summary>
/// <param name="real">The real part.</param>
/// <param name="imaginary">The imaginary part.</param>
public readonly partial struct Complex32(float real, float imaginary) : ISignedNumber<Complex32>
{
    /// <summary>The real part.</summary>
    public float Real { get; } = real;

    /// <summary>The imaginary part.</summary>
    public float Imaginary { get; } = imaginary;

    /// <summary>The distance from zero.</summary>
    public float Magnitude => (float)Complex.Abs(this);

    /// <summary>The angle to the positive real axis, from -π to π.</summary>
    public float Phase => MathF.Atan2(Imaginary, Real);

    /// <inheritdoc/>
    public static Complex32 Zero => default;

    /// <inheritdoc/>
    public static Complex32 One => new(1, 0);

    /// <summary>The imaginary unit.</summary>
    public static Complex32 ImaginaryOne => new(0, 1);

    /// <summary>A real number as a complex one.</summary>
    public static implicit operator Complex32(float value) => new(value, 0);

    /// <summary>Widens both parts.</summary>
    public static implicit operator Complex(Complex32 value) => new(value.Real, value.Imaginary);

    /// <summary>Rounds both parts.</summary>
    public static explicit operator Complex32(Complex value) => new((float)value.Real, (float)value.Imaginary);

    /// <inheritdoc/>
    public static Complex32 operator +(Complex32 left, Complex32 right) => new(left.Real + right.Real, left.Imaginary + right.Imaginary);

    /// <inheritdoc/>
    public static Complex32 operator -(Complex32 left, Complex32 right) => new(left.Real - right.Real, left.Imaginary - right.Imaginary);

    /// <inheritdoc/>
    public static Complex32 operator *(Complex32 left, Complex32 right) =>
        new((left.Real * right.Real) - (left.Imaginary * right.Imaginary), (left.Imaginary * right.Real) + (left.Real * right.Imaginary));

    /// <summary>Divides by Smith's method, as <see cref="Complex"/> does, which avoids needless overflow.</summary>
    public static Complex32 operator /(Complex32 left, Complex32 right)
    {
        (float a, float b, float c, float d) = (left.Real, left.Imaginary, right.Real, right.Imaginary);
        if (MathF.Abs(d) < MathF.Abs(c))
        {
            float slope = d / c;
            return new((a + (b * slope)) / (c + (d * slope)), (b - (a * slope)) / (c + (d * slope)));
        }

        float ratio = c / d;
        return new((b + (a * ratio)) / (d + (c * ratio)), ((b * ratio) - a) / (d + (c * ratio)));
    }

    /// <inheritdoc/>
    public static Complex32 operator -(Complex32 value) => new(-value.Real, -value.Imaginary);

    /// <inheritdoc/>
    public static Complex32 operator +(Complex32 value) => value;

    /// <inheritdoc/>
    public static Complex32 operator ++(Complex32 value) => value + One;

    /// <inheritdoc/>
    public static Complex32 operator --(Complex32 value) => value - One;

    /// <inheritdoc/>
    public static bool operator ==(Complex32 left, Complex32 right) => left.Real == right.Real && left.Imaginary == right.Imaginary;

    /// <inheritdoc/>
    public static bool operator !=(Complex32 left, Complex32 right) => !(left == right);

    /// <summary>The number with the opposite imaginary part.</summary>
    public static Complex32 Conjugate(Complex32 value) => new(value.Real, -value.Imaginary);

    /// <inheritdoc/>
    public bool Equals(Complex32 other) => Real.Equals(other.Real) && Imaginary.Equals(other.Imaginary);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Complex32 other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Real, Imaginary);
}
