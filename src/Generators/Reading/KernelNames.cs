using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Names a kernel's struct and its fields. The generator and the analyzer get the same answers.</summary>
internal static class KernelNames
{
    /// <summary>The members of the struct, which its type parameters cannot be named after.</summary>
    public static IReadOnlyList<string> StructMembers { get; } =
    ["Signature", "Combiner", "ResultOperator", "RunScalar", "Run512", "Run256", "Run128"];

    /// <summary>The names of the method's parameters and type parameters.</summary>
    public static IEnumerable<string> Own(IMethodSymbol method) =>
        method.Parameters.Concat<ISymbol>(method.TypeParameters).Select(parameter => parameter.Name);

    /// <summary>The user's names that are in scope throughout the generated members.</summary>
    public static IEnumerable<string> InScope(IMethodSymbol method) =>
        Own(method)
            .Concat(method.ContainingType.SelfAndContainers().SelectMany(type => type.TypeParameters).Select(parameter => parameter.Name));

    /// <summary>For each parameter the field that holds it, or null if it is no uniform.</summary>
    public static string?[] UniformFields(IMethodSymbol method)
    {
        var names = new NameAllocator(InScope(method));
        return
        [
            .. method.Parameters.Select(parameter =>
                KernelChecker.RoleOf(parameter) == ParameterRole.Uniform ? names.Take("_" + parameter.Name) : null
            ),
        ];
    }

    /// <summary>A nested type hides whatever else has its name, so this is a name that the user's type never mentions.</summary>
    public static string Struct(IMethodSymbol method)
    {
        INamedTypeSymbol type = method.ContainingType;
        int earlierOverloads = type.GetMembers(method.Name)
            .Where(member => member.FindAttribute(Symbols.KernelAttribute) is not null)
            .TakeWhile(member => !SymbolEqualityComparer.Default.Equals(member, method.PartialDefinitionPart ?? method))
            .Count();
        string[] parts =
        [
            .. type
                .DeclaringSyntaxReferences.Where(part => !Symbols.IsGenerated(part.SyntaxTree))
                .Select(part => part.GetSyntax().ToString()),
        ];

        string name = $"{method.Name}Kernel{(earlierOverloads == 0 ? "" : earlierOverloads + 1)}";
        while (
            parts.Any(part => part.Contains(name))
            || InScope(method).Contains(name)
            || LibraryNames.Namespaces.ContainsKey(name)
            || type.Inherits(name)
        )
        {
            name += "_";
        }

        return name;
    }
}
