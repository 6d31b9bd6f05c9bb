using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Questions about symbols that several readers ask.</summary>
internal static class Symbols
{
    public const string ArrayOfAttribute = "Rankwise.ArrayOfAttribute`1";
    public const string ColumnsOfAttribute = "Rankwise.ColumnsOfAttribute`1";
    public const string KernelAttribute = "Rankwise.KernelAttribute";
    public const string SpecializeAttribute = "Rankwise.SpecializeAttribute";
    public const string UniformAttribute = "Rankwise.UniformAttribute";
    public const string ObsoleteAttribute = "System.ObsoleteAttribute";
    public const string ExperimentalAttribute = "System.Diagnostics.CodeAnalysis.ExperimentalAttribute";
    public const string ClsCompliantAttribute = "System.CLSCompliantAttribute";
    public const string ConditionalAttribute = "System.Diagnostics.ConditionalAttribute";

    private static readonly string[] Generators =
    [
        "Rankwise.Generators.ArrayGenerator",
        "Rankwise.Generators.ColumnsGenerator",
        "Rankwise.Generators.KernelGenerator",
        "Rankwise.Generators.SpecializeGenerator",
    ];

    private static readonly SymbolDisplayFormat WithNullability = SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
        SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
    );

    public static string QualifiedName(this ITypeSymbol type) => Display(type, SymbolDisplayFormat.FullyQualifiedFormat);

    public static string AnnotatedName(this ITypeSymbol type) => Display(type, WithNullability);

    public static string ShortName(this ISymbol symbol) => symbol.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);

    public static TypeText Text(this ITypeSymbol type) => new(type.AnnotatedName(), type.QualifiedName());

    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;

    /// <summary>Whether a base type has a member of this name, which a new one would hide.</summary>
    public static bool Inherits(this INamedTypeSymbol type, string name) =>
        (type.TypeKind == TypeKind.Interface && type.AllInterfaces.Any(inherited => !inherited.GetMembers(name).IsEmpty))
        || (type.BaseType is { } inherited && (!inherited.GetMembers(name).IsEmpty || inherited.Inherits(name)));

    /// <summary>Whether this is a top-level type with a full metadata name, such as <c>Rankwise.NdArray`1</c>.</summary>
    public static bool Is(this ITypeSymbol? type, string metadataName) =>
        type is { ContainingType: null, ContainingNamespace: not null }
        && metadataName.EndsWith(type.MetadataName, StringComparison.Ordinal)
        && IsQualifier(type.ContainingNamespace, metadataName, metadataName.Length - type.MetadataName.Length);

    public static AttributeData? FindAttribute(this ISymbol symbol, string metadataName) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.Is(metadataName));

    /// <summary>Whether a type implements, or is constrained to, a generic math interface over itself.</summary>
    public static bool HasGenericMath(this ITypeSymbol type, string interfaceName) =>
        Interfaces(type)
            .Any(candidate =>
                candidate.Name == interfaceName
                && candidate.ContainingNamespace.ToDisplayString() == "System.Numerics"
                && candidate.TypeArguments.All(argument =>
                    SymbolEqualityComparer.Default.Equals(argument, type) || argument.SpecialType == SpecialType.System_Boolean
                )
            );

    public static IEnumerable<INamedTypeSymbol> SelfAndContainers(this INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? current = type; current is not null; current = current.ContainingType)
        {
            yield return current;
        }
    }

    /// <summary>The named types that a type is made of: itself, its containers, its elements and its type arguments.</summary>
    public static IEnumerable<INamedTypeSymbol> Parts(this ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => array.ElementType.Parts(),
            INamedTypeSymbol named => named.SelfAndContainers().SelectMany(part => part.TypeArguments.SelectMany(Parts).Prepend(part)),
            _ => [],
        };

    /// <summary>Whether the type is half-typed. A generator cannot see a family's rank classes, but they will be there.</summary>
    public static bool HasErrors(this ITypeSymbol type) =>
        type.Parts()
            .Any(part =>
                part.TypeKind == TypeKind.Error
                && (part.ContainingType?.FindAttribute(ArrayOfAttribute) ?? part.ContainingType?.FindAttribute(ColumnsOfAttribute)) is null
            );

    public static bool IsSpan(this ITypeSymbol type) =>
        type.IsRefLikeType && (type.Is("System.ReadOnlySpan`1") || type.Is("System.Span`1"));

    /// <summary>Whether a type is a type parameter, or is made from it.</summary>
    public static bool Mentions(this ITypeSymbol type, ITypeParameterSymbol parameter) =>
        type switch
        {
            IArrayTypeSymbol array => array.ElementType.Mentions(parameter),
            INamedTypeSymbol named => named
                .SelfAndContainers()
                .SelectMany(part => part.TypeArguments)
                .Any(argument => argument.Mentions(parameter)),
            _ => SymbolEqualityComparer.Default.Equals(type, parameter),
        };

    public static bool CanBeElement(this ITypeSymbol type) =>
        type
            is {
                    IsRefLikeType: false,
                    IsStatic: false,
                    SpecialType: not SpecialType.System_Void,
                    TypeKind: not (TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Dynamic)
                }
                and not ITypeParameterSymbol { AllowsRefLikeType: true };

    /// <summary>How widely a type is seen: 0 within one type, 1 within the assembly, 2 everywhere.</summary>
    public static int Reach(this ITypeSymbol type) =>
        type.Parts().Select(part => part.IsFileLocal ? -1 : Reach(part.DeclaredAccessibility)).DefaultIfEmpty(2).Min();

    public static int Reach(Accessibility accessibility) =>
        accessibility switch
        {
            Accessibility.Private => 0,
            Accessibility.Internal or Accessibility.ProtectedAndInternal => 1,
            _ => 2,
        };

    /// <summary>The members that the user wrote. An analyzer also sees the generated ones, and the generator does not.</summary>
    public static IEnumerable<ISymbol> UserMembers(this INamedTypeSymbol type) =>
        type.GetMembers()
            .Where(member => !member.IsImplicitlyDeclared && member.Locations.Any(location => !IsGenerated(location.SourceTree)));

    /// <summary>The type of a local or a parameter.</summary>
    public static ITypeSymbol VariableType(this ISymbol variable) => (variable as ILocalSymbol)?.Type ?? ((IParameterSymbol)variable).Type;

    public static bool IsDeclaredIn(this ISymbol symbol, SyntaxNode node) =>
        symbol.Locations is [var location, ..] && location.SourceTree == node.SyntaxTree && node.Span.Contains(location.SourceSpan);

    public static bool IsSame(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static Location UserLocation(this ISymbol symbol) =>
        symbol.Locations.FirstOrDefault(location => !IsGenerated(location.SourceTree)) ?? Location.None;

    public static Location GetLocation(this AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax().GetLocation() ?? Location.None;

    public static bool IsGenerated(SyntaxTree? tree) => tree is not null && Generators.Any(tree.FilePath.Contains);

    private static string Display(ITypeSymbol type, SymbolDisplayFormat format) =>
        string.Concat(
            type.ToDisplayParts(format)
                .Select(part => part.Kind == SymbolDisplayPartKind.Keyword ? part.ToString() : Identifiers.Escape(part.ToString()))
        );

    /// <summary>Whether a name starts with a namespace and a dot, and no more. Formatting the namespace would cost far more.</summary>
    private static bool IsQualifier(INamespaceSymbol space, string name, int length) =>
        space.IsGlobalNamespace
            ? length == 0
            : length - space.Name.Length - 1 is >= 0 and int start
                && name[length - 1] == '.'
                && string.CompareOrdinal(name, start, space.Name, 0, space.Name.Length) == 0
                && IsQualifier(space.ContainingNamespace, name, start);

    private static IEnumerable<INamedTypeSymbol> Interfaces(ITypeSymbol type) =>
        type is ITypeParameterSymbol parameter
            ? parameter.ConstraintTypes.OfType<INamedTypeSymbol>().SelectMany(constraint => constraint.AllInterfaces.Prepend(constraint))
            : type.AllInterfaces;
}
