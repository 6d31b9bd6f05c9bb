using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Rankwise.Generators.Lowering;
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
        // The generator also takes kernels from files that a tool wrote.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSemanticModelAction(Analyze);
    }

    private static void Analyze(SemanticModelAnalysisContext context)
    {
        (SemanticModel model, CancellationToken token) = (context.SemanticModel, context.CancellationToken);
        foreach (IMethodSymbol method in Marked.In(model, Symbols.KernelAttribute, token).OfType<IMethodSymbol>())
        {
            Check(method, model, token).ForEach(problem => context.ReportDiagnostic(problem.ToDiagnostic()));
        }
    }

    private static List<Problem> Check(IMethodSymbol method, SemanticModel model, CancellationToken token)
    {
        List<Problem> problems = [];
        if (KernelLowering.GraphOf(method, model, problems, token) is not null && WasGeneratedScalar(method))
        {
            const string Reason =
                "it uses code that a source generator writes, and generators cannot see that; pass such a value as a [Uniform] parameter";
            problems.Add(new Problem(ProblemKind.NotVectorized, method.UserLocation(), method.Name, Reason));
        }

        return problems;
    }

    /// <summary>The analyzer sees more than the generator did, so only the generated struct tells how that ended.</summary>
    private static bool WasGeneratedScalar(IMethodSymbol method) =>
        method.ContainingType.GetTypeMembers(KernelNames.Struct(method)) is [var loops] && loops.GetMembers("Run128").IsEmpty;
}
