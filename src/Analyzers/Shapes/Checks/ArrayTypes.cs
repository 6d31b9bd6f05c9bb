using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Rankwise.Generators.Reading;
using Rankwise.Internal;

namespace Rankwise.Analyzers.Shapes;

/// <summary>What a type alone says about an array.</summary>
internal static class ArrayTypes
{
    /// <summary>Whether it is a type through which a kernel takes one value in place of an array or a span.</summary>
    public static bool TakesScalar(ITypeSymbol type) => type.Name is "ArrayOrScalar" or "SpanOrScalar" or "OnlyScalar" && IsInLibrary(type);

    /// <summary>Whether it is an array class (a sparse one too), an interface that only they implement, or a type parameter that stands for one.</summary>
    public static bool IsNdArray(ITypeSymbol? type) =>
        type switch
        {
            ITypeParameterSymbol parameter => parameter.ConstraintTypes.Any(IsNdArray),
            INamedTypeSymbol { TypeKind: TypeKind.Interface } => (
                type.Name is "IExactArray" or "IFamilyArray" or "IRankedArray" or "IVectorArray" or "IMatrixArray" or "ICompoundOperand"
                || type.Name.StartsWith("IUpToRank", StringComparison.Ordinal)
            ) && IsInLibrary(type),
            INamedTypeSymbol { TypeKind: TypeKind.Class } => (type.Name is "NdArray" or "SparseMatrix" && IsInLibrary(type))
                || IsNdArray(type.BaseType),
            _ => false,
        };

    public static bool IsInline(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Struct && type.FindAttribute(Symbols.ArrayOfAttribute) is not null;

    public static bool IsInLibrary(ISymbol symbol) => symbol.ContainingAssembly?.Name is "Rankwise" or "Rankwise.Algebra";

    /// <summary>Whether a member is the library's or a generated one. In another assembly, its signature is one that no user may declare.</summary>
    public static bool IsLibraryMember(ISymbol member)
    {
        INamedTypeSymbol owner = member.ContainingType;
        if (IsInLibrary(member))
        {
            bool extendsArray = member is IMethodSymbol { IsExtensionMethod: true } extension && IsNdArray(extension.Parameters[0].Type);
            return extendsArray || IsNdArray(owner.ExtensionParameter?.Type ?? owner);
        }

        bool isOnArray = IsNdArray(owner) || (IsInline(owner) && member is IPropertySymbol);
        if (!isOnArray || member.UserLocation().IsInSource)
        {
            return false;
        }

        bool isGeneratedHere = member.Locations.Any(location => location.IsInSource);
        return isGeneratedHere || ArrayReader.IsGenerated(member, ElementOf(owner), ShapeOf(owner)?.Rank);
    }

    /// <summary>The element type of an <c>NdArray&lt;T&gt;</c>, or null.</summary>
    public static ITypeSymbol? ElementOf(ITypeSymbol? type) =>
        type switch
        {
            ITypeParameterSymbol parameter => parameter.ConstraintTypes.Select(ElementOf).FirstOrDefault(element => element is not null),
            INamedTypeSymbol { TypeArguments: [.., var element] } when IsInLibrary(type) && IsNdArray(type) => element,
            INamedTypeSymbol => ElementOf(type.BaseType),
            _ => null,
        };

    /// <summary>The rank, names and fixed lengths that every array of the type has; or null if it is no array.</summary>
    public static ArrayShape? ShapeOf(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol array)
        {
            return ArrayShape.OfRank(array.Rank);
        }

        return type.IsSpan() ? ArrayShape.OfRank(1)
            : IsInline(type) ? NamedAxes(type)
            : !IsNdArray(type) ? null
            : type switch
            {
                ITypeParameterSymbol parameter => parameter
                    .ConstraintTypes.Select(ShapeOf)
                    .OfType<ArrayShape>()
                    .Aggregate((one, other) => one.Meet(other)),
                INamedTypeSymbol { Name: "IExactArray", TypeArguments: [var self, _] } => self is ITypeParameterSymbol
                    ? ArrayShape.Any
                    : ShapeOf(self),
                { Name: "IVectorArray" } when IsInLibrary(type) => ArrayShape.OfRank(1),
                { Name: "IMatrixArray" or "SparseMatrix" } when IsInLibrary(type) => ArrayShape.OfRank(2),
                { Name: ['D', >= '0' and <= '7' and var rank] }
                    when SymbolEqualityComparer.Default.Equals(type.ContainingType, type.BaseType) => ArrayShape.OfRank(rank - '0'),
                _ => NamedAxes(type) ?? (type.BaseType is null ? null : ShapeOf(type.BaseType)) ?? ArrayShape.Any,
            };
    }

    public static ImmutableArray<IParameterSymbol> Parameters(this ISymbol member) =>
        (member as IMethodSymbol)?.Parameters ?? (member as IPropertySymbol)?.Parameters ?? [];

    private static ArrayShape? NamedAxes(ITypeSymbol type)
    {
        if (
            type.FindAttribute(Symbols.ArrayOfAttribute) is not { ConstructorArguments: [{ Value: string text }] } attribute
            || ShapePattern.Parse(text, out _) is not { Gap: null } pattern
        )
        {
            return null;
        }

        SyntaxNode? origin = attribute.ApplicationSyntaxReference?.GetSyntax();
        return new ArrayShape([
            .. pattern.Axes.Select(axis =>
                axis.Name is { } name
                    ? new Axis(null, origin, new AxisName(name, IsFromType: true))
                    : new Axis(new PatternBinding().Evaluate(axis), origin)
            ),
        ]);
    }
}
