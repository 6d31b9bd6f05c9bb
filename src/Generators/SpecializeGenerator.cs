using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;
using Rankwise.Generators.Specializing;
using Rankwise.Generators.Writing.Twins;

namespace Rankwise.Generators;

/// <summary>Generates the twins of <c>[Specialize]</c> methods.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SpecializeGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var twins = context
            .SyntaxProvider.ForAttributeWithMetadataName(
                Symbols.SpecializeAttribute,
                static (node, _) => node is MethodDeclarationSyntax or TypeDeclarationSyntax,
                Read
            )
            .SelectMany(static (models, _) => models)
            .WithTrackingName(nameof(TwinModel));
        context.RegisterSourceOutput(twins, static (output, twin) => output.AddSource(twin.Scope.HintName, new TwinFile(twin).Write()));
    }

    private static EquatableArray<TwinModel> Read(GeneratorAttributeSyntaxContext target, CancellationToken token)
    {
        var sources = Sources.Of(GeneratedCode.WithEverything(target.SemanticModel.Compilation));
        ISymbol? marked = sources.ModelOf(target.TargetNode.SyntaxTree).GetDeclaredSymbol(target.TargetNode, token);
        return (
            from overloads in Overloads.OwnedBy(marked, target.TargetNode, sources.Compilation)
            from twin in overloads.Specialize(sources, token)
            select TwinReader.Read(twin, token)
        ).ToEquatableArray();
    }
}
