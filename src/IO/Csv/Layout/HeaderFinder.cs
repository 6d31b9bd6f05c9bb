namespace Rankwise.IO;

/// <summary>Tells titles, the header and the data apart. Where a row that it would pass over could be data, it stops.</summary>
internal sealed class HeaderFinder(TableSample sample)
{
    private readonly List<SampleRow> rows = sample.Rows;
    private readonly bool? hasHeader = sample.Context.Options.HasHeader;
    private readonly int numbers = sample.FirstNumbers;
    private readonly int width = sample.WidthFrom(sample.FirstNumbers);

    /// <summary>The table's first row, above which there are only titles, and whether it is a header.</summary>
    public (int Top, bool IsHeader) Find()
    {
        if (sample.NamedRow >= 0)
        {
            return sample.NamedRow <= numbers ? (sample.NamedRow, true) : throw MayBeTitle(numbers);
        }

        if (hasHeader == false)
        {
            return (Enumerable.Range(0, rows.Count).FirstOrDefault(row => row >= numbers || !IsTitleAboveData(row)), false);
        }

        int top = FindNames() ?? FindFirstOfData();
        bool isHeader = hasHeader ?? Judge(top);
        if (isHeader)
        {
            CheckTitlesAbove(top);
            CheckForSecondHeader(top);
        }
        else if (Enumerable.Range(0, top).FirstOrDefault(row => !IsTitleAboveData(row), -1) is >= 0 and int uncertain)
        {
            throw MayBeTitle(uncertain);
        }

        return (top, isHeader);
    }

    private bool Judge(int row)
    {
        var first = new FirstRow(sample, row);
        RowVerdict verdict = ColumnNames.AreOffColumns(sample, row, width) ? RowVerdict.Names : first.Judge();
        return verdict == RowVerdict.Doubt ? throw first.Ambiguity() : verdict == RowVerdict.Names;
    }

    /// <summary>The first row above the numbers that is wide enough for a header, and is not certain to be a title.</summary>
    private int? FindNames()
    {
        List<int> wide = [.. Enumerable.Range(0, numbers).Where(CanName)];
        if (wide.Count > 0 && HasNumbersForNames(numbers))
        {
            wide.Add(numbers);
        }

        // Without numbers further down, nothing shows that a row is a title.
        bool IsPassed(int position) =>
            numbers < rows.Count
            && position + 1 < wide.Count
            && !UnitRow.IsCertain(sample, wide[position + 1])
            && sample.Context.Options.HasUnits != true
            && IsTitleAboveHeader(wide[position], wide[position + 1])
            && (wide[position + 1] == numbers || !rows[wide[position + 1]].HasNumbers || HasNumbersForNames(wide[position + 1]));
        return wide.Count == 0 ? null : wide.Where((_, position) => !IsPassed(position)).First();
    }

    /// <summary>The first row that could be data, unless numbers further down are the header, and it is their title.</summary>
    private int FindFirstOfData()
    {
        if (numbers == rows.Count)
        {
            return 0;
        }

        int first = rows.FindIndex(sample.CouldBeData);
        if (first == numbers || HasNumbersForNames(numbers))
        {
            return numbers;
        }

        // A title with separators behind it looks like a label without values.
        bool mayBeTitle =
            rows[first] is { UsedWidth: 1 } row && row.Kind(0) == CellKind.Word && !new FirstRow(sample, first).HasLabelLikeTheRest;
        return mayBeTitle ? throw MayBeTitle(first) : first;
    }

    private bool HasNumbersForNames(int row) =>
        row < rows.Count && rows[row].HasNumbers && new FirstRow(sample, row).Judge() == RowVerdict.Names;

    private bool CanName(int index)
    {
        SampleRow row = rows[index];
        bool isWide =
            sample.Separator == ' ' ? width == 0 || row.Length == width : row.UsedWidth >= Math.Min(Math.Max(width - 1, 2), width);
        bool hasAllQuoted = row.Length == sample.Length && row.IsAllQuoted && sample.IsAsSaved(index + 1);
        return ColumnNames.AreOffColumns(sample, index, width) || hasAllQuoted || (isWide && !sample.CouldBeData(row));
    }

    /// <summary>A row that is as wide as the header beneath it is a title only if it stands apart, or reads like prose.</summary>
    private bool IsTitleAboveHeader(int title, int header)
    {
        (SampleRow above, SampleRow names) = (rows[title], rows[header]);
        bool isProse = above.IsProseBeside(names) || (sample.Separator == ' ' && above.Length != names.Length);
        bool standsApart = IsFollowedByGap(title) && !IsFollowedByGap(header);
        bool couldBeNames = CanName(title) && !above.HasNumbers && WordsForNumbers(above) >= Math.Max(WordsForNumbers(names), 1);
        if (!couldBeNames || (above.UsedWidth == 1 && width > 1))
        {
            return !above.Kind(0).IsNumber() && (above.UsedWidth < names.UsedWidth || isProse || standsApart);
        }

        // It has a word for each name, so it may be the header itself, above a row with words for its numbers.
        bool hasSeveralNames = WordsForNumbers(names) > 1 || width == 1 || names.HasNumbers;
        return hasSeveralNames && (isProse || (standsApart && above.Record.Text.Trim().Contains(' ')));
    }

    private int WordsForNumbers(SampleRow row) => row.Columns.Count(column => sample.IsRead(column) && row.Kind(column) == CellKind.Word);

    /// <summary>Without a header, only words that cannot be a row, a part of one or its names are a title.</summary>
    private bool IsTitleAboveData(int title)
    {
        if (rows[title] is not { HasNumbers: false } row || row.Kind(0) != CellKind.Word)
        {
            return false;
        }

        if (sample.Separator == ' ')
        {
            bool IsLoneWord() => row.Length == 1 && width > 2 && sample.IsRead(0);
            return row.Length != width && (IsFollowedByGap(title) || IsLoneWord());
        }

        bool isOneCellOfSeveral = row.Length == 1 && width > 1;
        return isOneCellOfSeveral && (IsFollowedByGap(title) || rows[numbers].Kind(0).IsNumber());
    }

    private bool IsFollowedByGap(int row) =>
        row + 1 < rows.Count && rows[row + 1].Line > rows[row].Line + 1 + rows[row].Record.Text.AsSpan().Count('\n');

    private void CheckTitlesAbove(int header)
    {
        // If numbers are a header only because the caller says so, the header that was meant may be above them.
        bool isAssumed = header == numbers && !HasNumbersForNames(header);
        for (int row = 0; row < header; row++)
        {
            if (isAssumed ? !IsTitleAboveData(row) : !IsTitleAboveHeader(row, header))
            {
                throw MayBeTitle(row);
            }
        }
    }

    /// <summary>Words may be groups above the true names, which are years.</summary>
    private void CheckForSecondHeader(int header)
    {
        if (sample.Context.Options.HasUnits is null && HasNumbersForNames(header + 1))
        {
            throw sample.Context.Error(
                $"is ambiguous: line {rows[header + 1].Line} may be a second header. Set {CsvContext.HasUnits} to tell whether to pass over it, or {CsvContext.SkipLines} to take the names from it"
            );
        }
    }

    private InvalidDataException MayBeTitle(int row) =>
        sample.Context.Error(
            $"is ambiguous: line {rows[row].Line}, {NumberText.Quote(rows[row].Record.Text)}, may be a title, or belong to the table of {width} columns. If it is a title, set {CsvContext.SkipLines}. If it is data, set {CsvContext.HasHeader} to false. If its cells are split wrongly, set {CsvContext.Separator}"
        );
}
