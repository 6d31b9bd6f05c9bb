using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Reads the attributes that speak to a member's callers, so that the members generated from it can say the same.</summary>
internal static class CallerAttributes
{
    private static readonly string[] OfAnyUse =
    [
        Symbols.ObsoleteAttribute,
        Symbols.ExperimentalAttribute,
        "System.Runtime.Versioning.RequiresPreviewFeaturesAttribute",
        "System.Runtime.Versioning.SupportedOSPlatformAttribute",
        "System.Runtime.Versioning.UnsupportedOSPlatformAttribute",
        "System.Runtime.Versioning.ObsoletedOSPlatformAttribute",
    ];

    private static readonly string[] OfCalls = [.. OfAnyUse, Symbols.ClsCompliantAttribute, Symbols.ConditionalAttribute];

    /// <summary>Those that also make a use legal inside whatever has them.</summary>
    public static EquatableArray<string> Restrictions(ISymbol member) => Read(member, OfAnyUse);

    public static EquatableArray<string> All(ISymbol member) => Read(member, OfCalls);

    private static EquatableArray<string> Read(ISymbol member, string[] names) =>
        member
            .GetAttributes()
            .Where(attribute => attribute.AttributeConstructor is not null && names.Any(attribute.AttributeClass.Is))
            .Select(Text)
            .ToEquatableArray();

    private static string Text(AttributeData attribute)
    {
        static string Value(TypedConstant constant) => constant.Type is null ? "default" : Literals.Of(constant.Value, constant.Type);

        string[] arguments =
        [
            .. attribute.ConstructorArguments.Select(Value),
            .. attribute.NamedArguments.Select(named => $"{named.Key} = {Value(named.Value)}"),
        ];
        return $"[{attribute.AttributeClass!.QualifiedName()}{(arguments.Length == 0 ? "" : $"({string.Join(", ", arguments)})")}]";
    }
}
