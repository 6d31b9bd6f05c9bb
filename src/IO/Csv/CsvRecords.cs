using System.Text;
using System.Text.RegularExpressions;

namespace Rankwise.IO;

/// <summary>A row of a file as one line of text, in which every quote is part of a pair around a cell.</summary>
internal readonly record struct CsvRecord(string Text, long Line, bool IsComment = false);

/// <summary>Finds a file's rows before its separator is known. It passes over blank ones, and marks comments.</summary>
internal sealed partial class CsvRecords(TextLines lines, CsvOptions options, Reading reading)
{
    // Noncharacters stand in for what would mislead the splitting into cells.
    private const char LineBreak = '\uFDD0';
    private const char LooseQuote = '\uFDD1';

    private readonly string separators = options.Separator is { } separator
        ? separator == ' '
            ? " \t"
            : $"{separator}"
        : ",;\t|";

    /// <summary>Undoes the stand-ins in a cell.</summary>
    public static string Restore(string cell) => cell.Replace(LineBreak, '\n').Replace(LooseQuote, '"');

    public CsvRecord? Next()
    {
        while (lines.Next() is { } line)
        {
            ReadOnlySpan<char> content = line.AsSpan().Trim();
            if (lines.Number <= options.SkipLines || IsBlank(content))
            {
                continue;
            }

            // A spreadsheet's error values start with # too.
            long number = lines.Number;
            return options.CommentPrefix.Length != 0 && content.StartsWith(options.CommentPrefix) && !ErrorValue().IsMatch(content)
                ? new(content[options.CommentPrefix.Length..].ToString().Replace('"', LooseQuote), number, IsComment: true)
                : new(line.Contains('"') ? PairQuotes(line) : line, number);
        }

        return null;
    }

    [GeneratedRegex(@"^#(N/A|[A-Z/0]+[!?]|##+\s*[,;\t|])")]
    private static partial Regex ErrorValue();

    /// <summary>Whether it has only separators. One empty cell in quotes is a missing value.</summary>
    private bool IsBlank(ReadOnlySpan<char> content)
    {
        foreach (char letter in content)
        {
            if (letter is not ('"' or ' ') && !separators.Contains(letter))
            {
                return false;
            }
        }

        return content is not "\"\"" && content.Count('"') % 2 == 0;
    }

    private string PairQuotes(string line)
    {
        (var text, long first) = (new StringBuilder(), lines.Number);
        for (int at = 0; at < line.Length; at++)
        {
            if (line[at] != '"')
            {
                text.Append(line[at]);
                continue;
            }

            // A quote within a cell, as in 5" pipe, opens nothing. After a space it may, if it closes on its line.
            bool startsCell = line.AsSpan(0, at).TrimEnd(' ') is var before && (before.IsEmpty || separators.Contains(before[^1]));
            int end = ClosingQuote(line, at + 1);
            if (!startsCell && !(line[at - 1] == ' ' && end >= 0 && EndsCell(line, end)))
            {
                text.Append(LooseQuote);
                continue;
            }

            for (; end < 0; end = ClosingQuote(line, at = 0))
            {
                text.Append(line.AsSpan(at)).Append(LineBreak);
                line = lines.Next() ?? throw reading.Error($"is cut short or malformed: a quote that opens in line {first} never closes");
            }

            text.Append(
                lines.Number == first || EndsCell(line, end)
                    ? line.AsSpan(at..(end + 1))
                    : throw reading.Error(
                        $"is malformed: a quote that opens in line {first} closes in the middle of a cell in line {lines.Number}"
                    )
            );
            at = end;
        }

        return text.ToString();
    }

    private bool EndsCell(string line, int quote) =>
        quote == line.Length - 1 || line[quote + 1] == ' ' || separators.Contains(line[quote + 1]);

    private static int ClosingQuote(string line, int start)
    {
        int quote = line.IndexOf('"', start);
        while (quote >= 0 && quote + 1 < line.Length && line[quote + 1] == '"')
        {
            quote = line.IndexOf('"', quote + 2);
        }

        return quote;
    }
}
