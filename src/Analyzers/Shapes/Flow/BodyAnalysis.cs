using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Analyzers.Shapes;

/// <summary>Analyses one member's body with its lambdas and local functions, and holds what they share.</summary>
internal sealed class BodyAnalysis(IOperation root, ISymbol owner, Knowledge knowledge, Action<Diagnostic>? sink, CancellationToken token)
{
    private readonly Dictionary<object, int> numbers = [];

    public Knowledge Knowledge => knowledge;

    public CancellationToken Token => token;

    public AtomTable Atoms { get; } = new();

    public VariableWrites Writes { get; } = new(root);

    /// <summary>The values of the variables that never change, for the functions that capture them.</summary>
    public Dictionary<ISymbol, Fact?> StableValues { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>The initializer's syntax, if the body is one.</summary>
    public SyntaxNode? Initializer => root is ISymbolInitializerOperation ? root.Syntax : null;

    /// <summary>Returns the value that an initializer assigns.</summary>
    public Fact? Run()
    {
        ControlFlowGraph? graph = root switch
        {
            IMethodBodyOperation method => ControlFlowGraph.Create(method, token),
            IConstructorBodyOperation constructor => ControlFlowGraph.Create(constructor, token),
            IBlockOperation block => ControlFlowGraph.Create(block, token),
            IFieldInitializerOperation field => ControlFlowGraph.Create(field, token),
            IPropertyInitializerOperation property => ControlFlowGraph.Create(property, token),
            _ => null,
        };

        return graph is null ? null : Run(graph, owner, FactTable.Empty);
    }

    public bool IsOwner(ISymbol member) => SymbolEqualityComparer.Default.Equals(member, owner);

    /// <summary>The position in a <see cref="FactTable"/> of a variable or of a flow capture.</summary>
    public int NumberOf(object variable) => numbers.TryGetValue(variable, out int number) ? number : numbers[variable] = numbers.Count;

    private Fact? Run(ControlFlowGraph graph, ISymbol function, FactTable captured)
    {
        var evaluator = new Evaluator(this, function);
        BlockOutcome[] outcomes = [.. new FlowSolver(graph, evaluator).Solve(evaluator.Enter(captured))];
        foreach ((ISymbol variable, Fact? value) in outcomes.SelectMany(outcome => outcome.StableValues))
        {
            StableValues[variable] = value;
        }

        foreach (Diagnostic diagnostic in outcomes.SelectMany(outcome => outcome.Diagnostics))
        {
            sink?.Invoke(diagnostic);
        }

        foreach ((IFlowAnonymousFunctionOperation lambda, FactTable seen) in outcomes.SelectMany(outcome => outcome.Lambdas))
        {
            Run(graph.GetAnonymousFunctionControlFlowGraph(lambda, token), lambda.Symbol, seen);
        }

        foreach (IMethodSymbol local in graph.LocalFunctions)
        {
            Run(graph.GetLocalFunctionControlFlowGraph(local, token), local, FactTable.Empty);
        }

        return outcomes.Select(outcome => outcome.InitializedValue).LastOrDefault(value => value is not null);
    }
}
