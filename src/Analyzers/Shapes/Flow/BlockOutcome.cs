using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Rankwise.Analyzers.Shapes;

/// <summary>What one run of a block found. Only the last run counts: it alone started from facts that hold on every way there.</summary>
internal sealed class BlockOutcome
{
    private List<Diagnostic>? diagnostics;
    private List<(IFlowAnonymousFunctionOperation, FactTable)>? lambdas;
    private List<(ISymbol, Fact?)>? stableValues;

    public FactTable Exit { get; set; } = FactTable.Empty;

    /// <summary>The value of the block's condition, if that is certain.</summary>
    public bool? Condition { get; set; }

    /// <summary>What an initializer assigns to its member.</summary>
    public Fact? InitializedValue { get; set; }

    public IEnumerable<Diagnostic> Diagnostics => diagnostics ?? Enumerable.Empty<Diagnostic>();

    public IEnumerable<(IFlowAnonymousFunctionOperation Lambda, FactTable Captured)> Lambdas =>
        lambdas ?? Enumerable.Empty<(IFlowAnonymousFunctionOperation, FactTable)>();

    public IEnumerable<(ISymbol Variable, Fact? Value)> StableValues => stableValues ?? Enumerable.Empty<(ISymbol, Fact?)>();

    public void Add(Diagnostic diagnostic) => (diagnostics ??= []).Add(diagnostic);

    public void Add(IFlowAnonymousFunctionOperation lambda, FactTable captured) => (lambdas ??= []).Add((lambda, captured));

    public void Add(ISymbol variable, Fact? value) => (stableValues ??= []).Add((variable, value));
}
