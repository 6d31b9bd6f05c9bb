using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Generators.Reading;

/// <summary>An analyzer sees calls bind to twins, where the generator saw the plain methods. This gives both the same view.</summary>
internal static class Twins
{
    public static bool IsTwin(this IMethodSymbol method) =>
        method.Parameters is [.., { Type: var last }] && last.Is("Rankwise.CompilerServices.Specialized");

    /// <summary>The method that a twin was made from, or the method itself if it is no twin.</summary>
    public static IMethodSymbol Plain(this IMethodSymbol method)
    {
        IMethodSymbol? plain = method.IsTwin()
            ? method
                .ContainingType.GetMembers(method.Name)
                .OfType<IMethodSymbol>()
                .FirstOrDefault(candidate => IsTwinOf(method.ConstructedFrom, candidate))
            : null;
        return plain is null ? method
            : plain.Arity == 0 ? plain
            : plain.Construct([.. method.TypeArguments]);
    }

    public static IMethodSymbol? Twin(this IMethodSymbol plain) =>
        plain.ContainingType.GetMembers(plain.Name).OfType<IMethodSymbol>().FirstOrDefault(twin => twin.IsTwin() && IsTwinOf(twin, plain));

    public static IMethodSymbol PlainTarget(this IInvocationOperation call) => call.TargetMethod.Plain();

    public static ImmutableArray<IArgumentOperation> PlainArguments(this IInvocationOperation call) =>
        call.PlainTarget().Parameters.Length is var count && count == call.TargetMethod.Parameters.Length
            ? call.Arguments
            : call.Arguments.RemoveAll(argument => argument.Parameter?.Ordinal == count);

    private static bool IsTwinOf(IMethodSymbol twin, IMethodSymbol plain) =>
        plain.Arity == twin.Arity
        && plain.Parameters.Length == twin.Parameters.Length - 1
        && plain.Parameters.All(parameter =>
            twin.Parameters[parameter.Ordinal] is var copy
            && copy.RefKind == parameter.RefKind
            && copy.Type.QualifiedName() == parameter.Type.QualifiedName()
        );
}
