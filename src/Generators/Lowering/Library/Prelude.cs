using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Rankwise.Generators.Lowering;

/// <summary>
/// Library members that are only arithmetic, restated as plain C# in a compilation of their own, so that kernels inline them
/// like the user's code. Each takes the library's very steps, since results must have its bits.
/// </summary>
internal sealed class Prelude
{
    // Keyed by the core library's reference, which outlives the edits of a project.
    private static readonly ConditionalWeakTable<MetadataReference, Prelude> Cache = new();

    private readonly CSharpCompilation compilation;
    private readonly SemanticModel model;

    private Prelude(MetadataReference coreLibrary)
    {
        SyntaxTree tree = CSharpSyntaxTree.ParseText(
            PreludeFunctions.Source + PreludeStructs.Source,
            new CSharpParseOptions(LanguageVersion.CSharp14)
        );
        compilation = CSharpCompilation.Create(
            nameof(Prelude),
            [tree],
            [coreLibrary],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)
        );
        model = compilation.GetSemanticModel(tree);
    }

    public static Prelude? For(Compilation user) =>
        user.GetMetadataReference(user.ObjectType.ContainingAssembly) is { } coreLibrary
            ? Cache.GetValue(coreLibrary, static reference => new Prelude(reference))
            : null;

    public static bool Declares(ISymbol symbol) =>
        symbol.ContainingAssembly?.Name == nameof(Prelude) && symbol.Locations.Any(location => location.SourceTree?.FilePath == "");

    public SemanticModel Model => model;

    /// <summary>A generic function of one of the classes in <see cref="PreludeFunctions"/>.</summary>
    public IMethodSymbol? Function(string group, string name, int arity) =>
        compilation
            .Assembly.GetTypeByMetadataName(group)!
            .GetMembers(name)
            .OfType<IMethodSymbol>()
            .FirstOrDefault(method => method.Parameters.Length == arity);

    /// <summary>The member of <see cref="PreludeStructs"/> that stands for a library struct's.</summary>
    public IMethodSymbol? Twin(IMethodSymbol method) =>
        compilation
            .Assembly.GetTypeByMetadataName($"{method.ContainingNamespace}.{method.ContainingType.MetadataName}")
            ?.GetMembers(method.Name)
            .OfType<IMethodSymbol>()
            .FirstOrDefault(twin => twin.GetDocumentationCommentId() == method.GetDocumentationCommentId());
}
