using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>
/// Decides where one value can stand for an array. A low priority keeps those overloads from taking calls
/// that fit another method of the same type, but C# does not compare priorities across types.
/// </summary>
internal static class ScalarArguments
{
    public static bool Allows(IMethodSymbol method, IParameterSymbol parameter) =>
        KernelChecker.RoleOf(parameter) == ParameterRole.In
        && !parameter.Type.IsReferenceType
        && method.Parameters.Count(other => KernelChecker.RoleOf(other) != ParameterRole.Uniform) > 1
        && !method.ContainingType.Inherits(method.Name)
        && !IsCalledByGeneratedCode(method);

    /// <summary>Whether the kernel is an extension method, and no other type in sight has one of its name, such as the library's <c>Pow</c>.</summary>
    public static bool CanExtend(IMethodSymbol method, SemanticModel model, SyntaxNode declaration)
    {
        if (!method.IsExtensionMethod || KernelChecker.RoleOf(method.Parameters[0]) == ParameterRole.Uniform)
        {
            return false;
        }

        // Another kernel's overloads are not there yet, so its scalar method stands for them.
        ITypeSymbol element = method.Parameters[0].Type;
        ITypeSymbol?[] receivers =
        [
            element,
            model.Compilation.GetTypeByMetadataName("Rankwise.NdArray`1")?.Construct(element),
            model.Compilation.CreateArrayTypeSymbol(element),
        ];
        return !receivers
            .OfType<ITypeSymbol>()
            .SelectMany(receiver => model.LookupSymbols(declaration.SpanStart, receiver, method.Name, includeReducedExtensionMethods: true))
            .Any(found => IsExtension(found) && !SymbolEqualityComparer.Default.Equals(found.ContainingType, method.ContainingType));
    }

    private static bool IsExtension(ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.ReducedExtension } or { ContainingType.IsExtension: true };

    /// <summary>The kernels behind the operators have twins with uniforms.</summary>
    private static bool IsCalledByGeneratedCode(IMethodSymbol method) =>
        method.ContainingAssembly.Name == "Rankwise" && method.ContainingNamespace.Name == "CompilerServices";
}
