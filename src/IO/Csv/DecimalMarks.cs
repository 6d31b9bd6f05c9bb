using System.Buffers;
using System.Text.RegularExpressions;

namespace Rankwise.IO;

/// <summary>Learns from a file's numbers whether its decimal mark is a point or a comma. 1,234 and 1.234 do not tell, since they may be thousands.</summary>
internal sealed partial class DecimalMarks(char? given, char separator, Reading reading)
{
    private static readonly SearchValues<char> DigitsAndComma = SearchValues.Create("0123456789,");

    private (char Mark, string Example)? decided = given is { } mark ? (mark, $"{nameof(CsvOptions.DecimalSeparator)}") : null;
    private (char Mark, string Example)? assumed;

    /// <summary>Whether a cell that parses with a decimal point needs no further look.</summary>
    public bool IsPoint => decided?.Mark == '.';

    /// <summary>Digits in groups or not, perhaps a fraction, perhaps an exponent.</summary>
    [GeneratedRegex(
        @"^(?<sign>[-+\u2212]?)(?=[.,]?[0-9])(?<whole>[0-9]*|[1-9][0-9]{0,2}(?<group>[., '\u2019\u00A0\u202F])[0-9]{3}(\k<group>[0-9]{3})*)((?<mark>[.,])(?<fraction>[0-9]+)|(?<mark>\.))?(?<exponent>[eE][-+\u2212]?[0-9]+)?$",
        RegexOptions.ExplicitCapture
    )]
    public static partial Regex Shape();

    /// <summary>A number with a decimal point and without groups, or null if the cell has no such shape.</summary>
    public string? Normalize(string cell, CellPlace place)
    {
        // This is the usual case in a file with decimal commas, and spares it the pattern.
        if (
            decided?.Mark == ','
            && cell is [_, .., >= '0' and <= '9']
            && cell.Count(',') == 1
            && !cell.AsSpan(1).ContainsAnyExcept(DigitsAndComma)
            && cell[0] is '-' or (>= '0' and <= '9')
        )
        {
            return cell.Replace(',', '.');
        }

        if (
            Shape().Match(cell) is not { Success: true, Groups: var parts }
            || (parts["mark"].Success && parts["mark"].Value == parts["group"].Value)
        )
        {
            return null;
        }

        (string whole, string mark, string fraction, string example) = (
            parts["whole"].Value,
            parts["mark"].Value,
            parts["fraction"].Value,
            $"{NumberText.Quote(cell)} ({place})"
        );
        bool mayBeThousands = whole is [not '0', ..] and { Length: <= 3 } && fraction.Length == 3 && !parts["exponent"].Success;
        if (mayBeThousands && decided is { } known)
        {
            mark = mark[0] == known.Mark ? mark : "";
        }
        else if (mayBeThousands)
        {
            assumed =
                assumed is { } earlier && earlier.Mark != mark[0]
                    ? throw Conflict(earlier.Example, example)
                    : assumed ?? (mark[0], example);
        }
        else if (mark.Length != 0 || parts["group"].Value is "." or ",")
        {
            char shown =
                mark.Length != 0 ? mark[0]
                : parts["group"].Value == "." ? ','
                : '.';
            decided =
                (decided ?? assumed) is { } earlier && earlier.Mark != shown
                    ? throw Conflict(earlier.Example, example)
                    : decided ?? (shown, example);
        }

        return $"{parts["sign"]}{string.Concat(whole.Where(char.IsAsciiDigit))}{(mark.Length == 0 ? "" : ".")}{fraction}{parts["exponent"]}".Replace(
            '\u2212',
            '-'
        );
    }

    /// <summary>If no number has told, the mark must be the one that goes with the separator.</summary>
    public void Finish()
    {
        if (decided is null && assumed is { } guess && (guess.Mark == ',') != (separator == ';'))
        {
            throw reading.Error(
                $"is ambiguous: {guess.Example} may be a fraction, or thousands. Set {nameof(CsvOptions)}.{nameof(CsvOptions.DecimalSeparator)}"
            );
        }
    }

    private InvalidDataException Conflict(string one, string other) =>
        reading.Error(
            $"has two decimal marks: {other} does not go with {one}. If one of them groups thousands, set {nameof(CsvOptions)}.{nameof(CsvOptions.DecimalSeparator)}"
        );
}
