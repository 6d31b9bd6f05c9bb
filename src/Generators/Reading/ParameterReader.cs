using System.Globalization;
using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Reads a kernel's parameters.</summary>
internal static class ParameterReader
{
    public static EquatableArray<ParameterModel> Read(IMethodSymbol method)
    {
        string?[] fields = KernelNames.UniformFields(method);

        // Only the defining half of a partial method has defaults.
        IMethodSymbol definition = method.PartialDefinitionPart ?? method;
        return method
            .Parameters.Select(parameter => new ParameterModel(
                Identifiers.Escape(parameter.Name),
                parameter.Type.Text(),
                KernelChecker.RoleOf(parameter),
                parameter.RefKind is RefKind.In or RefKind.RefReadOnlyParameter,
                fields[parameter.Ordinal] is { } field
                    ? new UniformModel(field, DefaultOf(definition.Parameters[parameter.Ordinal]), TableOf(parameter.Type))
                    {
                        IsSpan = parameter.Type.IsSpan(),
                    }
                    : null
            )
            {
                TakesScalar = ScalarArguments.Allows(method, parameter),
                TypeParameters = method
                    .TypeParameters.Where(parameter.Type.Mentions)
                    .Select(mentioned => Identifiers.Escape(mentioned.Name))
                    .ToEquatableArray(),
            })
            .ToEquatableArray();
    }

    private static DefaultModel? DefaultOf(IParameterSymbol parameter)
    {
        if (!parameter.HasExplicitDefaultValue)
        {
            return null;
        }

        string value = Literals.Of(parameter.ExplicitDefaultValue, parameter.Type);
        ITypeSymbol type = parameter.Type.WithoutNullable();
        return new DefaultModel(
            value,
            parameter.ExplicitDefaultValue switch
            {
                null => "[`OptionalAttribute]",
                decimal money => $"[`OptionalAttribute, `DecimalConstantAttribute({DecimalParts(money)})]",

                // An attribute cannot hold a native integer, and C# converts a 32-bit one.
                var number when type.IsNativeIntegerType =>
                    $"[`OptionalAttribute, `DefaultParameterValueAttribute({Convert.ToString(number, CultureInfo.InvariantCulture)}{(number is uint ? "u" : "")})]",
                _ => $"[`OptionalAttribute, `DefaultParameterValueAttribute({value})]",
            }
        );
    }

    private static string DecimalParts(decimal value)
    {
        uint[] bits = [.. decimal.GetBits(value).Select(part => unchecked((uint)part))];
        return FormattableString.Invariant($"{bits[3] >> 16 & 0xFF}, {bits[3] >> 31}, {bits[2]}u, {bits[1]}u, {bits[0]}u");
    }

    private static TableModel? TableOf(ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol { ElementType: var element } when element.CanBeElement() => new($"<{element.QualifiedName()}>", "", "Clone()"),
            INamedTypeSymbol { TypeArguments: [var element] } when type.Is("System.Memory`1") || type.Is("System.ReadOnlyMemory`1") => new(
                $"<{element.QualifiedName()}>",
                ".Span",
                "ToArray()"
            ),
            INamedTypeSymbol { TypeArguments: [var element] } when type.Is("System.ArraySegment`1") || type.IsSpan() => new(
                $"<{element.QualifiedName()}>",
                "",
                "ToArray()"
            ),
            _ => IsCopyableArray(type) ? new("", "", "Copy()") : null,
        };

    /// <summary>The generator sees neither the bases of this project's array classes nor their ranks, only their attributes.</summary>
    private static bool IsCopyableArray(ITypeSymbol? type) =>
        type switch
        {
            null or { IsValueType: true } => false,
            ITypeParameterSymbol parameter => parameter.ConstraintTypes.Any(IsCopyableArray),
            { TypeKind: TypeKind.Error } => IsCopyableArray(type.ContainingType),
            _ => type.Is("Rankwise.NdArray")
                || (type.FindAttribute(Symbols.ArrayOfAttribute) ?? type.FindAttribute(Symbols.ColumnsOfAttribute)) is not null
                || IsCopyableArray(type.BaseType),
        };
}
