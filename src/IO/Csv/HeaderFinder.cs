using System.Globalization;
using System.Text.RegularExpressions;

namespace Rankwise.IO;

/// <summary>Tells titles, the header and the data apart. It never takes a row that could be data for a title.</summary>
internal sealed partial class HeaderFinder
{
    private readonly List<CsvRecord> records;
    private readonly List<string[]> rows;
    private readonly char separator;
    private readonly CsvOptions options;
    private readonly Reading reading;
    private readonly int usualLength;
    private readonly bool[] holdsText;

    public HeaderFinder(List<CsvRecord> records, char separator, CsvOptions options, Reading reading)
    {
        (this.records, rows, this.separator, this.options, this.reading) = (records, CsvCells.SplitAll(records, separator), separator, options, reading);
        List<string[]> body = rows.FindAll(row => row.Any(cell => KindOf(cell) == CellKind.Number));
        usualLength = (body.Count == 0 ? rows : body).Select(row => row.Length).Reverse().CountBy(length => length).MaxBy(entry => entry.Value).Key;
        body = body.FindAll(row => row.Length == usualLength);
        holdsText = [.. Enumerable.Range(0, usualLength).Select(column => 2 * body.Count(row => IsText(row[column])) > body.Count)];
    }

    /// <summary>The header's row or -1, and the first row of data.</summary>
    public (int Header, int FirstData) Find()
    {
        int named = options.Columns is { } wanted ? rows.FindIndex(row => !wanted.Except(row.Select(CsvLayout.Clean)).Any()) : -1;
        if (named >= 0 && !rows.Take(named).Any(IsData))
        {
            // A row of units may follow the names.
            return (named, named + 1 < rows.Count && rows[named + 1].All(cell => KindOf(cell) is CellKind.Text or CellKind.Missing) && !IsData(rows[named + 1]) ? named + 2 : named + 1);
        }

        int first = rows.FindIndex(IsData) is >= 0 and int found ? found : rows.Count;
        bool hasNames = first > 0 && CanName(first - 1, DataWidth(first));
        if (!hasNames && first < rows.Count && (options.HasHeader ?? LooksNamed(first)))
        {
            return (first, first + 1);
        }

        // A row with both numbers and words may be names, or data with a mistake. Above a clear header, it is a title.
        int doubtful = rows.FindLastIndex(Math.Max(first - 1, 0), Math.Min(first, 1), IsMixed);
        if (options.HasHeader == false)
        {
            int firstWide = Enumerable.Range(0, first).FirstOrDefault(row => IsMixed(rows[row]) || CanName(row, DataWidth(first)), first);
            return (-1, firstWide);
        }

        doubtful = doubtful >= 0 || hasNames ? doubtful : rows.FindIndex(0, first, IsMixed);
        return doubtful >= 0 && !(hasNames && (options.HasHeader ?? LooksNamed(first - 1))) ? throw Doubt(doubtful)
            : !hasNames ? (-1, first)
            : (first > 1 && HasUnits(rows[first - 1]) && CanName(first - 2, DataWidth(first)) && !IsMixed(rows[first - 2]) ? first - 2 : first - 1, first);
    }

    /// <summary>The number of columns in the data, without those that are empty throughout at the end.</summary>
    public int DataWidth(int firstData) => rows.Skip(firstData).Where(row => row.Length == usualLength).Select(CsvCells.UsedWidth).DefaultIfEmpty(0).Max() is var width && firstData < rows.Count ? Math.Max(width, 1) : 0;

    public string[] Names(int header, int width)
    {
        string[] cells = Spaced(header, width) ?? rows[header];
        int used = records[header].Text.EndsWith("\"\"", StringComparison.Ordinal) && cells.Length == width ? width : CsvCells.UsedWidth(cells);

        // R gives the column of row names no cell in the header.
        return cells.Length == width - 1 ? ["", .. cells]
            : cells.Length >= width ? cells[..Math.Max(used, width)]
            : throw reading.Error($"has {cells.Length} names in line {records[header].Line}, but {width} columns. Check it, or set {nameof(CsvOptions)}.{nameof(CsvOptions.Separator)}");
    }

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGap();

