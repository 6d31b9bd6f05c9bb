using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers;

/// <summary>A <c>cref</c> without parameters names a method and its twin, which have one documentation. That is no ambiguity.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TwinReferenceSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor Ambiguity = new("RWS2201", "CS0419", "The other overload is the method's generated twin");

    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = [Ambiguity];

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (Diagnostic diagnostic in context.ReportedDiagnostics)
        {
            SyntaxNode? found = diagnostic
                .Location.SourceTree?.GetRoot(context.CancellationToken)
                .FindNode(diagnostic.Location.SourceSpan, findInsideTrivia: true, getInnermostNodeForTie: true);
            if (
                found?.AncestorsAndSelf().OfType<CrefSyntax>().LastOrDefault() is { } reference
                && context.GetSemanticModel(reference.SyntaxTree).GetSymbolInfo(reference, context.CancellationToken).CandidateSymbols
                    is [IMethodSymbol one, IMethodSymbol other]
                && one.IsTwin() != other.IsTwin()
            )
            {
                context.ReportSuppression(Suppression.Create(Ambiguity, diagnostic));
            }
        }
    }
}
