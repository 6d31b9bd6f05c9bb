namespace Rankwise.IO;

/// <summary>How well one separator reads a file's first rows.</summary>
internal sealed class SeparatorGuess
{
    private const int MostCells = 256;

    private readonly char separator;
    private readonly List<SampleRow> rows;
    private readonly int length;
    private readonly int numbers;
    private readonly int texts;
    private readonly bool findsNames;
    private readonly bool findsHeader;

    private SeparatorGuess(List<CsvRecord> records, char separator, CsvContext context)
    {
        (this.separator, rows) = (separator, records.ConvertAll(record => new SampleRow(record, separator, context, MostCells)));
        length = SampleRow.UsualLength(rows);
        findsNames = context.Options.WantedNames is [_, ..] names && rows.Exists(row => CanName(row) && !names.Except(row.Names).Any());

        // Unless the caller says so or names the column, a lone 1,2 or 1 200 is two cells.
        bool mayHaveGaps = length > 1 || findsNames || context.Options.DecimalSeparator == ',';
        foreach (SampleRow row in rows.Where(row => row.Length == length))
        {
            int found = row.Columns.Count(column => row.Kind(column).IsNumber() && (mayHaveGaps || !row[column].ContainsAny(',', ' ')));
            numbers += found;
            texts += row.HasNumbers ? row.Columns.Count(column => row.Kind(column) is not (CellKind.Empty or CellKind.Missing)) - found : 0;
        }

        findsHeader = length > 1 && numbers > 0 && HasNamesAboveNumbers();
    }

    private bool HasOnlyNumbers => numbers > 0 && texts == 0;

    private bool IsRegular => length > 1 && rows.SkipWhile(row => row.Length != length).All(row => row.Length == length);

    // Of two that are otherwise alike, a semicolon or a bar is less likely than a comma to be inside a cell.
    private (bool, bool, int, bool, bool, bool, int) Merit =>
        (findsNames, findsHeader, numbers, !BreaksQuotes, length > 1, (separator == ',') == (length == 1), -texts);

    private bool BreaksQuotes => rows.Exists(row => row.Columns.Any(column => !row.IsQuoted(column) && row[column] is ['"', ..]));

    public static char Of(List<CsvRecord> records, CsvContext context)
    {
        SeparatorGuess best = ",;\t|"
            .Select(candidate => new SeparatorGuess(records, candidate, context))
            .Where(guess => guess.separator != context.Options.DecimalSeparator || guess.HasItselfInQuotes())
            .MaxBy(guess => guess.Merit)!;
        return !best.RulesOutSpaces() && new SeparatorGuess(records, ' ', context).Beats(best, context) ? ' ' : best.separator;
    }

    /// <summary>R's header is one cell short, but then it is in quotes or has several names.</summary>
    private bool CanName(SampleRow row) => row.Length >= length || row.Length > 1 || (row.IsQuoted(0) && rows[^1].IsQuoted(0));

    private bool HasItselfInQuotes() => rows.Exists(row => row.Columns.Any(column => row[column].Contains(separator)));

    private bool HasNamesAboveNumbers()
    {
        SampleRow body = rows.FindLast(row => row.Length == length && row.HasNumbers)!;
        bool Names(SampleRow row) =>
            (row.Fits(length) || row.UsedWidth == body.UsedWidth)
            && row.UsedWidth > 1
            && !row.IsProseBeside(body)
            && row.Columns.Any(column => row.Kind(column) == CellKind.Word && body.Kind(column).IsNumber());
        List<SampleRow> above =
        [
            .. rows.TakeWhile(row => row.Length != length || row.Columns.All(column => row.Kind(column) != CellKind.Number)),
        ];
        return above.FindIndex(Names) is >= 0 and int header && rows.Skip(header + 1).All(row => row.Fits(length) || row == rows[^1]);
    }

    /// <summary>Spaces also occur within cells, and hide empty ones, so they separate only where nothing but a comma could.</summary>
    private bool RulesOutSpaces()
    {
        static bool HasSeveralCells(SampleRow row) => row.Columns.Count(column => row.Kind(column) != CellKind.Empty) > 1;
        bool findsTable = findsHeader || (findsNames && (length > 1 || numbers > 0));
        return findsTable || (separator != ',' && length > 1 && !BreaksQuotes && rows.Exists(HasSeveralCells));
    }

    private bool Beats(SeparatorGuess other, CsvContext context)
    {
        if (length == 1 || findsNames)
        {
            return findsNames && length > 1;
        }

        if (other.HasOnlyNumbers && (other.length > 1 || other.numbers * length >= numbers))
        {
            return false;
        }

        if (numbers == 0)
        {
            return other is { length: 1, numbers: 0 } && IsRegular && rows[0].Length == length;
        }

        if (findsHeader || HasOnlyNumbers)
        {
            return numbers >= other.numbers || !other.IsRegular;
        }

        return numbers > other.numbers && other is { IsRegular: true, numbers: > 0 }
            ? throw context.Error($"is ambiguous: either spaces or '{other.separator}' may separate its cells. Set {CsvContext.Separator}")
            : numbers > other.numbers;
    }
}
