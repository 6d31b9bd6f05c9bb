using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Checks that array overloads can be generated for a <c>[Kernel]</c> method.</summary>
internal static class KernelChecker
{
    public static bool IsHalfTyped(IMethodSymbol method) =>
        method.Name.Length == 0
        || method.ReturnType.HasErrors()
        || method.Parameters.Any(parameter => parameter.Name.Length == 0 || parameter.Type.HasErrors())
        || method.Parameters.Select(parameter => parameter.Name).Distinct().Count() != method.Parameters.Length
        || method.TypeParameters.Any(parameter => parameter.Name.Length == 0 || parameter.ConstraintTypes.Any(Symbols.HasErrors))
        || method.ContainingType.SelfAndContainers().Any(container => container.Name.Length == 0 && !container.IsExtension);

    public static ParameterRole RoleOf(IParameterSymbol parameter) =>
        parameter.FindAttribute(Symbols.UniformAttribute) is not null ? ParameterRole.Uniform
        : parameter.RefKind == RefKind.Ref ? ParameterRole.Ref
        : parameter.RefKind == RefKind.Out ? ParameterRole.Out
        : ParameterRole.In;

    public static T Option<T>(IMethodSymbol method, string name, T fallback) =>
        method.FindAttribute(Symbols.KernelAttribute)?.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value
            is T value
            ? value
            : fallback;

    public static ReduceKind ReduceOf(IMethodSymbol method) => (ReduceKind)Option(method, "Reduce", 0);

    public static void Check(IMethodSymbol method, Compilation compilation, List<Problem> problems)
    {
        void Report(ISymbol at, string detail) =>
            problems.Add(new Problem(ProblemKind.UnsuitableKernel, at.UserLocation(), method.Name, detail));

        if (method.MethodKind != MethodKind.Ordinary)
        {
            Report(method, "only an ordinary method gets overloads, so make it a static method of a partial type");
            return;
        }

        ScopeReader.Check(method.ContainingType, method, compilation, problems);
        if (!method.IsStatic)
        {
            problems.Add(new Problem(ProblemKind.NotStatic, method.UserLocation(), method.Name, ""));
        }

        foreach (IParameterSymbol parameter in method.Parameters)
        {
            bool isUniformSpan = RoleOf(parameter) == ParameterRole.Uniform && parameter.Type.IsSpan();
            if (!parameter.Type.CanBeElement() && !isUniformSpan)
            {
                Report(
                    parameter,
                    $"'{parameter.Name}' has the type '{parameter.Type.ShortName()}', which cannot be stored in an array or shared among threads; use a value, or a [Uniform] array or span"
                );
            }
            else if (RoleOf(parameter) == ParameterRole.Uniform && parameter.RefKind is RefKind.Ref or RefKind.Out)
            {
                Report(
                    parameter,
                    $"all elements share the [Uniform] parameter '{parameter.Name}', so it cannot be 'ref' or 'out'; remove one or the other"
                );
            }
            else if (RoleOf(parameter) != ParameterRole.Uniform && IsArrayClass(parameter.Type))
            {
                Report(
                    parameter,
                    $"a kernel is written for one element, so give '{parameter.Name}' the element's type, or mark it [Uniform]"
                );
            }
        }

        foreach (
            ITypeParameterSymbol parameter in method.TypeParameters.Where(parameter => KernelNames.StructMembers.Contains(parameter.Name))
        )
        {
            Report(parameter, $"generated code needs the name '{parameter.Name}', so rename the type parameter");
        }

        int arrays = method.Parameters.Count(parameter => RoleOf(parameter) != ParameterRole.Uniform);
        string? unsuitable = method switch
        {
            { IsAbstract: true } or { IsVirtual: true, IsStatic: true } => "it must have one known body, so remove 'abstract' or 'virtual'",
            { IsAsync: true } => "it must finish before it returns, so remove 'async'",
            { RefKind: not RefKind.None } => "its result is copied into an array, so return by value",
            { ReturnsVoid: false } when !method.ReturnType.CanBeElement() =>
                $"an array cannot hold '{method.ReturnType.ShortName()}', so return another type",
            { ReturnsVoid: true } when !WritesParameters(method) => "it has no output; return a value, or add a 'ref' or 'out' parameter",
            _ when arrays == 0 => "it takes no array; add a parameter that is not [Uniform]",
            _ when arrays + (method.ReturnsVoid ? 0 : 1) > LibraryNames.MaxOperands =>
                $"it has more than {LibraryNames.MaxOperands} arrays, the result included; split it",
            _ => null,
        };

        if (unsuitable is not null)
        {
            Report(method, unsuitable);
        }

        CheckOverloads(method, problems);
    }

