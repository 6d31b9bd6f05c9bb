using System.Numerics;
using System.Runtime.CompilerServices;
using nietras.SeparatedValues;
using static System.FormattableString;

namespace Rankwise.IO;

/// <summary>Reads the numbers of a table, a batch of records at a time.</summary>
internal sealed class CsvReader<T>
    where T : INumber<T>
{
    private const int SampleRows = 200;
    private const int SampleChars = 1 << 18;
    private const int BatchChars = 1 << 15;

    private readonly CsvOptions options;
    private readonly Reading reading;
    private readonly CsvLayout layout;
    private readonly DecimalMarks marks;
    private readonly int[] columns;
    private readonly List<T[]> blocks = [];
    private long rowCount;

    private CsvReader(CsvLayout layout, CsvOptions options, Reading reading) =>
        (this.layout, this.options, this.reading, columns, marks) = (
            layout,
            options,
            reading,
            layout.Choose(options, reading),
            new(options.DecimalSeparator, layout.Separator, reading)
        );

    public static CsvTable<T> Read(CsvRecords records, CsvOptions options, Reading reading)
    {
        List<CsvRecord> batch = Take(records, (rows, chars) => rows < SampleRows && (rows < 10 || chars < SampleChars));
        var reader = new CsvReader<T>(CsvLayout.Find(batch, options, reading), options, reading);
        long firstLine = Math.Min(reader.layout.FirstLine, batch[^1].Line + 1);
        reader.Parse(
            batch.FindAll(record =>
                record.Line >= firstLine || (record.IsComment && record.Line > batch.Find(first => !first.IsComment).Line)
            )
        );
        while ((batch = Take(records, (_, chars) => chars < BatchChars)).Count != 0)
        {
            reader.Parse(batch);
        }

        return reader.Finish();
    }

    private static List<CsvRecord> Take(CsvRecords records, Func<int, long, bool> wantsMore)
    {
        List<CsvRecord> batch = [];
        for ((int rows, long chars) = (0, 0); wantsMore(rows, chars) && records.Next() is { } record; )
        {
            batch.Add(record);
            (rows, chars) = (rows + (record.IsComment ? 0 : 1), chars + record.Text.Length + 1);
        }

        return batch;
    }

    private void Parse(List<CsvRecord> batch)
    {
        batch.RemoveAll(IsComment);

        // Each cell needs its separator, so short rows cannot claim a wide table's memory.
        int plausible = batch.FindIndex(record => record.Text.Length + 1 < layout.Width) is >= 0 and int tooShort ? tooShort : batch.Count;
        reading.Claim((double)plausible * columns.Length, Unsafe.SizeOf<T>());
        var block = new T[plausible * columns.Length];
        using SepReader reader = CsvCells.Split(batch, layout.Separator);
        int next = 0;
        foreach (SepReader.Row row in reader)
        {
            long line = batch[row.RowIndex].Line;
            CheckWidth(row, line);
            foreach (int column in columns)
            {
                ReadOnlySpan<char> cell = row[column].Span;
                block[next++] =
                    IsUsual(cell) && row[column].TryParse<T>(out T value) && T.IsFinite(value)
                        ? value
                        : ParseUnusual(cell.Trim().ToString(), line, column);
            }
        }

        blocks.Add(block);
        rowCount += batch.Count;
    }

    /// <summary>Whether Sep's faster parser may have a cell. It would pass over commas.</summary>
    private bool IsUsual(ReadOnlySpan<char> cell) =>
        options.MissingValues.Count == 0
        && cell is [.., >= '0' and <= '9']
        && !(marks.IsPoint ? cell.Contains(',') : cell.ContainsAny('.', ','));

    /// <summary>If the first column is not read, a row that starts like a comment may be data with a label such as #1.</summary>
    private bool IsComment(CsvRecord record) =>
        record.IsComment
        && (
            columns.Contains(0)
            || record.Text is [] or [' ', ..]
            || CsvCells.SplitAll([record], layout.Separator) is not [var cells]
            || cells.Length < layout.Width
            || !columns.Any(column => CsvCells.KindOf(cells[column]) == CellKind.Number)
                ? true
                : throw reading.Error(
                    $"is ambiguous: line {record.Line} may be a comment, or a row whose first cell starts like one. Put a space behind the mark, or change {nameof(CsvOptions)}.{nameof(CsvOptions.CommentPrefix)}"
                )
        );

    private string TitleHint(long line) =>
        line < layout.FirstLine + 10 ? $". If the table starts lower, set {nameof(CsvOptions.SkipLines)}" : "";

    private void CheckWidth(SepReader.Row row, long line)
    {
        int used = row.ColCount;
        while (used > layout.Width && row[used - 1].Span.IsWhiteSpace())
        {
            used--;
        }

        if (used != layout.Width)
        {
            string between = layout.Separator switch
            {
                ' ' => "spaces",
                '\t' => "tabs",
                var other => $"'{other}'",
            };
            throw reading.Error(
                $"has {used} cells in line {line}, but {layout.Width} columns, so column {Math.Min(used, layout.Width) + 1} is {(used < layout.Width ? "missing" : "one too many")}. If {between} do not separate its cells, set {nameof(CsvOptions)}.{nameof(CsvOptions.Separator)}{TitleHint(line)}"
            );
        }
    }

    private T ParseUnusual(string cell, long line, int column)
    {
        var place = new CellPlace(line, column, layout.Names?[column]);
        if (CsvCells.IsMissing(cell) || options.MissingValues.Contains(cell))
        {
            return NumberText.TryParse("NaN", out T missing)
                ? missing
                : throw reading.Error($"has no value in {place}, and {typeof(T).Name} has no NaN. Load it as double");
        }

        if (marks.IsPoint && NumberText.TryParse(cell, out T usual))
        {
            return usual;
        }

        string? plain = marks.Normalize(cell, place);
        return NumberText.TryParse(plain ?? cell, out T value) ? value
            : plain is not null ? throw reading.Error($"has {NumberText.Quote(cell)} in {place}, which {typeof(T).Name} cannot hold")
            : throw reading.Error(
                $"has {NumberText.Quote(CsvRecords.Restore(cell))} in {place}, which is no number. Leave the column out with {nameof(CsvOptions)}.{nameof(CsvOptions.Columns)}, or list the cell in {nameof(CsvOptions.MissingValues)}{TitleHint(line)}"
            );
    }

    private CsvTable<T> Finish()
    {
        marks.Finish();
        reading.Claim((double)rowCount * columns.Length, 0);
        NdArray<T> numbers = NdArray<T>.Zeros((int)rowCount, columns.Length);
        Span<T> rest = numbers.AsSpan();
        foreach (T[] block in blocks)
        {
            block.CopyTo(rest);
            rest = rest[block.Length..];
        }

        return new(numbers, layout.Names is { } names ? Array.ConvertAll(columns, column => names[column]) : []);
    }
}

/// <summary>Where a cell is, for messages.</summary>
internal readonly record struct CellPlace(long Line, int Column, string? Name)
{
    public override string ToString() =>
        Invariant($"line {Line}, column {Column + 1}{(string.IsNullOrEmpty(Name) ? "" : " " + NumberText.Quote(Name))}");
}
