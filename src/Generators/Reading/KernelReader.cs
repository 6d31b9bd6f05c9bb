using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Reads a <c>[Kernel]</c> method.</summary>
internal static class KernelReader
{
    /// <summary>The model, or null if the declaration has errors or is half-typed.</summary>
    public static KernelModel? Read(IMethodSymbol method, SemanticModel model, SyntaxNode declaration, CancellationToken token)
    {
        if (Compile(method, model, [], token) is not (var reduction, var graph))
        {
            return null;
        }

        string[] ownNames =
        [
            .. method.Parameters.Select(parameter => parameter.Name),
            .. method.TypeParameters.Select(parameter => parameter.Name),
        ];
        IEnumerable<string> outerTypeParameters = method
            .ContainingType.SelfAndContainers()
            .SelectMany(type => type.TypeParameters)
            .Select(parameter => parameter.Name);
        return new KernelModel(
            ScopeReader.Read(method.ContainingType, method, model, declaration, ownNames),
            Symbols.Escape(method.Name),
            StructName(method, ownNames),
            SyntaxFacts.GetText(method.DeclaredAccessibility),
            method.IsExtensionMethod && KernelChecker.RoleOf(method.Parameters[0]) != ParameterRole.Uniform,
            method.TypeParameters.Select(parameter => Symbols.Escape(parameter.Name)).ToEquatableArray(),
            method.TypeParameters.Select(Constraints).OfType<string>().ToEquatableArray(),
            ownNames.Concat(outerTypeParameters).ToEquatableArray(),
            method.Parameters.Select(ReadParameter).ToEquatableArray(),
            method.ReturnsVoid ? null
                : WidensResult(reduction) ? ElementReader.WidenedForSum(method.ReturnType)
                : method.ReturnType.QualifiedName(),
            reduction,
            graph
        );
    }

    /// <summary>Checks the method and lowers its body. Returns null if nothing can be generated for it.</summary>
    public static (ReductionModel? Reduction, KernelGraph? Graph)? Compile(
        IMethodSymbol method,
        SemanticModel model,
        List<Problem> problems,
        CancellationToken token
    )
    {
        if (method.MethodKind == MethodKind.Ordinary && KernelChecker.IsHalfTyped(method))
        {
            return null;
        }

        KernelChecker.Check(method, model.Compilation, problems);
        ReductionModel? reduction = problems.Count == 0 ? ReductionReader.Read(method, problems) : null;
        if (problems.Count != 0)
        {
            return null;
        }

        bool vectorize = KernelChecker.Option(method, "Vectorize", true);
        return (reduction, vectorize ? Lowerer.Lower(method, WidensResult(reduction), model, problems, token) : null);
    }

    private static bool WidensResult(ReductionModel? reduction) => reduction?.Kind is ReduceKind.Sum or ReduceKind.Product;

    private static ParameterModel ReadParameter(IParameterSymbol parameter)
    {
        ParameterRole role = KernelChecker.RoleOf(parameter);
        bool isUniform = role == ParameterRole.Uniform;
        return new ParameterModel(
            Symbols.Escape(parameter.Name),
            isUniform ? parameter.Type.AnnotatedName() : parameter.Type.QualifiedName(),
            role,
            parameter.RefKind is RefKind.In or RefKind.RefReadOnlyParameter,
            isUniform && parameter.HasExplicitDefaultValue ? Literals.Of(parameter.ExplicitDefaultValue, parameter.Type) : null
        );
    }

    private static string StructName(IMethodSymbol method, string[] ownNames)
    {
        INamedTypeSymbol type = method.ContainingType;
        int earlierOverloads = type.UserMembers()
            .Where(member => member.Name == method.Name && member.FindAttribute(Symbols.KernelAttribute) is not null)
            .TakeWhile(member => !SymbolEqualityComparer.Default.Equals(member, method.PartialDefinitionPart ?? method))
            .Count();

        string name = $"{method.Name}Kernel{(earlierOverloads == 0 ? "" : earlierOverloads + 1)}";
        while (
            name == type.Name
            || ownNames.Contains(name)
            || type.UserMembers().Any(member => member.Name == name)
            || HasInherited(type.BaseType, name)
        )
        {
            name += "_";
        }

        return name;
    }

    private static bool HasInherited(INamedTypeSymbol? type, string name) =>
        type is not null
        && (
            type.GetMembers(name).Any(member => member.DeclaredAccessibility != Accessibility.Private) || HasInherited(type.BaseType, name)
        );

    private static string? Constraints(ITypeParameterSymbol parameter)
    {
        string? primary = parameter switch
        {
            { HasUnmanagedTypeConstraint: true } => "unmanaged",
            { HasValueTypeConstraint: true } => "struct",
            { HasReferenceTypeConstraint: true, ReferenceTypeConstraintNullableAnnotation: NullableAnnotation.Annotated } => "class?",
            { HasReferenceTypeConstraint: true } => "class",
            { HasNotNullConstraint: true } => "notnull",
            _ => null,
        };

        string[] all =
        [
            .. parameter
                .ConstraintTypes.Select(Symbols.AnnotatedName)
                .Prepend(primary)
                .Append(parameter.HasConstructorConstraint ? "new()" : null)
                .OfType<string>(),
        ];
        return all.Length == 0 ? null : $"where {Symbols.Escape(parameter.Name)} : {string.Join(", ", all)}";
    }
}
