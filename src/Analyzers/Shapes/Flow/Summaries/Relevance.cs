using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Analyzers.Shapes;

/// <summary>Tells cheaply what may have to do with shapes. Most bodies do not, and this spares them a control-flow graph.</summary>
internal sealed class Relevance(Knowledge knowledge)
{
    private readonly ConcurrentDictionary<INamedTypeSymbol, bool> types = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<SyntaxTree, bool> trees = new();
    private readonly Lazy<bool> isUsed = new(() => knowledge.Sources.Compilation.SyntaxTrees.Any(NamesArrays));

    public bool InvolvesShapes(IOperation root)
    {
        var pending = new Stack<IOperation>([root]);
        while (pending.Count != 0)
        {
            IOperation operation = pending.Pop();
            if (
                knowledge.IsNdArray(operation.Type)
                || (MemberTakingBuffers(operation) is { } member && knowledge.TakesShapes(member))
                || ((operation as IInvocationOperation)?.TargetMethod ?? (operation as IObjectCreationOperation)?.Constructor) is { } called
                    && MayUseArrays(called)
            )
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

    /// <summary>Whether looking into a method can tell anything: it may use arrays, or give a number or an object that leads to some.</summary>
    public bool IsWorthFollowing(IMethodSymbol method) =>
        method.MethodKind != MethodKind.Ordinary
        || !method.IsStatic
        || knowledge.IsTracked(method.ReturnType)
        || method.Parameters.Any(parameter => knowledge.IsNdArray(parameter.Type))
        || MayUseArrays(method);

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

    /// <summary>Whether a file has a word like those of the array classes. A wrong guess costs time or a diagnostic, never a false one.</summary>
    private static bool NamesArrays(SyntaxTree tree) =>
        tree.GetRoot()
            .DescendantTokens()
            .Any(token =>
                token.IsKind(SyntaxKind.IdentifierToken)
                && token.Text is "NdArray" or ['A', 'r', 'r', 'a', 'y', >= 'A' and <= 'Z', ..] or ['D', >= '0' and <= '7']
            );

    private bool MayUseArrays(IMethodSymbol method) =>
        method.ContainingType is { } owner
        && knowledge.Sources.IsOwn(owner)
        && isUsed.Value
        && types.GetOrAdd(owner.OriginalDefinition, HasArrays);

    private bool HasArrays(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Any(part => trees.GetOrAdd(part.SyntaxTree, NamesArrays))
        || type.GetMembers()
            .Any(member => member is IFieldSymbol variable && (knowledge.IsNdArray(variable.Type) || knowledge.IsObject(variable.Type)));
}
