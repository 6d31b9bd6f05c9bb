using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators;

/// <summary>The pipeline steps that both generators start from.</summary>
internal static class FamilyProvider
{
    /// <summary>The valid <c>[ArrayOf&lt;T&gt;]</c> declarations.</summary>
    public static IncrementalValuesProvider<ArrayModel> Arrays(IncrementalGeneratorInitializationContext context) =>
        context
            .SyntaxProvider.ForAttributeWithMetadataName(
                Symbols.ArrayOfAttribute,
                static (node, _) => node is TypeDeclarationSyntax,
                static (target, _) =>
                    target.TargetSymbol is INamedTypeSymbol type ? ArrayReader.Read(type, target.SemanticModel, target.TargetNode) : null
            )
            .Where(static array => array is not null)!;

    /// <summary>All families in sight. Referenced ones come first, as they do when the program loads.</summary>
    public static IncrementalValueProvider<EquatableArray<FamilyModel>> Families(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<ArrayModel> arrays
    ) =>
        arrays
            .Where(static array => array.IsListed)
            .Select(static (array, _) => array.AsFamily)
            .Collect()
            .Combine(context.CompilationProvider.Select(static (compilation, _) => FamilyReader.ReadReferenced(compilation)))
            .Select(static (families, _) => families.Right.Concat(families.Left).ToEquatableArray());
}
