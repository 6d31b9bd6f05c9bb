using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>
/// Priorities count only within one class. Against another class's extension method that takes the same types, a plain method wins
/// by being less generic, where its twin would lose for its optional parameter.
/// </summary>
internal static class ForeignExtensions
{
    private static readonly ConditionalWeakTable<Compilation, INamedTypeSymbol[]> Classes = new();

    /// <summary>A method that would take calls from an extension method's twin, or null.</summary>
    public static IMethodSymbol? Outranking(IMethodSymbol method, Compilation compilation)
    {
        if (!method.IsExtensionMethod)
        {
            return null;
        }

        IEnumerable<IMethodSymbol> namesakes = Classes
            .GetValue(compilation, static key => [.. ClassesIn(key.GlobalNamespace)])
            .Where(type => !type.IsSame(method.ContainingType) && type.MemberNames.Contains(method.Name))
            .SelectMany(type => type.GetMembers(method.Name))
            .OfType<IMethodSymbol>();
        return namesakes.FirstOrDefault(other =>
            !other.IsTwin() && TakesSameTypes(other, method) && compilation.IsSymbolAccessibleWithin(other, compilation.Assembly)
        );
    }

    private static IEnumerable<INamedTypeSymbol> ClassesIn(INamespaceSymbol space) =>
        space.GetTypeMembers().Where(type => type.MightContainExtensionMethods).Concat(space.GetNamespaceMembers().SelectMany(ClassesIn));

    private static bool TakesSameTypes(IMethodSymbol other, IMethodSymbol method) =>
        other is { IsExtensionMethod: true, IsGenericMethod: true }
        && other.Parameters.Length == method.Parameters.Length
        && other.Parameters.All(parameter => CanBecome(parameter.Type, method.Parameters[parameter.Ordinal].Type));

    private static bool CanBecome(ITypeSymbol open, ITypeSymbol type) =>
        (open, type) switch
        {
            (ITypeParameterSymbol, _) => true,
            (IArrayTypeSymbol one, IArrayTypeSymbol other) => one.Rank == other.Rank && CanBecome(one.ElementType, other.ElementType),
            (INamedTypeSymbol one, INamedTypeSymbol other) => one.OriginalDefinition.IsSame(other.OriginalDefinition)
                && one.TypeArguments.Zip(other.TypeArguments, CanBecome).All(fits => fits),
            _ => false,
        };
}
