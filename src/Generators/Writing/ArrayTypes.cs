using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing;

/// <summary>An array type in a generated signature.</summary>
/// <param name="Name">The type.</param>
/// <param name="CanWrap">Whether it is a generated class, which has <c>Wrap</c>; otherwise it is <c>NdArray&lt;T&gt;</c>.</param>
internal readonly record struct ArrayType(string Name, bool CanWrap)
{
    /// <summary>Gives an <c>NdArray&lt;T&gt;</c> this type.</summary>
    public string From(string expression) => CanWrap ? $"{Name}.Wrap({expression})" : expression;

    public override string ToString() => Name;
}

/// <summary>Names the most exact array types that exist for some element types.</summary>
internal sealed record ArrayTypes(EquatableArray<FamilyModel> Families)
{
    /// <summary>Keeps only what one file needs, so that declaring an unrelated family does not regenerate it.</summary>
    public static ArrayTypes For(IEnumerable<string> elements, ScopeModel scope, IEnumerable<FamilyModel> known) =>
        new(
            elements
                .Distinct()
                .Select(element => known.FirstOrDefault(family => family.Element == element && (family.IsPublic || !scope.IsPublic)))
                .OfType<FamilyModel>()
                .ToEquatableArray()
        );

    public static string Base(string element) => $"`NdArray<{element}>";

    public static string UpToRank(string element, int rank) => $"`IUpToRank{rank}<{element}>";

    /// <summary>The scope, without the warnings that naming these types would give.</summary>
    public ScopeModel Within(ScopeModel scope) => scope.Suppressing(Families.SelectMany(family => family.Warnings));

    /// <summary>A family leaves open whether its elements can be null, and <c>NdArray&lt;T&gt;</c> says it.</summary>
    public ArrayType Of(TypeText element, int? rank = null) => Of(HasFamily(element.Plain) ? element.Plain : element.Annotated, rank);

    public bool HasFamily(string element) => Families.Any(family => family.Element == element);

    /// <summary>The type for a rank, or for any rank if that is null.</summary>
    public ArrayType Of(string element, int? rank = null) =>
        Families.FirstOrDefault(family => family.Element == element) is { } found
            ? new ArrayType(rank is null ? found.Name : $"{found.Name}.D{rank}", CanWrap: true)
            : new ArrayType(Base(element), CanWrap: false);
}
