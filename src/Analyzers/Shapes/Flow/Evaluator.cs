using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Analyzers.Shapes;

/// <summary>Runs the blocks of one function on facts in place of values.</summary>
internal sealed partial class Evaluator(BodyAnalysis body, ISymbol function)
{
    private readonly Knowledge knowledge = body.Knowledge;

    /// <summary>The expression behind each flow capture, which may stand for the target of an assignment.</summary>
    private readonly Dictionary<CaptureId, IOperation?> captures = [];

    private FactTable facts = FactTable.Empty;
    private BlockOutcome outcome = new();

    public BlockOutcome Run(BasicBlock block, FactTable entry)
    {
        body.Token.ThrowIfCancellationRequested();
        (facts, outcome) = (entry, new BlockOutcome());
        foreach (IOperation operation in block.Operations)
        {
            Evaluate(operation);
        }

        Fact? value = block.BranchValue is null ? null : Evaluate(block.BranchValue);
        if (
            block is
            {
                BranchValue: { } returned,
                FallThroughSuccessor.Semantics: ControlFlowBranchSemantics.Return,
                ConditionKind: ControlFlowConditionKind.None
            }
        )
        {
            CheckAgainstOwn(own?.Result, returned, value);
        }

        (outcome.Exit, outcome.Condition) = (facts, (value as TruthFact)?.Value);
        return outcome;
    }

    private Fact? Evaluate(IOperation operation)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (operation.ConstantValue is { HasValue: true, Value: var constant })
        {
            return constant switch
            {
                int number and not int.MinValue => new NumberFact(new Axis(number, operation.Syntax)),
                long number and > int.MinValue and <= int.MaxValue => new NumberFact(new Axis((int)number, operation.Syntax)),
                bool truth => new TruthFact(truth),
                _ => null,
            };
        }

        Fact? fact = operation switch
        {
            ILocalReferenceOperation or IParameterReferenceOperation => Read(operation),
            IFlowCaptureReferenceOperation reference => facts[body.NumberOf(reference.Id)],
            IFlowCaptureOperation capture => Capture(capture),
            IConversionOperation conversion => EvaluateConversion(conversion),
            IAwaitOperation awaited => Evaluate(awaited.Operation) as ArrayFact,
            IBinaryOperation binary => EvaluateBinary(
                binary,
                binary.OperatorKind,
                binary.OperatorMethod,
                ToOperand(binary.LeftOperand),
                ToOperand(binary.RightOperand)
            ),
            IUnaryOperation unary => EvaluateUnary(unary),
            IRangeOperation range => new RangeFact(
                range.LeftOperand is null ? IndexFact.Start : Fact.IndexOf(Evaluate(range.LeftOperand)),
                range.RightOperand is null ? IndexFact.End : Fact.IndexOf(Evaluate(range.RightOperand))
            ),
            ICollectionExpressionOperation collection => EvaluateList(collection, collection.Elements),
            IArrayCreationOperation creation => EvaluateArrayCreation(creation),
            IInvocationOperation call => EvaluateCall(call, call.TargetMethod, call.Instance, call.Arguments),
            IObjectCreationOperation { Constructor: { } constructor } creation => EvaluateCall(
                creation,
                constructor,
                null,
                creation.Arguments
            ),
            IPropertyReferenceOperation property => EvaluateCall(property, property.Property, property.Instance, property.Arguments),
            IFieldReferenceOperation field => EvaluateCall(field, field.Field, field.Instance, []),
            ISimpleAssignmentOperation assignment => Assign(
                assignment.Target,
                EvaluateTarget(assignment.Target),
                ToOperand(assignment.Value)
            ),
            ICompoundAssignmentOperation assignment => EvaluateCompoundAssignment(assignment),
            IDeconstructionAssignmentOperation assignment => EvaluateDeconstruction(assignment),
            IIncrementOrDecrementOperation step => EvaluateIncrement(step),
            IFlowAnonymousFunctionOperation lambda => Defer(lambda),
            _ => EvaluateChildren(operation),
        };

        return knowledge.Refine(fact, operation.Type);
    }

    private Operand ToOperand(IOperation operation) => new(operation.Syntax, Evaluate(operation));

    private Fact? EvaluateChildren(IOperation operation)
    {
        foreach (IOperation child in operation.ChildOperations)
        {
            Evaluate(child);
        }

        return null;
    }

    private Fact? Capture(IFlowCaptureOperation capture)
    {
        // A capture with several sources is the result of a choice, and no one place.
        captures[capture.Id] = captures.TryGetValue(capture.Id, out IOperation? known) && known != capture.Value ? null : capture.Value;
        Fact? value = Evaluate(capture.Value);
        facts = facts.Set(body.NumberOf(capture.Id), value);
        return null;
    }

    private Fact? Defer(IFlowAnonymousFunctionOperation lambda)
    {
        outcome.Add(lambda, facts);
        return null;
    }

    private Call NewCall(IOperation operation, ISymbol member, Operand? receiver, IReadOnlyList<Operand> arguments) =>
        new(operation, member, receiver, arguments, body.Atoms, outcome);
}
