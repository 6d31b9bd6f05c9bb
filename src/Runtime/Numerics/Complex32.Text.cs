using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;

namespace Rankwise;

// Text such as 3-2i. Without a format provider it is that of the invariant culture.
public readonly partial struct Complex32
{
    /// <inheritdoc cref="ComplexText.Parse"/>
    public static Complex32 Parse(string text) => Parse(text, CultureInfo.InvariantCulture);

    /// <inheritdoc/>
    public static Complex32 Parse(string s, IFormatProvider? provider) =>
        Parse((s ?? throw new ArgumentNullException(nameof(s))).AsSpan(), provider);

    /// <inheritdoc/>
    public static Complex32 Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        TryParse(s, provider, out Complex32 value) ? value : throw ComplexText.Malformed(s);

    /// <inheritdoc/>
    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Complex32 result) =>
        TryParse(s.AsSpan(), provider, out result);

    /// <inheritdoc/>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Complex32 result)
    {
        bool isValid = ComplexText.TryParse(s, provider, out float real, out float imaginary);
        result = new(real, imaginary);
        return isValid;
    }

    /// <summary>The number as in <c>3-2i</c>.</summary>
    public override string ToString() => ToString(null, CultureInfo.InvariantCulture);

    /// <summary>The number as in <c>3-2i</c>, with a format for its parts.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider) => ComplexText.Format(Real, Imaginary, format, formatProvider);

    /// <inheritdoc/>
    public bool TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        string text = ToString(format.ToString(), provider);
        charsWritten = text.TryCopyTo(destination) ? text.Length : 0;
        return charsWritten != 0;
    }

    static Complex32 INumberBase<Complex32>.Parse(string s, NumberStyles style, IFormatProvider? provider) => Parse(s, provider);

    static Complex32 INumberBase<Complex32>.Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) =>
        Parse(s, provider);

    static bool INumberBase<Complex32>.TryParse(
        [NotNullWhen(true)] string? s,
        NumberStyles style,
        IFormatProvider? provider,
        out Complex32 result
    ) => TryParse(s, provider, out result);

    static bool INumberBase<Complex32>.TryParse(
        ReadOnlySpan<char> s,
        NumberStyles style,
        IFormatProvider? provider,
        out Complex32 result
    ) => TryParse(s, provider, out result);
}
