using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;
using Microsoft.CodeAnalysis.Simplification;
using Rankwise.Analyzers;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Rankwise.CodeFixes;

/// <summary>Turns a chain of array operators into a call of one new <c>[Kernel]</c> method.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class ExtractKernelFix : CodeFixProvider
{
    private const string BaseName = "Fused";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [Rules.FusibleChain.Id];

    /// <summary>None: each kernel deserves a name of its own.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SemanticModel model = (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false))!;
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
        SyntaxNode syntax = root.FindNode(context.Span, getInnermostNodeForTie: true);
        bool canHoldKernel = syntax
            .Ancestors()
            .OfType<TypeDeclarationSyntax>()
            .All(type => type is not InterfaceDeclarationSyntax && !type.Modifiers.Any(SyntaxKind.FileKeyword));
        if (canHoldKernel && model.GetOperation(syntax, context.CancellationToken) is { } chain && OperatorChain.IsLink(chain))
        {
            context.RegisterCodeFix(
                CodeAction.Create(
                    "Extract the chain into one [Kernel]",
                    _ => Task.FromResult(context.Document.WithSyntaxRoot(Extract(root, chain, model))),
                    nameof(ExtractKernelFix)
                ),
                context.Diagnostics
            );
        }
    }

    private static SyntaxNode Extract(SyntaxNode root, IOperation chain, SemanticModel model)
    {
        string name = Enumerable
            .Range(1, int.MaxValue)
            .Select(number => number == 1 ? BaseName : BaseName + number)
            .First(free => model.LookupSymbols(chain.Syntax.SpanStart, name: free).IsEmpty);
        var kernel = new ChainKernel(chain);
        ExpressionSyntax call = kernel.Call(name).WithTriviaFrom(chain.Syntax).WithAdditionalAnnotations(Simplifier.Annotation);

        SyntaxTrivia newLine = root.DescendantTrivia()
            .Where(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia))
            .DefaultIfEmpty(LineFeed)
            .First();
        MemberDeclarationSyntax declaration = kernel.Declaration(name);
        declaration = declaration
            .WithAttributeLists([declaration.AttributeLists[0].WithTrailingTrivia(newLine)])
            .WithTrailingTrivia(newLine);
        declaration = declaration
            .ReplaceToken(
                ((MethodDeclarationSyntax)declaration).Identifier,
                Identifier(name).WithAdditionalAnnotations(RenameAnnotation.Create())
            )
            .WithAdditionalAnnotations(Simplifier.Annotation, Formatter.Annotation);

        List<TypeDeclarationSyntax> types =
        [
            .. chain.Syntax.Ancestors().OfType<TypeDeclarationSyntax>().Where(type => type is not ExtensionBlockDeclarationSyntax),
        ];
        if (types.Count == 0)
        {
            // Top-level statements are the body of a class called Program.
            var program = (TypeDeclarationSyntax)ParseMemberDeclaration($"{newLine}partial class Program{newLine}{{{newLine}}}{newLine}")!;
            return ((CompilationUnitSyntax)root.ReplaceNode(chain.Syntax, call)).AddMembers(program.AddMembers(declaration));
        }

        int position = types[0].Members.IndexOf(member => member.Contains(chain.Syntax)) + 1;
        return root.ReplaceNodes(types.Append(chain.Syntax), (original, rewritten) =>
            rewritten is not TypeDeclarationSyntax type
                ? call
                : (
                    original == types[0] ? type.WithMembers(type.Members.Insert(position, declaration.WithLeadingTrivia(newLine))) : type
                ).AsPartial()
        );
    }
}
