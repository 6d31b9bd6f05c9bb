using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Rankwise.Generators.Reading;
using Rankwise.Generators.Specializing;

namespace Rankwise.Analyzers;

/// <summary>Says why a <c>[Specialize]</c> method gets no twin, or one that is no faster.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SpecializeAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [Rules.NotPartial, Rules.UnsuitableType, Rules.LanguageTooOld, Rules.NoTwin, Rules.NothingToGain];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSemanticModelAction(static start =>
        {
            foreach (ISymbol marked in Marked.In(start.SemanticModel, Symbols.SpecializeAttribute, start.CancellationToken))
            {
                foreach (Diagnostic diagnostic in Check(marked, start.SemanticModel.Compilation, start.CancellationToken))
                {
                    start.ReportDiagnostic(diagnostic);
                }
            }
        });
    }

    private static IEnumerable<Diagnostic> Check(ISymbol marked, Compilation compilation, CancellationToken token)
    {
        List<Problem> problems = [];
        if (marked is INamedTypeSymbol or IMethodSymbol { MethodKind: MethodKind.Ordinary, ContainingType.IsExtension: false })
        {
            ScopeReader.Check(marked as INamedTypeSymbol ?? marked.ContainingType, marked, compilation, problems);
        }

        if (problems.Count != 0)
        {
            return problems.Select(problem => problem.ToDiagnostic());
        }

        if (marked is IMethodSymbol method && Overloads.Of(method, compilation).Obstacle(method) is { } obstacle)
        {
            return [Diagnostic.Create(Rules.NoTwin, method.UserLocation(), method.Name, obstacle)];
        }

        return WhyNoGain(marked, compilation, token) is { } reason
            ? [Diagnostic.Create(Rules.NothingToGain, marked.UserLocation(), marked.Name, reason)]
            : [];
    }

    private static bool HasErrors(SyntaxNode declaration, Compilation compilation, CancellationToken token) =>
        Sources
            .Of(compilation)
            .ModelOf(declaration.SyntaxTree)
            .GetDiagnostics(declaration.Span, token)
            .Any(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error);

    /// <summary>The twin tells how the generator's work ended, so a build repeats that work only to explain a failure.</summary>
    private static string? WhyNoGain(ISymbol marked, Compilation compilation, CancellationToken token)
    {
        static bool Gains(IMethodSymbol twin) => twin.FindAttribute("Rankwise.CompilerServices.TwinOfAttribute") is { NamedArguments: [] };

        if (marked is INamedTypeSymbol type)
        {
            return
                type.GetMembers().OfType<IMethodSymbol>().Any(Gains)
                || type.DeclaringSyntaxReferences.Any(part => HasErrors(part.GetSyntax(token), compilation, token))
                ? null
                : "none of its methods has a loop or an array statement that could be made faster";
        }

        var method = (IMethodSymbol)marked;
        if ((method.Twin() is { } twin && Gains(twin)) || TwinChecker.IsHalfTyped(method, token))
        {
            return null;
        }

        if (HasErrors(method.DeclaringSyntaxReferences[0].GetSyntax(token), compilation, token))
        {
            return null;
        }

        Specialization again = new Specialization(method, Sources.Of(compilation), token).Run();
        return again.Gains || method.Twin() is null ? "it uses code that another source generator writes, and generators cannot see that"
            : again.Notes is [var first, ..] ? $"its first loop is {char.ToLowerInvariant(first.Text[0])}{first.Text.Substring(1)}"
            : "it has no loop over elements, and no array expression that makes more than one pass";
    }
}
