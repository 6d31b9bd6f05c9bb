using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Generators.Lowering;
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
        KernelModel? kernel = KernelReader.Read(method, target.SemanticModel, target.TargetNode);
        if (kernel is null || !KernelReader.AsksForVectors(method))
        {
            return kernel;
        }

        KernelGraph? graph = Lowerer.Lower(method, KernelReader.WidensResult(kernel.Reduction), target.SemanticModel, [], token)
            ?? LowerInFork(target, token);
        return kernel with { Graph = graph, Scope = kernel.Scope.Suppressing(graph?.Warnings ?? default) };
    }

    /// <summary>The body may only have failed to bind. The overloads keep the signature that was read without the fork.</summary>
    private static KernelGraph? LowerInFork(GeneratorAttributeSyntaxContext target, CancellationToken token)
    {
        SemanticModel model = GeneratedCode.WithArrays(target.SemanticModel.Compilation).GetSemanticModel(target.TargetNode.SyntaxTree);
        bool isFork = model.Compilation != target.SemanticModel.Compilation;
        return isFork && model.GetDeclaredSymbol(target.TargetNode, token) is IMethodSymbol bound
            ? KernelLowering.GraphOf(bound, model, [], token)
            : null;
    }
}
