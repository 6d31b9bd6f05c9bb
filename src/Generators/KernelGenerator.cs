using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;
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
                static (target, token) => target.TargetSymbol is IMethodSymbol method ? Read(method, target, token) : null
            )
            .Where(static kernel => kernel is not null)
            .Combine(FamilyProvider.Families(context, FamilyProvider.Arrays(context)))
            .Select(static (pair, _) => KernelFile.Of(pair.Left!, pair.Right))
            .WithTrackingName(nameof(KernelFile));

        context.RegisterSourceOutput(files, static (output, file) => output.AddSource(file.Kernel.Scope.HintName, file.Write()));
    }

    private static KernelModel? Read(IMethodSymbol method, GeneratorAttributeSyntaxContext target, CancellationToken token)
    {
        KernelModel? kernel = KernelReader.Read(method, target.SemanticModel, target.TargetNode, token);
        if (kernel is not { Graph: null } || !KernelChecker.Option(method, "Vectorize", true))
        {
            return kernel;
        }

        // The body may only have failed to bind. The overloads keep the signature that was read without the fork.
        SemanticModel model = GeneratedCode.WithArrays(target.SemanticModel.Compilation).GetSemanticModel(target.TargetNode.SyntaxTree);
        KernelGraph? graph =
            model.Compilation != target.SemanticModel.Compilation
            && model.GetDeclaredSymbol(target.TargetNode, token) is IMethodSymbol bound
                ? KernelReader.Compile(bound, model, [], token)?.Graph
                : null;
        return kernel with { Graph = graph, Scope = kernel.Scope.Suppressing(graph?.Warnings ?? default) };
    }
}
