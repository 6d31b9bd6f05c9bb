using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Analyzers.Shapes;

/// <summary>Infers the shapes of arrays, and reports the operations that are certain to fail.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ShapeAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ShapeRules.OfFlow;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(static start =>
        {
            var knowledge = new Knowledge(start.Compilation);
            start.RegisterOperationBlockAction(block => Analyze(block, knowledge));
        });
    }

    private static void Analyze(OperationBlockAnalysisContext context, Knowledge knowledge)
    {
        // A constructor's initializer and body are two blocks under one root.
        foreach (IOperation root in context.OperationBlocks.Select(block => block.Parent ?? block).Distinct())
        {
            if (!InvolvesShapes(root, knowledge) && knowledge.AnnotationsOf(context.OwningSymbol) is null)
            {
                continue;
            }

            try
            {
                new BodyAnalysis(root, context.OwningSymbol, knowledge, context.ReportDiagnostic, context.CancellationToken).Run();
            }
            catch (InsufficientExecutionStackException)
            {
                // An expression thousands of operators deep goes unchecked, which beats ending the compiler.
            }
        }
    }

    /// <summary>Most bodies have nothing to do with arrays, and this quick look spares them a control-flow graph.</summary>
    private static bool InvolvesShapes(IOperation root, Knowledge knowledge)
    {
        var pending = new Stack<IOperation>([root]);
        while (pending.Count != 0)
        {
            IOperation operation = pending.Pop();
            if (knowledge.IsNdArray(operation.Type) || (MemberTakingBuffers(operation) is { } member && knowledge.TakesShapes(member)))
            {
                return true;
            }

            foreach (IOperation child in operation.ChildOperations)
            {
                pending.Push(child);
            }
        }

        return false;
    }

    /// <summary>The member to which an operation hands a .NET array or a span, or that needs no array class to have a rule.</summary>
    private static ISymbol? MemberTakingBuffers(IOperation operation) =>
        operation switch
        {
            IArgumentOperation { Parameter: { Type: IArrayTypeSymbol or { IsRefLikeType: true } } parameter } => parameter.ContainingSymbol,
            ISimpleAssignmentOperation { Target: IMemberReferenceOperation { Type: IArrayTypeSymbol } target } => target.Member,
            IPropertyReferenceOperation { Property: { IsIndexer: true, ContainingType.IsValueType: true } indexer } => indexer,
            IInvocationOperation { TargetMethod: { Name: "Reveal" } method } => method,
            _ => null,
        };
}
