using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

// Array locals, and helpers, whose parameters are locals too.
internal sealed partial class Fuser
{
    /// <summary>Lets a local stand for a view, for scratch memory, or for a tree that its uses compute.</summary>
    private bool TryDeclare(ILocalSymbol local, Code value, IOperation statement)
    {
        IOperation[] later =
        [
            .. statement.Parent is IBlockOperation block ? block.Operations.SkipWhile(other => other != statement).Skip(1) : [],
        ];
        string name = value.Within is null ? Identifiers.Escape(local.Name) : context.Names.TakeNumbered(local.Name);
        return statement.Parent is IBlockOperation && TryBind(local, value.Within, name, value, () => IsReadInTime(local, later));
    }

    private bool TryBind(ISymbol variable, Inlining? within, string name, Code value, Func<bool> isReadInTime)
    {
        value = Unwrapped(value);
        bool isAssigned = within is null
            ? context.Captures.Assigned.Contains(variable)
            : Variables.WrittenIn(within.Helper.Body).Contains(variable);
        Link? link = links.Of(value);
        if (
            !links.CanFuse(variable.VariableType())
            || !links.CanFuse(value.Type)
            || !context.Choices.MayBeView(variable)
            || !(IsFused(value) || link is ZerosLink)
            || ((link is ZerosLink || isAssigned) && Scope.Scratch is null)
        )
        {
            return false;
        }

        Term term = link is ZerosLink zeros ? Zeros(zeros, value) : Build(value, null);
        bool isNew = link is ZerosLink || (term is not StoredTerm && term.Local is null);
        if (!isNew && term.Local is { } other)
        {
            // A second name for the same elements: they must exist, and stay where they are.
            context.Choices.MakeStored(other);
            if (rewriter.Bindings.Any(binding => binding.Key.Variable.IsSame(other) && binding.Value.Slot is not null))
            {
                context.Choices.MakeReal(other);
            }
        }

        bool defers =
            term is ComputedTerm tree
            && isNew
            && !isAssigned
            && context.Choices.MayDefer(variable)
            && (tree.Effects() & ~Effect.TouchesStatics) == Effect.None
            && isReadInTime();
        if (!defers && (!term.CanBeView || (isAssigned && !isNew)))
        {
            context.Choices.MakeReal(variable);
        }

        int? slot = isAssigned ? Scope.TakeSlots(2) : null;
        ISymbol owner = isNew ? variable : term.Local ?? variable;
        term =
            defers ? term
            : link is ZerosLink ? Zeroed(term, name, slot)
            : term is StoredTerm view ? Renamed(view, name)
            : Store(term, name, slot);
        term.Local = owner;
        repeated?.Clear();
        rewriter.Bindings[(variable, within)] = new Binding(term, Scope) { Slot = slot };
        return true;
    }

    /// <summary>Only the shape of a new array of zeros.</summary>
    private StoredTerm Zeros(ZerosLink zeros, Code code)
    {
        ArrayKind kind = ArrayKind.OfClass(code.Type)!;
        string extent = zeros.Like is { } like
            ? Build(like, null).Extent
            : Step("shape", $"`Extent.New({string.Join(", ", zeros.Lengths.Select(rewriter.Print))})");
        return new StoredTerm(kind.Element, kind.Rank, "", extent);
    }

    private StoredTerm Zeroed(Term shape, string name, int? slot)
    {
        steps.Add(
            (
                name,
                $"{Scope.Scratch}.Take{shape.Rank}<{shape.Element.QualifiedName()}>({slot ?? Scope.TakeSlots(1)}, {shape.Extent}, zeroed: true)"
            )
        );
        return new StoredTerm(shape.Element, shape.Rank, name);
    }

    private StoredTerm Renamed(StoredTerm view, string name)
    {
        bool isJustMade =
            steps is [.., var last] && last.Name == view.Name && !rewriter.Bindings.Values.Any(binding => binding.Term == view);
        if (isJustMade)
        {
            steps[^1] = (name, steps[^1].Value);
        }
        else
        {
            steps.Add((name, view.Name));
        }

        return new StoredTerm(view.Element, view.Rank, name) { UnitAxes = view.UnitAxes };
    }

    /// <summary>Whether every use of a local comes before the next write to any array, and is in no loop.</summary>
    private bool IsReadInTime(ISymbol local, IOperation[] later)
    {
        bool Uses(IOperation statement) => statement.DescendantsAndSelf().Any(part => part.Variable().IsSame(local));
        bool IsSimple(IOperation statement) =>
            statement is IExpressionStatementOperation or IVariableDeclarationGroupOperation or IReturnOperation;
        bool Disturbs(IOperation statement) =>
            Writes(statement) || Variables.WrittenIn(statement).Any(variable => ArrayKind.OfClass(variable.VariableType()) is not null);

        int last = Array.FindLastIndex(later, Uses);
        return last < 0 || (later.Where(Uses).All(IsSimple) && !later.Take(last).Any(Disturbs) && !WritesEarly(later[last]));
    }

