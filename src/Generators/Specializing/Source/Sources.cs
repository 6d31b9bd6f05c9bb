using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>A compilation's bound code and what is known about it, shared by all the methods that are specialized in it.</summary>
internal sealed class Sources
{
    private static readonly ConditionalWeakTable<Compilation, Sources> Known = new();

    // A model keeps what it has bound.
    private readonly System.Collections.Concurrent.ConcurrentDictionary<SyntaxTree, SemanticModel> models = new();

    private Sources(Compilation compilation) => Compilation = compilation;

    public Compilation Compilation { get; }

    public static Sources Of(Compilation compilation) => Known.GetValue(compilation, static key => new Sources(key));

    public SemanticModel ModelOf(SyntaxTree tree) => models.GetOrAdd(tree, key => Compilation.GetSemanticModel(key));

    /// <summary>The body of a method, an accessor or a local function that the user wrote in this project, or null.</summary>
    public IBlockOperation? BodyOf(IMethodSymbol method, CancellationToken token)
    {
        method = method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition;
        if (
            method.DeclaringSyntaxReferences is not [var source]
            || !Compilation.ContainsSyntaxTree(source.SyntaxTree)
            || Symbols.IsGenerated(source.SyntaxTree)
        )
        {
            return null;
        }

        return ModelOf(source.SyntaxTree).GetOperation(source.GetSyntax(token), token) switch
        {
            IMethodBodyBaseOperation body => body.BlockBody ?? body.ExpressionBody,
            ILocalFunctionOperation function => function.Body,
            IAnonymousFunctionOperation lambda => lambda.Body,
            var other => other as IBlockOperation,
        };
    }
}
