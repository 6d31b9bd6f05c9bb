using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>Recognizes a loop that counts: <c>for (int i = first; i &lt; end; i += step)</c> and its kin, whose body changes neither.</summary>
internal sealed class CountReader(Nest nest, Forms forms)
{
    private const int LongestStep = 1 << 16;

    public Counting? Read(Loop loop)
    {
        if (
            loop.Operation
                is not IForLoopOperation
                {
                    Before: [var start],
                    Condition: IBinaryOperation { OperatorMethod: null } test,
                    AtLoopBottom: [IExpressionStatementOperation advance]
                } operation
            || Start(start) is not var (counter, first)
            || counter.VariableType().SpecialType != SpecialType.System_Int32
            || !nest.Context.Captures.IsOwn(counter)
            || StepOf(advance.Operation, counter) is not { } step
            || Limit(test, counter, step) is not var (limit, isInclusive)
            || Variables.WrittenIn(operation.Body).Contains(counter)
            || !IsPure(first)
            || !IsStill(limit, loop)
        )
        {
            return null;
        }

        int direction = Math.Sign(step);
        Bound from = BoundOf(new Code(first), counter.Name + "First", loop);
        Bound end = BoundOf(new Code(limit), counter.Name + (isInclusive ? "Last" : "End"), loop);

        // The counter must not wrap around, and a long limit must have fitted.
        long overshoot = Math.Abs(step) - (isInclusive ? 0 : 1) + (limit.Type!.SpecialType == SpecialType.System_Int64 ? 1 : 0);
        Checks.Require((step > 0 ? int.MaxValue - end.Form : end.Form - int.MinValue) - overshoot, loop);
        if (isInclusive)
        {
            end = end with
            {
                Form = end.Form + direction,
                Text =
                    end.Form.IsConstant && end.Form.Constant is not (int.MaxValue or int.MinValue)
                        ? (end.Form + direction).Text("long")
                        : $"unchecked({end.Text} {(step > 0 ? "+" : "-")} 1)",
            };
        }

        return new Counting(counter, step, from, end, LastOf(from, end, step))
        {
            DeclaresCounter = start is IVariableDeclarationGroupOperation,
        };
    }

    private static (ISymbol Counter, IOperation First)? Start(IOperation start) =>
        start switch
        {
            IVariableDeclarationGroupOperation { Declarations: [{ Declarators: [{ Initializer.Value: var value, Symbol: var local }] }] } =>
                (local, value),
            IExpressionStatementOperation
            {
                Operation: ISimpleAssignmentOperation { Target: ILocalReferenceOperation target } assignment
            } => (target.Local, assignment.Value),
            _ => null,
        };

    private static int? StepOf(IOperation advance, ISymbol counter) =>
        advance switch
        {
            IIncrementOrDecrementOperation step when step.Target.Variable().IsSame(counter) => step.Kind == OperationKind.Increment
                ? 1
                : -1,
            ICompoundAssignmentOperation
            {
                OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract,
                Value.ConstantValue.Value: int size and not 0 and > -LongestStep and < LongestStep
            } step when step.Target.Variable().IsSame(counter) => step.OperatorKind == BinaryOperatorKind.Add ? size : -size,
            _ => null,
        };

    private static (IOperation Limit, bool IsInclusive)? Limit(IBinaryOperation test, ISymbol counter, int step)
    {
        bool IsCounter(IOperation side) =>
            ((side as IConversionOperation) is { IsImplicit: true } widened ? widened.Operand : side).Variable().IsSame(counter);

        bool isLess = test.OperatorKind is BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual;
        bool isInclusive = test.OperatorKind is BinaryOperatorKind.LessThanOrEqual or BinaryOperatorKind.GreaterThanOrEqual;
        (IOperation own, IOperation limit) =
            isLess == step > 0 ? (test.LeftOperand, test.RightOperand) : (test.RightOperand, test.LeftOperand);
        return
            (isLess || isInclusive || test.OperatorKind == BinaryOperatorKind.GreaterThan)
            && IsCounter(own)
            && limit.Type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64
            ? (limit, isInclusive)
            : null;
    }

    private static Affine LastOf(Bound first, Bound end, int step)
    {
        if (first.Form.IsConstant && end.Form.IsConstant)
        {
            return first.Form.Constant + (Math.Max((end.Form.Constant - first.Form.Constant - Math.Sign(step)) / step, 0) * step);
        }

        // With bounds that move, this may be more than the counter reaches. That can only fail a check.
        bool areFixed = first.Local is null && end.Local is null;
        return Math.Abs(step) > 1 && areFixed
            ? new Atom(FormattableString.Invariant($"`Loops.Last({first.Text}, {end.Text}, {step})"), [])
            : end.Form - Math.Sign(step);
    }

    private bool IsPure(IOperation value) =>
        !nest.Context.Effects.Of(value).HasFlag(Effect.Writes) && Variables.WrittenIn(value).Count == 0;

    /// <summary>Whether a limit gives the same in every turn, so that it may be evaluated once.</summary>
    private bool IsStill(IOperation limit, Loop loop)
    {
        if (forms.Reads(new Code(limit)) is { } reads)
        {
            return !reads.Exists(loop.Changes);
        }

        IOperation[] parts = [.. limit.DescendantsAndSelf()];
        bool readsMemory =
            nest.Context.Effects.Of(limit).HasFlag(Effect.ReadsElements)
            || parts.Any(part => part.Variable() is { } variable && !nest.Context.Captures.IsOwn(variable));
        return IsPure(limit)
            && !parts.Any(part => part.Variable() is { } variable && loop.Changes(variable))
            && !parts.Any(part => part is IInvocationOperation { TargetMethod.MethodKind: MethodKind.LocalFunction } or IIsPatternOperation)
            && loop.Writes is { IsUnknown: false, Members.Count: 0 }
            && !(readsMemory && loop.Writes.Elements);
    }

    private Bound BoundOf(Code value, string wish, Loop loop)
    {
        if (value.Constant is int number)
        {
            return new Bound(number, Literals.Of(number, value.Type!));
        }

        bool isLong = value.Type!.SpecialType == SpecialType.System_Int64;
        if (forms.Reads(value)?.TrueForAll(nest.Invariants.IsInvariant) == true)
        {
            string text = forms.Print(value);
            if (isLong || !SyntaxFacts.IsValidIdentifier(text))
            {
                string name = nest.Names.Take(wish);
                nest.Invariants.Declarations.Add($"int {name} = {(isLong ? $"int.CreateSaturating({text})" : text)};");
                text = name;
            }

            return new Bound(new Atom(text, []), text);
        }

        // A form can move out to the loops around, as long as it is what the wrapping arithmetic gives.
        string local = nest.Names.Take(wish);
        Affine? form = forms.Of(value) is { } exact && exact.IsInvariantIn(loop) ? exact : null;
        if (form is not null)
        {
            Checks.Require(int.MaxValue - form, loop);
            Checks.Require(form - int.MinValue, loop);
        }

        return new Bound(form ?? new Atom(local, []) { LocalTo = loop }, local) { Local = (local, value) };
    }
}
