using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>A loop with all the loops inside it: their counters, their accesses and what stays the same in them.</summary>
internal sealed class Nest
{
    private readonly Dictionary<Code, Inlining?> inlinings = [];
    private readonly Forms forms;
    private readonly CountReader counts;

    public Nest(ILoopOperation operation, BodyRewriter rewriter, Specialization context)
    {
        (Context, Rewriter, Names) = (context, rewriter, context.NewNames());
        Root = new Loop(operation, null, [], new WriteSummary(operation, context.Effects, context.Captures.Shared));
        Invariants = new Invariants(Root, rewriter, context, Names);
        forms = new Forms(this);
        counts = new CountReader(this, forms);
        Read(Root);
    }

    public Specialization Context { get; }

    public BodyRewriter Rewriter { get; }

    public NameAllocator Names { get; }

    public Loop Root { get; }

    public Invariants Invariants { get; }

    public Dictionary<Code, Access> Accesses { get; } = [];

    public Dictionary<Code, Hoisted> Hoisted { get; } = [];

    /// <summary>What a plain layout demands besides contiguous rows, so that the vector loops are right.</summary>
    public List<string> PlainConditions { get; } = [];

    /// <summary>Whether an inner loop indexes an array that the outer one changes. Such a loop is better off as a nest of its own.</summary>
    public bool HasChangingArrays { get; private set; }

    /// <summary>The call with its helper's one expression in its place, if that reaches arrays or fields that the nest should know of.</summary>
    public Code? Inlined(Code call)
    {
        if (call.Operation is not IInvocationOperation invocation)
        {
            return null;
        }

        if (!inlinings.TryGetValue(call, out Inlining? inlining))
        {
            inlining = inlinings[call] = TryInline(call, invocation);
        }

        return inlining is null ? null : new Code(inlining.Helper.Result!, inlining);
    }

    /// <summary>Whether an operation may skip what follows it.</summary>
    private static bool Jumps(IOperation statement) =>
        statement
            .DescendantsAndSelf()
            .Any(part => part is IReturnOperation || (part is IBranchOperation jump && !IsTargetWithin(jump, statement)));

    private static bool IsTargetWithin(IBranchOperation jump, IOperation statement) =>
        statement
            .DescendantsAndSelf()
            .Any(part =>
                part is ILoopOperation loop
                    ? jump.Target.IsSame(loop.ExitLabel) || jump.Target.IsSame(loop.ContinueLabel)
                    : part is ISwitchOperation selection && jump.Target.IsSame(selection.ExitLabel)
            );

    /// <summary>Its arguments' text may be repeated, left out and reordered, so they must be simple.</summary>
    private Inlining? TryInline(Code call, IInvocationOperation invocation)
    {
        bool IsSimple(Code argument) =>
            argument.Resolved.Variable is not null
            || (
                Context.Effects.Of(argument.Operation) == Effect.None
                && Variables.WrittenIn(argument.Operation).Count == 0
                && argument.Operation.Descendants().All(part => part is not IInvocationOperation)
            );

        if (Context.TryInline(call) is not { Helper: { Statements: [], Result: { } result } helper } inlining)
        {
            return null;
        }

        bool isWorthIt =
            result.DescendantsAndSelf().Any(part => ArrayKind.Of(part.Type) is not null)
            && result.DescendantsAndSelf().All(part => part is not IAnonymousFunctionOperation);
        if (
            !isWorthIt
            || Context.Effects.OfMethod(helper.Method).HasFlag(Effect.Writes)
            || Variables.WrittenIn(helper.Body).Count != 0
            || !Context.CanName(result.Type!)
        )
        {
            return null;
        }

        foreach (IArgumentOperation argument in invocation.PlainArguments())
        {
            inlining.Arguments[helper.Method.Parameters[argument.Parameter!.Ordinal]] = call.With(argument.Value);
        }

        return inlining.Arguments.Values.All(IsSimple) ? inlining : null;
    }

    private void Read(Loop loop)
    {
        loop.Count = counts.Read(loop) ?? CountElements(loop);
        foreach (IOperation part in loop.Operation.ChildOperations)
        {
            if (part == loop.Operation.Body)
            {
                Visit(new Code(part), loop, []);
            }
            else if (loop.Count is null)
            {
                Visit(new Code(part), loop, [new Code(loop.Operation)]);
            }
        }

        loop.Effects |= loop.Count is null ? Context.Effects.OfStep(loop.Operation) : Effect.None;
        foreach (Bound bound in loop.Count is { } count && loop.Parent is not null ? new[] { count.First, count.End } : [])
        {
            if (bound.Local is var (_, value))
            {
                Visit(value, loop.Parent!, loop.Guards);
            }
        }
    }

