using System.Text;
using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace Rankwise.IO;

/// <summary>What a cell holds, as far as can be told without its file.</summary>
internal enum CellKind
{
    Missing,
    Number,
    Text,

    /// <summary>It has digits and no letters, but is no number: a date, or a slip of the hand.</summary>
    Digits,
}

/// <summary>Splits records into cells, and classifies those.</summary>
internal static partial class CsvCells
{
    /// <summary>A reader that has one row for each record.</summary>
    public static SepReader Split(List<CsvRecord> records, char separator)
    {
        var text = new StringBuilder(records.Sum(record => record.Text.Length + 1));
        foreach (CsvRecord record in records)
        {
            text.Append(
                    separator == ' '
                        ? Gap().Replace(record.Text.Trim(), match => match.ValueSpan[0] == '"' ? match.Value : "\t")
                        : record.Text
                )
                .Append('\n');
        }

        return new SepReaderOptions(new Sep(separator == ' ' ? '\t' : separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            Unescape = true,
            Trim = SepTrim.Outer,
        }.FromText(text.ToString());
    }

    public static List<string[]> SplitAll(List<CsvRecord> records, char separator)
    {
        using SepReader reader = Split(records, separator);
        return [.. reader.Enumerate(row => row[..].ToStringsArray())];
    }

    public static bool IsMissing(ReadOnlySpan<char> cell) =>
        cell.Trim() is "" or "NA" or "N/A" or "n/a" or "na" or "#N/A" or "#NA" or "<NA>" or "null" or "NULL" or "None";

    public static CellKind KindOf(string cell) =>
        IsMissing(cell) ? CellKind.Missing
        : DecimalMarks.Shape().IsMatch(cell.AsSpan().Trim()) || NumberText.TryParse(cell.AsSpan().Trim(), out double _) ? CellKind.Number
        : cell.Any(char.IsAsciiDigit) && !cell.Any(char.IsLetter) ? CellKind.Digits
        : CellKind.Text;

    /// <summary>The commonest number of cells; of equally common ones, the last.</summary>
    public static int UsualLength(List<string[]> rows) =>
        rows.Select(row => row.Length).Reverse().CountBy(length => length).MaxBy(entry => entry.Value).Key;

    /// <summary>The number of cells without the empty ones at the end.</summary>
    public static int UsedWidth(string[] cells) => Array.FindLastIndex(cells, cell => !string.IsNullOrWhiteSpace(cell)) + 1;

    [GeneratedRegex("""("[^"]*")|[ \t]+""")]
    private static partial Regex Gap();
}
