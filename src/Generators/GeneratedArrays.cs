using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;
using Rankwise.Generators.Writing.Arrays;

namespace Rankwise.Generators;

/// <summary>A generator cannot see its own output, yet kernels index the project's own array types. This is the project with those added.</summary>
internal static class GeneratedArrays
{
    private static readonly ConditionalWeakTable<Compilation, Compilation> Forks = new();

    /// <summary>The fork, or the compilation itself if it declares no array types.</summary>
    public static Compilation AddedTo(Compilation compilation) => Forks.GetValue(compilation, Fork);

    private static Compilation Fork(Compilation compilation)
    {
        List<ArrayModel> arrays =
        [
            .. from type in TypesIn(compilation.Assembly.GlobalNamespace)
            let declaration = type.FindAttribute(Symbols.ArrayOfAttribute)?.ApplicationSyntaxReference?.GetSyntax().Parent?.Parent
            where declaration is not null
            let array = ArrayReader.Read(type, compilation.GetSemanticModel(declaration.SyntaxTree), declaration)
            where array is not null
            select array,
        ];
        FamilyModel[] families =
        [
            .. FamilyReader.ReadReferenced(compilation),
            .. arrays.Where(array => array.IsListed).Select(array => array.AsFamily),
        ];
        var options = (CSharpParseOptions)compilation.SyntaxTrees.First().Options;
        return arrays.Count == 0
            ? compilation
            : compilation.AddSyntaxTrees(
                arrays.Select(array =>
                    CSharpSyntaxTree.ParseText(
                        ArrayFile.Of(array, families).Write(),
                        options,
                        $"{typeof(ArrayGenerator).FullName}/{array.Scope.HintName}"
                    )
                )
            );
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        container
            .GetMembers()
            .OfType<INamespaceOrTypeSymbol>()
            .SelectMany(member => member is INamedTypeSymbol type ? TypesIn(type).Prepend(type) : TypesIn(member));
}
