using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Lowering;

// Expressions, variables and assignments.
internal sealed partial class Lowerer
{
    private Value Evaluate(IOperation expression)
    {
        CountStep();
        if (expression.ConstantValue.HasValue)
        {
            return ConstantOf(expression.ConstantValue.Value, expression);
        }

        return expression switch
        {
            ILocalReferenceOperation or IParameterReferenceOperation => Read(VariableOf(expression)),
            IConversionOperation conversion => EvaluateConversion(conversion),
            IUnaryOperation unary => EvaluateUnary(unary),
            IBinaryOperation binary => EvaluateBinary(binary),
            IConditionalOperation { IsRef: false, WhenFalse: { } whenFalse } choice => Choose(
                Evaluate(choice.Condition),
                () => Evaluate(choice.WhenTrue),
                () => Evaluate(whenFalse)
            ),
            ISwitchExpressionOperation selection => EvaluateSwitch(selection),
            IIsPatternOperation test => Match(test.Pattern, Evaluate(test.Value)),
            ISimpleAssignmentOperation { IsRef: false } assignment => Write(VariableOf(assignment.Target), Evaluate(assignment.Value)),
            ICompoundAssignmentOperation assignment => EvaluateCompoundAssignment(assignment),
            IIncrementOrDecrementOperation step => EvaluateIncrement(step),
            IInvocationOperation call => Call(call) ?? throw HalfTyped(),
            IFieldReferenceOperation field => EvaluateField(field),
            IPropertyReferenceOperation property => EvaluateProperty(property),
            IDefaultValueOperation => IsBool(expression.Type) ? graph.False : graph.Constant(0, LaneTypeOf(expression)),
            _ => throw Unsupported(expression),
        };
    }

    private void EvaluateForEffect(IOperation expression)
    {
        switch (expression)
        {
            case IInvocationOperation call:
                Call(call);
                break;
            case IDeconstructionAssignmentOperation assignment:
                AssignTuple(assignment);
                break;
            default:
                Evaluate(expression);
                break;
        }
    }

    /// <summary>Handles <c>(a, b) = (b, a + b)</c>: all of the right side is computed first.</summary>
    private void AssignTuple(IDeconstructionAssignmentOperation assignment)
    {
        IOperation targets = assignment.Target is IDeclarationExpressionOperation declaration ? declaration.Expression : assignment.Target;
        IOperation sources = assignment.Value is IConversionOperation { IsImplicit: true } conversion
            ? conversion.Operand
            : assignment.Value;
        if (targets is not ITupleOperation left || sources is not ITupleOperation right || left.Elements.Length != right.Elements.Length)
        {
            throw Unsupported(assignment);
        }

        Value[] values = [.. right.Elements.Select(Evaluate)];
        foreach ((IOperation target, Value value) in left.Elements.Zip(values, (target, value) => (target, value)))
        {
            Write(VariableOf(target), value.IsMask ? value : graph.Convert(value, LaneTypeOf(target)));
        }
    }

    private Variable VariableOf(IOperation reference)
    {
        if (reference is IDeclarationExpressionOperation declaration)
        {
            return VariableOf(declaration.Expression);
        }

        if (reference is IDiscardOperation)
        {
            return NewVariable(null);
        }

        if (!IsBool(reference.Type))
        {
            LaneTypeOf(reference);
        }

        return reference switch
        {
            ILocalReferenceOperation local => VariableOf(local.Local),
            IParameterReferenceOperation parameter => VariableOf(parameter.Parameter),
            _ => throw Obstacle(reference, "only locals and parameters can be assigned or passed by reference in a vector loop"),
        };
    }

