using System.Text.RegularExpressions;

namespace Rankwise.IO;

/// <summary>How a table lies in its file, as its first records show.</summary>
/// <param name="Separator">What stands between cells.</param>
/// <param name="Width">The number of columns.</param>
/// <param name="Names">The columns' names, or null.</param>
/// <param name="FirstLine">The line from which on there are only data and comments.</param>
internal sealed partial record CsvLayout(char Separator, int Width, string[]? Names, long FirstLine)
{
    // Where two read a file equally well, the earlier wins.
    private const string Candidates = ",;\t| ";

    public static CsvLayout Find(List<CsvRecord> sample, CsvOptions options, Reading reading)
    {
        List<CsvRecord> records = sample.FindAll(record => !record.IsComment);

        // Excel's own way to state the separator.
        char? stated = records is [{ Text: ['s', 'e', 'p', '=', var letter] }, ..] && CsvOptions.CanSeparate(letter) ? letter : null;
        records.RemoveRange(0, stated is null ? 0 : 1);
        if (records.Count == 0)
        {
            throw reading.Error($"holds no table: it is empty, or has only comments");
        }

        char separator = options.Separator ?? stated ?? Guess(records, options);
        var finder = new HeaderFinder(records, separator, options, reading);
        (int header, int firstData) = finder.Find();
        long firstLine = firstData < records.Count ? records[firstData].Line : long.MaxValue;
        int width = finder.DataWidth(firstData);
        string[]? names = header >= 0 ? finder.Names(header, width) : null;

        // NumPy writes its header as a comment.
        if (
            names is null
            && options.HasHeader != false
            && sample.FindLast(record => record.Line < firstLine) is { IsComment: true, Text.Length: > 0 } comment
            && CsvCells.SplitAll([comment], separator) is [var cells]
            && CsvCells.UsedWidth(cells) == width
            && (width > 1 || options.Columns is not null)
            && cells.All(cell => CsvCells.KindOf(cell) != CellKind.Number)
        )
        {
            names = cells[..width];
        }

        if (
            separator is ',' or ' '
            && (options.Separator ?? stated ?? options.DecimalSeparator) is null
            && names is null
            && width > 1
            && firstData > 0
            && records.Skip(firstData).All(record => DecimalMarks.Shape().IsMatch(record.Text.Trim()))
        )
        {
            throw reading.Error(
                $"is ambiguous: line {firstLine} may be {width} columns under a title, or one number. Set {nameof(CsvOptions)}.{nameof(CsvOptions.Separator)} to '{separator}', or to ';' for one column"
            );
        }

        return new(separator, names?.Length ?? width, names?.Select(Clean).ToArray(), firstLine);
    }

    /// <summary>The positions of the columns to read.</summary>
    public int[] Choose(CsvOptions options, Reading reading)
    {
        int ByName(string name) =>
            Names?.Count(other => other == name) switch
            {
                1 => Array.IndexOf(Names!, name),
                null => throw reading.Error(
                    $"has no header that names the column '{name}'. Choose columns with {nameof(CsvOptions)}.{nameof(CsvOptions.ColumnIndices)}"
                ),
                var count => throw reading.Error($"has {count} columns named '{name}'. Its names are: {string.Join(", ", Names!)}"),
            };

        return options.Columns?.Select(ByName).ToArray()
            ?? options
                .ColumnIndices?.Select(index =>
                    index < Width ? index : throw reading.Error($"has {Width} columns, so none at position {index}")
                )
                .ToArray()
            ?? [.. Enumerable.Range(0, Width)];
    }

    public static string Clean(string name) =>
        CsvRecords.Restore(name.Trim()) is var text && text.StartsWith('\'') && CsvWriter.StartsLikeFormula(text) ? text[1..] : text;

    /// <summary>Spaces also occur within cells, and hide empty ones, so they separate only where nothing but a comma could.</summary>
    private static char Guess(List<CsvRecord> records, CsvOptions options)
    {
        Dictionary<char, List<string[]>> splits = Candidates.ToDictionary(
            candidate => candidate,
            candidate => CsvCells.SplitAll(records, candidate)
        );
        bool hasClearSeparator = ";\t|".Any(other =>
            CsvCells.UsualLength(splits[other]) > 1 && splits[other].Any(row => row.Count(cell => !string.IsNullOrWhiteSpace(cell)) > 1)
        );
        return Candidates
            .Where(candidate => candidate != ' ' || !hasClearSeparator)
            .MaxBy(candidate => Merit(splits[candidate], candidate, options));
    }

    /// <summary>The share of the cells that are numbers, in rows of the usual width. A separator that finds the names asked for comes first.</summary>
    private static double Merit(List<string[]> rows, char separator, CsvOptions options)
    {
        if (separator == options.DecimalSeparator && !rows.Any(row => row.Any(cell => cell.Contains(separator))))
        {
            return -1;
        }

        int usual = CsvCells.UsualLength(rows);

        // Unless the caller says so, a lone 1,2 or 1 200 is two cells.
        bool IsNumber(string cell) =>
            CsvCells.KindOf(cell) == CellKind.Number
            && (usual > 1 || options.DecimalSeparator == ',' || !cell.AsSpan().Trim().ContainsAny(',', ' '));
        double numbers = rows.Where(row => row.Length == usual).Sum(row => row.Count(IsNumber));
        double cells = rows.Sum(row => row.Length == usual ? row.Count(cell => CsvCells.KindOf(cell) != CellKind.Missing) : usual);
        bool findsNames = options.Columns is { } names && rows.Any(row => !names.Except(row.Select(Clean)).Any());

        // In "a;1,5" the comma gives as large a share, but only the semicolon leaves no separator inside a cell.
        bool leavesOthers = rows.Any(row => row.Length == usual && row.Any(cell => BetweenDigits().IsMatch(cell)));
        return (findsNames ? 2 : 0)
            + (numbers / Math.Max(cells, 1))
            + (usual > 1 && separator != ' ' ? 0.002 : 0)
            - (leavesOthers ? 0.001 : 0);
    }

    [GeneratedRegex(@"[;\t|]\s*-?[0-9]|[0-9][;\t|]")]
    private static partial Regex BetweenDigits();
}
