using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace Rankwise.Analyzers.Shapes;

/// <summary>What the types and members of one compilation say about shapes. Each is looked at once.</summary>
internal sealed class Knowledge(Compilation compilation)
{
    private readonly ConcurrentDictionary<ITypeSymbol, (ArrayFact? Fact, bool IsNdArray)> types = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, Annotations?> annotations = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, ShapeRule?> rules = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, Fact?> initialValues = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<IAssemblySymbol, bool> usesLibrary = new(SymbolEqualityComparer.Default);
    private readonly InitializerReader initializers = new(compilation);

    public bool IsNdArray(ITypeSymbol? type) =>
        type is { SpecialType: SpecialType.None, TypeKind: TypeKind.Class or TypeKind.Interface or TypeKind.TypeParameter }
        && MayUseLibrary(type)
        && Describe(type).IsNdArray;

    public ArrayShape? ShapeOf(ITypeSymbol? type) => FactOf(type)?.Shape;

    /// <summary>Adds what a value's type says to what is known about it.</summary>
    public Fact? Refine(Fact? fact, ITypeSymbol? type) =>
        (fact, FactOf(type)) switch
        {
            (null, var ofType) => ofType,
            (ArrayFact array, { } ofType) => array.Shape.Meet(ofType.Shape) is var shape && shape != array.Shape
                ? new ArrayFact(shape)
                : fact,
            _ => fact,
        };

    public Annotations? AnnotationsOf(ISymbol member) =>
        MayUseLibrary(member) ? annotations.GetOrAdd(member.OriginalDefinition, Annotations.Of) : null;

    public ShapeRule? RuleOf(ISymbol member) =>
        member.ContainingType is not { } owner
        || !(owner.IsRefLikeType || owner.SpecialType == SpecialType.System_Array || MayUseLibrary(member))
            ? null
            : rules.GetOrAdd(member.OriginalDefinition, definition =>
                LibraryTable.Find(definition)
                ?? (definition is IMethodSymbol method && MayUseLibrary(method) ? ElementwiseRules.Find(method) : null)
            );

    public bool TakesShapes(ISymbol member) => MayUseLibrary(member) && (AnnotationsOf(member) is not null || RuleOf(member) is not null);

    /// <summary>What the initializer of a readonly field or property gives, if nothing else can assign it.</summary>
    public Fact? InitialValueOf(ISymbol member, CancellationToken token) =>
        initialValues.GetOrAdd(member.OriginalDefinition, definition => initializers.Read(definition, this, token));

    private bool MayUseLibrary(ISymbol member) =>
        member.ContainingAssembly is { } assembly
        && usesLibrary.GetOrAdd(assembly, static user =>
            user.Name == "Rankwise"
            || user.Modules.Any(module => module.ReferencedAssemblies.Any(reference => reference.Name == "Rankwise"))
        );

    private ArrayFact? FactOf(ITypeSymbol? type) => type is { SpecialType: SpecialType.None } ? Describe(type).Fact : null;

    private (ArrayFact? Fact, bool IsNdArray) Describe(ITypeSymbol type) =>
        types.GetOrAdd(type, static unknown =>
            (ArrayTypes.ShapeOf(unknown) is { } shape ? new ArrayFact(shape) : null, ArrayTypes.IsNdArray(unknown))
        );
}
