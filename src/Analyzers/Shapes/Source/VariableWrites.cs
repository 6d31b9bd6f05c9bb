using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Analyzers.Shapes;

/// <summary>Which locals and parameters of a body change after their declaration, and which can do so unseen.</summary>
internal sealed class VariableWrites
{
    private readonly HashSet<ISymbol> written = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> hidden = new(SymbolEqualityComparer.Default);

    // A jump can run a declaration twice, or not at all.
    private readonly bool hasGoto;

    public VariableWrites(IOperation root)
    {
        foreach (IOperation operation in root.Descendants())
        {
            hasGoto |= operation is IBranchOperation { BranchKind: BranchKind.GoTo };
            if (VariableOf(operation) is not { } variable)
            {
                continue;
            }

            if (IsAliased(operation))
            {
                hidden.Add(variable);
            }
            else if (IsWrite(operation) && operation is not ILocalReferenceOperation { IsDeclaration: true })
            {
                (IsInOtherFunction(operation, variable) ? hidden : written).Add(variable);
            }
        }
    }

    /// <summary>The local or the parameter that an expression is. That of a primary constructor counts as a field.</summary>
    public static ISymbol? VariableOf(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation local => local.Local,
            IParameterReferenceOperation { Parameter: var parameter } when !Declarations.IsPrimary(parameter) => parameter,
            _ => null,
        };

    public static IMethodSymbol? FunctionOf(IOperation? operation) =>
        (operation as IAnonymousFunctionOperation)?.Symbol ?? (operation as ILocalFunctionOperation)?.Symbol;

    /// <summary>An expression with the fields that follow it, as long as they lie within it, as those of a tuple do.</summary>
    public static IOperation WidestPart(IOperation expression) =>
        expression is { Type.IsValueType: true, Parent: IFieldReferenceOperation part } ? WidestPart(part) : expression;

    /// <summary>Whether an expression, or a part of it, is the target of a write.</summary>
    public static bool IsWrite(IOperation expression) => IsWholeWrite(WidestPart(expression));

    /// <summary>Whether an expression is the target of a write. An operator that works in place leaves its variable alone.</summary>
    public static bool IsWholeWrite(IOperation expression) =>
        expression.Parent switch
        {
            ITupleOperation or IDeclarationExpressionOperation => IsWholeWrite(expression.Parent),
            ICompoundAssignmentOperation { OperatorMethod.IsStatic: false } => false,
            IAssignmentOperation assignment => assignment.Target == expression,
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
            var parent => parent is IIncrementOrDecrementOperation,
        };

    /// <summary>Whether every change of the variable shows in its own function's control flow.</summary>
    public bool IsTrackable(ISymbol variable) =>
        variable is ILocalSymbol { IsRef: false } or IParameterSymbol { RefKind: RefKind.None } && !hidden.Contains(variable);

    /// <summary>Whether another function or a reference may change it.</summary>
    public bool IsHidden(ISymbol variable) => hidden.Contains(variable);

    /// <summary>Whether it keeps its first value, so that a lambda sees that one whenever it runs.</summary>
    public bool IsStable(ISymbol variable) =>
        IsTrackable(variable) && !written.Contains(variable) && !(hasGoto && variable is ILocalSymbol);

    /// <summary>Whether a reference to an expression is taken that may outlast one call, or with <paramref name="byAnyCall"/> any at all.</summary>
    public static bool IsAliased(IOperation expression, bool byAnyCall = false)
    {
        IOperation reference = WidestPart(expression);
        SyntaxNode? user = reference.Syntax.Parent;
        while (
            user
                is ParenthesizedExpressionSyntax
                    or PostfixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.SuppressNullableWarningExpression }
        )
        {
            user = user.Parent;
        }

        return reference.Parent is IArgumentOperation { Parameter.RefKind: not RefKind.None, Parent: { } call }
            ? byAnyCall || MayKeepReference(call)
            : user
                is RefExpressionSyntax
                    or MakeRefExpressionSyntax
                    or ArgumentSyntax { RefKindKeyword.RawKind: (int)SyntaxKind.RefKeyword or (int)SyntaxKind.OutKeyword }
                || reference.Parent is IAddressOfOperation
                || (
                    reference.Parent
                        is IInvocationOperation { TargetMethod.ContainingType.ExtensionParameter.RefKind: RefKind.Ref } invocation
                    && invocation.Instance == reference
                );
    }

    private static bool MayKeepReference(IOperation call) =>
        call
            is not (IInvocationOperation or IObjectCreationOperation)
                or IInvocationOperation { TargetMethod.RefKind: not RefKind.None }
                or IInvocationOperation { Instance.Type.IsRefLikeType: true }
        || call.Type is { IsRefLikeType: true } or IPointerTypeSymbol
        || call.ChildOperations.Any(child =>
            child is IArgumentOperation { Parameter: { RefKind: RefKind.Ref or RefKind.Out, Type.IsRefLikeType: true } }
        );

    private static bool IsInOtherFunction(IOperation reference, ISymbol variable)
    {
        IOperation? function = reference;
        while (function is not (null or IAnonymousFunctionOperation or ILocalFunctionOperation))
        {
            function = function.Parent;
        }

        IMethodSymbol? symbol = FunctionOf(function);
        return symbol is not null && !SymbolEqualityComparer.Default.Equals(symbol, variable.ContainingSymbol);
    }
}
