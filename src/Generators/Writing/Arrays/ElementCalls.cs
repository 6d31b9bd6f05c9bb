using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Arrays;

/// <summary>One side of an operator: an expression, and whether it is a single value or an <c>NdArray&lt;T&gt;</c>.</summary>
internal readonly record struct OperatorOperand(string Expression, bool IsScalar = false);

/// <summary>Chooses what applies an element's operator to arrays: a kernel of the Runtime, or the type's own operator in a struct.</summary>
internal static class ElementCalls
{
    /// <summary>The call, which gives an <c>NdArray</c> of the operator's result type. A unary operator has no right operand.</summary>
    public static string Apply(ElementModel element, OperatorModel op, OperatorOperand left, OperatorOperand? right, string? into = null)
    {
        string destination = into is null ? "" : $", into: {into}";
        if (element.Category == ElementCategory.Other)
        {
            static string AsArray(OperatorOperand operand) =>
                operand.IsScalar ? $"`CustomOperator.Scalar({operand.Expression})" : operand.Expression;
            return $"`CustomOperator.Apply<{element.StructName(op)}, {op.Left}, {op.Right ?? op.Left}, {op.Result}>({AsArray(left)}, {AsArray(right ?? left)}{destination})";
        }

        bool isBoolean = element.Category == ElementCategory.Boolean;
        if (left.IsScalar && (isBoolean ? op : op.Mirrored) is { } swapped)
        {
            return Apply(element, swapped, right!.Value, left, into);
        }

        string kernel =
            left.IsScalar ? "Scalar" + op.Name
            : right?.IsScalar == true ? op.Name + "Scalar"
            : op.Name;
        return $"`{(isBoolean ? "LogicalOperators" : "Operators")}.{kernel}({left.Expression}{(right is null ? "" : ", " + right.Value.Expression)}{destination})";
    }
}
