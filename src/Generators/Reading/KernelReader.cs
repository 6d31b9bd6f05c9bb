using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Reading;

/// <summary>Reads a <c>[Kernel]</c> method.</summary>
internal static class KernelReader
{
    /// <summary>The model without its graph, or null if the declaration has errors or is half-typed.</summary>
    public static KernelModel? Read(IMethodSymbol method, SemanticModel model, SyntaxNode declaration)
    {
        if (!IsValid(method, model.Compilation, [], out ReductionModel? reduction))
        {
            return null;
        }

        ScopeModel scope = ScopeReader
            .Read(method.ContainingType, method, model, declaration, KernelNames.Own(method))
            .Suppressing(Suppressions.For([method, .. reduction is null ? [] : Suppressions.WithMembers(method.ReturnType)]))
            .Suppressing(method.ContainingType.Inherits(method.Name) ? [Suppressions.Hiding] : []);
        return new KernelModel(
            scope,
            Identifiers.Escape(method.Name),
            KernelNames.Struct(method),
            SyntaxFacts.GetText(method.DeclaredAccessibility),
            method.IsExtensionMethod && KernelChecker.RoleOf(method.Parameters[0]) != ParameterRole.Uniform,
            GenericsOf(method).Parameters,
            GenericsOf(method).Constraints,
            KernelNames.InScope(method).ToEquatableArray(),
            ParameterReader.Read(method),
            method.ReturnsVoid ? null : ResultOf(method.ReturnType, reduction),
            reduction,
            Graph: null
        )
        {
            Attributes = CallerAttributes.All(method),
            Restrictions = CallerAttributes.Restrictions(method),
            ExtendsWithScalars = ScalarArguments.CanExtend(method, model, declaration),
            HasLongerNamesake = method
                .ContainingType.GetMembers(method.Name)
                .OfType<IMethodSymbol>()
                .Any(other => other.Parameters.Length > method.Parameters.Length && !Symbols.IsGenerated(other.Locations[0].SourceTree)),
        };
    }

    /// <summary>Whether anything can be generated for a method. A half-typed one adds no problem.</summary>
    public static bool IsValid(IMethodSymbol method, Compilation compilation, List<Problem> problems, out ReductionModel? reduction)
    {
        reduction = null;
        if (method.MethodKind == MethodKind.Ordinary && KernelChecker.IsHalfTyped(method))
        {
            return false;
        }

        KernelChecker.Check(method, compilation, problems);
        reduction = problems.Count == 0 ? ReductionReader.Read(method, problems) : null;
        return problems.Count == 0;
    }

    public static bool AsksForVectors(IMethodSymbol method) => KernelChecker.Option(method, "Vectorize", true);

    public static bool WidensResult(ReductionModel? reduction) => reduction?.Kind is ReduceKind.Sum or ReduceKind.Product;

    public static Generics GenericsOf(IMethodSymbol method) =>
        new(
            method.TypeParameters.Select(parameter => Identifiers.Escape(parameter.Name)).ToEquatableArray(),
            method.TypeParameters.Select(Constraints).OfType<string>().ToEquatableArray()
        );

    private static TypeText ResultOf(ITypeSymbol type, ReductionModel? reduction) =>
        WidensResult(reduction) ? ReductionReader.Widened(type) : type.Text();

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
                .Append(parameter.AllowsRefLikeType ? "allows ref struct" : null)
                .OfType<string>(),
        ];
        return all.Length == 0 ? null : $"where {Identifiers.Escape(parameter.Name)} : {string.Join(", ", all)}";
    }
}
