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

    public VariableWrites(IOperation root)
    {
        foreach (IOperation operation in root.Descendants())
        {
            if (VariableOf(operation) is not { } variable)
            {
                continue;
            }

            if (IsAliased(operation))
            {
                hidden.Add(variable);
            }
            else if (IsWrite(operation))
            {
                (IsInOtherFunction(operation, variable) ? hidden : written).Add(variable);
            }
        }
    }

    public static ISymbol? VariableOf(IOperation operation) =>
        (operation as ILocalReferenceOperation)?.Local ?? (ISymbol?)(operation as IParameterReferenceOperation)?.Parameter;

    /// <summary>Whether an expression is the target of a write. An operator that works in place leaves its variable alone.</summary>
    public static bool IsWrite(IOperation expression) =>
        expression.Parent switch
        {
            ITupleOperation or IDeclarationExpressionOperation => IsWrite(expression.Parent),
            ICompoundAssignmentOperation { OperatorMethod.IsStatic: false } => false,
            IAssignmentOperation assignment => assignment.Target == expression,
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
            var parent => parent is IIncrementOrDecrementOperation,
        };

    /// <summary>Whether every change of the variable shows in its own function's control flow.</summary>
    public bool IsTrackable(ISymbol variable) =>
        variable is ILocalSymbol { IsRef: false } or IParameterSymbol { RefKind: RefKind.None } && !hidden.Contains(variable);

    /// <summary>Whether it keeps its first value, so that a lambda sees that one whenever it runs.</summary>
    public bool IsStable(ISymbol variable) => IsTrackable(variable) && !written.Contains(variable);

    private static bool IsAliased(IOperation reference)
    {
        SyntaxNode? user = reference.Syntax.Parent;
        while (
            user
                is ParenthesizedExpressionSyntax
                    or PostfixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.SuppressNullableWarningExpression }
        )
        {
            user = user.Parent;
        }

        return reference.Parent is IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out, Parent: { } call }
            ? MayKeepReference(call)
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
            is IInvocationOperation { TargetMethod.RefKind: not RefKind.None }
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

        IMethodSymbol? symbol = (function as IAnonymousFunctionOperation)?.Symbol ?? (function as ILocalFunctionOperation)?.Symbol;
        return symbol is not null && !SymbolEqualityComparer.Default.Equals(symbol, variable.ContainingSymbol);
    }
}
