using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Reads and checks a <c>[ColumnsOf&lt;T&gt;]</c> declaration.</summary>
internal static class ColumnsReader
{
    private static readonly string[] Reserved =
    [
        "Rank",
        "Count",
        "Shape",
        "ToArray",
        "GetEnumerator",
        "Zeros",
        "Wrap",
        "From",
        "Fill",
        "Copy",
        "CopyTo",
        "Item",
        "Assign",
        "Slice",
        "Flip",
        "Step",
        "Transpose",
        "Permute",
        "Reshape",
        "BroadcastTo",
        "Section",
        "Squeeze",
        "Unsqueeze",
        "SwapAxes",
        "Diagonal",
        "SlidingWindows",
        .. Enumerable.Range(0, LibraryNames.MaxRank + 1).Select(rank => "D" + rank),
    ];

    public static ColumnsModel? Read(INamedTypeSymbol type, SemanticModel model, SyntaxNode declaration) =>
        Check(type, model.Compilation, []) is (var element, var columns)
            ? new ColumnsModel(
                ScopeReader.Read(type, type, model, declaration, columns.Select(column => column.Name)),
                type.Name,
                element.QualifiedName(),
                element.IsReferenceType,
                columns.ToEquatableArray()
            )
            : null;

    /// <summary>The element type and its columns, or null if there is anything to report or the declaration is half-typed.</summary>
    public static (ITypeSymbol Element, List<ColumnModel> Columns)? Check(
        INamedTypeSymbol type,
        Compilation compilation,
        List<Problem> problems
    )
    {
        if (
            type.FindAttribute(Symbols.ColumnsOfAttribute) is not { AttributeClass.TypeArguments: [var element] } attribute
            || element.HasErrors()
            || type.Name.Length == 0
            || type.TypeKind != TypeKind.Class
        )
        {
            return null;
        }

        ScopeReader.Check(type, type, compilation, problems);
        if (ArrayReader.Unsuitability(type, element, [], isFamily: true) is { } reason)
        {
            problems.Add(
                new Problem(ProblemKind.UnsuitableType, type.UserLocation(), type.Name, reason.Replace("NdArray<T>", "ColumnArray<T>"))
            );
        }

        bool IsAccessible(ISymbol? member) => member is not null && compilation.IsSymbolAccessibleWithin(member, type);
        List<ISymbol> members = Members(element, IsAccessible);
        if (members.Any(member => TypeOf(member).HasErrors()))
        {
            return null;
        }

        IMethodSymbol? constructor = FindConstructor(element, members, IsAccessible);
        string? unsuitable =
            element
                is not INamedTypeSymbol { IsAbstract: false, SpecialType: SpecialType.None, TypeKind: TypeKind.Struct or TypeKind.Class }
            || members.Count == 0
                ? "choose a struct or a record that has fields or properties"
            : Fields(element).Count() > members.Count ? "some of its fields are not accessible, so columns would lose them"
            : constructor is null
                ? "it cannot be put together again; give it a constructor whose parameters are named like its read-only members"
            : members.Select(TypeOf).Append(element).FirstOrDefault(part => !part.CanBeElement() || part.Reach() < type.Reach()) is { } part
                ? $"an array that is as accessible as '{type.Name}' cannot hold '{part.ShortName()}'"
            : null;
        if (unsuitable is not null)
        {
            problems.Add(new Problem(ProblemKind.UnsuitableElement, attribute.GetLocation(), element.ShortName(), unsuitable));
        }

        problems.AddRange(
            members
                .Where(member => Reserved.Contains(member.Name) || member.Name == type.Name)
                .Select(member => new Problem(ProblemKind.MemberConflict, attribute.GetLocation(), member.ShortName(), type.Name))
        );
        problems.AddRange(
            type.UserMembers()
                .Where(own => Reserved.Contains(own.Name) || members.Any(member => member.Name == own.Name))
                .Select(own => new Problem(ProblemKind.MemberConflict, own.UserLocation(), own.ShortName(), type.Name))
        );

        return problems.Count != 0
            ? null
            : (
                element,
                [
                    .. members.Select(member => new ColumnModel(
                        Symbols.Escape(member.Name),
                        TypeOf(member).QualifiedName(),
                        constructor!.Parameters.FirstOrDefault(parameter => Fills(parameter, member))?.Ordinal
                    )),
                ]
            );
    }

    private static ITypeSymbol TypeOf(ISymbol member) => (member as IFieldSymbol)?.Type ?? ((IPropertySymbol)member).Type;

    private static bool Fills(IParameterSymbol parameter, ISymbol member) =>
        string.Equals(parameter.Name, member.Name, StringComparison.OrdinalIgnoreCase)
        && parameter.RefKind == RefKind.None
        && SymbolEqualityComparer.Default.Equals(parameter.Type, TypeOf(member));

    private static IEnumerable<ISymbol> InstanceMembers(ITypeSymbol? type) =>
        type is null || type.SpecialType != SpecialType.None
            ? []
            : InstanceMembers(type.BaseType).Concat(type.GetMembers().Where(member => !member.IsStatic && !member.IsOverride));

    private static IEnumerable<IFieldSymbol> Fields(ITypeSymbol type) =>
        InstanceMembers(type)
            .OfType<IFieldSymbol>()
            .Where(field => !type.IsTupleType || SymbolEqualityComparer.Default.Equals(field.CorrespondingTupleField, field));

    /// <summary>The members that hold state. Where fields are out of sight, properties that can be set or passed to a constructor stand for them.</summary>
    private static List<ISymbol> Members(ITypeSymbol element, Func<ISymbol?, bool> isAccessible)
    {
        List<ISymbol> stored = [.. Fields(element).Select(field => field.AssociatedSymbol ?? field)];
        if (
            element.Locations.Any(location => location.IsInSource)
            && stored.All(member => isAccessible((member as IPropertySymbol)?.GetMethod ?? member))
        )
        {
            return stored;
        }

        IEnumerable<IParameterSymbol> parameters = (element as INamedTypeSymbol)?.InstanceConstructors.SelectMany(constructor =>
            constructor.Parameters
        ) ?? [];
        return
        [
            .. InstanceMembers(element)
                .Where(member =>
                    member is IFieldSymbol field
                        ? Fields(element).Contains(field, SymbolEqualityComparer.Default) && isAccessible(field)
                        : member is IPropertySymbol { IsIndexer: false } property
                            && isAccessible(property.GetMethod)
                            && (isAccessible(property.SetMethod) || parameters.Any(parameter => Fills(parameter, member)))
                ),
        ];
    }

    /// <summary>The constructor that leaves the least to do, and leaves only what can be set. Fewer arguments run less of the user's code.</summary>
    private static IMethodSymbol? FindConstructor(ITypeSymbol element, List<ISymbol> members, Func<ISymbol?, bool> isAccessible) =>
        (element as INamedTypeSymbol)
            ?.InstanceConstructors.Where(constructor =>
                isAccessible(constructor) && constructor.Parameters.All(parameter => members.Count(member => Fills(parameter, member)) == 1)
            )
            .Where(constructor =>
                members.All(member =>
                    constructor.Parameters.Any(parameter => Fills(parameter, member))
                    || member is IFieldSymbol { IsReadOnly: false }
                    || isAccessible((member as IPropertySymbol)?.SetMethod)
                )
            )
            .OrderBy(constructor => constructor.Parameters.Length)
            .FirstOrDefault();
}
