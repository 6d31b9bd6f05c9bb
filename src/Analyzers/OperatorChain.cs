using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Analyzers.Shapes;

namespace Rankwise.Analyzers;

/// <summary>Nested element-wise operators on arrays of primitive types, which one kernel could replace.</summary>
internal static class OperatorChain
{
    public const int ShortestWorthFusing = 3;

    /// <summary>Whether an operation is one of a chain's operators.</summary>
    public static bool IsLink(IOperation? operation) =>
        ((operation as IBinaryOperation)?.OperatorMethod ?? (operation as IUnaryOperation)?.OperatorMethod) is { } method
        && ArrayTypes.IsNdArray(operation!.Type)
        && method.Parameters.All(parameter =>
            (ArrayTypes.ElementOf(parameter.Type) ?? parameter.Type).SpecialType
                is SpecialType.System_Boolean
                    or (>= SpecialType.System_SByte and <= SpecialType.System_Double and not SpecialType.System_Decimal)
        )
        && HasSameScalarForm(operation, ArrayTypes.ElementOf(operation.Type)!.SpecialType)
        && ElementwiseRules.IsElementwiseOperator(method.OriginalDefinition);

    /// <summary>An operator's operands, without the conversions that the compiler has added.</summary>
    public static IEnumerable<IOperation> Operands(IOperation link) =>
        link.ChildOperations.Select(operand =>
            operand is IConversionOperation { IsImplicit: true } conversion ? conversion.Operand : operand
        );

    /// <summary>The number of operators in the chain that ends here, counted up to a limit.</summary>
    public static int Length(IOperation operation, int limit) =>
        limit == 0 || !IsLink(operation) ? 0 : 1 + Operands(operation).Sum(operand => Length(operand, limit - 1));

    // C# has no negation of a ulong, and masks the shift counts of narrow integers as those of ints.
    private static bool HasSameScalarForm(IOperation link, SpecialType element) =>
        link switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } => element != SpecialType.System_UInt64,
            IBinaryOperation
            {
                OperatorKind: BinaryOperatorKind.LeftShift or BinaryOperatorKind.RightShift or BinaryOperatorKind.UnsignedRightShift
            } => element >= SpecialType.System_Int32,
            _ => true,
        };
}
