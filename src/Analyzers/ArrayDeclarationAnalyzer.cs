using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers;

/// <summary>Says why nothing is generated for an <c>[ArrayOf&lt;T&gt;]</c> or <c>[ColumnsOf&lt;T&gt;]</c> declaration.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ArrayDeclarationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [Rules.NotPartial, Rules.MalformedAxes, Rules.UnsuitableType, Rules.UnsuitableElement, Rules.MemberConflict, Rules.LanguageTooOld];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        // The generator also takes declarations from files that a tool wrote.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var problems = new List<Problem>();
        ArrayReader.Check((INamedTypeSymbol)context.Symbol, context.Compilation, problems);
        ColumnsReader.Check((INamedTypeSymbol)context.Symbol, context.Compilation, problems);
        problems.ForEach(problem => context.ReportDiagnostic(problem.ToDiagnostic()));
    }
}
