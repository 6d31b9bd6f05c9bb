using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Finds the warnings that generated code would only repeat. The user meets each at their own declaration, and can answer it there.</summary>
internal static class Suppressions
{
    /// <summary>A generated member has the name of an inherited one.</summary>
    public const string Hiding = "CS0108";

    private const string LowerCaseTypeName = "CS8981";
    private const string RepeatedTypeParameter = "CS0693";

    private static readonly string[] CommonLanguageRules =
    [
        "CS3001",
        "CS3002",
        "CS3003",
        "CS3005",
        "CS3006",
        "CS3007",
        "CS3008",
        "CS3009",
        "CS3014",
        "CS3016",
        "CS3018",
        "CS3019",
        "CS3021",
        "CS3024",
        "CS3027",
    ];

    /// <summary>The warnings for naming these symbols, or the types in their signatures.</summary>
    public static EquatableArray<string> For(IEnumerable<ISymbol> symbols) =>
        symbols
            .SelectMany(Mentioned)
            .Distinct(SymbolEqualityComparer.Default)
            .SelectMany(symbol => symbol.GetAttributes().SelectMany(attribute => WarningsOf(attribute, symbol)))
            .Distinct()
            .ToEquatableArray();

    /// <summary>The warnings for declaring a type's or a method's names again.</summary>
    public static IEnumerable<string> ForNames(INamedTypeSymbol type, ISymbol target)
    {
        IEnumerable<ITypeParameterSymbol> own = (target as IMethodSymbol)?.TypeParameters ?? [];
        string[] parameters =
        [
            .. type.SelfAndContainers().SelectMany(part => part.TypeParameters).Concat(own).Select(parameter => parameter.Name),
        ];
        if (
            type.SelfAndContainers()
                .Select(part => part.Name)
                .Concat(parameters)
                .Any(name => name.All(letter => letter is >= 'a' and <= 'z'))
        )
        {
            yield return LowerCaseTypeName;
        }

        if (parameters.Distinct().Count() != parameters.Length)
        {
            yield return RepeatedTypeParameter;
        }
    }

    /// <summary>An element type, with the members that its arrays may use.</summary>
    public static IEnumerable<ISymbol> WithMembers(ITypeSymbol element) =>
        element.SpecialType != SpecialType.None
            ? []
            :
            [
                element,
                .. element.GetMembers().Where(member => member is not IMethodSymbol { MethodKind: MethodKind.Ordinary }),
                .. element.BaseType is { } inherited ? WithMembers(inherited) : [],
            ];

    /// <summary>Whether naming a symbol is an error, which no pragma lifts.</summary>
    public static bool IsForbidden(ISymbol symbol) =>
        symbol.FindAttribute(Symbols.ObsoleteAttribute) is { ConstructorArguments: [_, { Value: true }] };

    private static IEnumerable<ISymbol> Mentioned(ISymbol symbol)
    {
        IEnumerable<ITypeSymbol> types = symbol switch
        {
            IMethodSymbol method =>
            [
                method.ContainingType,
                method.ReturnType,
                .. method.Parameters.Select(parameter => parameter.Type),
                .. method.TypeParameters.SelectMany(parameter => parameter.ConstraintTypes),
            ],
            IFieldSymbol field => [field.ContainingType, field.Type],
            IPropertySymbol property => [property.ContainingType, property.Type],
            ITypeSymbol type => [type],
            _ => [],
        };
        return types
            .SelectMany(Symbols.Parts)
            .Where(part => part.SpecialType == SpecialType.None)
            .SelectMany(part => new ISymbol?[] { part, part.ContainingAssembly, part.ContainingModule })
            .Append(symbol)
            .OfType<ISymbol>();
    }

    private static string[] WarningsOf(AttributeData attribute, ISymbol owner)
    {
        if (attribute.AttributeClass.Is(Symbols.ObsoleteAttribute))
        {
            return
                attribute.NamedArguments.FirstOrDefault(argument => argument.Key == "DiagnosticId").Value.Value is string { Length: > 0 } id
                ? [id]
                : ["CS0612", "CS0618"];
        }

        if (
            attribute.AttributeClass.Is(Symbols.ExperimentalAttribute)
            && attribute.ConstructorArguments is [{ Value: string { Length: > 0 } experiment }]
        )
        {
            return [experiment];
        }

        return attribute.AttributeClass.Is(Symbols.ClsCompliantAttribute) && owner.Locations.Any(location => location.IsInSource)
            ? CommonLanguageRules
            : [];
    }
}
