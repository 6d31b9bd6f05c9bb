using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

// Calls to the user's own methods, which are inlined.
internal sealed partial class Lowerer
{
    /// <summary>The call's value, or null if the method returns nothing.</summary>
    private Value? Call(IInvocationOperation call)
    {
        if (TryLibraryCall(call) is { } known)
        {
            return known;
        }

        return TryInline(call.TargetMethod, call.Arguments, call, out Value? value)
            ? value
            : throw Obstacle(
                call,
                $"'{call.TargetMethod.ShortName()}' has no vector form, and is not a static method of this project that could be inlined"
            );
    }

    private bool TryInline(IMethodSymbol target, IEnumerable<IArgumentOperation> arguments, IOperation call, out Value? result)
    {
        result = null;
        IMethodSymbol method = target.OriginalDefinition.PartialImplementationPart ?? target.OriginalDefinition;
        bool hasOneKnownBody =
            method
                is ({ IsStatic: true } or { MethodKind: MethodKind.LocalFunction })
                    and { IsVirtual: false, IsAbstract: false, RefKind: RefKind.None, IsAsync: false }
            && method.FindAttribute(Symbols.ConditionalAttribute) is null;
        if (!hasOneKnownBody || BodyOf(method) is not { } body)
        {
            return false;
        }

        if (frame.SelfAndCallers.Any(active => SymbolEqualityComparer.Default.Equals(active.Method, method)))
        {
            throw Obstacle(call, $"'{method.ShortName()}' is recursive, so it cannot be inlined");
        }

        hasStaticConstructor |= TypeInitialization.HasStaticConstructor(method.ContainingType);
        var callee = new Frame(method, frame, call, NewVariable(null));
        BindTypeArguments(callee, method.TypeParameters, target.TypeArguments);
        foreach (INamedTypeSymbol container in target.ContainingType.SelfAndContainers())
        {
            BindTypeArguments(callee, container.OriginalDefinition.TypeParameters, container.TypeArguments);
        }

        foreach (IArgumentOperation argument in arguments)
        {
            IParameterSymbol parameter = method.Parameters[argument.Parameter!.Ordinal];
            bool isReference =
                parameter.RefKind is RefKind.Ref or RefKind.Out
                || (
                    parameter.RefKind != RefKind.None
                    && argument.Value is ILocalReferenceOperation { ConstantValue.HasValue: false } or IParameterReferenceOperation
                );
            Variable variable = callee.Variables[parameter] = isReference ? VariableOf(argument.Value) : NewVariable(parameter.Name);
            if (!isReference)
            {
                Write(variable, Evaluate(argument.Value));
            }
        }

        frame = callee;
        RunBody(body);
        result = method.ReturnsVoid ? null : Read(callee.Result);
        frame = callee.Caller!;
        return true;
    }

    private void BindTypeArguments(Frame callee, IEnumerable<ITypeParameterSymbol> parameters, IReadOnlyList<ITypeSymbol> arguments)
    {
        foreach (ITypeParameterSymbol parameter in parameters)
        {
            callee.TypeArguments[parameter] = frame.Resolve(arguments[parameter.Ordinal]);
        }
    }
}
