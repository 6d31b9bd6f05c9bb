using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Rankwise.Generators.Specializing;

namespace Rankwise.Analyzers;

/// <summary>Says what became of each loop and array statement. It stands alone, so that a build which shows no suggestions skips it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SpecializeNotesAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.WhatWasDone];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.MethodDeclaration);
    }

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        if (
            context.ContainingSymbol is not IMethodSymbol method
            || !Overloads.IsCovered(method)
            || TwinChecker.IsHalfTyped(method, context.CancellationToken)
            || Overloads.Of(method, context.Compilation).Obstacle(method) is not null
            || TwinChecker.HasUnboundCode(method, Sources.Of(context.Compilation), context.CancellationToken)
        )
        {
            return;
        }

        foreach (Note note in new Specialization(method, Sources.Of(context.Compilation), context.CancellationToken).Run().Notes)
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.WhatWasDone, note.Location, note.Text));
        }
    }
}
