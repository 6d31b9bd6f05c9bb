using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>A call of one of a kernel's array overloads, as a call of its scalar method for each element.</summary>
/// <param name="Kernel">The scalar method.</param>
/// <param name="Link">An element-wise operation, or a reduction of one.</param>
/// <param name="Destination">Where an element-wise result goes, if the call says.</param>
internal sealed record KernelCall(IMethodSymbol Kernel, Link Link, Argument? Destination)
{
    /// <summary>The kernel of this project that an overload was generated for, or null.</summary>
    public static IMethodSymbol? ScalarMethodOf(IMethodSymbol overload)
    {
        bool Matches(IMethodSymbol kernel) =>
            kernel.FindAttribute(Symbols.KernelAttribute) is not null
            && overload
                .Parameters.Take(kernel.Parameters.Length)
                .Select(parameter => parameter.Name)
                .SequenceEqual(kernel.Parameters.Select(parameter => parameter.Name))
            && overload
                .Locations[0]
                .SourceTree!.FilePath.EndsWith(
                    ScopeReader.HintName(kernel.OriginalDefinition.ContainingType, kernel.OriginalDefinition),
                    StringComparison.Ordinal
                );

        return ArrayKind.IsGeneratedHere(overload)
            ? overload.ContainingType.GetMembers(overload.Name).OfType<IMethodSymbol>().FirstOrDefault(Matches)
            : null;
    }

    public static KernelCall? Read(Code code, IInvocationOperation call, Specialization context)
    {
        IMethodSymbol overload = call.TargetMethod;
        if (
            ScalarMethodOf(overload) is not { } definition
            || Construct(definition, overload) is not { } kernel
            || !IsFusible(kernel, context)
        )
        {
            return null;
        }

        Code ValueAt(int ordinal) => code.With(call.Arguments.First(argument => argument.Parameter?.Ordinal == ordinal).Value);
        Argument[] arguments =
        [
            .. kernel.Parameters.Select(parameter =>
                KernelChecker.RoleOf(parameter) == ParameterRole.Uniform
                    ? new Argument(ValueAt(parameter.Ordinal), null, parameter.Type)
                    : Links.Either(ValueAt(parameter.Ordinal), parameter.Name, parameter.Type)
            ),
        ];
        var links = new Links(context);
        bool areArrays =
            overload.Parameters.All(parameter => parameter.Type is { IsRefLikeType: false })
            && arguments.Any(argument => argument.ScalarType is null)
            && arguments.All(argument =>
                argument.ScalarType is null
                    ? links.CanFuse(argument.Code.Type)
                    : argument.Name is null || argument.Code.Type is null or { IsValueType: true }
            );
        if (!areArrays)
        {
            return null;
        }

        string typeArguments = kernel.Arity == 0 ? "" : $"<{string.Join(", ", kernel.TypeArguments.Select(Symbols.QualifiedName))}>";
        string list = string.Join(
            ", ",
            kernel.Parameters.Select(parameter =>
                $"{(parameter.RefKind is RefKind.Ref ? "ref " : parameter.RefKind is RefKind.Out ? "out " : "")}{{{parameter.Ordinal}}}"
            )
        );
        var formula = new Formula(
            $"{kernel.ContainingType.QualifiedName()}.{Identifiers.Escape(kernel.Name)}{typeArguments}({list})",
            kernel.ReturnType,
            Formulas.CostOfUserCode
        )
        {
            Effects = context.Effects.OfMethod(definition),
        };
        var elements = new ElementwiseLink(kernel.Name, formula, arguments);
        IParameterSymbol[] extras = [.. overload.Parameters.Skip(kernel.Parameters.Length)];
        ReduceKind kind = KernelChecker.ReduceOf(kernel);
        return (kind, extras) switch
        {
            (ReduceKind.None, []) when kernel.ReturnsVoid || (links.CanFuse(code.Type) && !KernelChecker.WritesParameters(kernel)) => new(
                kernel,
                elements,
                null
            ),
            (ReduceKind.None, [var into]) when Links.Bare(ValueAt(into.Ordinal)) is var array && links.CanFuse(array.Type) => new(
                kernel,
                elements,
                new Argument(array, into.Name)
            ),
            (not ReduceKind.None, []) => Reducing(kernel, elements, kind, code.Type!, null),
            (not ReduceKind.None, _)
                when links.CanFuse(code.Type)
                    && !extras.Any(IsDestination)
                    && ReducedAxes.Read([.. extras.Select(extra => ValueAt(extra.Ordinal))], ArrayKind.OfClass(code.Type)!.Rank is not null)
                        is { } axes => Reducing(kernel, elements, kind, ArrayKind.OfClass(code.Type)!.Element, axes),
            _ => null,
        };
    }

    /// <summary>Whether a parameter that an overload adds to the kernel's own is written to.</summary>
    public static bool IsDestination(IParameterSymbol added) => added.Type.IsReferenceType || added.Type.Is("System.Span`1");

    /// <summary>A product's bits depend on its order, which is not free as a sum's is.</summary>
    private static KernelCall? Reducing(
        IMethodSymbol kernel,
        ElementwiseLink elements,
        ReduceKind kind,
        ITypeSymbol result,
        ReducedAxes? axes
    )
    {
        Formula widened = result.IsSame(kernel.ReturnType)
            ? elements.Formula
            : elements.Formula with
            {
                Template = $"({result.QualifiedName()}){elements.Formula.Template}",
                Result = result,
                Precedence = Precedence.Unary,
            };
        return kind != ReduceKind.Product && (Formulas.IsPrimitive(result) || Formulas.IsBool(result))
            ? new(kernel, new ReductionLink(elements with { Formula = widened }, kind, axes), null)
            : null;
    }

    private static bool IsFusible(IMethodSymbol kernel, Specialization context) =>
        KernelChecker.Option(kernel, "Vectorize", true)
        && kernel.FindAttribute(Symbols.ConditionalAttribute) is null
        && kernel.Parameters.Select(parameter => parameter.Type).Append(kernel.ReturnType).All(context.CanName)
        && (context.Effects.OfMethod(kernel.ConstructedFrom) & Effect.Writes) == 0;

    private static IMethodSymbol? Construct(IMethodSymbol kernel, IMethodSymbol overload)
    {
        ITypeSymbol[] arguments =
        [
            .. from own in kernel.TypeParameters
            join parameter in overload.TypeParameters on own.Name equals parameter.Name
            select overload.TypeArguments[parameter.Ordinal],
        ];
        return kernel.Arity == 0 ? kernel
            : arguments.Length == kernel.Arity ? kernel.Construct(arguments)
            : null;
    }
}