    public static bool WritesParameters(IMethodSymbol method) =>
        method.Parameters.Any(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out);

    private static bool IsArrayClass(ITypeSymbol? type) =>
        type is { IsValueType: false }
        && (type.Is("Rankwise.NdArray") || type.FindAttribute(Symbols.ArrayOfAttribute) is not null || IsArrayClass(type.BaseType));

    /// <summary>Scalar overloads that differ only in what arrays erase, such as <c>ref</c>, would get the same array overloads.</summary>
    private static void CheckOverloads(IMethodSymbol method, List<Problem> problems)
    {
        var own = new HashSet<string>(GeneratedSignatures(method));
        foreach (
            IMethodSymbol other in method.ContainingType.UserMembers().OfType<IMethodSymbol>().Where(member => member.Name == method.Name)
        )
        {
            bool isKernel = other.FindAttribute(Symbols.KernelAttribute) is not null;
            if (
                !SymbolEqualityComparer.Default.Equals(other, method.PartialDefinitionPart ?? method)
                && own.Overlaps(isKernel ? GeneratedSignatures(other).Concat(SpanSignature(other)) : [DeclaredSignature(other)])
            )
            {
                problems.Add(
                    new Problem(ProblemKind.OverloadConflict, method.UserLocation(), method.ShortName(), other.ShortName())
                    {
                        Related = other.UserLocation(),
                    }
                );
                return;
            }
        }
    }

    private static string DeclaredSignature(IMethodSymbol method) =>
        Signature(method, method.Parameters.Select(parameter => Erase(parameter.Type, method)));

    /// <summary>With a uniform span, the scalar method itself can look like a sibling's overload on spans.</summary>
    private static IEnumerable<string> SpanSignature(IMethodSymbol kernel) =>
        kernel.Parameters.Any(parameter => parameter.Type.IsSpan()) && !WritesParameters(kernel) ? [DeclaredSignature(kernel)] : [];

    private static IEnumerable<string> GeneratedSignatures(IMethodSymbol method)
    {
        IEnumerable<string> Parameters(string read, string written) =>
            method.Parameters.Select(parameter =>
                RoleOf(parameter) switch
                {
                    ParameterRole.Uniform => Erase(parameter.Type, method),
                    var role => $"{(role == ParameterRole.In ? read : written)}<{Erase(parameter.Type, method)}>",
                }
            );

        bool reduces = ReduceOf(method) != ReduceKind.None;
        IEnumerable<string> arrays = Parameters("Rankwise.NdArray", "Rankwise.NdArray");
        IEnumerable<string> spans = Parameters("System.ReadOnlySpan", "System.Span");
        yield return Signature(method, arrays);
        yield return Signature(
            method,
            method.ReturnsVoid || reduces ? spans : spans.Append($"System.Span<{Erase(method.ReturnType, method)}>")
        );
        if (reduces)
        {
            yield return Signature(method, arrays.Append("int"));
        }
    }

    private static string Signature(IMethodSymbol method, IEnumerable<string> parameters) =>
        $"{method.Arity}({string.Join(",", parameters)})";

    /// <summary>A type's name with the method's type parameters numbered, since their names do not tell overloads apart.</summary>
    private static string Erase(ITypeSymbol type, IMethodSymbol method) =>
        string.Concat(
            type.WithNullableAnnotation(NullableAnnotation.None)
                .ToDisplayParts()
                .Select(part =>
                    part.Symbol is ITypeParameterSymbol parameter
                    && method.TypeParameters.Contains(parameter, SymbolEqualityComparer.Default)
                        ? "!" + parameter.Ordinal
                        : part.ToString()
                )
        );
}
