using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Analyzers.Shapes;

/// <summary>One member's body or initializer, with its lambdas and local functions. All analyses of it share this.</summary>
internal sealed class SourceBody
{
    private readonly ConcurrentDictionary<ControlFlowGraph, FlowGraph> graphs = new();
    private readonly ConcurrentDictionary<ISymbol, ISymbol[]> captured = new(SymbolEqualityComparer.Default);
    private readonly Lazy<Dictionary<ISymbol, IOperation>> functions;

    private SourceBody(IOperation root, ISymbol owner, ControlFlowGraph graph)
    {
        (Root, Owner, Writes, Graph) = (root, owner, new VariableWrites(root), GraphOf(graph));
        functions = new(() =>
            root.Descendants()
                .Where(operation => VariableWrites.FunctionOf(operation) is not null)
                .ToLookup(operation => (ISymbol)VariableWrites.FunctionOf(operation)!, SymbolEqualityComparer.Default)
                .ToDictionary(group => group.Key!, group => group.First(), SymbolEqualityComparer.Default)
        );
    }

    public IOperation Root { get; }

    public ISymbol Owner { get; }

    public VariableWrites Writes { get; }

    public FlowGraph Graph { get; }

    public static SourceBody? Of(IOperation? root, ISymbol owner, CancellationToken token)
    {
        ControlFlowGraph? graph = root switch
        {
            IMethodBodyOperation method => ControlFlowGraph.Create(method, token),
            IConstructorBodyOperation constructor => ControlFlowGraph.Create(constructor, token),
            IBlockOperation block => ControlFlowGraph.Create(block, token),
            IFieldInitializerOperation initializer => ControlFlowGraph.Create(initializer, token),
            IPropertyInitializerOperation property => ControlFlowGraph.Create(property, token),
            _ => null,
        };
        return graph is null ? null : new SourceBody(root!, owner, graph);
    }

    public FlowGraph GraphOf(ControlFlowGraph graph) => graphs.GetOrAdd(graph, static inner => new FlowGraph(inner));

    public bool Declares(IMethodSymbol local) => functions.Value.ContainsKey(local);

    /// <summary>
    /// The outer variables that a lambda or a local function uses, also through the local functions that it mentions. The
    /// <see cref="Owner"/> among them stands for <c>this</c>.
    /// </summary>
    public ISymbol[] CapturedBy(IMethodSymbol function) => captured.GetOrAdd(function.OriginalDefinition, FindCaptured);

    private ISymbol[] FindCaptured(ISymbol function)
    {
        var reached = new List<ISymbol> { function };
        var inner = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        List<ISymbol> variables = [];
        for (int next = 0; next < reached.Count; next++)
        {
            foreach (
                IOperation operation in functions.Value.TryGetValue(reached[next], out IOperation? body) ? body.DescendantsAndSelf() : []
            )
            {
                IMethodSymbol? mentioned = (operation as IInvocationOperation)?.TargetMethod
                    ?? (operation as IMethodReferenceOperation)?.Method;
                if (
                    mentioned is { MethodKind: MethodKind.LocalFunction }
                    && !reached.Contains(mentioned.OriginalDefinition, SymbolEqualityComparer.Default)
                )
                {
                    reached.Add(mentioned.OriginalDefinition);
                }

                inner.UnionWith(VariableWrites.FunctionOf(operation) is { } declared ? [declared] : []);
                variables.AddRange(
                    VariableWrites.VariableOf(operation) is { } variable ? [variable]
                    : operation is IInstanceReferenceOperation or IParameterReferenceOperation ? [Owner]
                    : []
                );
            }
        }

        // A local function may mention one that encloses it, whose variables are then still outer ones.
        bool IsOwn(ISymbol variable) =>
            inner.Contains(variable.ContainingSymbol) && !Encloses(variable.ContainingSymbol, function.ContainingSymbol);
        return [.. variables.Where(variable => !IsOwn(variable)).Distinct(SymbolEqualityComparer.Default)];
    }

    private static bool Encloses(ISymbol outer, ISymbol? inner) =>
        inner is IMethodSymbol && (SymbolEqualityComparer.Default.Equals(outer, inner) || Encloses(outer, inner.ContainingSymbol));
}
