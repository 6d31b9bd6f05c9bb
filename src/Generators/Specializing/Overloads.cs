using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>
/// The methods of one name in a type. A twin outranks all of them, so each that a call could have meant instead needs a twin
/// too, and is given a plain copy.
/// </summary>
internal sealed class Overloads(IMethodSymbol[] methods, Compilation compilation)
{
    /// <summary>Those that one attribute answers for. A name belongs to its first marked method, and otherwise to its type.</summary>
    public static IEnumerable<Overloads> OwnedBy(ISymbol? marked, SyntaxNode declaration, Compilation compilation)
    {
        if (marked?.FindAttribute(Symbols.SpecializeAttribute)?.ApplicationSyntaxReference?.GetSyntax().Parent?.Parent != declaration)
        {
            return [];
        }

        return from named in Named(marked as INamedTypeSymbol ?? marked!.ContainingType)
            where (named.FirstOrDefault(IsMarked) ?? (ISymbol)named.Key.Type).IsSame(marked)
            select new Overloads([.. named], compilation);
    }

    public static Overloads Of(IMethodSymbol method, Compilation compilation) =>
        new([.. Named(method.ContainingType).Where(named => named.Key.Name == method.Name).SelectMany(named => named)], compilation);

    private static bool IsMarked(ISymbol symbol) => symbol.FindAttribute(Symbols.SpecializeAttribute) is not null;

    /// <summary>Whether a method or its type has the attribute.</summary>
    public static bool IsCovered(IMethodSymbol method) => IsMarked(method) || IsMarked(method.ContainingType);

    /// <summary>The twins to generate.</summary>
    public List<Specialization> Specialize(Sources sources, CancellationToken token)
    {
        List<Specialization> twins =
        [
            .. methods
                .Where(method => IsCovered(method) && Obstacle(method) is null && !IsBetterLeft(method, sources, token))
                .Select(method => new Specialization(method, sources, token).Run())
                .Where(twin => twin.Gains || IsMarked(twin.Method)),
        ];
        IMethodSymbol[] wanted = [.. twins.Select(twin => twin.Method)];

        // A longer overload whose last argument is 'default' could be taken for a call of the twin.
        IEnumerable<IMethodSymbol> longer = methods.Where(other =>
            wanted.Any(method => other.Parameters.Length == method.Parameters.Length + 1 && ShareArguments(method, other))
            && Obstacle(other) is null
        );
        IEnumerable<IMethodSymbol> others = wanted
            .Concat(longer)
            .SelectMany(Rivals)
            .Distinct<IMethodSymbol>(SymbolEqualityComparer.Default)
            .Except<IMethodSymbol>(wanted, SymbolEqualityComparer.Default);
        twins.AddRange([
            .. others
                .Where(method => !TwinChecker.IsHalfTyped(method, token))
                .Select(method => new Specialization(method, sources, token).Copy()),
        ]);
        twins.ForEach(twin =>
            twin.Priority =
                1 + twins.Select(other => other.Method.Parameters.Length).Distinct().Count(length => length < twin.Method.Parameters.Length)
        );
        return twins;
    }

    /// <summary>Why a method cannot have a twin, or null.</summary>
    public string? Obstacle(IMethodSymbol method) =>
        TwinChecker.ObstacleInMethod(method) ?? TwinChecker.ObstacleInType(method, compilation) ?? ObstacleInRivals(method);

    public bool HasUnsuitableRival(IMethodSymbol method) => ObstacleInRivals(method) is not null;

    private string? ObstacleInRivals(IMethodSymbol method)
    {
        foreach (IMethodSymbol rival in Rivals(method).Skip(1))
        {
            bool differsInLength = rival.Parameters.Length != method.Parameters.Length;
            if ((TwinChecker.ObstacleInMethod(rival) ?? (differsInLength ? "it has another number of parameters" : null)) is { } reason)
            {
                return $"its twin would take calls that belong to '{rival.ShortName()}', which cannot have a twin beside it ({reason}); rename one of them";
            }
        }

        return ForeignExtensions.Outranking(method, compilation) is { } foreign
            ? $"its twin would lose calls to the extension method '{foreign.ShortName()}'; rename it, or remove 'this'"
            : null;
    }

    /// <summary>Without a twin, calls bind to the method itself, and its errors are reported once. That is safe only if no rival has one.</summary>
    private bool IsBetterLeft(IMethodSymbol method, Sources sources, CancellationToken token) =>
        TwinChecker.IsHalfTyped(method, token) || (Rivals(method).Count == 1 && TwinChecker.HasUnboundCode(method, sources, token));

    private static IEnumerable<IGrouping<(INamedTypeSymbol Type, string Name), IMethodSymbol>> Named(INamedTypeSymbol type) =>
        type.UserMembers()
            .OfType<IMethodSymbol>()
            .Where(method => method.MethodKind == MethodKind.Ordinary)
            .GroupBy(method => (type, method.Name));

    private static bool IsKernel(IMethodSymbol method) => method.FindAttribute(Symbols.KernelAttribute) is not null;

    /// <summary>A method, then all that a call of it or of those could also fit. An override belongs to its base type.</summary>
    private List<IMethodSymbol> Rivals(IMethodSymbol method)
    {
        List<IMethodSymbol> found = [method];
        for (int next = 0; next < found.Count; next++)
        {
            IMethodSymbol known = found[next];
            found.AddRange([
                .. methods.Where(other =>
                    !other.IsOverride
                    && !found.Contains(other, SymbolEqualityComparer.Default)
                    && (IsKernel(other) || (ShareCount(known, other) && ShareArguments(known, other)))
                ),
            ]);
        }

        return found;
    }

    private static bool ShareCount(IMethodSymbol one, IMethodSymbol other)
    {
        static int Fewest(IMethodSymbol method) =>
            method.Parameters.Count(parameter => parameter is { IsOptional: false, IsParams: false });
        static int Most(IMethodSymbol method) =>
            method.Parameters.Any(parameter => parameter.IsParams) ? int.MaxValue : method.Parameters.Length;
        return Fewest(one) <= Most(other) && Fewest(other) <= Most(one);
    }

    /// <summary>By position, or by name.</summary>
    private bool ShareArguments(IMethodSymbol one, IMethodSymbol other)
    {
        bool Share(IParameterSymbol first, IParameterSymbol second) =>
            first.IsParams || second.IsParams || (first.IsOptional && second.IsOptional) || ShareValues(first.Type, second.Type);

        return one.Parameters.Zip(other.Parameters, Share).All(shares => shares)
            || one.Parameters.Join(other.Parameters, first => first.Name, second => second.Name, (first, second) => (first, second))
                .Any(pair => pair.first.Ordinal != pair.second.Ordinal && Share(pair.first, pair.second));
    }

    private bool ShareValues(ITypeSymbol one, ITypeSymbol other)
    {
        // Lambdas, tuples and collection expressions fit types that do not convert to each other, and so do constants.
        static bool IsOpen(ITypeSymbol type) =>
            type is ITypeParameterSymbol or { TypeKind: TypeKind.Interface or TypeKind.Error }
            || type.Parts().Any(part => part.TypeArguments.Any(argument => argument is ITypeParameterSymbol))
            || type is IArrayTypeSymbol { ElementType: ITypeParameterSymbol };
        static bool TakesLiterals(ITypeSymbol type) => ArrayKind.OfClass(type) is null;

        return IsOpen(one)
            || IsOpen(other)
            || (TakesLiterals(one) && TakesLiterals(other))
            || compilation.HasImplicitConversion(one, other)
            || compilation.HasImplicitConversion(other, one);
    }
}
