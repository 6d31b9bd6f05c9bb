using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

/// <summary>A field of a struct.</summary>
/// <param name="Name">Its name, or that of its property.</param>
/// <param name="Type">Its type.</param>
/// <param name="Member">The field or the automatic property that reads it, if C# can name one.</param>
internal sealed record StructField(string Name, ITypeSymbol Type, ISymbol? Member);

/// <summary>Knows which structs kernels take apart, and into what.</summary>
internal static class Structs
{
    public const int LongestFlatTuple = 7;

    // An index that varies costs a select for each.
    private const int MostInlineElements = 64;

    private static readonly (string Type, string[] Fields)[] Known =
    [
        ("System.Numerics.Complex", ["Real", "Imaginary"]),
        ("Rankwise.Complex32", ["Real", "Imaginary"]),
        ("System.Numerics.Vector2", ["X", "Y"]),
        ("System.Numerics.Vector3", ["X", "Y", "Z"]),
        ("System.Numerics.Vector4", ["X", "Y", "Z", "W"]),
    ];

    /// <summary>Whether <see cref="Prelude"/> has the members of this library type.</summary>
    public static bool IsKnown(ITypeSymbol type) => Known.Any(known => type.Is(known.Type));

    /// <summary>The axes and the element of an <c>[ArrayOf]</c> struct.</summary>
    public static (int[] Lengths, ITypeSymbol Element)? InlineArray(ITypeSymbol type) =>
        type.IsValueType && type.FindAttribute(Symbols.ArrayOfAttribute) is { ConstructorArguments: [{ Value: string axes }] } attribute
            ? (
                [.. AxisTokens.Split(axes).Select(axis => int.TryParse(axis.Value, out int length) ? length : 0)],
                attribute.AttributeClass!.TypeArguments[0]
            )
            : null;

    /// <summary>The fields in their declared order, or null if this is no struct that can be taken apart.</summary>
    public static StructField[]? FieldsOf(ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } named)
        {
            return null;
        }

        if (Known.FirstOrDefault(known => type.Is(known.Type)).Fields is { } names)
        {
            return
            [
                .. names
                    .Select(name => type.GetMembers(name)[0])
                    .Select(member => new StructField(member.Name, ElementState.TypeOf(member), member)),
            ];
        }

        if (named.IsTupleType)
        {
            return named.TupleElements.Length > LongestFlatTuple
                ? null
                : [.. named.TupleElements.Select((item, index) => new StructField($"Item{index + 1}", item.Type, item))];
        }

        if (InlineArray(type) is var (lengths, element))
        {
            long count = lengths.Aggregate(1L, (product, length) => Math.Min(product * length, int.MaxValue));
            return count is 0 or > MostInlineElements
                ? null
                : [.. Enumerable.Range(0, (int)count).Select(index => new StructField($"{index}", element, null))];
        }

        return DeclaredFields(named);
    }

    /// <summary>The name under which a field is listed. The compiler's own are called <c>&lt;X&gt;k__BackingField</c> and <c>&lt;x&gt;P</c>.</summary>
    public static string NameOf(IFieldSymbol field) =>
        field.CorrespondingTupleField?.Name ?? (field.Name[0] == '<' ? field.Name.Substring(1, field.Name.IndexOf('>') - 1) : field.Name);

    /// <summary>Whether an accessor has no code of its own, and only reaches a field.</summary>
    public static bool IsAutomatic(IMethodSymbol? accessor) =>
        accessor is { IsAbstract: false, IsExtern: false, IsPartialDefinition: false, IsVirtual: false, IsOverride: false }
        && accessor.Locations.Any(location => location.IsInSource)
        && accessor.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
            is null
                or ParameterSyntax
                or AccessorDeclarationSyntax { Body: null, ExpressionBody: null };

    private static StructField[]? DeclaredFields(INamedTypeSymbol type)
    {
        IFieldSymbol[] fields = [.. type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic)];
        bool isPlain =
            type.Locations.Any(location => location.IsInSource)
            && type.FindAttribute("System.Runtime.CompilerServices.InlineArrayAttribute") is null
            && !type.GetMembers().Any(member => member is IEventSymbol { IsStatic: false })
            && fields.All(field =>
                field is { IsFixedSizeBuffer: false, RefKind: RefKind.None }
                && field.FindAttribute("System.Runtime.InteropServices.FieldOffsetAttribute") is null
            )
            && fields.Select(NameOf).Distinct().Count() == fields.Length;

        static ISymbol? Reader(IFieldSymbol field) =>
            field.AssociatedSymbol is IPropertySymbol property ? (IsAutomatic(property.GetMethod) ? property : null)
            : field.CanBeReferencedByName ? field
            : null;
        return isPlain ? [.. fields.Select(field => new StructField(NameOf(field), field.Type, Reader(field)))] : null;
    }
}
