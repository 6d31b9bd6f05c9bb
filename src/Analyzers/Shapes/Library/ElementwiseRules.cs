using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Analyzers.Shapes;

/// <summary>The rules of generated operators and kernel overloads, which broadcast. A user's own operator or overload may do anything, and gets none.</summary>
internal static class ElementwiseRules
{
    public static ShapeRule? Find(IMethodSymbol method) => IsElementwiseOperator(method) ? Operator(method) : Kernel(method);

    /// <summary>Whether it is an operator that the generator writes, because the element type has it.</summary>
    public static bool IsElementwiseOperator(IMethodSymbol method)
    {
        if (OperatorModel.BaseSymbolOf(method.Name) is not { } symbol)
        {
            return false;
        }

        INamedTypeSymbol owner = method.ContainingType;
        List<ITypeSymbol> operands =
        [
            .. method.IsStatic ? [] : new[] { owner.ExtensionParameter?.Type ?? owner },
            .. method.Parameters.Select(parameter => parameter.Type),
        ];
        if (ArrayTypes.IsInLibrary(method) || !ArrayTypes.IsLibraryMember(method))
        {
            return ArrayTypes.IsInLibrary(method) && operands.Any(ArrayTypes.IsNdArray);
        }

        bool IsOwner(ITypeSymbol type) => SymbolEqualityComparer.Default.Equals(type, owner);
        string[] elements = [.. operands.Select(type => (ArrayTypes.ElementOf(type) ?? type).QualifiedName())];
        bool IsOfElements(OperatorModel op) => op.Symbol == symbol && op.Left == elements[0] && op.Right == elements.ElementAtOrDefault(1);
        bool takesGeneratedOperands =
            operands.All(type => IsOwner(type) || !ArrayTypes.IsNdArray(type) || IsAnyClass(type))
            && (operands.Count(IsOwner) == 1 || ArrayTypes.ShapeOf(owner)?.Rank is null);
        return takesGeneratedOperands && ElementReader.Read(ArrayTypes.ElementOf(owner)!).Operators.Any(IsOfElements);
    }

    /// <summary>The types through which generated members take arrays of any class.</summary>
    private static bool IsAnyClass(ITypeSymbol type) =>
        type is INamedTypeSymbol { IsGenericType: true } && ArrayTypes.IsInLibrary(type) && ArrayTypes.IsNdArray(type);

    private static ShapeRule Operator(IMethodSymbol method)
    {
        int[] arrays =
        [
            .. method.Parameters.Where(parameter => ArrayTypes.IsNdArray(parameter.Type)).Select(parameter => parameter.Ordinal),
        ];
        return call =>
        {
            Operand[] operands = [.. arrays.Select(position => call.Arguments[position] with { Name = null })];
            return
                (method.IsStatic ? Broadcasting.Together(call, operands) : Broadcasting.Into(call, operands, call.Receiver!)) is { } shape
                ? new ArrayFact(shape)
                : null;
        };
    }

    private static ShapeRule? Kernel(IMethodSymbol overload)
    {
        bool TakesElements(IParameterSymbol parameter) =>
            IsAnyClass(parameter.Type) || parameter.Type.IsSpan() || ArrayTypes.TakesScalar(parameter.Type);
        if (
            !overload.IsStatic
            || !overload.Parameters.Any(TakesElements)
            || overload.UserLocation().IsInSource && !ArrayTypes.IsInLibrary(overload)
        )
        {
            return null;
        }

        bool Mirrors(IParameterSymbol scalar) =>
            overload.Parameters.ElementAtOrDefault(scalar.Ordinal) is { } own
            && own.Name == scalar.Name
            && (
                KernelChecker.RoleOf(scalar) == ParameterRole.Uniform
                    ? own.Type.Name == scalar.Type.Name
                    : TakesElements(own) && ((INamedTypeSymbol)own.Type).TypeArguments.Last().Name == scalar.Type.Name
            );

        // Of kernels that share a name, the one with the most parameters leaves the fewest to be 'axis' and 'into'.
        IMethodSymbol? kernel = overload
            .ContainingType.GetMembers(overload.Name)
            .OfType<IMethodSymbol>()
            .Where(candidate => candidate.FindAttribute(Symbols.KernelAttribute) is not null && candidate.Parameters.All(Mirrors))
            .OrderByDescending(candidate => candidate.Parameters.Length)
            .FirstOrDefault();
        return kernel is null ? null : Kernel(overload, kernel);
    }

