using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

internal enum Storage
{
    NdArray,

    /// <summary>A <c>T[]</c>, a span or a string.</summary>
    Linear,
    Rectangular,
}

/// <summary>What a type says about the arrays that have it.</summary>
internal sealed record ArrayKind(Storage Storage, ITypeSymbol Element, int? Rank)
{
    /// <summary>Any type with indexed elements that a loop can reach directly, or null.</summary>
    public static ArrayKind? Of(ITypeSymbol? type) =>
        type switch
        {
            IArrayTypeSymbol array => new(array.IsSZArray ? Storage.Linear : Storage.Rectangular, array.ElementType, array.Rank),
            INamedTypeSymbol { TypeArguments: [var element] } when type.IsSpan() => new(Storage.Linear, element, 1),
            { SpecialType: SpecialType.System_String }
                when type.GetMembers().OfType<IPropertySymbol>().FirstOrDefault(member => member.IsIndexer) is { } characters => new(
                Storage.Linear,
                characters.Type,
                1
            ),
            INamedTypeSymbol named when ElementOf(named) is { } element => new(Storage.NdArray, element, RankOf(named)),
            _ => null,
        };

    /// <summary>One of our own array classes, or null.</summary>
    public static ArrayKind? OfClass(ITypeSymbol? type) => Of(type) is { Storage: Storage.NdArray } kind ? kind : null;

    public static bool IsInLibrary(ISymbol symbol) => symbol.ContainingAssembly?.Name is "Rankwise" or "Rankwise.Algebra";

    /// <summary>Whether the library or the generator declares a member of an array, or for one. Users can add others to their own classes.</summary>
    public static bool IsArrayMember(ISymbol member)
    {
        ITypeSymbol? owner = member switch
        {
            { ContainingType: { IsExtension: true } block } => block.ExtensionParameter?.Type,
            IMethodSymbol { IsExtensionMethod: true, Parameters: [var receiver, ..] } => receiver.Type,
            _ => member.ContainingType,
        };
        return IsInLibrary(member)
            ? OfClass(owner) is not null
                || owner.Is("Rankwise.NdArray")
                || (owner is { TypeKind: TypeKind.Interface } && IsInLibrary(owner))
            : OfClass(member.ContainingType) is not null && IsGeneratedHere(member);
    }

    /// <summary>As <see cref="IsArrayMember"/>, also for another assembly's classes, where only a member's signature tells.</summary>
    public static bool MayBeArrayMember(ISymbol member) =>
        IsArrayMember(member) || (OfClass(member.ContainingType) is not null && !member.Locations.Any(location => location.IsInSource));

    public static bool IsGeneratedHere(ISymbol member) => member.Locations is [var location] && Symbols.IsGenerated(location.SourceTree);

    /// <summary>Whether a property is a column, which is the same array for ever.</summary>
    public static bool IsColumn(IPropertySymbol property) =>
        property is { IsStatic: false, IsIndexer: false, SetMethod: not null }
        && OfClass(property.Type) is not null
        && !property.UserLocation().IsInSource
        && (
            property.ContainingType.BaseType.Is("Rankwise.ColumnArray`1")
            || property.ContainingType.BaseType?.BaseType.Is("Rankwise.ColumnArray`1") == true
        );

    /// <summary>The array and the indices of an access to one element, or null.</summary>
    public static (IOperation Array, ImmutableArray<IOperation> Indices)? ElementAccess(IOperation? operation)
    {
        (IOperation? array, ImmutableArray<IOperation> indices) = operation switch
        {
            IArrayElementReferenceOperation element => (element.ArrayReference, element.Indices),
            IImplicitIndexerReferenceOperation element when element.Instance.Type?.IsSpan() == true => (
                element.Instance,
                [element.Argument]
            ),
            IPropertyReferenceOperation
            {
                Property: { IsIndexer: true, ContainingType.SpecialType: SpecialType.System_String }
            } character => (character.Instance, Positional(character.Arguments)),
            IPropertyReferenceOperation { Property: { IsIndexer: true, RefKind: not RefKind.None } indexer } element
                when indexer.ContainingType.IsSpan() || MayBeArrayMember(indexer) => (element.Instance, Positional(element.Arguments)),
            _ => (null, ImmutableArray<IOperation>.Empty),
        };
        bool areIndices = !indices.IsEmpty && indices.All(index => index.Type.IsInteger() || index.Type.Is("System.Index"));
        return areIndices && Of(array?.Type) is { } kind && (kind.Rank ?? indices.Length) == indices.Length ? (array!, indices) : null;
    }

    /// <summary>The values of arguments that stand in their parameters' order and without names; otherwise none.</summary>
    public static ImmutableArray<IOperation> Positional(ImmutableArray<IArgumentOperation> arguments) =>
        arguments switch
        {
            [{ ArgumentKind: ArgumentKind.ParamCollection, Value: ICollectionExpressionOperation items }] => items.Elements,
            _ when arguments.All(argument =>
                    argument.ArgumentKind == ArgumentKind.Explicit && argument.Syntax is not ArgumentSyntax { NameColon: not null }
                ) => [.. arguments.Select(argument => argument.Value)],
            _ => [],
        };

    private static ITypeSymbol? ElementOf(INamedTypeSymbol? type) =>
        type is not { TypeKind: TypeKind.Class } ? null
        : type.Is("Rankwise.NdArray`1") ? type.TypeArguments[0]
        : ElementOf(type.BaseType);

    private static int? RankOf(INamedTypeSymbol type) =>
        type.Interfaces.FirstOrDefault(declared => declared.Name.StartsWith("IUpToRank", StringComparison.Ordinal) && IsInLibrary(declared))
            ?.Name[^1] - '0';
}
