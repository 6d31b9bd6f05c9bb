using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers.Calls;

/// <summary>Says which argument keeps a kernel's call from compiling. C# compares the call with just one overload, and often blames another.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class KernelCallAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.UnsuitableArgument];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();

        // Code that compiles has no such operation.
        context.RegisterOperationAction(Analyze, OperationKind.Invalid);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        if (context.Operation is not { Syntax: InvocationExpressionSyntax invocation, SemanticModel: { } model, IsImplicit: false })
        {
            return;
        }

        SymbolInfo binding = model.GetSymbolInfo(invocation, context.CancellationToken);
        if (binding.CandidateReason != CandidateReason.OverloadResolutionFailure)
        {
            return;
        }

        // Of kernels that share a name, the one that the call comes closest to is meant.
        List<Diagnostic>? fewest = binding
            .CandidateSymbols.SelectMany(candidate => candidate.ContainingType.GetMembers(candidate.Name))
            .Distinct(SymbolEqualityComparer.Default)
            .OfType<IMethodSymbol>()
            .Where(method => method.FindAttribute(Symbols.KernelAttribute) is not null)
            .Select(kernel => FailedCall.Match(kernel, invocation, model))
            .OfType<FailedCall>()
            .Select(call => new ArgumentCheck(call, model).Faults())
            .OrderBy(faults => faults.Count)
            .FirstOrDefault();
        fewest?.ForEach(context.ReportDiagnostic);
    }
}
