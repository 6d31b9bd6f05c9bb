using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Analyzers.Shapes;
using Rankwise.Generators.Reading;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Rankwise.CodeFixes;

/// <summary>Gives a kernel's result the class that its place needs, where the call's own type does not tell the rank or the axes.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class ExactClassFix : CodeFixProvider
{
    private const string NoConversion = "CS0029";
    private const string OnlyExplicitConversion = "CS0266";
    private const string WrongArgument = "CS1503";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [NoConversion, OnlyExplicitConversion, WrongArgument];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SemanticModel model = (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false))!;
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
        if (
            root.FindNode(context.Span, getInnermostNodeForTie: true) is not InvocationExpressionSyntax call
            || model.GetSymbolInfo(call, context.CancellationToken).Symbol is not IMethodSymbol overload
            || !IsKernel(overload)
        )
        {
            return;
        }

        foreach (ITypeSymbol target in Targets(call, model).Where(target => CanHold(target, overload.ReturnType)))
        {
            // A family makes its results in their rank's class. Any other class must be put around the elements.
            string name = target.WithNullableAnnotation(NullableAnnotation.None).ToMinimalDisplayString(model, call.SpanStart);
            bool isCast = target.ContainingType is { } family && SymbolEqualityComparer.Default.Equals(family, overload.ReturnType);
            ExpressionSyntax converted = ParseExpression(isCast ? $"({name}){call}" : $"{name}.Wrap({call})").WithTriviaFrom(call);
            context.RegisterCodeFix(
                CodeAction.Create(
                    isCast ? $"Cast the result to '{name}'" : $"Wrap the result in '{name}'",
                    _ => Task.FromResult(context.Document.WithSyntaxRoot(root.ReplaceNode(call, converted))),
                    nameof(ExactClassFix)
                ),
                context.Diagnostics
            );
        }
    }

    private static bool IsKernel(IMethodSymbol overload) =>
        overload.ContainingType.GetMembers(overload.Name).Any(member => member.FindAttribute(Symbols.KernelAttribute) is not null);

    /// <summary>The types that the call's place asks for. An argument may have one for each overload.</summary>
    private static IEnumerable<ITypeSymbol> Targets(ExpressionSyntax call, SemanticModel model)
    {
        if (call.Parent is not ArgumentSyntax { Parent: BaseArgumentListSyntax { Parent: { } outer } list } argument)
        {
            return model.GetTypeInfo(call).ConvertedType is { } converted ? [converted] : [];
        }

        IParameterSymbol? ParameterOf(ISymbol candidate) =>
            argument.NameColon is { Name.Identifier.ValueText: var name }
                ? candidate.Parameters().FirstOrDefault(parameter => parameter.Name == name)
                : candidate.Parameters().ElementAtOrDefault(list.Arguments.IndexOf(argument));

        return model
            .GetSymbolInfo(outer)
            .CandidateSymbols.Select(candidate => ParameterOf(candidate)?.Type)
            .OfType<ITypeSymbol>()
            .Distinct<ITypeSymbol>(SymbolEqualityComparer.Default);
    }

    private static bool CanHold(ITypeSymbol target, ITypeSymbol result)
    {
        if (target.GetMembers("Wrap").IsEmpty || ArrayTypes.ElementOf(target) is not { } element)
        {
            return false;
        }

        bool ranksDiffer =
            ArrayTypes.ShapeOf(target)?.Rank is { } wanted && ArrayTypes.ShapeOf(result)?.Rank is { } given && wanted != given;
        return !ranksDiffer && SymbolEqualityComparer.Default.Equals(element, ArrayTypes.ElementOf(result));
    }
}
