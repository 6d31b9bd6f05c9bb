using System.Globalization;
using System.Numerics;

namespace Rankwise.Internal;

/// <summary>Formats floating-point numbers to one width with their points lined up, by NumPy's rules.</summary>
internal static class FloatColumn
{
    private const int MostDecimals = 8;

    public static string[] Format<T>(IReadOnlyList<T> values, bool showsPlus = false)
        where T : IFloatingPointIeee754<T>
    {
        T[] finite = [.. values.Where(T.IsFinite)];
        bool isScientific = NeedsExponents([.. finite.Where(value => !T.IsZero(value)).Select(T.Abs)]);
        int decimals = finite.Select(value => Parts(Rounded(value, isScientific), isScientific).Fraction.Length).DefaultIfEmpty().Max();
        int exponentDigits = finite.Any(value => Math.Abs(Rounded(value, isScientific).Exponent) >= 100) ? 3 : 2;

        string[] words =
        [
            .. values.Select(value =>
            {
                string plus = showsPlus && (T.IsNaN(value) || !T.IsNegative(value)) ? "+" : "";
                if (!T.IsFinite(value))
                {
                    return plus + NonFinite(value);
                }

                DecimalDigits digits = isScientific
                    ? DecimalDigits.Exact(double.CreateTruncating(value)).Round(decimals + 1)
                    : Rounded(value, isScientific);
                (string whole, string fraction) = Parts(digits, isScientific);
                return $"{plus}{whole}.{fraction.PadRight(decimals, isScientific ? '0' : ' ')}{(isScientific ? Exponent(digits, exponentDigits) : "")}";
            }),
        ];

        int width = words.Max(word => word.Length);
        return [.. words.Select(word => word.PadLeft(width))];
    }

    /// <summary>One number on its own, with all the digits that it needs.</summary>
    public static string FormatAlone<T>(T value)
        where T : IFloatingPointIeee754<T>
    {
        if (!T.IsFinite(value))
        {
            return NonFinite(value);
        }

        var digits = DecimalDigits.Shortest(value);
        bool isScientific = digits.Exponent is < -4 or >= 16;
        (string whole, string fraction) = Parts(digits, isScientific);
        return isScientific ? $"{whole}.{fraction}".TrimEnd('.') + Exponent(digits, 2) : $"{whole}.{fraction.PadRight(1, '0')}";
    }

    private static bool NeedsExponents<T>(T[] magnitudes)
        where T : IFloatingPointIeee754<T> =>
        magnitudes.Length != 0
        && (
            double.CreateTruncating(magnitudes.Max()!) >= 1e8
            || double.CreateTruncating(magnitudes.Min()!) < 1e-4
            || magnitudes.Max()! / magnitudes.Min()! > T.CreateTruncating(1000)
        );

    private static DecimalDigits Rounded<T>(T value, bool isScientific)
        where T : IFloatingPointIeee754<T>
    {
        // Without an exponent every whole digit is shown, so each must be the true one.
        if (!isScientific && T.IsInteger(value))
        {
            return DecimalDigits.Exact(double.CreateTruncating(value));
        }

        var shortest = DecimalDigits.Shortest(value);
        int count = 1 + MostDecimals + (isScientific ? 0 : shortest.Exponent);
        return shortest.Digits.Length <= count ? shortest : DecimalDigits.Exact(double.CreateTruncating(value)).Round(count);
    }

    private static (string Whole, string Fraction) Parts(DecimalDigits digits, bool isScientific) =>
        digits.Split(isScientific ? digits.Exponent : 0);

    private static string Exponent(DecimalDigits digits, int width) =>
        (digits.Exponent < 0 ? "e-" : "e+") + Math.Abs(digits.Exponent).ToString(CultureInfo.InvariantCulture).PadLeft(width, '0');

    private static string NonFinite<T>(T value)
        where T : IFloatingPointIeee754<T> =>
        T.IsNaN(value) ? "nan"
        : T.IsNegative(value) ? "-inf"
        : "inf";
}
