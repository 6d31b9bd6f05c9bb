using System.Text;

namespace Rankwise.IO;

/// <summary>What to read of a CSV file, and how it is written. Whatever is null is found out from the file.</summary>
public sealed record CsvOptions : ReadOptions
{
    /// <summary>The columns to read, by name and in the order wanted. The others may hold anything.</summary>
    public IReadOnlyList<string>? Columns { get; init; }

    /// <summary>The columns to read, by their positions from 0, for files without names.</summary>
    public IReadOnlyList<int>? ColumnIndices { get; init; }

    /// <summary>What stands between cells. A space stands for any run of spaces and tabs.</summary>
    public char? Separator { get; init; }

    /// <summary>A point or a comma. The other one may then group thousands.</summary>
    public char? DecimalSeparator { get; init; }

    /// <summary>Whether the table starts with a row of names.</summary>
    public bool? HasHeader { get; init; }

    /// <summary>How many lines at the start of the file to pass over.</summary>
    public int SkipLines { get; init; }

    /// <summary>What a comment line starts with. If it is empty, there are none.</summary>
    public string CommentPrefix { get; init; } = "#";

    /// <summary>Further cells that are read as NaN, such as <c>-999</c>. Empty ones, <c>NA</c>, <c>N/A</c>, <c>#N/A</c> and <c>null</c> always are.</summary>
    public IReadOnlyList<string> MissingValues { get; init; } = [];

    /// <summary>The encoding, if it is none of UTF-8, UTF-16, UTF-32 and Windows-1252.</summary>
    public Encoding? Encoding { get; init; }

    internal static bool CanSeparate(char separator) =>
        separator is '\t' or (>= ' ' and <= '~') && !char.IsLetterOrDigit(separator) && !"\"#.+-".Contains(separator);

    internal void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(SkipLines);
        ArgumentNullException.ThrowIfNull(CommentPrefix);
        ArgumentNullException.ThrowIfNull(MissingValues);
        string? fault =
            Separator is { } separator && !CanSeparate(separator) ? $"'{separator}' cannot separate cells"
            : DecimalSeparator is not (null or '.' or ',') ? "the decimal separator must be a point or a comma"
            : Columns is not null && ColumnIndices is not null ? "choose columns by name or by position, not both"
            : Columns is not null && HasHeader == false ? "columns can be chosen by name only if there is a header"
            : Columns?.Count == 0 || ColumnIndices?.Count == 0 || ColumnIndices?.Any(index => index < 0) == true
                ? "choose at least one column, and no negative position"
            : null;
        if (fault is not null)
        {
            throw new ArgumentException($"{nameof(CsvOptions)}: {fault}.");
        }
    }
}
