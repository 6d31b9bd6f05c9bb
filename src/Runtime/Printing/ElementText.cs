using System.Globalization;
using System.Numerics;

namespace Rankwise.Printing;

/// <summary>Words the elements of an array, in any culture alike.</summary>
internal static class ElementText
{
    /// <summary>The elements that are printed together. Numbers get one width.</summary>
    public static string[] Format<T>(List<T> values) => values switch
    {
        List<Half> halves => FloatColumn.Format(halves),
        List<float> singles => FloatColumn.Format(singles),
        List<double> doubles => FloatColumn.Format(doubles),
        List<Complex> numbers => [.. FloatColumn.Format([.. numbers.Select(number => number.Real)])
            .Zip(FloatColumn.Format([.. numbers.Select(number => number.Imaginary)], showsPlus: true), (real, imaginary) => real + imaginary.Insert(imaginary.TrimEnd().Length, "j"))],
        List<bool> flags => [.. flags.Select(flag => flag ? " True" : "False")],
        _ when typeof(T) == typeof(char) || !typeof(T).IsValueType => [.. values.Select(value => value is string or char ? Quote(FormatAlone(value)) : FormatAlone(value))],
        _ => AlignRight([.. values.Select(FormatAlone)]),
    };

    /// <summary>The element of an array of rank 0.</summary>
    public static string FormatAlone<T>(T value) => value switch
    {
        null => "null",
        Half half => FloatColumn.FormatAlone(half),
        float single => FloatColumn.FormatAlone(single),
        double number => FloatColumn.FormatAlone(number),
        Complex { Real: 0 } number when !double.IsNegative(number.Real) => Part(number.Imaginary) + "j",
        Complex number => $"({Part(number.Real)}{(Part(number.Imaginary)[0] == '-' ? "" : "+")}{Part(number.Imaginary)}j)",
        DateTime date => date.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Part(double number)
    {
        string text = FloatColumn.FormatAlone(number);
        return text.EndsWith(".0", StringComparison.Ordinal) ? text[..^2] : text;
    }

    private static string Quote(string text)
    {
        string quote = text.Contains('\'') && !text.Contains('"') ? "\"" : "'";
        return quote + text.Replace("\\", "\\\\").Replace(quote, "\\" + quote).Replace("\n", "\\n").Replace("\r", "\\r").Replace("\t", "\\t") + quote;
    }

    private static string[] AlignRight(string[] words)
    {
        int width = words.Max(word => word.Length);
        return [.. words.Select(word => word.PadLeft(width))];
    }
}
