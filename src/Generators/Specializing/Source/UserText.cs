using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Rankwise.Generators.Specializing;

/// <summary>
/// The user's code as text that can be cut up, indented and moved. Characters that Unicode reserves for such use stand in for
/// what must survive that, and mark where lines map to the user's file.
/// </summary>
internal sealed class UserText
{
    private const char Backtick = '\uFDD0';
    private const char LineFeed = '\uFDD1';
    private const char CarriageReturn = '\uFDD2';
    private const char Mark = '\uFDD3';

    private static readonly Regex Marks = new($"{Mark}(\\d*){Mark}");
    private static readonly Regex LineBreak = new(@" *\n\s*");

    private readonly string text;
    private readonly SourceText source;
    private readonly int start;

    /// <param name="root">The code.</param>
    /// <param name="keepsComments">False for code that is to be put on one line.</param>
    public UserText(SyntaxNode root, bool keepsComments = true)
    {
        (source, start) = (root.SyntaxTree.GetText(), root.FullSpan.Start);
        char[] characters = root.ToFullString().Replace('`', Backtick).ToCharArray();
        void Replace(TextSpan span, Func<char, char> replace)
        {
            for (int position = span.Start - start; position < span.End - start; position++)
            {
                characters[position] = replace(characters[position]);
            }
        }

        // What a directive means here has been settled, and the generated file has its own.
        foreach (
            SyntaxTrivia trivia in root.DescendantTrivia()
                .Where(trivia => IsDirective(trivia) || (!keepsComments && !trivia.IsKind(SyntaxKind.WhitespaceTrivia)))
        )
        {
            Replace(trivia.FullSpan, character => character == '\n' ? character : ' ');
        }

        foreach (
            SyntaxNode literal in root.DescendantNodes()
                .Where(node => node is LiteralExpressionSyntax or InterpolatedStringExpressionSyntax)
        )
        {
            Replace(literal.Span, character => character == '\n' ? LineFeed
                : character == '\r' ? CarriageReturn
                : character);
        }

        text = new string(characters).Replace('\r', ' ');
    }

    /// <summary>From here on, lines belong to no line of the user's.</summary>
    public static string Hidden { get; } = $"{Mark}{Mark}";

    /// <summary>From here on, lines count from the one on which a position lies.</summary>
    public static string At(SyntaxTree tree, int position) =>
        $"{Mark}{tree.GetMappedLineSpan(new TextSpan(position, 0)).StartLinePosition.Line + 1}{Mark}";

    public static string At(SyntaxNode node) => At(node.SyntaxTree, node.SpanStart);

    public static string Protect(string text) => text.Replace('`', Backtick);

    public static string OnOneLine(string text) => LineBreak.Replace(text, " ");

    public static int LineBreaks(string text) => text.Count(character => character is '\n' or LineFeed);

    /// <summary>Turns the marks into <c>#line</c> directives, and puts back what was stood in for.</summary>
    public static string Finish(string file, string path)
    {
        // A directive has no way to escape a quotation mark.
        bool mapsLines = path.Length != 0 && !path.Contains("\"");
        var output = new StringBuilder();
        (int? pending, int? current, string name) = (null, null, $" \"{path}\"");
        foreach (string line in file.TrimEnd('\n').Split('\n'))
        {
            // Pieces of code alternate with line numbers, and 0 stands for hidden.
            string[] pieces = Marks.Split(line.TrimStart());
            string indent = line.Substring(0, line.Length - line.TrimStart().Length);
            for (int index = 0; index < pieces.Length; index += 2)
            {
                pending =
                    index == 0 ? pending
                    : pieces[index - 1].Length == 0 ? 0
                    : int.Parse(pieces[index - 1], CultureInfo.InvariantCulture);
                string code = pieces[index].Trim();
                if (code.Length == 0 && pieces.Length > 1)
                {
                    continue;
                }

                if (code.Length != 0 && pending is { } number)
                {
                    output.Append(
                        !mapsLines || number == current ? ""
                        : number == 0 ? "#line hidden\n"
                        : $"#line {number}{name}\n"
                    );
                    (pending, current, name) = (null, number, number == 0 ? name : "");
                }

                output.Append(code.Length == 0 ? "" : indent + code).Append('\n');
                current += current > 0 ? 1 + LineBreaks(code) : 0;
            }

            pending += pending > 0 ? 1 : 0;
        }

        return output.Replace(Backtick, '`').Replace(LineFeed, '\n').Replace(CarriageReturn, '\r').ToString();
    }

    /// <summary>A stretch of the code with some parts replaced. Later lines are indented relative to the first, in it and in the parts.</summary>
    public string Splice(TextSpan span, IEnumerable<(TextSpan Span, string Text)> edits)
    {
        var result = new StringBuilder();
        int position = span.Start;
        foreach (
            (TextSpan part, string replacement) in edits
                .Where(edit => span.Contains(edit.Span))
                .OrderBy(edit => edit.Span.Start)
                .ThenByDescending(edit => edit.Span.Length)
        )
        {
            if (part.Start >= position)
            {
                result.Append(text, position - start, part.Start - position).Append(replacement.Replace("\n", "\n" + IndentAt(part.Start)));
                position = part.End;
            }
        }

        return result.Append(text, position - start, span.End - position).Replace("\n" + IndentAt(span.Start), "\n").ToString();
    }

    public string Of(SyntaxNode? node) => node is null ? "" : Splice(node.Span, []);

    private static bool IsDirective(SyntaxTrivia trivia) => trivia.IsDirective || trivia.IsKind(SyntaxKind.DisabledTextTrivia);

    private string IndentAt(int position) =>
        string.Concat(source.Lines.GetLineFromPosition(position).ToString().TakeWhile(character => character is ' ' or '\t'));
}
