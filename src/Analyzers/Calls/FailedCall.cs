using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers.Calls;

/// <summary>A call that does not compile, lined up with a kernel's parameters.</summary>
/// <param name="Kernel">The scalar method.</param>
/// <param name="Arguments">The arguments, in the order of the call.</param>
/// <param name="TypeArguments">Those that the call spells out.</param>
internal sealed record FailedCall(IMethodSymbol Kernel, IReadOnlyList<KernelArgument> Arguments, IReadOnlyList<ITypeSymbol?> TypeArguments)
{
    public bool Reduces => KernelChecker.ReduceOf(Kernel) != ReduceKind.None;

    /// <summary>The arguments after those of the scalar method: the axis, the destination, or both.</summary>
    public IEnumerable<KernelArgument> Added => Arguments.Where(argument => argument.Position >= Kernel.Parameters.Length);

    /// <summary>Null if arguments are missing, left over or in error themselves, which C# explains well enough.</summary>
    public static FailedCall? Match(IMethodSymbol kernel, InvocationExpressionSyntax invocation, SemanticModel model)
    {
        List<(string Name, ParameterRole Role, ITypeSymbol Type)> places = PlacesOf(kernel, model.Compilation);
        List<(ExpressionSyntax Value, string? Name)> given =
        [
            .. invocation.ArgumentList.Arguments.Select(argument => (argument.Expression, argument.NameColon?.Name.Identifier.ValueText)),
        ];
        if (
            invocation.Expression is MemberAccessExpressionSyntax { Expression: var receiver }
            && model.GetSymbolInfo(receiver).Symbol is not ITypeSymbol
        )
        {
            given.Insert(0, (receiver, null));
        }

        List<KernelArgument> arguments = [];
        foreach ((ExpressionSyntax value, string? name) in given)
        {
            int position = name is null ? arguments.Count : places.FindIndex(place => place.Name == name);
            ITypeSymbol? type = value is DeclarationExpressionSyntax ? null : model.GetTypeInfo(value).Type;
            if (position < 0 || position >= places.Count || type?.TypeKind == TypeKind.Error)
            {
                return null;
            }

            arguments.Add(new KernelArgument(value, type, places[position].Name, position, places[position].Role, places[position].Type));
        }

        bool isComplete = kernel.Parameters.All(parameter =>
            parameter.IsOptional || arguments.Any(argument => argument.Position == parameter.Ordinal)
        );
        return isComplete ? new FailedCall(kernel, arguments, TypeArgumentsOf(invocation, model)) : null;
    }

    private static List<(string Name, ParameterRole Role, ITypeSymbol Type)> PlacesOf(IMethodSymbol kernel, Compilation compilation)
    {
        List<(string, ParameterRole, ITypeSymbol)> places =
        [
            .. kernel.Parameters.Select(parameter => (parameter.Name, KernelChecker.RoleOf(parameter), parameter.Type)),
        ];
        var names = new NameAllocator(KernelNames.InScope(kernel));
        ReduceKind reduce = KernelChecker.ReduceOf(kernel);
        if (reduce != ReduceKind.None)
        {
            places.Add((names.Take("axis"), ParameterRole.Uniform, compilation.GetSpecialType(SpecialType.System_Int32)));
        }

        if (!kernel.ReturnsVoid)
        {
            bool widens = reduce is ReduceKind.Sum or ReduceKind.Product;
            places.Add((names.Take("into"), ParameterRole.Out, widens ? Widened(kernel.ReturnType, compilation) : kernel.ReturnType));
        }

        return places;
    }

    private static ITypeSymbol Widened(ITypeSymbol type, Compilation compilation) =>
        type is INamedTypeSymbol { IsTupleType: true } tuple
            ? tuple.OriginalDefinition.Construct([.. tuple.TypeArguments.Select(item => Widened(item, compilation))])
        : ElementReader.WidenedForSum(type) == "long" ? compilation.GetSpecialType(SpecialType.System_Int64)
        : type;

    private static ITypeSymbol?[] TypeArgumentsOf(InvocationExpressionSyntax invocation, SemanticModel model)
    {
        ExpressionSyntax name = (invocation.Expression as MemberAccessExpressionSyntax)?.Name ?? invocation.Expression;
        return name is GenericNameSyntax generic
            ? [.. generic.TypeArgumentList.Arguments.Select(type => model.GetTypeInfo(type).Type)]
            : [];
    }
}
