using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Rankwise.Analyzers.Shapes;

/// <summary>A value that goes into an operation.</summary>
/// <param name="Syntax">Its expression.</param>
/// <param name="Fact">What is known about it.</param>
/// <param name="Name">Its parameter's name, if that tells more than the expression.</param>
internal sealed record Operand(SyntaxNode Syntax, Fact? Fact, string? Name = null)
{
    private const int LongestQuote = 40;

    public ArrayShape Shape => Fact.ShapeOf(Fact);

    public Axis Number => Fact.NumberOf(Fact);

    public int? Constant => Number.Length?.Constant;

    /// <summary>How a message refers to it.</summary>
    public string Subject => $"'{Name ?? Quote(Syntax)}'";

    /// <summary>How a message introduces it.</summary>
    public string Described => $"{Subject} has shape {Shape}";

    private static string Quote(SyntaxNode syntax)
    {
        string text = syntax is ParenthesizedExpressionSyntax parenthesized ? Quote(parenthesized.Expression) : syntax.ToString();
        string line = text.Split('\r', '\n')[0];
        return line.Length == text.Length && text.Length <= LongestQuote
            ? text
            : line.Substring(0, Math.Min(line.Length, LongestQuote)) + "...";
    }
}
