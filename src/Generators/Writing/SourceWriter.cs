using System.Text;
using System.Text.RegularExpressions;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing;

/// <summary>
/// Owns a generated file's newlines, indentation and usings. A backtick before a name marks one of
/// <see cref="LibraryNames"/>: it is written short, unless the user's code gives that name another meaning.
/// </summary>
internal sealed class SourceWriter
{
    private const int LongestLine = 140;

    private static readonly Regex LibraryName = new(@"`(\w+)");

    private readonly StringBuilder text = new();
    private int depth;
    private bool atBlockStart = true;

    /// <summary>Writes a file that adds members to a partial type.</summary>
    /// <param name="scope">The type.</param>
    /// <param name="writeMembers">Writes the members.</param>
    /// <param name="bases">What the type derives from.</param>
    /// <param name="assemblyAttribute">An attribute for the assembly.</param>
    /// <param name="hasRanks">Whether generated classes derive from the type.</param>
    public static string File(
        ScopeModel scope,
        Action<SourceWriter> writeMembers,
        string? bases = null,
        string? assemblyAttribute = null,
        bool hasRanks = false
    )
    {
        var writer = new SourceWriter();
        if (assemblyAttribute is not null)
        {
            writer.Line($"[assembly: {assemblyAttribute}]");
        }

        if (scope.Namespace is not null)
        {
            writer.Gap().Line($"namespace {scope.Namespace};");
        }

        writer.Gap();
        void Nest(int level)
        {
            bool isInnermost = level == scope.Declarations.Count - 1;
            if (isInnermost && hasRanks)
            {
                writer.Line("[`SuppressMessageAttribute(\"Performance\", \"CA1852\", Justification = \"D0 to D7 derive from it.\")]");
            }

            writer.Block(
                scope.Declarations[level] + (isInnermost && bases is not null ? " : " + bases : ""),
                isInnermost ? () => writeMembers(writer) : () => Nest(level + 1)
            );
        }

        Nest(0);
        return writer.Finish(scope);
    }

    /// <summary>A parameter that says nothing about null, within a signature that does.</summary>
    public static string Oblivious(string parameter) =>
        $"\n#nullable disable annotations\n        {parameter}\n#nullable enable annotations\n        ";

    public static string Escape(string xml) => xml.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    public SourceWriter Line(string line)
    {
        text.Append(' ', 4 * depth).Append(line).Append('\n');
        atBlockStart = false;
        return this;
    }

    /// <summary>Writes a text of any number of lines at the present depth.</summary>
    public SourceWriter Paragraph(string lines)
    {
        foreach (string line in lines.TrimEnd('\n').Split('\n'))
        {
            text.Append(' ', line.Length == 0 ? 0 : 4 * depth).Append(line).Append('\n');
        }

        atBlockStart = false;
        return this;
    }

    /// <summary>What has been written, as a paragraph for another writer.</summary>
    public override string ToString() => text.ToString().TrimEnd('\n');

    public SourceWriter Lines(IEnumerable<string> lines) => lines.Aggregate(this, (writer, line) => writer.Line(line));

    /// <summary>Leaves a blank line, unless a block has just begun.</summary>
    public SourceWriter Gap()
    {
        if (!atBlockStart)
        {
            text.Append('\n');
            atBlockStart = true;
        }

        return this;
    }

    /// <summary>Begins a documented member.</summary>
    public SourceWriter Summary(string xml) => Gap().Line($"/// <summary>{xml}</summary>");

    /// <summary>Begins a member that shares another's documentation.</summary>
    public SourceWriter InheritDoc(string cref) => Gap().Line($"/// <inheritdoc cref=\"{cref}\"/>");

    /// <summary>Writes an expression-bodied member, on one line if that stays readable.</summary>
    public SourceWriter Arrow(string header, string body) =>
        (4 * depth) + header.Length + body.Length <= LongestLine ? Line($"{header} => {body};") : Line($"{header} =>").Line($"    {body};");

    public SourceWriter Block(string header, Action writeBody)
    {
        (header.Length == 0 ? this : Line(header)).Line("{");
        depth++;
        atBlockStart = true;
        writeBody();
        depth--;
        return Line("}");
    }

    public string Finish(ScopeModel? scope = null)
    {
        var shadowed = new HashSet<string>(scope?.ShadowedNames ?? default);
        var usings = new SortedSet<string>(StringComparer.Ordinal);
        string body = LibraryName.Replace(text.ToString(), match =>
        {
            string name = match.Groups[1].Value;
            string space = LibraryNames.Namespaces[name];
            if (shadowed.Contains(name))
            {
                return $"global::{space}.{name}";
            }

            usings.Add(space);
            return LibraryNames.Shorten(name);
        });

        string nullable = scope is { IsOblivious: true }
            ? "#nullable disable // The elements may be null or not, as in the user's code.\n"
            : "#nullable enable annotations\n";
        string warnings = scope is { Warnings.Count: > 0 }
            ? $"#pragma warning disable {string.Join(", ", scope.Warnings)} // These belong to the user's declarations.\n"
            : "";
        return $"// <auto-generated/>\n{nullable}{warnings}\n"
            + string.Concat(
                usings.OrderBy(space => !space.StartsWith("System", StringComparison.Ordinal)).Select(space => $"using global::{space};\n")
            )
            + "\n"
            + body;
    }
}
