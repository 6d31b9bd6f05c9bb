using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>What one turn of a loop may hand to another, through variables and through the elements of one array.</summary>
internal static class Dependences
{
    /// <summary>The variables from outside a loop's body that the body writes, and whether each outlives a turn.</summary>
    public static IEnumerable<(ISymbol Variable, bool IsCarried)> Written(Loop loop, Specialization context)
    {
        IOperation body = loop.Operation.Body;
        ISymbol[] outer =
        [
            .. Variables
                .WrittenIn(body)
                .Where(variable =>
                    !variable.IsDeclaredIn(body.Syntax) && !(loop.Current is not null && variable.IsDeclaredIn(loop.Operation.Syntax))
                )
                .OrderBy(variable => variable.Locations[0].SourceSpan.Start),
        ];
        DataFlowAnalysis? flow = outer.Length == 0 ? null : context.Model.AnalyzeDataFlow(body.Syntax);
        return outer.Select(variable =>
            (
                variable,
                flow is not { Succeeded: true }
                    || IsWatched(variable, body.Syntax, context)
                    || Variables.NewSet(flow.DataFlowsIn.Concat(flow.DataFlowsOut)).Contains(variable)
            )
        );
    }

    /// <summary>Whether other code may see a variable while a statement runs, or after it has thrown.</summary>
    public static bool IsWatched(ISymbol variable, SyntaxNode statement, Specialization context) =>
        !context.Captures.IsOwn(variable)
        || context.Captures.Read.Contains(variable)
        || statement.Ancestors().OfType<TryStatementSyntax>().Any(attempt => !variable.IsDeclaredIn(attempt));

    /// <summary>
    /// For two accesses to an array that repeats no elements: by how many turns the second comes later to an element of the first.
    /// It is null if they never meet, and the answer is not known if their indices differ by more than constants.
    /// </summary>
    public static (bool IsKnown, long? Turns) Distance(Access first, Access second, Counting count)
    {
        (bool isKnown, long? turns) = (true, null);
        for (int axis = 0; axis < first.Forms.Length; axis++)
        {
            Affine difference = first.Forms[axis]! - second.Forms[axis]!;
            long move = first.Forms[axis]!.FactorOf(count.Counter) * count.Step;
            if (!difference.IsConstant)
            {
                isKnown = false;
            }
            else if (
                move == 0
                    ? difference.Constant != 0
                    : difference.Constant % move != 0 || (turns ??= difference.Constant / move) != difference.Constant / move
            )
            {
                return (true, null);
            }
        }

        return (isKnown && turns is not null, turns);
    }

    /// <summary>Why a nest's outer turns cannot run on several threads, or null if they can once its arrays prove to lie apart.</summary>
    public static string? AgainstThreads(Nest nest)
    {
        Loop root = nest.Root;
        Access[] accesses = [.. root.AllAccesses];
        // Each thread evaluates the bounds again.
        bool ReadsElements(Bound bound) =>
            bound.Local is var (_, value) && nest.Context.Effects.Of(value.Operation).HasFlag(Effect.ReadsElements);
        if (root.Count is not { } count || root.Exits().Any() || ReadsElements(count.First) || ReadsElements(count.End))
        {
            return "its number of turns is not known beforehand";
        }

        if (Written(root, nest.Context).FirstOrDefault(written => written.IsCarried).Variable is { } carried)
        {
            return $"its turns share '{carried.Name}'";
        }

        if (root.Writes.IsUnknown || root.Writes.Members.Count != 0 || !accesses.Any(access => access.IsWritten))
        {
            return "it does more than write elements";
        }

        foreach (
            IGrouping<LoopArray, Access> same in accesses
                .GroupBy(access => access.Array)
                .Where(same => same.Any(access => access.IsWritten))
        )
        {
            bool Separates(int axis) =>
                same.First().Forms[axis] is { } own
                && own.FactorOf(count.Counter) != 0
                && own.IsLinearIn(root)
                && same.All(access => access.Forms[axis] is { } form && form - own is { IsConstant: true, Constant: 0 });

            if (!Enumerable.Range(0, same.Key.Rank).Any(Separates))
            {
                return $"its turns may share elements of '{same.Key.Name}'";
            }
        }

        // After an exception, exactly the earlier turns must have run.
        bool mayThrow =
            (root.AllEffects & (Effect.Throws | Effect.ReadsElements)) != 0
            || accesses.Any(access => access.CheckedAt.Any(level => level != root));
        return mayThrow || root.SelfAndDescendants.Skip(1).Any(loop => loop.Checks.Count != 0) ? "a turn may throw" : null;
    }
}
