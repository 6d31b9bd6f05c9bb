using Microsoft.CodeAnalysis;

namespace Rankwise.Generators.Lowering;

/// <summary>One method's body while it is lowered: the kernel's own, or that of a call being inlined.</summary>
internal sealed class Frame(IMethodSymbol method, Frame? caller, IOperation? call, Variable result)
{
    public IMethodSymbol Method { get; } = method;

    public Frame? Caller { get; } = caller;

    public IOperation? Call { get; } = call;

    public Variable Result { get; } = result;

    public Dictionary<ISymbol, Variable> Variables { get; } = new(SymbolEqualityComparer.Default);

    public Dictionary<ISymbol, ITypeSymbol> TypeArguments { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>The ways that have returned.</summary>
    public List<FlowState> Returns { get; } = [];

    /// <summary>The ways that wait at the label of a <c>break</c> or <c>continue</c>.</summary>
    public Dictionary<ISymbol, List<FlowState>> Jumps { get; } = new(SymbolEqualityComparer.Default);

    public IEnumerable<Frame> SelfAndCallers => Caller is null ? [this] : Caller.SelfAndCallers.Prepend(this);

    /// <summary>The frame that holds a local or a parameter. A local function sees those of the methods around it.</summary>
    public Frame OwnerOf(ISymbol variable) =>
        SelfAndCallers.FirstOrDefault(active => SymbolEqualityComparer.Default.Equals(active.Method, variable.ContainingSymbol)) ?? this;

    public ITypeSymbol Resolve(ITypeSymbol type) =>
        type is not ITypeParameterSymbol ? type
        : TypeArguments.TryGetValue(type, out ITypeSymbol? argument) ? argument
        : Method.MethodKind == MethodKind.LocalFunction ? Caller!.Resolve(type)
        : type;
}
