using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Rankwise.Generators.Reading;

/// <summary>Splits a string of axes, and finds its parts in the source.</summary>
internal static class AxisTokens
{
    private static readonly Regex Token = new(@"[^\s,]+");

    public static IEnumerable<Match> Split(string axes) => Token.Matches(axes).Cast<Match>();

    /// <summary>A part of a string argument, or the whole argument where the source does not spell the value out.</summary>
    public static Location Locate(SyntaxNode argument, int start, int length)
    {
        if (
            argument is LiteralExpressionSyntax { Token: var token }
            && token.ValueText.Length != 0
            && token.Text.IndexOf(token.ValueText, StringComparison.Ordinal) is > 0 and int offset
        )
        {
            return Location.Create(argument.SyntaxTree, new TextSpan(token.SpanStart + offset + start, length));
        }

        return argument.GetLocation();
    }
}
