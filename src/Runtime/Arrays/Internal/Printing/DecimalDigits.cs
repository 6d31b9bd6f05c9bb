using System.Globalization;

namespace Rankwise.Internal;

/// <summary>A finite number as decimal digits without trailing zeros. The first digit counts <c>10^Exponent</c>.</summary>
internal readonly record struct DecimalDigits(bool IsNegative, string Digits, int Exponent)
{
    /// <summary>The fewest digits that identify the value in its own type.</summary>
    public static DecimalDigits Shortest(IFormattable value) => Parse(value.ToString(null, CultureInfo.InvariantCulture));

    /// <summary>Enough digits to tell a tie from a near miss.</summary>
    public static DecimalDigits Exact(double value) => Parse(value.ToString("E40", CultureInfo.InvariantCulture));

    /// <summary>Keeps a positive number of digits, and rounds ties to even.</summary>
    public DecimalDigits Round(int count)
    {
        if (Digits.Length <= count)
        {
            return this;
        }

        bool isTie = Digits.Length == count + 1 && Digits[count] == '5';
        bool roundsUp = isTie ? (Digits[count - 1] - '0') % 2 == 1 : Digits[count] >= '5';
        string kept = (long.Parse(Digits[..count], CultureInfo.InvariantCulture) + (roundsUp ? 1 : 0)).ToString(
            CultureInfo.InvariantCulture
        );
        return new DecimalDigits(IsNegative, kept.TrimEnd('0'), Exponent + kept.Length - count);
    }

    /// <summary>The digits on either side of the point, once the number is divided by <c>10^scale</c>.</summary>
    public (string Whole, string Fraction) Split(int scale)
    {
        int wholeDigits = Exponent - scale + 1;
        string padded = wholeDigits > 0 ? Digits.PadRight(wholeDigits, '0') : new string('0', 1 - wholeDigits) + Digits;
        int point = Math.Max(wholeDigits, 1);
        return ((IsNegative ? "-" : "") + padded[..point], padded[point..]);
    }

    private static DecimalDigits Parse(string text)
    {
        string[] parts = text.TrimStart('-').Split('E');
        string digits = parts[0].Replace(".", "", StringComparison.Ordinal);
        string significant = digits.TrimStart('0');
        int wholeDigits = parts[0].Split('.')[0].Length - (digits.Length - significant.Length);
        int exponent = wholeDigits - 1 + (parts.Length == 2 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0);
        return new DecimalDigits(text[0] == '-', significant.TrimEnd('0'), significant.Length == 0 ? 0 : exponent);
    }
}
