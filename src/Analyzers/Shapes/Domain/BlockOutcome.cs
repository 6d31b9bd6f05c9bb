using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Rankwise.Analyzers.Shapes;

/// <summary>What one run of a block found.</summary>
internal sealed class BlockOutcome
{
    private List<Finding>? findings;
    private List<(IFlowAnonymousFunctionOperation, FactTable)>? lambdas;
    private List<(ISymbol, Fact?)>? stableValues;
    private List<(ISymbol, SyntaxNode)>? uses;
    private List<(Length?, Length?)>? demands;

    /// <summary>The blocks that can come next in the function's own flow, with the facts on the way there.</summary>
    public List<(int Block, FactTable Facts)> Successors { get; } = new(2);

    /// <summary>The handlers of the <c>try</c> statements that start here.</summary>
    public IReadOnlyList<(ControlFlowRegion Region, FactTable Facts)> Handlers { get; set; } = [];

    /// <summary>The lengths on which its condition may depend, if that is not certain.</summary>
    public Mentions Doubt { get; set; }

    public IEnumerable<Finding> Findings => findings ?? Enumerable.Empty<Finding>();

    public IEnumerable<(IFlowAnonymousFunctionOperation Lambda, FactTable Captured)> Lambdas =>
        lambdas ?? Enumerable.Empty<(IFlowAnonymousFunctionOperation, FactTable)>();

    public IEnumerable<(ISymbol Variable, Fact? Value)> StableValues => stableValues ?? Enumerable.Empty<(ISymbol, Fact?)>();

    /// <summary>The project's own members that it calls or refers to.</summary>
    public IEnumerable<(ISymbol Member, SyntaxNode At)> Uses => uses ?? Enumerable.Empty<(ISymbol, SyntaxNode)>();

    /// <summary>Lengths that are equal, or else an operation has failed.</summary>
    public IEnumerable<(Length? Left, Length? Right)> Demands => demands ?? Enumerable.Empty<(Length?, Length?)>();

    public void Add(Finding finding) => (findings ??= []).Add(finding);

    public void Add(IFlowAnonymousFunctionOperation lambda, FactTable captured) => (lambdas ??= []).Add((lambda, captured));

    public void Add(ISymbol variable, Fact? value) => (stableValues ??= []).Add((variable, value));

    public void Use(ISymbol member, SyntaxNode at) => (uses ??= []).Add((member, at));

    public void Demand(Length? left, Length? right) => (demands ??= []).Add((left, right));
}