    private static ShapeRule? Kernel(IMethodSymbol overload, IMethodSymbol kernel)
    {
        ReduceKind reduce = KernelChecker.ReduceOf(kernel);
        int[] Having(params ParameterRole[] roles) =>
            [
                .. kernel
                    .Parameters.Where(parameter => roles.Contains(KernelChecker.RoleOf(parameter)))
                    .Select(parameter => parameter.Ordinal),
            ];

        var added = new Queue<IParameterSymbol>(overload.Parameters.Skip(kernel.Parameters.Length));
        int? Take(Func<ITypeSymbol, bool> fits) => added.Count != 0 && fits(added.Peek().Type) ? added.Dequeue().Ordinal : null;
        int? axis = Take(type =>
            reduce != ReduceKind.None && (type.SpecialType == SpecialType.System_Int32 || type.Is("System.ReadOnlySpan`1"))
        );
        int? into = Take(type => !kernel.ReturnsVoid && (type is ITypeParameterSymbol || type.IsSpan()));
        int? keepDims = Take(type => axis is not null && type.SpecialType == SpecialType.System_Boolean);
        (int[] read, int[] written) = (
            Having(ParameterRole.In),
            [.. Having(ParameterRole.Ref, ParameterRole.Out), .. into is { } result && axis is null ? [result] : Array.Empty<int>()]
        );
        bool takesSpans = overload.Parameters[read.Concat(written).First()].Type.IsRefLikeType;

        ArrayShape? Apply(Call call)
        {
            // One value fits any shape, even beside spans, which do not broadcast.
            bool IsScalar(int position) =>
                ArrayTypes.TakesScalar(overload.Parameters[position].Type) && call.Arguments[position].Shape.Rank == 0;
            Operand[] inputs =
            [
                .. read.Where(position => !(takesSpans && IsScalar(position))).Select(position => call.Arguments[position]),
            ];
            Operand[] outputs = [.. written.Select(position => call.Arguments[position])];
            ArrayShape? common =
                inputs.Length == 0
                    ? ArrayShape.Any
                    : Broadcasting.Together(
                        call,
                        inputs,
                        takesSpans ? Stretch.Neither : Stretch.Either,
                        makesResult: outputs.Length == 0 && axis is null
                    );
            if (common is null || outputs.Length != 0)
            {
                // One complaint about the inputs is enough: the other outputs are compared with the first.
                return common is null || Broadcasting.Into(call, inputs, outputs[0], takesSpans ? Stretch.Neither : Stretch.First) is null
                        ? null
                    : outputs.Skip(1).All(output => Broadcasting.Into(call, [outputs[0]], output, Stretch.Neither) is not null)
                        ? outputs[0].Shape
                    : null;
            }

            if (reduce == ReduceKind.None)
            {
                return common;
            }

            Operand all =
                inputs.Length == 1
                    ? inputs[0]
                    : new Operand(call.Syntax, new ArrayFact(common), string.Join(" with ", inputs.Select(input => input.Name)));
            ArrayShape? reduced = ReductionRules.Over(
                call,
                all,
                axis is null ? null : call.Arguments[axis.Value],
                isList: axis is not null && overload.Parameters[axis.Value].Type.IsSpan(),
                keepDims is null ? null : call.Arguments[keepDims.Value],
                needsElements: reduce is ReduceKind.Min or ReduceKind.Max
            );
            return into is null || reduced is null
                ? reduced
                : Broadcasting.Into(
                    call,
                    [new Operand(call.Syntax, new ArrayFact(reduced), "result")],
                    call.Arguments[into.Value],
                    Stretch.Neither
                );
        }

        return added.Count != 0 ? null : call => Apply(call) is { } shape ? new ArrayFact(shape) : null;
    }
}
