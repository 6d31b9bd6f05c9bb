using System.Globalization;
using System.Numerics;

namespace Rankwise;

/// <summary>Complex numbers as people write them, <c>3-2i</c>, where .NET has <c>&lt;3; -2&gt;</c>. The culture is the invariant one.</summary>
public static class ComplexText
{
    /// <summary>Reads a real part, an imaginary part or both. The unit is <c>i</c> or <c>j</c>, and there may be parentheses around it all.</summary>
    /// <exception cref="FormatException">The text is no complex number.</exception>
    public static Complex Parse(ReadOnlySpan<char> text) => TryParse(text, out Complex value) ? value : throw Malformed(text);

    /// <summary>As <see cref="Parse"/>, but says whether it succeeded.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Complex value)
    {
        bool isValid = TryParse(text, null, out double real, out double imaginary);
        value = new(real, imaginary);
        return isValid;
    }

    /// <summary>Writes both parts. Without a format for them, <see cref="Parse"/> reads the same number back.</summary>
    public static string Format(Complex value, string? format = null) => Format(value.Real, value.Imaginary, format, null);

    internal static FormatException Malformed(ReadOnlySpan<char> text) => new($"'{text}' is no complex number, such as 3-2i.");

    internal static string Format<T>(T real, T imaginary, string? format, IFormatProvider? culture)
        where T : IFloatingPointIeee754<T>
    {
        culture ??= CultureInfo.InvariantCulture;
        return $"{real.ToString(format, culture)}{(T.IsNegative(imaginary) && !T.IsNaN(imaginary) ? '-' : '+')}{T.Abs(imaginary).ToString(format, culture)}i";
    }

    internal static bool TryParse<T>(ReadOnlySpan<char> text, IFormatProvider? culture, out T real, out T imaginary)
        where T : struct, IFloatingPointIeee754<T>
    {
        (real, imaginary) = (T.Zero, T.Zero);
        text = text.Trim() is ['(', .. var inside, ')'] ? inside.Trim() : text.Trim();
        if (text is not [.. var parts, 'i' or 'j'])
        {
            return TryParsePart(text, culture, out real);
        }

        int sign = parts.LastIndexOfAny('+', '-');
        sign = sign > 0 && parts[sign - 1] is 'e' or 'E' ? parts[..sign].LastIndexOfAny('+', '-') : sign;
        ReadOnlySpan<char> digits = parts[(sign + 1)..].Trim();
        bool isValid =
            (sign <= 0 || TryParsePart(parts[..sign].Trim(), culture, out real))
            && TryParsePart(digits.IsEmpty ? "1" : digits, culture, out imaginary);
        imaginary = sign >= 0 && parts[sign] == '-' ? -imaginary : imaginary;
        return isValid;
    }

    private static bool TryParsePart<T>(ReadOnlySpan<char> text, IFormatProvider? culture, out T value)
        where T : struct, IFloatingPointIeee754<T> =>
        text.EndsWith("inf", StringComparison.OrdinalIgnoreCase)
            ? T.TryParse($"{text}inity", NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            : T.TryParse(text, NumberStyles.Float, culture ?? CultureInfo.InvariantCulture, out value);
}
