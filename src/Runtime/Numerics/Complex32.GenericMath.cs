using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace Rankwise;

// What generic math asks for. Each answer is that of Complex, unless the precision matters.
public readonly partial struct Complex32
{
    static Complex32 ISignedNumber<Complex32>.NegativeOne => new(-1, 0);

    static Complex32 IAdditiveIdentity<Complex32, Complex32>.AdditiveIdentity => Zero;

    static Complex32 IMultiplicativeIdentity<Complex32, Complex32>.MultiplicativeIdentity => One;

    static int INumberBase<Complex32>.Radix => 2;

    /// <inheritdoc/>
    public static bool IsFinite(Complex32 value) => Complex.IsFinite(value);

    /// <inheritdoc/>
    public static bool IsInfinity(Complex32 value) => Complex.IsInfinity(value);

    /// <inheritdoc/>
    public static bool IsNaN(Complex32 value) => Complex.IsNaN(value);

    /// <inheritdoc/>
    public static bool IsRealNumber(Complex32 value) => Complex.IsRealNumber(value);

    /// <inheritdoc/>
    public static bool IsImaginaryNumber(Complex32 value) => Complex.IsImaginaryNumber(value);

    /// <inheritdoc/>
    public static bool IsComplexNumber(Complex32 value) => Complex.IsComplexNumber(value);

    /// <inheritdoc/>
    public static bool IsInteger(Complex32 value) => Complex.IsInteger(value);

    /// <inheritdoc/>
    public static Complex32 MaxMagnitude(Complex32 x, Complex32 y) => (Complex32)Complex.MaxMagnitude(x, y);

    /// <inheritdoc/>
    public static Complex32 MinMagnitude(Complex32 x, Complex32 y) => (Complex32)Complex.MinMagnitude(x, y);

    /// <inheritdoc/>
    public static Complex32 CreateChecked<TOther>(TOther value)
        where TOther : INumberBase<TOther> => value is Complex32 same ? same : (Complex32)Complex.CreateChecked(value);

    /// <inheritdoc/>
    public static Complex32 CreateSaturating<TOther>(TOther value)
        where TOther : INumberBase<TOther> => value is Complex32 same ? same : (Complex32)Complex.CreateSaturating(value);

    /// <inheritdoc/>
    public static Complex32 CreateTruncating<TOther>(TOther value)
        where TOther : INumberBase<TOther> => value is Complex32 same ? same : (Complex32)Complex.CreateTruncating(value);

    static Complex32 INumberBase<Complex32>.Abs(Complex32 value) => value.Magnitude;

    static bool INumberBase<Complex32>.IsCanonical(Complex32 value) => true;

    static bool INumberBase<Complex32>.IsZero(Complex32 value) => value == Zero;

    static bool INumberBase<Complex32>.IsNormal(Complex32 value) =>
        float.IsNormal(value.Real) && (value.Imaginary == 0 || float.IsNormal(value.Imaginary));

    static bool INumberBase<Complex32>.IsSubnormal(Complex32 value) => float.IsSubnormal(value.Real) || float.IsSubnormal(value.Imaginary);

    static bool INumberBase<Complex32>.IsEvenInteger(Complex32 value) => Complex.IsEvenInteger(value);

    static bool INumberBase<Complex32>.IsOddInteger(Complex32 value) => Complex.IsOddInteger(value);

    static bool INumberBase<Complex32>.IsNegative(Complex32 value) => Complex.IsNegative(value);

    static bool INumberBase<Complex32>.IsPositive(Complex32 value) => Complex.IsPositive(value);

    static bool INumberBase<Complex32>.IsNegativeInfinity(Complex32 value) => Complex.IsNegativeInfinity(value);

    static bool INumberBase<Complex32>.IsPositiveInfinity(Complex32 value) => Complex.IsPositiveInfinity(value);

    static Complex32 INumberBase<Complex32>.MaxMagnitudeNumber(Complex32 x, Complex32 y) =>
        IsNaN(x) ? y
        : IsNaN(y) ? x
        : MaxMagnitude(x, y);

    static Complex32 INumberBase<Complex32>.MinMagnitudeNumber(Complex32 x, Complex32 y) =>
        IsNaN(x) ? y
        : IsNaN(y) ? x
        : MinMagnitude(x, y);

    static bool INumberBase<Complex32>.TryConvertFromChecked<TOther>(TOther value, out Complex32 result) =>
        Converted(CreateChecked(value), out result);

    static bool INumberBase<Complex32>.TryConvertToChecked<TOther>(Complex32 value, [MaybeNullWhen(false)] out TOther result) =>
        Converted(TOther.CreateChecked((Complex)value), out result);

    static bool INumberBase<Complex32>.TryConvertFromSaturating<TOther>(TOther value, out Complex32 result) =>
        Converted(CreateSaturating(value), out result);

    static bool INumberBase<Complex32>.TryConvertToSaturating<TOther>(Complex32 value, [MaybeNullWhen(false)] out TOther result) =>
        Converted(TOther.CreateSaturating((Complex)value), out result);

    static bool INumberBase<Complex32>.TryConvertFromTruncating<TOther>(TOther value, out Complex32 result) =>
        Converted(CreateTruncating(value), out result);

    static bool INumberBase<Complex32>.TryConvertToTruncating<TOther>(Complex32 value, [MaybeNullWhen(false)] out TOther result) =>
        Converted(TOther.CreateTruncating((Complex)value), out result);

    private static bool Converted<TResult>(TResult value, out TResult result)
    {
        result = value;
        return true;
    }
}
