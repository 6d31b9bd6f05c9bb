using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Analyzers;

namespace Rankwise.CodeFixes;

/// <summary>Puts <c>[Specialize]</c> on the method around a chain of operators or a loop, and makes its types partial.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class AddSpecializeFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [Rules.FusibleChain.Id, Rules.HotIndexerLoop.Id];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(
            static async (context, document, diagnostics) =>
                await MarkAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false)
        );

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SemanticModel model = (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false))!;
        if (MethodAt(context.Diagnostics[0], model, context.CancellationToken) is { } method)
        {
            context.RegisterCodeFix(
                CodeAction.Create(
                    $"Mark '{method.Identifier.Text}' [Specialize]",
                    token => MarkAsync(context.Document, context.Diagnostics, token),
                    nameof(AddSpecializeFix)
                ),
                context.Diagnostics
            );
        }
    }

    private static MethodDeclarationSyntax? MethodAt(Diagnostic diagnostic, SemanticModel model, CancellationToken token) =>
        model
            .SyntaxTree.GetRoot(token)
            .FindToken(diagnostic.Location.SourceSpan.Start)
            .Parent?.FirstAncestorOrSelf<MethodDeclarationSyntax>()
            is { } method
        && method
            .Ancestors()
            .OfType<TypeDeclarationSyntax>()
            .All(type => type is not InterfaceDeclarationSyntax && !type.Modifiers.Any(SyntaxKind.FileKeyword))
        && HotLoopAnalyzer.CouldBeMarked(model.GetDeclaredSymbol(method, token), model.Compilation)
            ? method
            : null;

    private static async Task<Document> MarkAsync(Document document, IEnumerable<Diagnostic> diagnostics, CancellationToken token)
    {
        SemanticModel model = (await document.GetSemanticModelAsync(token).ConfigureAwait(false))!;
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(token).ConfigureAwait(false);
        IEnumerable<SyntaxNode> changed = diagnostics
            .Select(diagnostic => MethodAt(diagnostic, model, token))
            .OfType<MethodDeclarationSyntax>()
            .SelectMany(method => method.AncestorsAndSelf().Where(node => node is MethodDeclarationSyntax or TypeDeclarationSyntax))
            .Distinct();
        return document.WithSyntaxRoot(
            root.ReplaceNodes(changed, (original, node) =>
                node is TypeDeclarationSyntax type ? type.AsPartial() : Marked((MethodDeclarationSyntax)node, NameAt(original, model))
            )
        );
    }

    private static string NameAt(SyntaxNode method, SemanticModel model) =>
        model.LookupNamespacesAndTypes(method.SpanStart, name: "SpecializeAttribute") is [{ ContainingNamespace.Name: "Rankwise" }]
            ? "Specialize"
            : "Rankwise.Specialize";

    /// <summary>The attribute takes a line of its own, behind the method's comments.</summary>
    private static MethodDeclarationSyntax Marked(MethodDeclarationSyntax method, string name)
    {
        SyntaxTriviaList leading = method.GetLeadingTrivia();
        SyntaxTrivia lineEnd = method
            .DescendantTrivia()
            .Where(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia))
            .DefaultIfEmpty(SyntaxFactory.Space)
            .First();
        AttributeListSyntax attribute = SyntaxFactory
            .AttributeList([SyntaxFactory.Attribute(SyntaxFactory.ParseName(name))])
            .WithLeadingTrivia(leading)
            .WithTrailingTrivia(lineEnd);
        MethodDeclarationSyntax indented = method.WithLeadingTrivia(
            leading.Reverse().TakeWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia))
        );
        return indented.WithAttributeLists(indented.AttributeLists.Insert(0, attribute));
    }
}