    private Value EvaluateCompoundAssignment(ICompoundAssignmentOperation assignment)
    {
        Variable target = VariableOf(assignment.Target);
        (Value left, Value right) = (Read(target), Evaluate(assignment.Value));
        if (left.IsMask)
        {
            return Write(target, Binary(assignment.OperatorKind, left, right, assignment.OperatorMethod, assignment.IsChecked, assignment));
        }

        // The operator works in the right operand's type, but a shift in the promoted type of the left one.
        LaneType working =
            !IsShift(assignment.OperatorKind) ? right.Type
            : assignment.OperatorMethod is null && left.Type.IsInteger && left.Type.Size < 4 ? LaneType.Int
            : left.Type;
        if (
            assignment.InConversion.IsUserDefined
            || assignment.OutConversion.IsUserDefined
            || (assignment.OperatorMethod is not null && working != left.Type)
        )
        {
            throw Unsupported(assignment);
        }

        Value result = Binary(
            assignment.OperatorKind,
            graph.Convert(left, working),
            right,
            assignment.OperatorMethod,
            assignment.IsChecked,
            assignment
        );
        return Write(target, Convert(result, left.Type, assignment.IsChecked, assignment));
    }

    private Value EvaluateIncrement(IIncrementOrDecrementOperation step)
    {
        Variable target = VariableOf(step.Target);
        Value before = Read(target);
        BinaryOperatorKind kind = step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract;
        Value after = Write(target, Binary(kind, before, graph.Constant(1, before.Type), step.OperatorMethod, step.IsChecked, step));
        return step.IsPostfix ? before : after;
    }

    private Value EvaluateField(IFieldReferenceOperation reference)
    {
        IFieldSymbol field = reference.Field;
        if (field is not { IsStatic: true, IsReadOnly: true })
        {
            throw Obstacle(
                reference,
                $"the field '{field.ShortName()}' is neither const nor static readonly; pass its value as a [Uniform] parameter"
            );
        }

        bool namesHelperTypeParameter = frame.Caller is not null && field.ContainingType.IsGenericType;
        bool isInSight =
            field.ContainingType.Reach() >= 0
            && !field.ContainingType.SelfAndContainers().Append<ISymbol>(field).Any(Suppressions.IsForbidden)
            && kernelModel.Compilation.IsSymbolAccessibleWithin(field, kernel.ContainingType);
        if (namesHelperTypeParameter || !isInSight)
        {
            throw Obstacle(
                reference,
                $"generated code cannot read the field '{field.ShortName()}'; make it const, or internal in a type that is not 'file'"
            );
        }

        fields.Add(field);
        Value value = ScalarOf(
            $"{field.ContainingType.QualifiedName()}.{Symbols.Escape(field.Name)}",
            field.Type,
            reference.Syntax.GetLocation()
        );
        if (initialization.IsInert(field.ContainingType))
        {
            return value;
        }

        mayRunInitializers = true;
        return OnlyIfNeeded(value);
    }

    /// <summary>Reads a field only if some lane comes this way, as the method would.</summary>
    private Value OnlyIfNeeded(Value field)
    {
        Value needed = graph.And(graph.All(state!.Path), graph.Not(failure));
        if (needed == graph.True)
        {
            return field;
        }

        return field.IsMask
            ? graph.FromBoolByte(graph.Create(Op.GuardedScalar, LaneType.Byte, false, [needed], $"(byte)({field.Text} ? 1 : 0)"))
            : graph.Create(Op.GuardedScalar, field.Type, false, [needed], field.Text);
    }

    private Value EvaluateProperty(IPropertyReferenceOperation reference)
    {
        IPropertySymbol property = reference.Property;
        if (IsGenericMath(property) && property.IsStatic && NumberConstant(property.Name, LaneTypeOf(reference)) is { } constant)
        {
            return constant;
        }

        return (property.GetMethod is { } getter && TryInline(getter, [], reference, out Value? value) ? value : null)
            ?? throw Obstacle(
                reference,
                $"the property '{property.ShortName()}' has no vector form; pass its value as a [Uniform] parameter"
            );
    }

    private Value? NumberConstant(string name, LaneType type) =>
        name switch
        {
            "Zero" or "AdditiveIdentity" => graph.Constant(0, type),
            "One" or "MultiplicativeIdentity" => graph.Constant(1, type),
            "NegativeOne" => graph.Apply(Op.Negate, graph.Constant(1, type)),
            "MinValue"
            or "MaxValue"
            or "Epsilon"
            or "NaN"
            or "PositiveInfinity"
            or "NegativeInfinity"
            or "NegativeZero"
            or "E"
            or "Pi"
            or "Tau" => graph.Scalar($"{type.Name}.{name}", type),
            _ => null,
        };
}
