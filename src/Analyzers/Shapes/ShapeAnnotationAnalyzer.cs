using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Reading;
using Rankwise.Internal;

namespace Rankwise.Analyzers.Shapes;

/// <summary>Checks the text of <c>[Shape]</c> and of <c>Shape.Assert</c>, and that an annotation suits its type.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ShapeAnnotationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.MalformedShape, ShapeRules.ContradictsType];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterSyntaxNodeAction(AnalyzeAttribute, SyntaxKind.Attribute);
        context.RegisterOperationAction(AnalyzeAssertion, OperationKind.Invocation);
    }

    private static void AnalyzeAssertion(OperationAnalysisContext context)
    {
        if (
            context.Operation is IInvocationOperation { TargetMethod.Name: "Assert" } call
            && call.TargetMethod.ContainingType.Is("Rankwise.Shape")
            && Assertions.AxesOf(call) is { ConstantValue.Value: string text } axes
        )
        {
            Parse(text, axes.Syntax, context.ReportDiagnostic);
        }
    }

    private static void AnalyzeAttribute(SyntaxNodeAnalysisContext context)
    {
        SemanticModel model = context.SemanticModel;
        if (
            context.Node is not AttributeSyntax { ArgumentList.Arguments: [{ Expression: var argument }], Parent.Parent: { } owner }
            || model.GetSymbolInfo(context.Node, context.CancellationToken).Symbol?.ContainingType.Is(Annotations.Attribute) != true
            || model.GetConstantValue(argument, context.CancellationToken) is not { HasValue: true } constant
        )
        {
            return;
        }

        if (constant.Value is not string text)
        {
            context.ReportDiagnostic(
                Diagnostic.Create(Rules.MalformedShape, argument.GetLocation(), "null", "write \"...\" for any shape")
            );
        }
        else if (
            Parse(text, argument, context.ReportDiagnostic) is { } pattern
            && TypeOf(owner, model, context.CancellationToken) is { } type
            && (
                type.SpecialType is > SpecialType.System_Object and <= SpecialType.System_UIntPtr
                    ? "is no array"
                    : Annotations.Contradiction(pattern, type)
            )
                is { } reason
        )
        {
            context.ReportDiagnostic(
                Diagnostic.Create(
                    ShapeRules.ContradictsType,
                    argument.GetLocation(),
                    $"The annotation says {pattern}, but '{type.ShortName()}' {reason}"
                )
            );
        }
    }

    private static ShapePattern? Parse(string text, SyntaxNode argument, Action<Diagnostic> report)
    {
        ShapePattern? pattern = ShapePattern.Parse(text, out PatternError? error);
        if (error is not null)
        {
            report(Diagnostic.Create(Rules.MalformedShape, AxisTokens.Locate(argument, error.Start, error.Length), text, error.Reason));
        }

        return pattern;
    }

    private static ITypeSymbol? TypeOf(SyntaxNode owner, SemanticModel model, CancellationToken token) =>
        (
            owner switch
            {
                FieldDeclarationSyntax fields => model.GetDeclaredSymbol(fields.Declaration.Variables[0], token),
                LambdaExpressionSyntax => model.GetSymbolInfo(owner, token).Symbol,
                _ => model.GetDeclaredSymbol(owner, token),
            }
        ) switch
        {
            IParameterSymbol parameter => parameter.Type,
            IMethodSymbol method => method.ReturnType,
            IPropertySymbol property => property.Type,
            IFieldSymbol field => field.Type,
            INamedTypeSymbol { DelegateInvokeMethod: { } invoke } => invoke.ReturnType,
            _ => null,
        };
}
