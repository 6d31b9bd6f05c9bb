using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers.Shapes;

/// <summary>What the types and members of one compilation say about shapes. Each is looked at once.</summary>
internal sealed class Knowledge
{
    private readonly ConcurrentDictionary<ITypeSymbol, (ArrayFact? Fact, bool IsNdArray)> types = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ITypeSymbol, bool> objects = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, Annotations?> annotations = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, ShapeRule?> rules = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, int> numbers = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<IAssemblySymbol, bool> usesLibrary = new(SymbolEqualityComparer.Default);
    private int lastNumber;

    public Knowledge(Compilation compilation)
    {
        Sources = new SourceMembers(compilation);
        (Summaries, Relevance) = (new Summarizer(this), new Relevance(this));
    }

    public SourceMembers Sources { get; }

    public Summarizer Summaries { get; }

    public Relevance Relevance { get; }

    /// <summary>A member as the user declared it: without type arguments, and not as its specialized twin.</summary>
    public static ISymbol Declared(ISymbol member) =>
        (member is IMethodSymbol method ? (method.ReducedFrom ?? method).Plain() : member).OriginalDefinition;

    /// <summary>Whether it is a member of .NET that neither keeps nor changes an object of the user's.</summary>
    public static bool IsHarmless(ISymbol member) =>
        member.ContainingType is { SpecialType: SpecialType.System_Object or SpecialType.System_ValueType }
            ? member.Name == WellKnownMemberNames.InstanceConstructorName
            : member.ContainingType
                is { SpecialType: >= SpecialType.System_Boolean and <= SpecialType.System_String }
                    or {
                        Name: "Math" or "MathF" or "Console" or "Random" or "ArgumentNullException",
                        ContainingNamespace: { Name: "System", ContainingNamespace.IsGlobalNamespace: true }
                    }
                && member
                    .Parameters()
                    .All(parameter => parameter.Type is { SpecialType: not SpecialType.None, TypeKind: not TypeKind.Interface });

    /// <summary>A number that tells a symbol from all others.</summary>
    public int NumberOf(ISymbol symbol) => numbers.GetOrAdd(symbol, _ => Interlocked.Increment(ref lastNumber));

    public bool IsNdArray(ITypeSymbol? type) =>
        type is { SpecialType: SpecialType.None, TypeKind: TypeKind.Class or TypeKind.Interface or TypeKind.TypeParameter }
        && MayUseLibrary(type)
        && Describe(type).IsNdArray;

    /// <summary>Whether it is a class of the project whose fields are followed, or a struct whose fields cannot change.</summary>
    public bool IsObject(ITypeSymbol? type) =>
        type
            is INamedTypeSymbol { SpecialType: SpecialType.None, IsStatic: false }
                and ({ TypeKind: TypeKind.Class } or { TypeKind: TypeKind.Struct, IsReadOnly: true })
        && objects.GetOrAdd(type.OriginalDefinition, definition => Sources.IsOwn(definition) && ShapeOf(definition) is null);

    /// <summary>Whether a value of a type can be or hold a length.</summary>
    public bool IsTracked(ITypeSymbol? type) =>
        type
            is {
                SpecialType: SpecialType.System_Int32 or SpecialType.System_Int64 or SpecialType.System_Boolean or SpecialType.System_Double
            }
        || ShapeOf(type) is not null
        || IsObject(type)
        || type.Is("Rankwise.Shape")
        || (type is INamedTypeSymbol { IsTupleType: true } tuple && tuple.TupleElements.Any(item => IsTracked(item.Type)))
        || (ListTypes.ItemOf(type) is { } listed && IsTracked(listed));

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

    public ShapeRule? RuleOf(ISymbol member)
    {
        ShapeRule? Find(ISymbol definition) =>
            LibraryTable.Find(definition)
            ?? (definition is IMethodSymbol method && MayUseLibrary(method) ? ElementwiseRules.Find(method) : null);

        bool mayHaveRule =
            member.ContainingType is { } owner
            && (owner.IsRefLikeType || owner.SpecialType == SpecialType.System_Array || MayUseLibrary(member));
        return mayHaveRule ? rules.GetOrAdd(member.OriginalDefinition, Find) : null;
    }

    /// <summary>Whether a member is the library's own or a generated one, and so is not looked into.</summary>
    public bool IsLibrary(ISymbol member) =>
        RuleOf(member) is not null
        || (
            MayUseLibrary(member)
            && member.ContainingType is not null
            && (ArrayTypes.IsInLibrary(member) || ArrayTypes.IsLibraryMember(member))
        );

    public bool TakesShapes(ISymbol member) => MayUseLibrary(member) && (AnnotationsOf(member) is not null || RuleOf(member) is not null);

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
