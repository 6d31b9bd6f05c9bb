using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Generators.Lowering;

// Loops. A short one with a constant end is unrolled. Any other turns until its last lane has left.
internal sealed partial class Lowerer
{
    private const int MostUnrolledTurns = 64;
    private const int MostUnrolledValues = 1_000;

    private readonly HashSet<ILoopOperation> notUnrolled = [];

    private void RunLoop(LoopParts loop) => WithLabel(loop.Operation.ExitLabel, done =>
        {
            if (state is null)
            {
                return;
            }

            Action takeBack = Checkpoint();
            if (notUnrolled.Contains(loop.Operation) || !TryUnroll(loop, done))
            {
                notUnrolled.Add(loop.Operation);
                takeBack();
                RunMasked(loop, done);
            }
        });

    /// <summary>Returns an action that undoes all lowering from here on.</summary>
    private Action Checkpoint()
    {
        var saved = (state, frame, region, findings, departures);
        var waiting = Destinations().Select(destination => (destination, destination.Count)).ToList();
        return () =>
        {
            (state, frame, region, findings, departures) = saved;
            waiting.ForEach(entry => entry.destination.RemoveRange(entry.Count, entry.destination.Count - entry.Count));
        };
    }

    private void RunTurn(LoopParts loop)
    {
        WithLabel(loop.Operation.ContinueLabel, _ => loop.Body());
        if (state is not null)
        {
            loop.Advance();
        }
    }

    /// <summary>Lanes that leave early wait at the loop's end, so for those that stay the counter remains a constant.</summary>
    private bool TryUnroll(LoopParts loop, List<FlowState> done)
    {
        (int values, int loops) = (graph.Count, findings.Loops);
        for (int turn = 0; state is not null; turn++)
        {
            if (loop.TestsFirst || turn > 0)
            {
                int comparisons = graph.ConstantComparisons;
                Value goesOn = loop.Condition();
                bool isCounted =
                    graph.ConstantComparisons != comparisons && turn < MostUnrolledTurns && graph.Count - values < MostUnrolledValues;
                if (goesOn != graph.False && (!isCounted || findings.Loops != loops))
                {
                    return false;
                }

                Branch(goesOn, () => { }, () => Leave(done));
            }

            if (state is not null)
            {
                RunTurn(loop);
            }
        }

        return true;
    }

    /// <summary>
    /// The test stands before the loop and at the end of each turn. A lane that has left goes on computing
    /// values that nobody reads, and what it took with it waits in variables of its own.
    /// </summary>
    private void RunMasked(LoopParts loop, List<FlowState> done)
    {
        Value enters = loop.TestsFirst ? loop.Condition() : graph.True;
        BailIfFailed();

        // A turn shows which variables change, and which then differ between lanes. That may in turn change others.
        var plan = new LoopPlan { MaskType = enters.Varies ? enters.Type : null };
        Action takeBack = Checkpoint();
        while (true)
        {
            (FlowState before, Region outer, int effects) = (state!, region, findings.Effects.Count);
            List<(List<FlowState> Destination, int Count)> waiting =
            [
                .. Destinations().Select(destination => (destination, destination.Count)),
            ];
            var built = new MaskedLoop(graph, plan, before, enters, outer);
            (state, region) = (built.Start, built.Body);
            RunTurn(loop);
            if (state is not null)
            {
                Branch(loop.Condition(), () => { }, () => Leave(done));
            }

            BailIfFailed();
            (FlowState? again, region) = (state, outer);
            if (built.Learn(again))
            {
                takeBack();
                continue;
            }

            // Lanes that never enter are done, so that destination comes last and takes whoever went to no other.
            var exits = waiting
                .Where(entry =>
                    entry.Destination == done ? enters != graph.True || done.Count > entry.Count : entry.Destination.Count > entry.Count
                )
                .OrderBy(entry => entry.Destination == done)
                .ToList();
            List<FlowState> after = built.Close(again, [.. exits.Select(exit => TakeFrom(exit.Destination, exit.Count))]);
            foreach ((FlowState way, List<FlowState> destination) in after.Zip(exits, (way, exit) => (way, exit.Destination)))
            {
                state = way;
                Leave(destination);
            }

            // A loop that no lane leaves has to run too.
            ImmutableList<Value> roots =
                findings.Effects.Count > effects || exits.Count == 0 ? findings.Effects.Add(built.Node!) : findings.Effects;
            (state, findings) = (null, findings with { Effects = roots, Loops = findings.Loops + 1 });
            return;
        }
    }

    private FlowState? TakeFrom(List<FlowState> destination, int first)
    {
        FlowState? merged = FlowState.Merge(destination.Skip(first), graph);
        destination.RemoveRange(first, destination.Count - first);
        return merged;
    }

    /// <summary>A <c>for</c>, <c>while</c>, <c>do</c> or <c>foreach</c>.</summary>
    private sealed record LoopParts(ILoopOperation Operation, Func<Value> Condition, bool TestsFirst, Action Body, Action Advance);
}
