using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Specializing;

namespace Rankwise.Analyzers;

/// <summary>Suggests <c>[Specialize]</c> where a counted loop walks an array through its indexer.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class HotLoopAnalyzer : DiagnosticAnalyzer
{
    private const int FewestTurns = 64;

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.HotIndexerLoop];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(Analyze, OperationKind.Loop);
    }

    /// <summary>Whether the attribute would be new to a method, and accepted once its type is partial.</summary>
    internal static bool CouldBeMarked(ISymbol? symbol, Compilation compilation) =>
        symbol is IMethodSymbol { MethodKind: MethodKind.Ordinary, CanBeReferencedByName: true } method
        && !Overloads.IsCovered(method)
        && TwinChecker.ObstacleInMethod(method) is null
        && !Overloads.Of(method, compilation).HasUnsuitableRival(method);

    private static void Analyze(OperationAnalysisContext context)
    {
        if (
            context.Operation is not IForLoopOperation loop
            || IsInCountedLoop(loop)
            || !loop.DescendantsAndSelf().OfType<IForLoopOperation>().Any(WalksAnArray)
        )
        {
            return;
        }

        // Time that goes into printing, say, is not won back.
        var effects = new Effects(Sources.Of(context.Compilation), context.CancellationToken);
        if (CouldBeMarked(context.ContainingSymbol, context.Compilation) && !new WriteSummary(loop, effects, shared: []).IsUnknown)
        {
            context.ReportDiagnostic(
                Diagnostic.Create(Rules.HotIndexerLoop, loop.Syntax.GetFirstToken().GetLocation(), context.ContainingSymbol.Name)
            );
        }
    }

    private static bool IsInCountedLoop(IOperation operation) =>
        operation.Parent is { } parent && (parent is IForLoopOperation || IsInCountedLoop(parent));

    private static bool WalksAnArray(IForLoopOperation loop)
    {
        bool IsCounter(IOperation use) => loop.Locals.Contains(use.Variable(), SymbolEqualityComparer.Default);
        bool IndexesByCounter(IOperation part) =>
            ArrayKind.ElementAccess(part) is var (array, indices)
            && ArrayKind.OfClass(array.Type) is not null
            && indices.SelectMany(index => index.DescendantsAndSelf()).Any(IsCounter);

        bool isShort = loop.Condition is IBinaryOperation { RightOperand.ConstantValue.Value: int and > 0 and < FewestTurns };
        return !isShort && loop.Body.Descendants().Any(IndexesByCounter);
    }
}
