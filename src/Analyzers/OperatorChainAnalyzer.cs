using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Reading;
using Rankwise.Generators.Specializing;

namespace Rankwise.Analyzers;

/// <summary>Suggests <c>[Specialize]</c> or a kernel where a chain of array operators makes a pass and an array for each.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class OperatorChainAnalyzer : DiagnosticAnalyzer
{
    // Deeper chains are generated code, and counting them would only risk the stack.
    private const int DeepestCounted = 100;

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.FusibleChain];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(Analyze, OperationKind.Binary, OperationKind.Unary);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        IOperation operation = context.Operation;
        if (
            operation.Type is { SpecialType: SpecialType.None }
            && !OperatorChain.IsLink(
                operation.Parent is IConversionOperation { IsImplicit: true } conversion ? conversion.Parent : operation.Parent
            )
            && !(context.ContainingSymbol is IMethodSymbol method && Overloads.IsCovered(method) && method.Twin() is not null)
            && OperatorChain.Length(operation, DeepestCounted) is >= OperatorChain.ShortestWorthFusing and int length
        )
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.FusibleChain, operation.Syntax.GetLocation(), length));
        }
    }
}
