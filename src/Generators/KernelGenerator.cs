using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Generators.Reading;
using Rankwise.Generators.Writing;
using Rankwise.Generators.Writing.Kernels;

namespace Rankwise.Generators;

/// <summary>Generates the array overloads and the loops of <c>[Kernel]</c> methods.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class KernelGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // Reading runs again after any edit, so it sees a change in an inlined helper. Writing runs only if the model differs.
        var files = context
            .SyntaxProvider.ForAttributeWithMetadataName(
                Symbols.KernelAttribute,
                static (node, _) => node is MethodDeclarationSyntax,
                static (target, token) =>
                    target.TargetSymbol is IMethodSymbol method
                        ? KernelReader.Read(method, target.SemanticModel, target.TargetNode, token)
                        : null
            )
            .Where(static kernel => kernel is not null)
            .Combine(FamilyProvider.Families(context, FamilyProvider.Arrays(context)))
            .Select(
                static (pair, _) =>
                    new KernelFile(
                        pair.Left!,
                        ArrayTypes.For(pair.Left!.Result is { } result ? [result.Plain] : [], pair.Left.Scope, pair.Right)
                    )
            )
            .WithTrackingName(nameof(KernelFile));

        context.RegisterSourceOutput(files, static (output, file) => output.AddSource(file.Kernel.Scope.HintName, file.Write()));
    }
}
