using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

/// <summary>Tells whether a method may change a table or an object that it reaches by itself, such as a cache in a static field.</summary>
internal sealed class ObjectWrites(Compilation compilation, CancellationToken token)
{
    private readonly HashSet<ISymbol> visited = new(SymbolEqualityComparer.Default);

    /// <summary>.NET's own methods are taken to leave what they are handed alone, if they return something and take no span to fill.</summary>
    public static bool OnlyReadsItsArguments(IMethodSymbol method) =>
        IsSystem(method) && !method.ReturnsVoid && !method.Parameters.Any(parameter => parameter.Type.Is("System.Span`1"));

    public static bool IsChangeable(ITypeSymbol type) =>
        type.SpecialType != SpecialType.System_String && !type.Is("System.ReadOnlySpan`1") && type.TypeKind != TypeKind.Delegate;

    public bool AreMadeBy(IMethodSymbol method)
    {
        method = (method.PartialImplementationPart ?? method).OriginalDefinition;
        if (IsSystem(method) || !visited.Add(method))
        {
            return false;
        }

        // Which body runs is not known.
        if (method.IsAbstract || method.IsVirtual || method.IsOverride || method.MethodKind == MethodKind.DelegateInvoke)
        {
            return true;
        }

        // Another assembly's method is called for its effect if it gives nothing back.
        return method.DeclaringSyntaxReferences is [var source] && compilation.ContainsSyntaxTree(source.SyntaxTree)
            ? compilation.GetSemanticModel(source.SyntaxTree).GetOperation(source.GetSyntax(token), token)?.Descendants().Any(Writes)
                == true
            : method is { ReturnsVoid: true, MethodKind: not MethodKind.Constructor }
                && method.Parameters.All(parameter => parameter.RefKind == RefKind.None);
    }

    private static bool IsSystem(IMethodSymbol method) =>
        method.MethodKind != MethodKind.DelegateInvoke
        && method.ContainingNamespace.ToDisplayString().Split('.')[0] == nameof(System)
        && method.DeclaringSyntaxReferences.IsEmpty;

    /// <summary>Whether a place lies in the method's own variables.</summary>
    private static bool IsLocal(IOperation? place) =>
        place switch
        {
            ILocalReferenceOperation local => local.Local.RefKind == RefKind.None,
            IParameterReferenceOperation or IDiscardOperation or IDeclarationExpressionOperation or IInstanceReferenceOperation => true,
            ITupleOperation tuple => tuple.Elements.All(IsLocal),
            IMemberReferenceOperation { Instance: { Type: { IsValueType: true, IsRefLikeType: false } } owner } member => member
                is not IPropertyReferenceOperation { Property.IsIndexer: true }
                && IsLocal(owner),
            _ => false,
        };

    private static bool HoldsChangeableObject(IOperation value) =>
        value is { Type: { IsUnmanagedType: false } type, ConstantValue.HasValue: false } && IsChangeable(type);

    private bool Writes(IOperation step) =>
        step switch
        {
            IAssignmentOperation assignment => !IsLocal(assignment.Target)
                || Calls((assignment as ICompoundAssignmentOperation)?.OperatorMethod),
            IIncrementOrDecrementOperation increment => !IsLocal(increment.Target) || Calls(increment.OperatorMethod),
            IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } argument => !IsLocal(argument.Value),
            IInvocationOperation call => Calls(call.TargetMethod) || MayChangeWhatItIsHanded(call),
            IObjectCreationOperation creation => Calls(creation.Constructor),
            IPropertyReferenceOperation reference => Calls(reference.Property.GetMethod),
            IBinaryOperation binary => Calls(binary.OperatorMethod),
            IUnaryOperation unary => Calls(unary.OperatorMethod),
            IConversionOperation conversion => Calls(conversion.OperatorMethod),
            _ => step is IInvalidOperation or IDynamicInvocationOperation || step.Type is IPointerTypeSymbol or IFunctionPointerTypeSymbol,
        };

    private bool Calls(IMethodSymbol? method) => method is not null && AreMadeBy(method);

    private static bool MayChangeWhatItIsHanded(IInvocationOperation call)
    {
        bool changesReceiver =
            call.Instance is { } receiver
            && (HoldsChangeableObject(receiver) || (!call.TargetMethod.IsReadOnly && receiver.Type!.IsValueType && !IsLocal(receiver)));
        return !OnlyReadsItsArguments(call.TargetMethod)
            && (changesReceiver || call.Arguments.Any(argument => HoldsChangeableObject(argument.Value)));
    }
}
