using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Rankwise.Generators.Models;
using static Rankwise.Generators.Models.MarkedText;

namespace Rankwise.Generators.Specializing;

/// <summary>The user's code as <see cref="MarkedText"/>, which can be cut up, indented and moved.</summary>
internal sealed class UserText
{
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
