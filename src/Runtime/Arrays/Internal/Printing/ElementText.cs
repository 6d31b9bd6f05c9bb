using System.Globalization;
using System.Numerics;

namespace Rankwise.Internal;

/// <summary>Words the elements of an array, in any culture alike.</summary>
internal static class ElementText
{
    /// <summary>The elements that are printed together. Numbers get one width.</summary>
    public static string[] Format<T>(List<T> values) =>
        values switch
        {
            List<Half> halves => FloatColumn.Format(halves),
            List<float> singles => FloatColumn.Format(singles),
            List<double> doubles => FloatColumn.Format(doubles),
            List<Complex> numbers => Format<double>(
                [.. numbers.Select(number => number.Real)],
                [.. numbers.Select(number => number.Imaginary)]
            ),
            List<Complex32> numbers => Format<float>(
                [.. numbers.Select(number => number.Real)],
                [.. numbers.Select(number => number.Imaginary)]
            ),
            List<bool> flags => [.. flags.Select(flag => flag ? " True" : "False")],
            _ when typeof(T) == typeof(char) || !typeof(T).IsValueType =>
            [
                .. values.Select(value => value is string or char ? Quote(FormatAlone(value)) : FormatAlone(value)),
            ],
            _ => AlignRight([.. values.Select(FormatAlone)]),
        };

    /// <summary>The element of an array of rank 0.</summary>
    public static string FormatAlone<T>(T value) =>
        value switch
        {
            null => "null",
            Half half => FloatColumn.FormatAlone(half),
            float single => FloatColumn.FormatAlone(single),
            double number => FloatColumn.FormatAlone(number),
            Complex number => FormatAlone(number.Real, number.Imaginary),
            Complex32 number => FormatAlone(number.Real, number.Imaginary),
            DateTime date => date.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    private static string[] Format<T>(List<T> reals, List<T> imaginaries)
        where T : IFloatingPointIeee754<T> =>
        [
            .. FloatColumn
                .Format(reals)
                .Zip(FloatColumn.Format(imaginaries, showsPlus: true), (real, imaginary) =>
                    real + imaginary.Insert(imaginary.TrimEnd().Length, "j")
                ),
        ];

    private static string FormatAlone<T>(T real, T imaginary)
        where T : IFloatingPointIeee754<T> =>
        T.IsZero(real) && !T.IsNegative(real)
            ? Part(imaginary) + "j"
            : $"({Part(real)}{(Part(imaginary)[0] == '-' ? "" : "+")}{Part(imaginary)}j)";

    private static string Part<T>(T number)
        where T : IFloatingPointIeee754<T>
    {
        string text = FloatColumn.FormatAlone(number);
        return text.EndsWith(".0", StringComparison.Ordinal) ? text[..^2] : text;
    }

    private static string Quote(string text)
    {
        string quote = text.Contains('\'') && !text.Contains('"') ? "\"" : "'";
        return quote
            + text.Replace("\\", "\\\\").Replace(quote, "\\" + quote).Replace("\n", "\\n").Replace("\r", "\\r").Replace("\t", "\\t")
            + quote;
    }

    public static string[] AlignRight(string[] words)
    {
        int width = words.Max(word => word.Length);
        return [.. words.Select(word => word.PadLeft(width))];
    }
}
