using Microsoft.CodeAnalysis;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>The effects of the members of .NET and of Rankwise, whose source cannot be read.</summary>
internal static class LibraryEffects
{
    private static readonly string[] HarmlessTypes = ["System.Index", "System.Range", "Rankwise.Shape", "System.Nullable`1"];

    /// <summary>A member's effects, or null if it is not known.</summary>
    public static Effect? Of(IMethodSymbol method)
    {
        INamedTypeSymbol owner = method.ContainingType;
        if (method.IsNumberFunction())
        {
            return OfNumberFunction(method);
        }

        if (IsCheck(method))
        {
            return Effect.Throws;
        }

        if (ArrayKind.IsArrayMember(method) || (method.MethodKind != MethodKind.Ordinary && ArrayKind.MayBeArrayMember(method)))
        {
            return OfArrayMember(method);
        }

        bool isLength =
            (
                owner.SpecialType is SpecialType.System_Array or SpecialType.System_String
                || owner.IsSpan()
                || owner.Is("Rankwise.ColumnArray`1")
            )
            && method.Name
                is "get_Length"
                    or "get_LongLength"
                    or "GetLength"
                    or "GetUpperBound"
                    or "GetLowerBound"
                    or "get_Rank"
                    or "get_Count"
                    or "get_Shape"
                    or "op_Implicit"
                    or "Slice";
        bool isNumberStruct =
            (Structs.IsKnown(owner) || owner.SpecialType == SpecialType.System_Decimal)
            && !method.Parameters.Any(parameter => ArrayKind.Of(parameter.Type) is not null);
        if (
            isLength
            || isNumberStruct
            || HarmlessTypes.Any(owner.Is)
            || (owner.Name is "ArrayOrScalar" or "OnlyScalar" or "IntegerLiteral" && ArrayKind.IsInLibrary(owner))
        )
        {
            return
                Structs.IsKnown(owner)
                && method.MethodKind != MethodKind.Ordinary
                && method.AssociatedSymbol is not IPropertySymbol { IsIndexer: true }
                ? Effect.None
                : Effect.Throws;
        }

        return null;
    }

    /// <summary>.NET's own exceptions, with their guards, and its assertions.</summary>
    private static bool IsCheck(IMethodSymbol method)
    {
        static bool IsException(INamedTypeSymbol? type) => type is not null && (type.Is("System.Exception") || IsException(type.BaseType));

        INamedTypeSymbol owner = method.ContainingType;
        return IsException(owner)
            ? owner.ContainingNamespace.ToDisplayString() == nameof(System)
                && (method.MethodKind == MethodKind.Constructor || method.Name.StartsWith("ThrowIf", StringComparison.Ordinal))
            : method.Name == "Assert" && owner.Is("System.Diagnostics.Debug");
    }

    private static Effect OfNumberFunction(IMethodSymbol method)
    {
        // A type parameter may be decimal, or an integer that is divided by zero.
        ITypeSymbol type = method.IsGenericMath()
            ? method.ContainingType.TypeArguments[0]
            : method.Parameters.FirstOrDefault()?.Type ?? method.ContainingType;
        bool isFloat =
            type.IsFloat() || type.Is("System.Half") || (type is ITypeParameterSymbol && type.HasGenericMath("IFloatingPointIeee754"));
        bool throws = method.Name switch
        {
            "Clamp" or "Sign" or "Parse" or "CreateChecked" => true,
            "Round" => method.Parameters.Length > 1 || !isFloat,
            "Min"
            or "Max"
            or "PopCount"
            or "LeadingZeroCount"
            or "TrailingZeroCount"
            or "CreateTruncating"
            or "CreateSaturating"
            or "get_Zero"
            or "get_One" => false,
            _ => !isFloat,
        };
        return method.Parameters.Any(parameter => ArrayKind.Of(parameter.Type) is not null) ? Effect.Unknown
            : throws ? Effect.Throws
            : Effect.None;
    }

    private static Effect OfArrayMember(IMethodSymbol method)
    {
        bool MayBeChanged(IParameterSymbol parameter) =>
            parameter.Name is "into" or "destination" or "visitor"
            || parameter.Type.Is("System.Span`1")
            || (
                parameter.Type is { IsReferenceType: true, SpecialType: not SpecialType.System_String } type
                && !ArrayKind.IsInLibrary(type)
                && ArrayKind.Of(type) is null
                && type is not ITypeParameterSymbol
            );

        bool isLength =
            method is { MethodKind: MethodKind.PropertyGet, Parameters: [] }
            && (method.ReturnType.IsInteger() || method.ReturnType.Is("Rankwise.Shape"));
        return isLength ? Effect.None
            : (method.ReturnsVoid && method.MethodKind != MethodKind.Constructor) || method.Parameters.Any(MayBeChanged) ? Effect.Unknown
            : Effects.ArrayWork;
    }
}
