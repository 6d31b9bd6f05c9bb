using Microsoft.CodeAnalysis;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

/// <summary>Tells .NET's members on numbers, which have no side effects.</summary>
internal static class NumberFunctions
{
    private static readonly string[] Owners =
    [
        "System.Math",
        "System.MathF",
        "System.Half",
        "System.BitConverter",
        "System.Numerics.BitOperations",
        "Rankwise.SpecialFunctions",
    ];

    public static bool IsGenericMath(this ISymbol member) =>
        member.ContainingType is { TypeKind: TypeKind.Interface } type && type.ContainingNamespace.ToDisplayString() == "System.Numerics";

    public static bool IsNumberFunction(this IMethodSymbol method)
    {
        INamedTypeSymbol owner = method.ContainingType.IsExtension ? method.ContainingType.ContainingType : method.ContainingType;
        return owner.IsInteger()
            || owner.IsFloat()
            || owner.SpecialType == SpecialType.System_Char
            || Owners.Any(owner.Is)
            || method.IsGenericMath();
    }

    public static bool IsInteger(this ITypeSymbol? type) =>
        type?.SpecialType
            is (>= SpecialType.System_SByte and <= SpecialType.System_UInt64)
                or SpecialType.System_IntPtr
                or SpecialType.System_UIntPtr;

    public static bool IsFloat(this ITypeSymbol? type) => type?.SpecialType is SpecialType.System_Single or SpecialType.System_Double;
}
