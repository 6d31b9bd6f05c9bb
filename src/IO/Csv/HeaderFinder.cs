using System.Globalization;
using System.Text.RegularExpressions;

namespace Rankwise.IO;

/// <summary>Tells titles, the header and the data apart. Where a row that it would pass over could be data, it stops.</summary>
internal sealed partial class HeaderFinder
{
    private const string Options = nameof(CsvOptions);

    private readonly List<CsvRecord> records;
    private readonly List<string[]> rows;
    private readonly char separator;
    private readonly CsvOptions options;
    private readonly Reading reading;
    private readonly int usualLength;
    private readonly int named;

    // Whether a column is not read, or else is mostly text. Such a column says nothing about a row.
    private readonly Func<int, bool> isIgnored;

    public HeaderFinder(List<CsvRecord> records, char separator, CsvOptions options, Reading reading)
    {
        (this.records, rows, this.separator, this.options, this.reading) = (
            records,
            CsvCells.SplitAll(records, separator),
            separator,
            options,
            reading
        );
        List<string[]> body = rows.FindAll(row => row.Any(cell => KindOf(cell) == CellKind.Number));
        usualLength = CsvCells.UsualLength(body.Count == 0 ? rows : body);
        body = body.FindAll(row => row.Length == usualLength);
        named = options.Columns is { } wanted ? rows.FindIndex(row => !wanted.Except(row.Select(CsvLayout.Clean)).Any()) : -1;

        bool[] holdsText = [.. Enumerable.Range(0, usualLength).Select(column => 2 * body.Count(row => IsText(row[column])) > body.Count)];
        HashSet<int>? chosen =
            named >= 0
                ? [.. rows[named].Index().Where(cell => options.Columns!.Contains(CsvLayout.Clean(cell.Item))).Select(cell => cell.Index)]
                : options.ColumnIndices?.ToHashSet();
        isIgnored = chosen is null ? column => column < usualLength && holdsText[column] : column => !chosen.Contains(column);
    }

    /// <summary>The header's row or -1, and the first row of data.</summary>
    public (int Header, int FirstData) Find()
    {
        int clear = rows.FindIndex(IsData) is >= 0 and int found ? found : rows.Count;
        if (named >= 0 && named <= clear)
        {
            return (named, named + (named + 1 < rows.Count && IsUnits(named + 1) ? 2 : 1));
        }

        int width = DataWidth(clear);
        int[] wide = [.. Enumerable.Range(0, clear).Where(row => CanName(row, width))];
        int unfilled = Enumerable
            .Range(0, clear)
            .FirstOrDefault(row => rows[row].Length >= usualLength && !Read(rows[row]).Any(IsText), clear);
        int mixed = Enumerable.Range(0, clear).FirstOrDefault(row => IsMixed(rows[row]), -1);
        if (options.HasHeader == false)
        {
            return (-1, wide.Append(unfilled).Append(mixed < 0 ? clear : mixed).Min());
        }

        if (wide.Length == 0)
        {
            return mixed >= 0 ? throw Mixed(mixed)
                : clear == rows.Count || !(options.HasHeader ?? LooksNamed(clear)) ? (-1, unfilled)
                : clear == 0 || CsvCells.UsedWidth(rows[clear - 1]) == 1 ? (clear, clear + 1)
                : throw reading.Error(
                    $"has no name for each of its {width} columns in line {records[clear - 1].Line}. If that is a title, set {Options}.{nameof(CsvOptions.SkipLines)}"
                );
        }

        // The header is the first wide row that is no title. Whatever follows it, but for units, is data.
        int header = wide.Where((row, position) => position == wide.Length - 1 || !IsTitle(row, wide[position + 1])).First();
        return IsMixed(rows[header]) && !(options.HasHeader ?? LooksNamed(header))
            ? throw Mixed(header)
            : (header, header + (header + 1 < rows.Count && IsUnits(header + 1) ? 2 : 1));
    }

    /// <summary>The number of columns in the data, without those that are empty throughout at the end.</summary>
    public int DataWidth(int firstData) =>
        firstData >= rows.Count
            ? 0
            : rows.Skip(firstData).Where(row => row.Length == usualLength).Select(CsvCells.UsedWidth).Append(1).Max();

