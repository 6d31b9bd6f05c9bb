using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers;

/// <summary>Finds what has an attribute. Starting from the attributes also finds them on lambdas, local functions and accessors.</summary>
internal static class Marked
{
    public static IEnumerable<ISymbol> In(SemanticModel model, string attributeName, CancellationToken token) =>
        from attribute in Symbols.IsGenerated(model.SyntaxTree)
            ? []
            : model.SyntaxTree.GetRoot(token).DescendantNodes().OfType<AttributeSyntax>()
        let owner = attribute.Parent?.Parent
        where owner is not null
        let symbol = owner is LambdaExpressionSyntax ? model.GetSymbolInfo(owner, token).Symbol : model.GetDeclaredSymbol(owner, token)
        let applied = symbol?.FindAttribute(attributeName)?.ApplicationSyntaxReference
        where applied?.SyntaxTree == model.SyntaxTree && applied.Span == attribute.Span
        select symbol;
}
