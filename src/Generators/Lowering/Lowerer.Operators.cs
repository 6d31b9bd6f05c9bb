using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

// Unary and binary operators. Roslyn has already made C#'s promotions explicit conversions.
internal sealed partial class Lowerer
{
    private static bool IsShift(BinaryOperatorKind kind) =>
        kind is BinaryOperatorKind.LeftShift or BinaryOperatorKind.RightShift or BinaryOperatorKind.UnsignedRightShift;

    /// <summary>The result of an operator that is a method to call, or null for one on numbers.</summary>
    private Value? TryOperatorMethod(OperatorUse use, params Value[] operands)
    {
        bool areNumbers = operands.All(operand => operand.Type.IsNumber);
        if (use.Method is not { } method || (areNumbers && (method.IsGenericMath() || IsHalf(method.ContainingType))))
        {
            return areNumbers
                ? null
                : throw CannotHold(
                    use.At.ChildOperations.Select(operand => operand.Type).FirstOrDefault(type => StoredType(type!) is null),
                    use.At.Syntax.GetLocation()
                );
        }

        return method.IsStatic
            ? Invoke(new Call(use.At, method, null, [.. operands.Select(Place.Of)]) { ReceiverType = use.ConstrainedTo })
            : throw Unsupported(use.At);
    }

    private Value EvaluateUnary(IUnaryOperation unary)
    {
        Value operand = Evaluate(unary.Operand);
        var use = new OperatorUse(unary, unary.OperatorMethod, unary.IsChecked, unary.ConstrainedToType);
        return TryOperatorMethod(use, operand)
            ?? unary.OperatorKind switch
            {
                UnaryOperatorKind.Plus => operand,
                UnaryOperatorKind.Minus => Negate(operand, unary.IsChecked),
                UnaryOperatorKind.BitwiseNegation => graph.Apply(Op.Not, operand),
                UnaryOperatorKind.Not => graph.Not(operand),
                _ => throw Unsupported(unary),
            };
    }

    private Value Negate(Value operand, bool isChecked)
    {
        if (isChecked && operand.Type.Kind != LaneKind.Float)
        {
            FailWhere(graph.Apply(Op.SubtractionFails, graph.Constant(0, operand.Type), operand));
        }

        return operand.Real is { } constant ? graph.Real(-constant, operand.Type) : graph.Apply(Op.Negate, operand);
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
        var use = new OperatorUse(binary, binary.OperatorMethod, binary.IsChecked, binary.ConstrainedToType);
        Value result = binary.OperatorKind switch
        {
            _ when binary.IsLifted => throw Unsupported(binary),
            BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr when !left.IsMask => throw Unsupported(binary),
            BinaryOperatorKind.ConditionalAnd => Choose(left, () => Evaluate(binary.RightOperand), () => graph.False),
            BinaryOperatorKind.ConditionalOr => Choose(left, () => graph.True, () => Evaluate(binary.RightOperand)),
            BinaryOperatorKind.Equals
            or BinaryOperatorKind.NotEquals
                when IsObject(left) && binary is { OperatorMethod: null, RightOperand.ConstantValue: { HasValue: true, Value: null } } =>
                binary.OperatorKind == BinaryOperatorKind.Equals ? IsNull(left) : graph.Not(IsNull(left)),
            _ => Binary(binary.OperatorKind, left, Evaluate(binary.RightOperand), use),
        };

        bool hasItsType = !result.Type.IsNumber || (result.IsMask ? IsBool(binary.Type) : result.Type == LaneTypeOf(binary.Type, binary));
        return hasItsType ? result : throw Unsupported(binary);
    }

    private Value Binary(BinaryOperatorKind kind, Value left, Value right, OperatorUse use)
    {
        bool isIncrement = use.At is IIncrementOrDecrementOperation;
        if (!isIncrement && TryOperatorMethod(use, left, right) is { } called)
        {
            return called;
        }

        bool operandsSuit = left.IsMask == right.IsMask && (left.IsMask || right.Type == (IsShift(kind) ? LaneType.Int : left.Type));
        Value result = !operandsSuit
            ? throw Unsupported(use.At)
            : Compare(kind, left, right)
                ?? kind switch
                {
                    BinaryOperatorKind.And => left.IsMask ? graph.And(left, right) : graph.Apply(Op.And, left, right),
                    BinaryOperatorKind.Or => left.IsMask ? graph.Or(left, right) : graph.Apply(Op.Or, left, right),
                    BinaryOperatorKind.ExclusiveOr => left.IsMask ? graph.Xor(left, right) : graph.Apply(Op.Xor, left, right),
                    BinaryOperatorKind.Add => Arithmetic(Op.Add, use.IsChecked ? Op.AdditionFails : null, left, right),
                    BinaryOperatorKind.Subtract => Arithmetic(Op.Subtract, use.IsChecked ? Op.SubtractionFails : null, left, right),
                    BinaryOperatorKind.Multiply => Arithmetic(Op.Multiply, use.IsChecked ? Op.MultiplicationFails : null, left, right),
                    BinaryOperatorKind.Divide => Arithmetic(Op.Divide, Op.DivisionFails, left, right),
                    BinaryOperatorKind.Remainder => Arithmetic(Op.Remainder, Op.DivisionFails, left, right),
                    BinaryOperatorKind.LeftShift => graph.Shift(Op.ShiftLeft, left, right),
                    BinaryOperatorKind.RightShift => graph.Shift(Op.ShiftRight, left, right),
                    BinaryOperatorKind.UnsignedRightShift => graph.Shift(Op.ShiftRightUnsigned, left, right),
                    _ => throw Unsupported(use.At),
                };

        return IsHalf(use.Method?.ReturnType) ? RoundToHalf(result) : result;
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

    /// <summary>An operation, and the test for the lanes at which it throws for integers, if it can.</summary>
    private Value Arithmetic(Op op, Op? fails, Value left, Value right)
    {
        if (fails is not null && left.Type.Kind != LaneKind.Float)
        {
            FailWhere(graph.Apply(fails.Value, left, right));
        }

        return graph.Apply(op, left, right);
    }

    /// <summary>An operator in the source.</summary>
    /// <param name="At">The expression.</param>
    /// <param name="Method">Its method, unless it is built in.</param>
    /// <param name="IsChecked">Whether it throws on overflow.</param>
    /// <param name="ConstrainedTo">The type parameter whose operator it is, if any.</param>
    private sealed record OperatorUse(IOperation At, IMethodSymbol? Method, bool IsChecked, ITypeSymbol? ConstrainedTo);
}
