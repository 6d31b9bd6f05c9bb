using System.Text.RegularExpressions;

namespace Rankwise.IO;

// A first row that has no numbers.
internal sealed partial class FirstRow
{
    [GeneratedRegex(
        @"^(n\.?[ad]\.?|n/d|nat|nil|bdl|lod|missing|none|null|true|false)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex StandIn();

    [GeneratedRegex(@"^([0-9]{4}[-/ ]?[QMW][0-9]{1,2}|[0-9]{4}[-/][0-9]{2}|[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}([ T][0-9:.]+)?)$")]
    private static partial Regex Period();

    /// <summary>With nothing beneath it, only plain names make an empty table.</summary>
    private RowVerdict JudgeLastRow()
    {
        CellKind[] kinds = [.. row.Columns.Select(column => row.Kind(column))];
        bool mayHoldNames = kinds.Any(kind => kind.IsText() || kind == CellKind.Number);
        bool holdsValues = kinds.Any(kind => kind is CellKind.Value or CellKind.Mark);
        return !mayHoldNames ? RowVerdict.Data
            : sample.Context.Options.KeepText ? RowVerdict.Doubt
            : IsAllQuoted && !sample.Context.Options.ChoosesColumns ? RowVerdict.Names
            : sample.CouldBeData(row) || holdsValues ? RowVerdict.Data
            : RowVerdict.Names;
    }

    private RowVerdict JudgeWords()
    {
        string[] texts = Cells(CellKinds.IsText);
        if (HasStampLikeTheRest || (texts.Length > 0 && IsLikeNextRow()))
        {
            return sample.CouldBeData(row) || IsLikeNextRow() ? RowVerdict.Data : RowVerdict.Doubt;
        }

        if (HasNameAboveStamps)
        {
            return texts.Length > 0 || numberColumns.Length == 0 || Cells(kind => kind == CellKind.NonFinite).Length > 0
                ? RowVerdict.Names
                : RowVerdict.Doubt;
        }

        if (texts.Length == 0)
        {
            return JudgeGaps();
        }

        bool arePeriods = texts.Length > 1 && texts.All(Period().IsMatch) && texts.Distinct().Count() == texts.Length;
        return arePeriods || HasNamesForNumbers() ? RowVerdict.Names : RowVerdict.Doubt;
    }

    /// <summary>Two rows of dates or complex numbers are data, which then gets the error that names them.</summary>
    private bool IsLikeNextRow() =>
        beneath is [var next, ..]
        && numberColumns.Any(column =>
            row.Kind(column) == CellKind.Value && next.Kind(column) == CellKind.Value && facts[column].Numbers == 0
        );

    private bool HasNamesForNumbers()
    {
        string[] words = Cells(kind => kind == CellKind.Word);
        bool hasInfinity = Cells(kind => kind == CellKind.NonFinite).Any(IsInfinity);
        if (words.Length == 0 || (sample.CouldBeData(row) && !hasInfinity))
        {
            return false;
        }

        // Csv.Save writes any word as a name, even ND.
        if (words.Length == row.Length && words.All(CsvWriter.IsPlainWord) && sample.IsAsSaved(index + 1))
        {
            return true;
        }

        bool isOneWord = words.Distinct().Count() == 1;
        return !words.All(StandIn().IsMatch) && !(isOneWord && (words.Length > 1 || RepeatsALabel));
    }

    /// <summary>It has no text where numbers belong. Inf may be a name all the same, and a table of text shows nothing.</summary>
    private RowVerdict JudgeGaps()
    {
        bool hasWord = labelColumns.Any(column => row.Kind(column) == CellKind.Word);
        bool mayBeNames = numberColumns.Length == 0 || Cells(kind => kind == CellKind.NonFinite).Any(IsInfinity);
        return (hasWord && HasEmptyCorner) || ((hasWord || HasEmptyCorner) && mayBeNames) ? RowVerdict.Doubt : RowVerdict.Data;
    }

    private static bool IsInfinity(string cell) => NumberText.TryParse(cell, out double value) && double.IsInfinity(value);
}
