using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

// Unary and binary operators. Roslyn has already made C#'s promotions explicit conversions.
internal sealed partial class Lowerer
{
    private static bool IsGenericMath(ISymbol member) =>
        member.ContainingType is { TypeKind: TypeKind.Interface } type && type.ContainingNamespace.ToDisplayString() == "System.Numerics";

    private static bool IsShift(BinaryOperatorKind kind) =>
        kind is BinaryOperatorKind.LeftShift or BinaryOperatorKind.RightShift or BinaryOperatorKind.UnsignedRightShift;

    private static void RequireBuiltIn(IMethodSymbol? method, IOperation at)
    {
        if (method is not null && !IsGenericMath(method))
        {
            throw Obstacle(at, $"'{method.ShortName()}' has no vector form");
        }
    }

    private Value EvaluateUnary(IUnaryOperation unary)
    {
        Value operand = Evaluate(unary.Operand);
        RequireBuiltIn(unary.OperatorMethod, unary);
        return unary.OperatorKind switch
        {
            UnaryOperatorKind.Plus => operand,
            UnaryOperatorKind.Minus => Arithmetic(Op.Negate, unary.IsChecked, unary, operand),
            UnaryOperatorKind.BitwiseNegation => graph.Apply(Op.Not, operand),
            UnaryOperatorKind.Not => graph.Not(operand),
            _ => throw Unsupported(unary),
        };
    }

    /// <summary>A long sum is a deep tree, so its left edge is walked without recursion.</summary>
    private Value EvaluateBinary(IBinaryOperation outermost)
    {
        var pending = new Stack<IBinaryOperation>([outermost]);
        while (pending.Peek().LeftOperand is IBinaryOperation { ConstantValue.HasValue: false } inner)
        {
            pending.Push(inner);
        }

        return pending.Aggregate(Evaluate(pending.Peek().LeftOperand), EvaluateBinary);
    }

    private Value EvaluateBinary(Value left, IBinaryOperation binary)
    {
        Value result = binary.OperatorKind switch
        {
            BinaryOperatorKind.ConditionalAnd => Choose(left, () => Evaluate(binary.RightOperand), () => graph.False),
            BinaryOperatorKind.ConditionalOr => Choose(left, () => graph.True, () => Evaluate(binary.RightOperand)),
            _ => Binary(binary.OperatorKind, left, Evaluate(binary.RightOperand), binary.OperatorMethod, binary.IsChecked, binary),
        };

        return (result.IsMask ? IsBool(binary.Type) : result.Type == LaneTypeOf(binary)) ? result : throw Unsupported(binary);
    }

    private Value Binary(BinaryOperatorKind kind, Value left, Value right, IMethodSymbol? method, bool isChecked, IOperation at)
    {
        RequireBuiltIn(method, at);
        bool operandsSuit = left.IsMask == right.IsMask && (left.IsMask || right.Type == (IsShift(kind) ? LaneType.Int : left.Type));
        if (!operandsSuit)
        {
            throw Unsupported(at);
        }

        return Compare(kind, left, right)
            ?? kind switch
            {
                BinaryOperatorKind.And => left.IsMask ? graph.And(left, right) : graph.Apply(Op.And, left, right),
                BinaryOperatorKind.Or => left.IsMask ? graph.Or(left, right) : graph.Apply(Op.Or, left, right),
                BinaryOperatorKind.ExclusiveOr => left.IsMask ? graph.Xor(left, right) : graph.Apply(Op.Xor, left, right),
                BinaryOperatorKind.Add => Arithmetic(Op.Add, isChecked, at, left, right),
                BinaryOperatorKind.Subtract => Arithmetic(Op.Subtract, isChecked, at, left, right),
                BinaryOperatorKind.Multiply => Arithmetic(Op.Multiply, isChecked, at, left, right),
                BinaryOperatorKind.Divide => Division(Op.Divide, left, right),
                BinaryOperatorKind.Remainder => Division(Op.Remainder, left, right),
                BinaryOperatorKind.LeftShift => graph.Shift(Op.ShiftLeft, left, right),
                BinaryOperatorKind.RightShift => graph.Shift(Op.ShiftRight, left, right),
                BinaryOperatorKind.UnsignedRightShift => graph.Shift(Op.ShiftRightUnsigned, left, right),
                _ => throw Unsupported(at),
            };
    }

    /// <summary>The comparison's mask, or null if the operator is no comparison.</summary>
    private Value? Compare(BinaryOperatorKind kind, Value left, Value right) =>
        kind switch
        {
            BinaryOperatorKind.Equals => left.IsMask ? graph.Not(graph.Xor(left, right)) : graph.Apply(Op.Equal, left, right),
            BinaryOperatorKind.NotEquals => graph.Not(Compare(BinaryOperatorKind.Equals, left, right)!),
            BinaryOperatorKind.LessThan => graph.Apply(Op.Less, left, right),
            BinaryOperatorKind.LessThanOrEqual => graph.Apply(Op.LessOrEqual, left, right),
            BinaryOperatorKind.GreaterThan => graph.Apply(Op.Greater, left, right),
            BinaryOperatorKind.GreaterThanOrEqual => graph.Apply(Op.GreaterOrEqual, left, right),
            _ => null,
        };

    /// <summary>In a checked context, integers pass only as constants that stay in range, such as a loop's counter.</summary>
    private Value Arithmetic(Op op, bool isChecked, IOperation at, params Value[] operands)
    {
        LaneType type = operands[0].Type;
        bool cannotOverflow =
            type.Kind == LaneKind.Float
            || (
                operands[0].Integer is { } left
                && operands[operands.Length - 1].Integer is { } right
                && type.Holds(ConstantFolder.Exact(op, left, right, type)!.Value)
            );
        return !isChecked || cannotOverflow ? graph.Apply(op, operands) : throw CheckedArithmetic(at);
    }

    private Value Division(Op op, Value left, Value right)
    {
        if (left.Type.Kind != LaneKind.Float)
        {
            FailWhere(graph.Apply(Op.DivisionFails, left, right));
        }

        return graph.Apply(op, left, right);
    }
}
