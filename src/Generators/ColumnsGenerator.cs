using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Generators.Reading;
using Rankwise.Generators.Writing.Columns;

namespace Rankwise.Generators;

/// <summary>Generates the classes of <c>[ColumnsOf&lt;T&gt;]</c> declarations.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ColumnsGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var files = context
            .SyntaxProvider.ForAttributeWithMetadataName(
                Symbols.ColumnsOfAttribute,
                static (node, _) => node is TypeDeclarationSyntax,
                static (target, _) =>
                    target.TargetSymbol is INamedTypeSymbol type ? ColumnsReader.Read(type, target.SemanticModel, target.TargetNode) : null
            )
            .Where(static columns => columns is not null)
            .Combine(FamilyProvider.Families(context, FamilyProvider.Arrays(context)))
            .Select(static (pair, _) => ColumnsFile.Of(pair.Left!, pair.Right))
            .WithTrackingName(nameof(ColumnsFile));

        context.RegisterSourceOutput(files, static (output, file) => output.AddSource(file.Model.Scope.HintName, file.Write()));
    }
}
