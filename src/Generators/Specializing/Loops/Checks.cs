using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>
/// Moves the checks of indices out of loops. A check says that a form is not negative; outside a loop, it is the same form at
/// the turn that makes it least. A check that fails needlessly costs only speed, so the rules here guess which would.
/// </summary>
internal static class Checks
{
    public static void Plan(Nest nest)
    {
        Access[] accesses = [.. nest.Root.AllAccesses];
        foreach (Access access in accesses)
        {
            for (int axis = 0; axis < access.Forms.Length; axis++)
            {
                access.CheckedAt[axis] = access.Forms[axis] is { } index ? Prove(access, index, access.Array.Length(axis)) : null;
            }
        }

        // An access under a condition is covered by one that is not, if that has the same index in the same loop or in one around it.
        foreach (Access access in accesses.Where(access => !access.IsProven))
        {
            foreach (
                int axis in Enumerable
                    .Range(0, access.Forms.Length)
                    .Where(axis => access.CheckedAt[axis] is null && access.Forms[axis] is not null)
            )
            {
                access.CheckedAt[axis] = accesses
                    .Where(other =>
                        other.Array == access.Array
                        && access.Loop.IsWithin(other.Loop)
                        && other.Forms[axis] is { } form
                        && form - access.Forms[axis]! is { IsConstant: true, Constant: 0 }
                    )
                    .Select(other => other.CheckedAt[axis])
                    .FirstOrDefault(level => level is not null);
            }
        }
    }

    /// <summary>Adds a check on a loop's bounds, as far out as it can go.</summary>
    public static void Require(Affine check, Loop loop)
    {
        (Affine form, Loop level) = Outermost(check, loop, (_, _) => true);
        Add(form, level);
    }

    private static Loop? Prove(Access access, Affine index, Atom length)
    {
        bool MayLeave(Loop inner, Loop outer) =>
            !AreDoubtful(inner.Guards, index, outer) && !IsOftenEmpty(inner, index, outer) && (inner.Count is not null || index.IsPlain);

        (Affine Form, Loop Level)? Place(Affine check) =>
            !AreDoubtful(access.Guards, index, access.Loop)
            && Before(check, access.Loop) is { } outside
            && (access.Loop.Count is not null || index.IsPlain)
                ? Outermost(outside, access.Loop, MayLeave)
                : null;

        if (
            Place(index) is not var (lower, lowerLevel)
            || Place(length - index - 1) is not var (upper, upperLevel)
            || !CanCheck(lowerLevel)
            || !CanCheck(upperLevel)
        )
        {
            return null;
        }

        Add(lower, lowerLevel);
        Add(upper, upperLevel);
        return lowerLevel.IsWithin(upperLevel) ? lowerLevel : upperLevel;
    }

    private static bool CanCheck(Loop level) => level.Count is not null || level.Parent is null;

    private static (Affine Form, Loop Level) Outermost(Affine check, Loop level, Func<Loop, Loop, bool> mayLeave)
    {
        (Affine, Loop) best = (check, level);
        while (
            level.Parent is { } outer
            && !check.Atoms.Any(atom => atom.LocalTo == level)
            && mayLeave(level, outer)
            && Before(check, outer) is { } outside
        )
        {
            (check, level) = (outside, outer);
            best = CanCheck(level) ? (check, level) : best;
        }

        return best;
    }

    /// <summary>A form at its least over all the turns of a loop, or null if that cannot be told.</summary>
    private static Affine? Before(Affine check, Loop loop) =>
        !check.IsLinearIn(loop) ? null
        : loop.Count is not { } count ? check
        : check.With(count.Counter, check.FactorOf(count.Counter) * count.Step > 0 ? count.First.Form : count.Last);

    /// <summary>In <c>for (j = 0; j &lt; i; j++) a[i - 1]</c>, it is the empty first loop that keeps the index in range.</summary>
    private static bool IsOftenEmpty(Loop inner, Affine index, Loop outer) =>
        !index.IsPlain
        && index.IsInvariantIn(inner)
        && !index.IsInvariantIn(outer)
        && inner.Count is { } count
        && !(count.End.Form - count.First.Form).IsInvariantIn(outer);

    /// <summary>Whether some conditions may be there to keep an index in range.</summary>
    private static bool AreDoubtful(IEnumerable<Code> guards, Affine index, Loop loop) =>
        guards.Any(guard =>
            index.IsPlain && index.Atoms.First().Variable is { } counter && IsCounter(counter, loop)
                ? Limits(guard.Operation, counter)
                : !ComparesOnlyData(guard.Operation)
        );

    private static bool IsCounter(ISymbol variable, Loop? loop) =>
        loop is not null && (loop.Count?.Counter.IsSame(variable) == true || IsCounter(variable, loop.Parent));

    private static bool Limits(IOperation guard, ISymbol counter) =>
        guard is IBinaryOperation { OperatorKind: >= BinaryOperatorKind.LessThan and <= BinaryOperatorKind.GreaterThan } comparison
            ? !comparison.LeftOperand.ConstantValue.HasValue && !comparison.RightOperand.ConstantValue.HasValue && Mentions(guard, counter)
            : guard.ChildOperations.Any(part => Limits(part, counter));

    private static bool Mentions(IOperation value, ISymbol variable) =>
        value.Variable().IsSame(variable)
        || (ArrayKind.ElementAccess(value) is null && value.ChildOperations.Any(part => Mentions(part, variable)));

    private static bool ComparesOnlyData(IOperation guard) =>
        guard switch
        {
            IBinaryOperation { LeftOperand: var left } when left.Type.IsFloat() => true,
            IBinaryOperation or IUnaryOperation or IConversionOperation => guard.ChildOperations.All(ComparesOnlyData),
            _ => guard.ConstantValue.HasValue || ArrayKind.ElementAccess(guard) is not null,
        };

    private static void Add(Affine check, Loop level)
    {
        if (check.Least < 0 && !(level.Checks.TryGetValue(check.Key, out Affine? known) && known.Constant <= check.Constant))
        {
            level.Checks[check.Key] = check;
        }
    }
}