    public string[] Names(int header, int width)
    {
        string[] cells = Spaced(header, width) ?? rows[header];
        int used =
            records[header].Text.EndsWith("\"\"", StringComparison.Ordinal) && cells.Length == width ? width : CsvCells.UsedWidth(cells);

        // R gives the column of row names no cell in the header.
        return cells.Length == width - 1 && (records[^1].Text.StartsWith('"') || IsText(rows[^1][0])) ? ["", .. cells]
            : cells.Length >= width ? cells[..Math.Max(used, width)]
            : throw reading.Error(
                $"has {cells.Length} names in line {records[header].Line}, but {width} columns. Correct it, or set {Options}.{nameof(CsvOptions.Separator)}, or {nameof(CsvOptions.SkipLines)} if it is a title"
            );
    }

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGap();

    [GeneratedRegex(@"^\s*(-*|[(\[].*[)\]]|%|°.*|[\p{L}]+[0-9²³]?/[\p{L}]+[0-9²³]?|[kcmµnhM]?(m|g|s|Pa|Hz|W|V|K)|deg.*)\s*$")]
    private static partial Regex Unit();

    private InvalidDataException Mixed(int row)
    {
        int column = Enumerable.Range(0, rows[row].Length).OrderBy(isIgnored).FirstOrDefault(at => IsText(rows[row][at]));
        return reading.Error(
            $"is ambiguous: line {records[row].Line} has both numbers and other cells, such as {NumberText.Quote(rows[row][column])} in column {column + 1}. Correct it, or set {Options}.{nameof(CsvOptions.HasHeader)} if it is the header, or {nameof(CsvOptions.SkipLines)} if it is a title"
        );
    }

    private CellKind KindOf(string cell) => options.MissingValues.Contains(cell.Trim()) ? CellKind.Missing : CsvCells.KindOf(cell);

    private bool IsText(string cell) => KindOf(cell) is CellKind.Text or CellKind.Digits;

    private IEnumerable<string> Read(string[] row) => row.Where((_, column) => !isIgnored(column));

    private bool IsData(string[] row) =>
        !Read(row).Any(IsText)
        && (!row.Any(IsText) || (row.Length >= usualLength && Read(row).Any(cell => !string.IsNullOrWhiteSpace(cell))));

    private bool IsMixed(string[] row) =>
        (row.Length == usualLength || KindOf(row[0]) == CellKind.Number)
        && Read(row).Any(cell => KindOf(cell) is CellKind.Number or CellKind.Digits);

    private bool IsUnits(int row) =>
        Read(rows[row]).Any(IsText) && !IsMixed(rows[row]) && 2 * rows[row].Count(Unit().IsMatch) > rows[row].Length;

    /// <summary>Whether a row that could be the header is rather a title: what follows looks like names, and it stands apart, has another width, or reads like prose.</summary>
    private bool IsTitle(int row, int next) =>
        !IsMixed(rows[next])
        && !IsUnits(next)
        && Read(rows[next]).All(cell => cell.TrimStart() is [] or [not ('<' or '>' or '#' or '?'), ..])
        && (
            records[next].Line > records[row].Line + 1
            || CsvCells.UsedWidth(rows[row]) != CsvCells.UsedWidth(rows[next])
            || IsMixed(rows[row])
            || (separator != ' ' && records[row].Text.Trim().Contains(' ') && !records[next].Text.Trim().Contains(' '))
        );

    private bool CanName(int row, int width) =>
        (Read(rows[row]).Any(IsText) || rows[row].Length < usualLength)
        && (
            separator == ' '
                ? width == 0
                    || rows[row].Length == width
                    || Spaced(row, width) is not null
                    || (rows[row].Length == width - 1 && records[row].Text.StartsWith('"'))
                : CsvCells.UsedWidth(rows[row]) >= Math.Min(Math.Max(width - 1, 2), width)
        );

    /// <summary>In aligned columns, names may have single spaces in them.</summary>
    private string[]? Spaced(int row, int width) =>
        separator == ' ' && rows[row].Length != width && WideGap().Split(records[row].Text.Trim()) is var names && names.Length == width
            ? names
            : null;

    /// <summary>Whether a row of numbers is names all the same: in quotes that the data lack, or counting up behind a gap as pandas writes them.</summary>
    private bool LooksNamed(int row) =>
        (
            records[row].Text is ['"', .., '"']
            && row + 1 < rows.Count
            && !records.Skip(row + 1).Any(record => record.Text.Contains('"'))
            && records[row].Text.Count('"') >= 2 * rows[row].Length
        )
        || (
            rows[row] is ["", _, ..]
            && rows[row]
                .Skip(1)
                .SequenceEqual(Enumerable.Range(0, rows[row].Length - 1).Select(index => index.ToString(CultureInfo.InvariantCulture)))
            && rows.ElementAtOrDefault(row + 1) is ["0", ..]
        );
}