    /// <summary>A local that owns its scratch memory gets its next value in a second slot, so the old one can be read meanwhile.</summary>
    private bool TryReassign(Code target, Code value)
    {
        if (rewriter.BindingOf(target) is not { Slot: { } slot, Term: StoredTerm old } binding)
        {
            return false;
        }

        bool isNew =
            binding.Scope == Scope
            && links.CanFuse(Unwrapped(value).Type)
            && links.Of(Unwrapped(value)) is ElementwiseLink or ReductionLink;
        if (!isNew || Build(value, null) is var term && term.Rank != old.Rank)
        {
            context.Choices.MakeReal(target.Variable!);
            return true;
        }

        string next = Compute(term, $"{Scope.Scratch}.Take{old.Rank}<{old.Element.QualifiedName()}>({slot + 1}, {term.Extent})", old.Rank);
        steps.Add((null, $"{old.Name} = {Scope.Scratch}.Replace({slot}, {next})"));
        return true;
    }

    private Inlining? ArrayHelper(Code code) =>
        code.Operation is IInvocationOperation call
        && (links.CanFuse(code.Type) || call.Arguments.Any(argument => links.CanFuse(Links.Bare(code.With(argument.Value)).Type)))
            ? context.TryInline(code)
            : null;

    /// <summary>The term of a helper's result, with the steps of its statements before it.</summary>
    private Term? TryHelper(Code call)
    {
        Inlining inlining = ArrayHelper(call)!;
        var result = new Code(inlining.Helper.Result!, inlining);
        return Nested(() =>
            links.CanFuse(Unwrapped(result).Type)
            && TryRunStatements(inlining)
            && Build(result, null) is var term
            && term.Rank == ArrayKind.OfClass(call.Type)!.Rank
                ? Released(term, inlining)
                : null
        );
    }

    /// <summary>A helper's local ends with it, so what it returns has no name any more.</summary>
    private static Term Released(Term result, Inlining inlining)
    {
        if (result is ComputedTerm && result.Local?.IsDeclaredIn(inlining.Helper.Body.Syntax) == true)
        {
            result.Local = null;
        }

        return result;
    }

    /// <summary>A call needs real arrays. It is worth inlining only to save those.</summary>
    private bool TryVoidHelper(Code call) =>
        ArrayHelper(call) is { } inlining
        && ((IInvocationOperation)call.Operation).PlainArguments().Any(argument => IsFused(call.With(argument.Value)))
        && Nested(() => TryRunStatements(inlining) ? inlining : null) is not null;

    /// <summary>Builds the steps of other statements, and takes them back if that gives null.</summary>
    private T? Nested<T>(Func<T?> build)
        where T : class
    {
        (Action takeBack, int count, bool wasStill) = (context.Checkpoint(), steps.Count, repeated is not null);
        repeated = null;
        T? result = build();
        if (result is null)
        {
            takeBack();
            steps.RemoveRange(count, steps.Count - count);
        }

        repeated = wasStill ? [] : null;
        return result;
    }

    private bool TryRunStatements(Inlining inlining)
    {
        (Code call, Helper helper) = (inlining.Call, inlining.Helper);
        context.Names.Reserve(helper.Body.Syntax.DescendantTokens().Select(word => word.ValueText));
        bool writes = Writes(call.Operation) || Writes(helper.Body);
        foreach (IArgumentOperation argument in ((IInvocationOperation)call.Operation).PlainArguments())
        {
            IParameterSymbol parameter = helper.Method.Parameters[argument.Parameter!.Ordinal];
            string name = context.Names.TakeNumbered(parameter.Name);
            if (!TryBind(parameter, inlining, name, call.With(argument.Value), () => !writes))
            {
                Alias(inlining, parameter, call.With(argument.Value), name);
            }
        }

        foreach (IOperation statement in helper.Statements)
        {
            if (Variables.OnlyDeclarator(statement) is not { Symbol: var local, Initializer.Value: var value })
            {
                if (!TryEffect(new Code(((IExpressionStatementOperation)statement).Operation, inlining)))
                {
                    return false;
                }
            }
            else if (!TryDeclare(local, new Code(value, inlining), statement))
            {
                Alias(inlining, local, new Code(value, inlining), context.Names.TakeNumbered(local.Name));
            }
        }

        return inlining.Aliases.Keys.All(variable => context.CanName(variable.VariableType()));
    }

    private void Alias(Inlining inlining, ISymbol variable, Code value, string name)
    {
        steps.Add((name, rewriter.Typed(value, variable.VariableType())));
        inlining.Aliases[variable] = name;
    }
}
