using System.Text;

namespace Rankwise.IO;

/// <summary>What to read of a CSV file, and how it is written. Whatever is null is found out from the file.</summary>
public sealed record CsvOptions : ReadOptions
{
    /// <summary>The columns to read, by name and in the order wanted. The others may hold anything.</summary>
    public IReadOnlyList<string>? Columns { get; init; }

    /// <summary>The columns to read, by their positions from 0, for files without names.</summary>
    public IReadOnlyList<int>? ColumnIndices { get; init; }

    /// <summary>
    /// Whether to keep the columns that are not read as numbers, for <see cref="CsvTable{T}.GetStrings(string)"/> and its like. Unless
    /// columns are chosen, the values are then all those that hold numbers. A column with both numbers and text is an error.
    /// </summary>
    public bool KeepText { get; init; }

    /// <summary>Columns to keep as text whatever they hold, such as postal codes. Unless columns are chosen, they are left out of the values.</summary>
    public IReadOnlyList<string>? TextColumns { get; init; }

    /// <summary>Whether 01/02/2024 is the first of February. It is needed only for a column in which no day is above 12.</summary>
    public bool? DayFirst { get; init; }

    /// <summary>What stands between cells. A space stands for any run of spaces and tabs.</summary>
    public char? Separator { get; init; }

    /// <summary>A point or a comma. The other one may then group thousands.</summary>
    public char? DecimalSeparator { get; init; }

    /// <summary>Whether the table starts with a row of names.</summary>
    public bool? HasHeader { get; init; }

    /// <summary>Whether the row under the header has units or the like, and is passed over.</summary>
    public bool? HasUnits { get; init; }

    /// <summary>
    /// Whether to pass over blank lines and those with only separators, or to read them all as rows of missing values. By default, a
    /// blank line is passed over, a line of separators is a row unless no other follows, and a blank line in a single column is an error.
    /// </summary>
    public bool? SkipEmptyRows { get; init; }

    /// <summary>How many lines at the start of the file to pass over.</summary>
    public int SkipLines { get; init; }

    /// <summary>What a comment line starts with. If it is empty, there are none. Unless it is set, a comment that could be a row is an error.</summary>
    public string CommentPrefix
    {
        get;
        init => (field, StatesCommentPrefix) = (value, true);
    } = "#";

    /// <summary>Further cells that are read as NaN, such as <c>-999</c>, which also matches <c>-999.0</c>. Empty ones, <c>NA</c>, <c>N/A</c>, <c>#N/A</c> and <c>null</c> always are.</summary>
    public IReadOnlyList<string> MissingValues { get; init; } = [];

    /// <summary>The encoding, if it is none of UTF-8, UTF-16, UTF-32 and Windows-1252.</summary>
    public Encoding? Encoding { get; init; }

    internal bool StatesCommentPrefix { get; private init; }

    internal bool ChoosesColumns => Columns is not null || ColumnIndices is not null;

    internal string[] WantedNames => [.. Columns ?? [], .. TextColumns ?? []];

    internal static bool CanSeparate(char separator) =>
        separator is '\t' or (>= ' ' and <= '~') && !char.IsLetterOrDigit(separator) && !"\"#.+-".Contains(separator);

    internal void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(SkipLines);
        ArgumentNullException.ThrowIfNull(CommentPrefix);
        ArgumentNullException.ThrowIfNull(MissingValues);
        bool choosesBadly = Columns?.Count == 0 || ColumnIndices?.Count == 0 || ColumnIndices?.Any(index => index < 0) == true;
        string? fault =
            Separator is { } separator && !CanSeparate(separator) ? $"'{separator}' cannot separate cells"
            : DecimalSeparator is not (null or '.' or ',') ? "the decimal separator must be a point or a comma"
            : Columns is not null && ColumnIndices is not null ? "choose columns by name or by position, not both"
            : WantedNames.Length > 0 && HasHeader == false ? "columns can be chosen by name only if there is a header"
            : HasUnits == true && HasHeader == false ? "units can stand only under a header"
            : choosesBadly ? "choose at least one column, and no negative position"
            : null;
        if (fault is not null)
        {
            throw new ArgumentException($"{nameof(CsvOptions)}: {fault}.");
        }
    }
}