    /// <summary>A <c>foreach</c> over an array counts its elements.</summary>
    private Counting? CountElements(Loop loop)
    {
        if (
            Variables.WalkedArray(loop.Operation) is not { } collection
            || Invariants.ArrayOf(new Code(collection), rank: null) is not { } array
        )
        {
            return null;
        }

        (ISymbol counter, string name, Atom length) = (loop.Operation.ContinueLabel, Names.Take("index"), array.Length(0));
        var element = new Code(((IForEachLoopOperation)loop.Operation).LoopControlVariable);
        loop.Current = new Access(element, array, [], [new Atom(name, [counter]) { Variable = counter }], loop, []);
        loop.Accesses.Add(loop.Current);
        return new Counting(counter, 1, new Bound(0, "0"), new Bound(length, length.Text), (Affine)length - 1)
        {
            DeclaresCounter = true,
            Name = name,
        };
    }

    private void Visit(Code code, Loop loop, ImmutableList<Code> guards)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        IOperation operation = code.Operation;
        if (operation.ConstantValue.HasValue)
        {
            return;
        }

        if (operation is ILoopOperation inner)
        {
            loop.Children.Add(new Loop(inner, loop, guards, new WriteSummary(inner, Context.Effects, Context.Captures.Shared)));
            Read(loop.Children[^1]);
        }
        else if (Invariants.ValueOf(code) is { } value)
        {
            Hoisted[code] = value;
        }
        else if (Inlined(code) is { } result)
        {
            Visit(result, loop, guards);
        }
        else if (code.Variable is { } parameter && code.Within?.ArgumentFor(parameter) is { } argument)
        {
            Visit(argument, loop, guards);
        }
        else if (TryAccess(code, loop, guards) is { } access)
        {
            // An affine index is written anew, so what it is made of no longer matters.
            foreach (IOperation index in access.Indices.Where((_, axis) => access.Forms[axis] is null))
            {
                Visit(code.With(index), loop, guards);
            }
        }
        else
        {
            loop.Effects |= Context.Effects.OfStep(operation);
            VisitParts(code, loop, guards);
        }
    }

    private void VisitParts(Code code, Loop loop, ImmutableList<Code> guards)
    {
        foreach ((Code part, int position) in code.Children.Select((part, position) => (part, position)))
        {
            Code? guard = code.Operation switch
            {
                IConditionalOperation choice when position > 0 => code.With(choice.Condition),
                IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr } logic
                    when position > 0 => code.With(logic.LeftOperand),
                ISwitchOperation
                or ISwitchExpressionOperation
                or ICoalesceOperation
                or ICoalesceAssignmentOperation
                or IConditionalAccessOperation when position > 0 => code,
                ITryOperation or IInvocationOperation { TargetMethod.ReturnsVoid: true, Instance: null } => code,
                _ => null,
            };
            Visit(part, loop, guard is { } condition ? guards.Add(condition) : guards);
            if (code.Operation is IBlockOperation && Jumps(part.Operation))
            {
                guards = guards.Add(
                    part.Operation is IConditionalOperation { WhenFalse: null } exit
                    && !exit.WhenTrue.Descendants().Any(step => step is IConditionalOperation)
                        ? code.With(exit.Condition)
                        : part
                );
            }
        }
    }

    private Access? TryAccess(Code code, Loop loop, ImmutableList<Code> guards)
    {
        if (
            Variables.LoopOfElement(code.Operation) is { } walk
            && Root.SelfAndDescendants.FirstOrDefault(outer => outer.Operation == walk)?.Current is { } current
        )
        {
            return Add(
                new Access(code, current.Array, [], current.Forms, loop, guards) { IsWritten = Variables.IsWritten(code.Operation) }
            );
        }

        if (ArrayKind.ElementAccess(code.Operation) is not var (owner, indices))
        {
            return null;
        }

        if (Invariants.ArrayOf(code.With(owner), indices.Length) is not { } array)
        {
            HasChangingArrays |= loop != Root && ChangesAround(code.With(owner).Resolved.Operation, loop);
            return null;
        }

        bool isWritten = Variables.IsWritten(code.Operation);
        Affine?[] affine = [.. indices.Select((index, axis) => forms.OfIndex(code.With(index), array.Length(axis)))];
        return Add(new Access(code, array, indices, affine, loop, guards) { IsWritten = isWritten });
    }

    /// <summary>Whether an array variable, or a jagged array's row, changes in the nest but not in one of its inner loops.</summary>
    private bool ChangesAround(IOperation array, Loop inner)
    {
        ISymbol[] variables = [.. array.DescendantsAndSelf().Select(part => part.Variable()).OfType<ISymbol>()];
        return (array.Variable() is not null || array is IArrayElementReferenceOperation)
            && variables.Any(Root.Changes)
            && !variables.Any(inner.Changes);
    }

    private Access Add(Access access)
    {
        Accesses[access.Code] = access;
        access.Loop.Accesses.Add(access);
        return access;
    }
}