    [GeneratedRegex(@"^\s*(-*|[(\[].*[)\]]|.*[%°/].*|[kcmµnhM]?(m|g|s|Pa|Hz|W|V|K)|deg.*)\s*$")]
    private static partial Regex Unit();

    private static bool HasUnits(string[] row) => 2 * row.Count(Unit().IsMatch) > row.Length;

    private InvalidDataException Doubt(int row)
    {
        int column = Enumerable.Range(0, rows[row].Length).OrderBy(at => at < holdsText.Length && holdsText[at]).FirstOrDefault(at => IsText(rows[row][at]));
        return reading.Error($"is ambiguous: line {records[row].Line} has both numbers and other cells, such as {NumberText.Quote(rows[row][column])} in column {column + 1}. Correct it, or set {nameof(CsvOptions)}.{nameof(CsvOptions.HasHeader)} if it is the header, or {nameof(CsvOptions.SkipLines)} if it is a title");
    }

    private CellKind KindOf(string cell) => options.MissingValues.Contains(cell.Trim()) ? CellKind.Missing : CsvCells.KindOf(cell);

    private bool IsText(string cell) => KindOf(cell) is CellKind.Text or CellKind.Digits;

    private IEnumerable<string> NumberCells(string[] row) => row.Where((_, column) => column >= holdsText.Length || !holdsText[column]);

    private bool IsData(string[] row) => !NumberCells(row).Any(IsText) && (!row.Any(IsText) || (row.Length >= usualLength && NumberCells(row).Any(cell => !string.IsNullOrWhiteSpace(cell))) || IsUnfilled(row));

    /// <summary>A row that has only a label looks like a title that a spreadsheet has padded, but under a header it is data.</summary>
    private bool IsUnfilled(string[] row) => row.Length >= usualLength && rows.IndexOf(row) is > 0 and int at && NumberCells(rows[at - 1]).Any() && NumberCells(rows[at - 1]).Take(CsvCells.UsedWidth(rows[at - 1])).Any(IsText) && NumberCells(row).Any();

    private bool IsMixed(string[] row) => CsvCells.UsedWidth(row) >= 1 && (row.Length == usualLength || KindOf(row[0]) == CellKind.Number) && NumberCells(row).Any(cell => KindOf(cell) is CellKind.Number or CellKind.Digits);

    private bool CanName(int row, int width) => separator == ' '
        ? width == 0 || rows[row].Length == width || Spaced(row, width) is not null || (rows[row].Length == width - 1 && records[row].Text.StartsWith('"'))
        : CsvCells.UsedWidth(rows[row]) >= Math.Min(Math.Max(width - 1, 2), width);

    /// <summary>In aligned columns, names may have single spaces in them.</summary>
    private string[]? Spaced(int row, int width) => separator == ' ' && rows[row].Length != width && WideGap().Split(records[row].Text.Trim()) is var names && names.Length == width ? names : null;

    /// <summary>Whether a row of numbers is names all the same: in quotes that the data lack, or counting up behind a gap as pandas writes them.</summary>
    private bool LooksNamed(int row) =>
        (records[row].Text is ['"', .., '"'] && row + 1 < rows.Count && !records.Skip(row + 1).Any(record => record.Text.Contains('"')) && records[row].Text.Count('"') >= 2 * rows[row].Length)
        || (rows[row] is ["", _, ..] && rows[row].Skip(1).SequenceEqual(Enumerable.Range(0, rows[row].Length - 1).Select(index => index.ToString(CultureInfo.InvariantCulture))) && rows.ElementAtOrDefault(row + 1) is ["0", ..]);
}
