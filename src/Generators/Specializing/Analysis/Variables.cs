using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>Questions about locals and parameters, and about what an operation writes to.</summary>
internal static class Variables
{
    public static ISymbol? Variable(this IOperation? operation) =>
        (ISymbol?)(operation as ILocalReferenceOperation)?.Local ?? (operation as IParameterReferenceOperation)?.Parameter;

    public static RefKind ReferenceKind(this ISymbol variable) =>
        (variable as ILocalSymbol)?.RefKind ?? ((IParameterSymbol)variable).RefKind;

    /// <summary>Whether a variable is really a field, as a primary constructor's parameter is in a method.</summary>
    public static bool IsCapturedByType(this ISymbol variable) =>
        variable is IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } };

    public static HashSet<ISymbol> NewSet(IEnumerable<ISymbol?>? symbols = null) =>
        new(symbols?.OfType<ISymbol>() ?? [], SymbolEqualityComparer.Default);

    /// <summary>The one variable that a statement declares and gives a value, unless it is a constant, a reference or disposed.</summary>
    public static IVariableDeclaratorOperation? OnlyDeclarator(IOperation statement) =>
        statement
            is IVariableDeclarationGroupOperation { Syntax: LocalDeclarationStatementSyntax, Declarations: [{ Declarators: [var only] }] }
        && only is { Initializer: not null, Symbol: { IsConst: false, IsRef: false, IsUsing: false } }
            ? only
            : null;

    /// <summary>The places that one operation, without its parts, may assign to or hands out a reference to.</summary>
    public static IEnumerable<IOperation> Targets(IOperation operation) =>
        operation switch
        {
            ICompoundAssignmentOperation { OperatorMethod.IsStatic: false, Target.Type.IsReferenceType: true } => [],
            IAssignmentOperation assignment => Items(assignment.Target),
            IIncrementOrDecrementOperation step => [step.Target],
            IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } argument => Items(argument.Value),
            IAddressOfOperation address => [address.Reference],
            IInvocationOperation { Instance: { } receiver } call when MayChange(receiver, call.TargetMethod) => [receiver],
            IPropertyReferenceOperation { Instance: { } receiver, Property.GetMethod: { } getter } when MayChange(receiver, getter) =>
            [
                receiver,
            ],
            IConversionOperation conversion
                when conversion.Type.Is("System.Span`1") && conversion.Operand.Type is { IsValueType: true, IsRefLikeType: false } =>
            [
                conversion.Operand,
            ],
            IImplicitIndexerReferenceOperation { IndexerSymbol: var member } element
                when MayChange(element.Instance, (member as IPropertySymbol)?.GetMethod ?? (IMethodSymbol)member) => [element.Instance],
            IInlineArrayAccessOperation { Type.IsRefLikeType: true } slice => [slice.Instance],
            IForEachLoopOperation { LoopControlVariable: IVariableDeclaratorOperation { Symbol.IsRef: true } } loop
                when new Code(loop.Collection).Resolved.Operation is { Type: { IsValueType: true, IsRefLikeType: false } } items => [items],
            { IsImplicit: false } when IsTakenByReference(operation) => [operation],
            _ => [],
        };

    /// <summary>The variable, the element or the object's member that a place is, or is a part of.</summary>
    public static IOperation Whole(IOperation place) =>
        place switch
        {
            IInlineArrayAccessOperation element => Whole(element.Instance),
            IImplicitIndexerReferenceOperation { Instance: { Type: { IsReferenceType: false } type } owner } when !type.IsSpan() => Whole(
                owner
            ),
            IFieldReferenceOperation { Field.RefKind: RefKind.None, Instance: { Type.IsReferenceType: false } owner }
                when owner is not IInstanceReferenceOperation => Whole(owner),
            IPropertyReferenceOperation { Instance: { Type: { IsReferenceType: false } type } owner }
                when !type.IsSpan() && owner is not IInstanceReferenceOperation => Whole(owner),
            _ => place,
        };

    /// <summary>Whether a place, or a part of it, is the target of an operation around it.</summary>
    public static bool IsWritten(IOperation place)
    {
        for (IOperation? outer = place; outer is not (null or IExpressionStatementOperation or IBlockOperation); outer = outer.Parent)
        {
            if (Targets(outer).Any(target => Whole(target) == place))
            {
                return true;
            }
        }

        return false;
    }

    public static HashSet<ISymbol> WrittenIn(IOperation code) =>
        NewSet(code.DescendantsAndSelf().SelectMany(Targets).Select(place => Whole(place).Variable()));

    public static bool IsTakenByReference(IOperation operation) =>
        operation.Syntax is ExpressionSyntax syntax
        && syntax.Ancestors().FirstOrDefault(node => node is not ParenthesizedExpressionSyntax) is RefExpressionSyntax;

    /// <summary>Whether a reference to a place may outlive the operation that takes it.</summary>
    public static bool IsReferenceKept(IOperation place) =>
        IsTakenByReference(place)
        || place.Parent switch
        {
            IAddressOfOperation => true,
            IArgumentOperation { Parameter: { RefKind: not RefKind.None, ContainingSymbol: IMethodSymbol method } } => method.RefKind
                != RefKind.None
                || (method.MethodKind == MethodKind.Constructor ? method.ContainingType : method.ReturnType)
                    is { IsRefLikeType: true }
                        or IPointerTypeSymbol,
            ICollectionExpressionOperation => false,
            { Type.IsRefLikeType: true } => place.Type is { IsValueType: true, IsRefLikeType: false, SpecialType: SpecialType.None },
            { } member when member != Whole(member) && member.ChildOperations.First() == place => IsReferenceKept(member),
            _ => false,
        };

    /// <summary>Whether an argument is one that the compiler makes from the call's place or text.</summary>
    public static bool IsCallerInformation(IOperation operation) =>
        operation is IArgumentOperation { ArgumentKind: ArgumentKind.DefaultValue, Parameter: { } parameter }
        && parameter
            .GetAttributes()
            .Any(attribute => attribute.AttributeClass?.Name.StartsWith("Caller", StringComparison.Ordinal) == true);

    /// <summary>Whether an operation would mean something else in another place, and cannot be written so that it does not.</summary>
    public static bool DependsOnItsPlace(IOperation operation) =>
        IsCallerInformation(operation) && ArgumentListOf(operation.Parent!) is null;

    public static ArgumentListSyntax? ArgumentListOf(IOperation call) =>
        call.IsImplicit
            ? null
            : (call.Syntax as InvocationExpressionSyntax)?.ArgumentList
                ?? (call.Syntax as BaseObjectCreationExpressionSyntax)?.ArgumentList;

    /// <summary>All the parts of an operation that are evaluated, which what stands in <c>nameof</c> is not.</summary>
    public static IEnumerable<IOperation> EvaluatedParts(IOperation operation) =>
        operation.Descendants().Except(operation.Descendants().OfType<INameOfOperation>().SelectMany(name => name.Descendants()));

    /// <summary>The array that a <c>foreach</c> walks element by element, or null.</summary>
    public static IOperation? WalkedArray(IOperation? loop) =>
        loop
            is IForEachLoopOperation
            {
                IsAsynchronous: false,
                LoopControlVariable: IVariableDeclaratorOperation { Symbol: var element },
                Collection: var collection
            }
        && (collection is IConversionOperation { IsImplicit: true, OperatorMethod: null } conversion ? conversion.Operand : collection)
            is var array
        && ArrayKind.Of(array.Type) is { Storage: not Storage.Rectangular } kind
        && kind.Element.IsSame(element.Type)
            ? array
            : null;

    /// <summary>The <c>foreach</c> whose <c>ref</c> variable an operation is, if that walks an array.</summary>
    public static IForEachLoopOperation? LoopOfElement(IOperation use)
    {
        for (
            IOperation? outer = use.Variable() is ILocalSymbol { IsForEach: true, IsRef: true } ? use : null;
            outer is not null;
            outer = outer.Parent
        )
        {
            if (
                outer is IForEachLoopOperation { LoopControlVariable: IVariableDeclaratorOperation declarator } loop
                && declarator.Symbol.IsSame(use.Variable())
            )
            {
                return WalkedArray(loop) is null ? null : loop;
            }
        }

        return null;
    }

    /// <summary>The <c>checked</c> or <c>unchecked</c> that a node stands in, if any.</summary>
    public static string? CheckedKeyword(SyntaxNode node) =>
        node.Ancestors()
            .Select(outer => (outer as CheckedStatementSyntax)?.Keyword ?? (outer as CheckedExpressionSyntax)?.Keyword)
            .FirstOrDefault(keyword => keyword is not null)
            ?.Text;

    /// <summary>The lambda or the local function that an operation stands in, or null for the method itself.</summary>
    public static IMethodSymbol? FunctionAround(IOperation operation) =>
        operation.Parent switch
        {
            null => null,
            IAnonymousFunctionOperation lambda => lambda.Symbol,
            ILocalFunctionOperation function => function.Symbol,
            var parent => FunctionAround(parent),
        };

    private static IEnumerable<IOperation> Items(IOperation target) =>
        target switch
        {
            ITupleOperation tuple => tuple.Elements.SelectMany(Items),
            IDeclarationExpressionOperation declaration => Items(declaration.Expression),
            _ => [target],
        };

    private static bool MayChange(IOperation receiver, IMethodSymbol method) =>
        method.ContainingType.IsExtension
            ? method.ContainingType.ExtensionParameter?.RefKind == RefKind.Ref
            : receiver
                is { Type: { IsReferenceType: false, IsReadOnly: false, SpecialType: SpecialType.None, TypeKind: not TypeKind.Enum } type }
                && !method.IsReadOnly
                && !Structs.IsAutomatic(method)
                && !method.IsGenericMath()
                && type.OriginalDefinition.SpecialType != SpecialType.System_Nullable_T;
}
