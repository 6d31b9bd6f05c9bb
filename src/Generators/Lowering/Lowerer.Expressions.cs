using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

// Expressions and assignments.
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
            ILocalReferenceOperation
            or IParameterReferenceOperation
            or IInstanceReferenceOperation
            or IFieldReferenceOperation
            or IPropertyReferenceOperation
            or IArrayElementReferenceOperation
            or IImplicitIndexerReferenceOperation => Get(PlaceOf(expression), expression),
            IConversionOperation conversion => EvaluateConversion(conversion),
            IUnaryOperation unary => EvaluateUnary(unary),
            IBinaryOperation binary => EvaluateBinary(binary),
            ITupleBinaryOperation comparison => CompareTuples(comparison),
            IConditionalOperation { IsRef: false, WhenFalse: { } whenFalse } choice => Get(
                Place.Of(Choose(Evaluate(choice.Condition), () => Evaluate(choice.WhenTrue), () => Evaluate(whenFalse))),
                choice
            ),
            ISwitchExpressionOperation selection => Get(Place.Of(EvaluateSwitch(selection)), selection),
            IIsPatternOperation test => Match(test.Pattern, Evaluate(test.Value)),
            ISimpleAssignmentOperation { IsRef: false } assignment => EvaluateAssignment(assignment),
            ICompoundAssignmentOperation assignment => EvaluateCompoundAssignment(assignment),
            IIncrementOrDecrementOperation step => EvaluateIncrement(step),
            IInvocationOperation call => PlannedPlace(call)?.Get() ?? EvaluateCall(call) ?? throw HalfTyped(),
            IObjectCreationOperation creation => Create(creation),
            IWithOperation copy => Initialize(Evaluate(copy.Operand), copy.Initializer),
            ITupleOperation tuple => graph.Struct(
                tuple.Elements.Select((_, index) => $"Item{index + 1}"),
                tuple.Elements.Length <= Structs.LongestFlatTuple ? tuple.Elements.Select(Evaluate) : throw Unsupported(tuple)
            ),
            ICollectionExpressionOperation list => ListOf(list.Elements, list),
            IArrayCreationOperation { Initializer: { } items, Type: IArrayTypeSymbol { Rank: 1 } } => ListOf(
                items.ElementValues,
                expression
            ),
            IDefaultValueOperation { Type: { } type } => Zero(type),
            _ => throw Unsupported(expression),
        };
    }

    private void EvaluateForEffect(IOperation expression)
    {
        switch (expression)
        {
            case IInvocationOperation call:
                EvaluateCall(call);
                break;
            case IDeconstructionAssignmentOperation assignment:
                Deconstruct(assignment);
                break;
            case IThrowOperation:
                Execute(expression);
                break;
            default:
                Evaluate(expression);
                break;
        }
    }

    /// <summary>The lanes that throw go on with zeros, since the step is handed to the scalar method before they matter.</summary>
    private Value Throw(ITypeSymbol? type)
    {
        FailWhere(graph.True);
        return Zero(type ?? throw HalfTyped());
    }

    private Value EvaluateAssignment(ISimpleAssignmentOperation assignment)
    {
        Place target = PlaceOf(assignment.Target);
        Value value = Evaluate(assignment.Value);
        Assign(target, value, assignment.Target);
        return value;
    }

    private Value EvaluateCompoundAssignment(ICompoundAssignmentOperation assignment)
    {
        if (assignment.OperatorMethod is { IsStatic: false } inPlace)
        {
            Place receiver = StorageOf(assignment.Target);
            Invoke(new Call(assignment, inPlace, receiver, [Place.Of(Evaluate(assignment.Value))]));
            return receiver.Get();
        }

        Place target = PlaceOf(assignment.Target);
        (Value left, Value right) = (Get(target, assignment.Target), Evaluate(assignment.Value));
        ITypeSymbol own = assignment.Target.Type!;
        var use = new OperatorUse(assignment, assignment.OperatorMethod, assignment.IsChecked, assignment.ConstrainedToType);
        Value result;
        if (assignment.OperatorMethod is { } method)
        {
            left = ConvertItem(left, own, method.Parameters[0].Type, assignment);
            result = ConvertItem(Binary(assignment.OperatorKind, left, right, use), method.ReturnType, own, assignment);
        }
        else if (
            assignment.InConversion.IsUserDefined
            || assignment.OutConversion.IsUserDefined
            || !left.Type.IsNumber
            || !right.Type.IsNumber
        )
        {
            throw Unsupported(assignment);
        }
        else if (left.IsMask)
        {
            result = Binary(assignment.OperatorKind, left, right, use);
        }
        else
        {
            // The operator works in the right operand's type, but a shift in the promoted type of the left one.
            LaneType working =
                !IsShift(assignment.OperatorKind) ? right.Type
                : left.Type is { IsInteger: true, Size: < 4 } ? LaneType.Int
                : left.Type;
            result = Convert(Binary(assignment.OperatorKind, graph.Convert(left, working), right, use), left.Type, assignment.IsChecked);
        }

        Assign(target, result, assignment.Target);
        return result;
    }

    private Value EvaluateIncrement(IIncrementOrDecrementOperation step)
    {
        Place target = PlaceOf(step.Target);
        Value before = Get(target, step.Target);
        var use = new OperatorUse(step, step.OperatorMethod, step.IsChecked, step.ConstrainedToType);
        BinaryOperatorKind kind = step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract;
        Value after = TryOperatorMethod(use, before) ?? Binary(kind, before, graph.Constant(1, before.Type), use);
        Assign(target, after, step.Target);
        return step.IsPostfix ? before : after;
    }
}
