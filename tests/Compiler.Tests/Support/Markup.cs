using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Rankwise.Compiler.Tests.Support;

/// <summary>Checks diagnostics against source in which <c>{|RW0001:text|}</c> marks each expected one.</summary>
internal static partial class Markup
{
    /// <summary>Checks that the analyzers report exactly the marked diagnostics, and that generated code has no error. Returns the messages.</summary>
    public static string[] Check(string markup, Func<UserProject, UserProject>? configure = null)
    {
        (string source, List<(string Id, TextSpan Span)> expected) = Parse(markup);
        UserProject project = new(source);
        Build build = (configure?.Invoke(project) ?? project).Build();
        Diagnostic[] reported = build.Analyze();

        string Describe(string id, TextSpan span) => $"{id} at {span.Start}: {source.Substring(span.Start, span.Length)}";
        Assert.True(
            expected
                .OrderBy(mark => mark.Span.Start)
                .ThenBy(mark => mark.Id)
                .SequenceEqual(
                    reported
                        .Select(found => (found.Id, Span: found.Location.SourceSpan))
                        .OrderBy(mark => mark.Span.Start)
                        .ThenBy(mark => mark.Id)
                ),
            $"Expected:\n{string.Join("\n", expected.Select(mark => Describe(mark.Id, mark.Span)))}\nReported:\n{string.Join("\n", reported.Select(found => $"{Describe(found.Id, found.Location.SourceSpan)} ({found})"))}"
        );
        Assert.Empty(
            build
                .Compilation.GetDiagnostics()
                .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
                .Select(diagnostic => diagnostic.ToString())
        );
        return [.. reported.Select(diagnostic => diagnostic.GetMessage(CultureInfo.InvariantCulture))];
    }

    public static (string Source, List<(string Id, TextSpan Span)> Marks) Parse(string markup)
    {
        (var source, var open, var marks) = (new StringBuilder(), new Stack<(string Id, int Start)>(), new List<(string, TextSpan)>());
        foreach (string piece in Delimiter().Split(markup))
        {
            if (piece == "|}")
            {
                (string id, int start) = open.Pop();
                marks.Add((id, TextSpan.FromBounds(start, source.Length)));
            }
            else if (piece.StartsWith("{|", StringComparison.Ordinal))
            {
                open.Push((piece[2..^1], source.Length));
            }
            else
            {
                source.Append(piece);
            }
        }

        return (source.ToString(), marks);
    }

    [GeneratedRegex(@"(\{\|\w+:|\|\})")]
    private static partial Regex Delimiter();
}
