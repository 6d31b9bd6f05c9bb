using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Reads and checks a <c>[ColumnsOf&lt;T&gt;]</c> declaration.</summary>
internal static class ColumnsReader
{
    private static readonly string[] Generated =
    [
        .. "Zeros Wrap From Fill Copy CopyTo Item CreateRanked Slice Flip Step Transpose Permute".Split(' '),
        .. "Reshape BroadcastTo Section Squeeze Unsqueeze SwapAxes Diagonal SlidingWindows".Split(' '),
        .. Enumerable.Range(0, LibraryNames.MaxRank + 1).Select(rank => "D" + rank),
    ];

    /// <summary>What no column can be called: also the inherited members that users and generated code need.</summary>
    private static readonly string[] Reserved = [.. Generated, "Rank", "Count", "Shape", "ToArray", "GetEnumerator", "Assign"];

    private static readonly string[] Inherited =
    [
        "MapColumns",
        "SelectColumns",
        "Equals",
        "GetHashCode",
        "GetType",
        "MemberwiseClone",
        "ReferenceEquals",
        "ToString",
    ];

    public static ColumnsModel? Read(INamedTypeSymbol type, SemanticModel model, SyntaxNode declaration)
    {
        if (Check(type, model.Compilation, []) is not (var element, var columns))
        {
            return null;
        }

        ScopeModel scope = ScopeReader
            .Read(type, type, model, declaration, columns.Select(column => column.Name))
            .Suppressing(Suppressions.For([type, .. Suppressions.WithMembers(element)]))
            .Suppressing(columns.Any(column => Inherited.Contains(column.Name)) ? [Suppressions.Hiding] : []);
        return new ColumnsModel(scope, type.Name, element.QualifiedName(), element.IsReferenceType, columns.ToEquatableArray());
    }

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

        ElementState? state = element
            is INamedTypeSymbol { IsAbstract: false, SpecialType: SpecialType.None, TypeKind: TypeKind.Struct or TypeKind.Class } named
            ? new(named, type, compilation)
            : null;
        List<ISymbol>? members = state is null ? [] : state.Members();
        if (members?.Any(member => ElementState.TypeOf(member).HasErrors()) == true)
        {
            return null;
        }

        IMethodSymbol? constructor = members is null ? null : state?.FindConstructor(members);
        if (Unsuitability(type, element, members, constructor) is { } unsuitable)
        {
            problems.Add(new Problem(ProblemKind.UnsuitableElement, attribute.GetLocation(), element.ShortName(), unsuitable));
        }

        ScopeReader.CheckElementName(type, attribute, LibraryNames.IsRankClass, problems);
        ScopeReader.CheckOuterTypeParameters(type, problems);
        CheckNames(type, members ?? [], attribute.GetLocation(), problems);
        return problems.Count != 0 ? null : (element, [.. members!.Select(member => Column(member, constructor!))]);
    }

    private static string? Unsuitability(INamedTypeSymbol type, ITypeSymbol element, List<ISymbol>? members, IMethodSymbol? constructor)
    {
        if (members is null)
        {
            return element.Locations.Any(location => location.IsInSource)
                ? "some of its fields are not accessible, so columns would lose them"
                : "it may have private fields in its own assembly, and columns would lose them; declare the columns there, or use a struct or a plain record";
        }

        ITypeSymbol? hidden = members
            .Select(ElementState.TypeOf)
            .Append(element)
            .FirstOrDefault(part => !part.CanBeElement() || part.Reach() < type.Reach());
        return members.Count == 0 ? "choose a struct or a record that has fields or properties"
            : constructor is null
                ? "it cannot be put together again; give it a constructor whose parameters are named like its read-only members"
            : hidden is not null ? $"an array that is as accessible as '{type.Name}' cannot hold '{hidden.ShortName()}'"
            : members.FirstOrDefault(Suppressions.IsForbidden) is { } obsolete
                ? $"'{obsolete.Name}' is obsolete as an error, so its column could not use it"
            : null;
    }

    private static void CheckNames(INamedTypeSymbol type, List<ISymbol> members, Location attribute, List<Problem> problems)
    {
        bool Clashes(ISymbol member) =>
            Reserved.Contains(member.Name)
            || member.Name == type.Name
            || type.TypeParameters.Any(parameter => parameter.Name == member.Name)
            || members.Count(other => other.Name == member.Name) > 1;
        problems.AddRange(
            members.Where(Clashes).Select(member => new Problem(ProblemKind.MemberConflict, attribute, member.ShortName(), type.Name))
        );

        IEnumerable<ISymbol> clashing =
        [
            .. type.UserMembers().Where(own => Reserved.Contains(own.Name) || members.Any(member => member.Name == own.Name)),
            .. type.TypeParameters.Append<ISymbol>(type).Where(own => Generated.Contains(own.Name)),
        ];
        problems.AddRange(clashing.Select(own => new Problem(ProblemKind.MemberConflict, own.UserLocation(), own.ShortName(), type.Name)));
    }

    private static ColumnModel Column(ISymbol member, IMethodSymbol constructor)
    {
        int? argument = constructor.Parameters.FirstOrDefault(parameter => ElementState.Fills(parameter, member))?.Ordinal;
        bool isInitialized = argument is null || (ElementState.IsRequired(member) && !ElementState.SetsRequiredMembers(constructor));
        return new ColumnModel(
            Identifiers.Escape(member.Name),
            ElementState.TypeOf(member).Text(),
            argument,
            isInitialized,
            CallerAttributes.Restrictions(member)
        );
    }
}
