using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>A small method or local function whose text can stand in the specialized method: straight statements, and then its result.</summary>
internal sealed class Helper
{
    private const int MostStatements = 16;

    private Helper(IMethodSymbol method, IBlockOperation body, IOperation[] statements, IOperation? result)
    {
        (Method, Body, Statements, Result) = (method, body, statements, result);
        Text = new UserText(body.Syntax, keepsComments: false);
    }

    public IMethodSymbol Method { get; }

    public IBlockOperation Body { get; }

    public IOperation[] Statements { get; }

    public IOperation? Result { get; }

    public UserText Text { get; }

    /// <summary>The names that would mean something else in the specialized method, each in full.</summary>
    public List<(TextSpan Span, string Text)> Qualifications { get; } = [];

    public static Helper? Read(IMethodSymbol method, Specialization into)
    {
        if (!IsPlainCall(method, into.Method) || into.Sources.BodyOf(method, into.Token) is not { } body)
        {
            return null;
        }

        IOperation[] statements =
        [
            .. body.Operations.Where(statement => statement is not IReturnOperation { ReturnedValue: null, IsImplicit: true }),
        ];
        IOperation? result = (statements.LastOrDefault() as IReturnOperation)?.ReturnedValue;
        statements = [.. statements.Take(statements.Length - (result is null ? 0 : 1))];
        bool isStraight =
            statements.Length <= MostStatements
            && statements.All(statement => statement is IExpressionStatementOperation || Variables.OnlyDeclarator(statement) is not null)
            && body.Descendants().All(CanMove)
            && body.Syntax.DescendantNodes().All(CanMove)
            && Variables.CheckedKeyword(body.Syntax) is null;
        var helper = new Helper(method, body, statements, result);
        return isStraight && helper.TryQualify(into) ? helper : null;
    }

    private static bool CanMove(IOperation part) =>
        part is not (IInvalidOperation or IFieldReferenceOperation { Field.ContainingType.IsTupleType: true })
        && !Variables.DependsOnItsPlace(part);

    private static bool CanMove(SyntaxNode node) =>
        node
            is not (
                SingleVariableDesignationSyntax
                or BaseExpressionSyntax
                or QueryExpressionSyntax
                or StackAllocArrayCreationExpressionSyntax
                or FieldExpressionSyntax
                or CheckedExpressionSyntax
            );

    private static bool IsPlainCall(IMethodSymbol method, IMethodSymbol caller)
    {
        INamedTypeSymbol owner = method.ContainingType;
        bool IsFreestanding() => method.IsStatic && !owner.IsGenericType && !TypeInitialization.HasStaticConstructor(owner);
        return method is { MethodKind: MethodKind.Ordinary or MethodKind.LocalFunction, Arity: 0, RefKind: RefKind.None }
            && method is { IsVirtual: false, IsOverride: false, IsAbstract: false, IsAsync: false, MethodImplementationFlags: var flags }
            && !flags.HasFlag(System.Reflection.MethodImplAttributes.Synchronized)
            && method.FindAttribute(Symbols.ConditionalAttribute) is null
            && method.Parameters.All(parameter => parameter is { RefKind: RefKind.None, IsParams: false })
            && (owner.IsSame(caller.ContainingType) || IsFreestanding())
            && (method.IsStatic || !owner.IsValueType);
    }

    private static bool StandsAlone(SimpleNameSyntax name) =>
        name.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Name != name,
            QualifiedNameSyntax qualified => qualified.Right != name,
            AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } initializer => initializer.Left != name,
            _ => name
                is {
                    IsVar: false,
                    Parent: not (NameColonSyntax or NameEqualsSyntax or MemberBindingExpressionSyntax or AliasQualifiedNameSyntax)
                },
        };

    private bool TryQualify(Specialization into)
    {
        SemanticModel model = into.Sources.ModelOf(Body.Syntax.SyntaxTree);
        bool hasSameScope = Body.Syntax.FirstAncestorOrSelf<TypeDeclarationSyntax>() == into.Syntax.Parent;
        bool seesLibrary = hasSameScope || !into.Model.LookupNamespacesAndTypes(into.Syntax.SpanStart, name: "NdArray").IsEmpty;
        foreach (SimpleNameSyntax name in Body.Syntax.DescendantNodesAndSelf().OfType<SimpleNameSyntax>())
        {
            ISymbol? symbol = model.GetSymbolInfo(name, into.Token).Symbol;
            bool isHidden = into.DeclaredNames.Contains(name.Identifier.ValueText);
            if (
                symbol
                is null
                    or ILocalSymbol
                    or IParameterSymbol
                    or IDiscardSymbol
                    or ITypeParameterSymbol
                    or IMethodSymbol { MethodKind: MethodKind.LocalFunction }
            )
            {
                // A primary constructor's parameter has no other name.
                if (isHidden && symbol is IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } })
                {
                    return false;
                }

                continue;
            }

            bool needsUsing =
                symbol is IMethodSymbol { MethodKind: MethodKind.ReducedExtension } || symbol.ContainingType is { IsExtension: true };
            if (!into.CanName(symbol) || (needsUsing && !hasSameScope && symbol.ContainingNamespace.ToDisplayString() != "Rankwise"))
            {
                return false;
            }

            // Generated locals begin with a small letter.
            if (StandsAlone(name) && (isHidden || !hasSameScope || !char.IsUpper(name.Identifier.ValueText[0])))
            {
                Qualifications.Add((name.Identifier.Span, FullName(symbol, name)));
            }
        }

        return seesLibrary;
    }

    private static string FullName(ISymbol symbol, SimpleNameSyntax name) =>
        symbol switch
        {
            ITypeSymbol type when name is IdentifierNameSyntax => type.QualifiedName(),
            INamespaceSymbol => symbol.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            ITypeSymbol { ContainingType: null, ContainingNamespace.IsGlobalNamespace: true } => $"global::{name.Identifier}",
            ITypeSymbol { ContainingType: null } => $"{FullName(symbol.ContainingNamespace, name)}.{name.Identifier}",
            ITypeSymbol or { IsStatic: true } => $"{symbol.ContainingType!.QualifiedName()}.{name.Identifier}",
            _ => $"this.{name.Identifier}",
        };
}
