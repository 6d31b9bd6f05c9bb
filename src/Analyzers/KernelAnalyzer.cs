using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers;

/// <summary>Says why a <c>[Kernel]</c> method gets no overloads, or no vector loop.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class KernelAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [
        Rules.NotPartial,
        Rules.UnsuitableType,
        Rules.LanguageTooOld,
        Rules.NotVectorized,
        Rules.NotStatic,
        Rules.UnsuitableKernel,
        Rules.UnsuitableReduction,
        Rules.OverloadConflict,
    ];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.Attribute);
    }

    // Starting from the attribute also finds it on lambdas, local functions and accessors.
    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        SemanticModel model = context.SemanticModel;
        if (
            context.Node is not AttributeSyntax { Parent.Parent: { } owner }
            || (
                owner is LambdaExpressionSyntax
                    ? model.GetSymbolInfo(owner, context.CancellationToken).Symbol
                    : model.GetDeclaredSymbol(owner, context.CancellationToken)
            )
                is not IMethodSymbol method
            || method.FindAttribute(Symbols.KernelAttribute)?.ApplicationSyntaxReference?.Span != context.Node.Span
        )
        {
            return;
        }

        var problems = new List<Problem>();
        KernelReader.Compile(method, model, problems, context.CancellationToken);
        problems.ForEach(problem => context.ReportDiagnostic(problem.ToDiagnostic()));
    }
}
