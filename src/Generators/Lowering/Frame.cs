using Microsoft.CodeAnalysis;

namespace Rankwise.Generators.Lowering;

/// <summary>One method's body while it is lowered: the kernel's own, or that of a call being inlined.</summary>
internal sealed class Frame(IMethodSymbol method, Frame? caller, IOperation? call, Variable result)
{
    public IMethodSymbol Method { get; } = method;

    public Frame? Caller { get; } = caller;

    public IOperation? Call { get; } = call;

    public Variable Result { get; } = result;

    public Place? This { get; set; }

    /// <summary>What an object initializer sets, or what a property pattern tests.</summary>
    public Place? ImplicitReceiver { get; set; }

    public Dictionary<ISymbol, Place> Places { get; } = new(SymbolEqualityComparer.Default);

    public Dictionary<ISymbol, ITypeSymbol> TypeArguments { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>The ways that have returned.</summary>
    public List<FlowState> Returns { get; } = [];

    /// <summary>The ways that wait at a label.</summary>
    public Dictionary<ISymbol, List<FlowState>> Jumps { get; } = new(SymbolEqualityComparer.Default);

    public IEnumerable<Frame> SelfAndCallers => Caller is null ? [this] : Caller.SelfAndCallers.Prepend(this);

    /// <summary>The frame that holds a local or a parameter. A local function sees those of the methods around it.</summary>
    public Frame OwnerOf(ISymbol variable) =>
        Caller is null
        || Method.MethodKind != MethodKind.LocalFunction
        || SymbolEqualityComparer.Default.Equals(Method, variable.ContainingSymbol)
            ? this
            : Caller.OwnerOf(variable);

    /// <summary>A type in terms of the kernel's own type parameters.</summary>
    public ITypeSymbol Resolve(ITypeSymbol type) =>
        type switch
        {
            ITypeParameterSymbol when TypeArguments.TryGetValue(type, out ITypeSymbol? argument) => argument,
            ITypeParameterSymbol when Method.MethodKind == MethodKind.LocalFunction && Caller is not null => Caller.Resolve(type),
            INamedTypeSymbol { IsGenericType: true, IsUnboundGenericType: false } generic
                when Caller is not null || TypeArguments.Count != 0 => Construct(generic),
            _ => type,
        };

    private INamedTypeSymbol Construct(INamedTypeSymbol type)
    {
        INamedTypeSymbol definition = type.ContainingType is { IsGenericType: true } container
            ? Construct(container).GetTypeMembers(type.Name, type.Arity)[0]
            : type.OriginalDefinition;
        return type.Arity == 0 ? definition : definition.Construct([.. type.TypeArguments.Select(Resolve)]);
    }
}
