using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Rankwise.Analyzers.Shapes;

/// <summary>
/// Runs a function's blocks in order. It takes a loop turn by turn for as long as each turn is certain and few, and else by the facts that
/// hold in all its turns. A mistake of one turn counts only if every way through that turn meets it.
/// </summary>
/// <param name="evaluator">Runs each block.</param>
/// <param name="run">Takes what holds whenever a block runs, or null if only the facts at the end are wanted.</param>
internal sealed class Walker(Evaluator evaluator, FunctionRun? run)
{
    private const int MostTurns = 16;

    // Nested loops multiply their turns, so an outermost one may spend only this many steps on single turns.
    private const int StepsForTurns = 4000;
    private const int WeightForTurns = 20_000;

    private readonly FlowGraph graph = evaluator.Graph;
    private long lastStepForTurns;
    private long greatestWeightForTurns;
    private int nesting;

    private bool MayTakeTurns => evaluator.Inquiry.Steps < lastStepForTurns && evaluator.Inquiry.Weight < greatestWeightForTurns;

    /// <summary>The facts at the function's end, or null if no way leads there.</summary>
    public FactTable? Run(FactTable entry)
    {
        if (graph.HasPlainLoops)
        {
            return Walk(new Loop(0, graph.Exit - 1), entry, isGeneral: run is not null).Exits.Select(exit => exit.Facts).FirstOrDefault();
        }

        FlowSolver solver = new FlowSolver(evaluator, new Loop(0, graph.Exit)).Solve(entry);
        for (int block = 0; run is not null && block <= graph.Exit; block++)
        {
            run.Outcomes[block] = solver.OutcomeOf(block);
        }

        return solver.FactsAt(graph.Exit);
    }

    /// <summary>Runs each block of a range once. A general walk starts from facts that hold whenever the range is reached.</summary>
    /// <remarks>A solver that has run the blocks from those facts spares it that.</remarks>
    private Pass Walk(Loop range, FactTable entry, bool isGeneral, FlowSolver? solver = null)
    {
        var pass = new Pass(range);
        pass.Waiting[range.Head] = entry;
        for (int block = range.Head; block <= range.Last; block++)
        {
            if (pass.Take(block) is not { } facts)
            {
                continue;
            }

            if (block != range.Head && graph.LoopAt(block) is { } loop)
            {
                RunLoop(loop, facts, isGeneral).ForEach(exit => pass.Arrive(exit with { IsFromHead = false }));
                block = loop.Last;
                continue;
            }

            evaluator.Inquiry.Atoms.StartEpoch();
            BlockOutcome outcome = solver?.OutcomeOf(block) ?? evaluator.Run(block, facts);
            if (isGeneral)
            {
                run!.Outcomes[block] = outcome;
            }

            outcome.Successors.ForEach(next => pass.Arrive(new Way(next.Block, next.Facts, block == range.Head)));
            foreach ((ControlFlowRegion handler, FactTable surviving) in outcome.Handlers)
            {
                pass.Arrive(
                    new Way(handler.FirstBlockOrdinal, surviving, IsFromHead: false, handler.Kind == ControlFlowRegionKind.Finally)
                );
            }
        }

        return pass;
    }

    private List<Way> RunLoop(Loop loop, FactTable arrival, bool isGeneral)
    {
        if (nesting++ == 0)
        {
            (lastStepForTurns, greatestWeightForTurns) = (
                evaluator.Inquiry.Steps + StepsForTurns,
                evaluator.Inquiry.Weight + WeightForTurns
            );
        }

        (FactTable entry, long start, long changes) = (arrival.WithFailure(null), evaluator.Inquiry.Steps, evaluator.Changes);
        Turns turns = RunTurns(loop, entry);
        int[] unreached = [.. Enumerable.Range(loop.Head, loop.Last - loop.Head + 1).Where(block => !evaluator.HasRunSince(block, start))];
        List<Way>? exits = turns.Exits;
        FailureFact? failure = turns.Failure;
        if (exits is null || isGeneral)
        {
            // What the single turns have changed needs no pass of its own to be found.
            FlowSolver solver = new FlowSolver(evaluator, loop).Solve(entry.Join(turns.Last));
            FactTable always = solver.FactsAt(loop.Head)!;
            Pass general = Walk(loop, always, isGeneral, graph.HasInnerLoop(loop) ? null : solver);
            failure ??= exits is null && general.RealExits.All(exit => exit.IsFromHead) ? RunLastTurn(loop, entry, always) : null;

            exits = exits is null
                ? general.Exits
                : [.. exits.Where(exit => !exit.IsFinally), .. general.Exits.Where(exit => exit.IsFinally)];
        }

        if (isGeneral)
        {
            run!.EndLoop(loop, failure, turns.IsEntered, turns.Exits is null ? [] : unreached);
        }

        // What tells this loop's turns apart does not tell apart those of a loop around it.
        (nesting, evaluator.Changes) = (nesting - 1, changes);
        bool cannotEscape = turns.IsEntered && exits.All(exit => exit.IsFromHead || exit.IsFinally || turns.Failure is not null);
        FailureFact? certain = arrival.Failure ?? (cannotEscape ? failure : null);
        return certain is null ? exits : exits.ConvertAll(exit => exit with { Facts = exit.Facts.WithFailure(certain) });
    }

    /// <summary>Runs the first turn, and more for as long as each is certain to follow and may differ in more than its counter.</summary>
    private Turns RunTurns(Loop loop, FactTable facts)
    {
        bool isEntered = false;
        for (int turn = 0; turn <= MostTurns && MayTakeTurns; turn++)
        {
            long changes = evaluator.Changes;
            Pass pass = Walk(loop, facts, isGeneral: false);
            bool mayEndAtHead = pass.Exits.Any(exit => exit.IsFromHead);
            isEntered |= turn == 0 && !mayEndAtHead;
            if (pass.Failure is { } failure && (turn == 0 || !mayEndAtHead))
            {
                return new Turns(null, failure, isEntered, facts);
            }

            if (pass.Back is null)
            {
                return new Turns(pass.Exits, null, isEntered, facts);
            }

            bool isWorthAnother = !pass.RealExits.Any() && (evaluator.Changes != changes || facts.HasOtherShapesThan(pass.Back));
            facts = pass.Back;
            if (!isWorthAnother)
            {
                break;
            }
        }

        return new Turns(null, null, isEntered, facts);
    }

    /// <summary>The mistake of a counted loop's last turn.</summary>
    private FailureFact? RunLastTurn(Loop loop, FactTable entry, FactTable always)
    {
        if (!MayTakeTurns || CountedLoop.Of(graph, loop) is not { } counted)
        {
            return null;
        }

        Length? bound = evaluator.Peek(counted.Bound, always);
        int? step = counted.Step is null ? 1 : evaluator.Peek(counted.Step, always)?.Constant;
        return
            step is not null
            && bound?.Equals(evaluator.Peek(counted.Bound, entry)) == true
            && counted.LastValue(evaluator.Peek(counted.Counter, entry), bound, step.Value) is { } last
            ? Walk(
                loop,
                evaluator.Assume(always, counted.Variable, new NumberFact(new Axis(last, counted.Bound.Syntax))),
                isGeneral: false
            ).Failure
            : null;
    }

    /// <summary>A way out of a range. One to a <c>finally</c> only serves to look into that.</summary>
    private sealed record Way(int Block, FactTable Facts, bool IsFromHead, bool IsFinally = false);

    /// <summary>What single turns showed: the loop's very exits if they got there, a mistake, whether there must be a turn, and the last facts.</summary>
    private sealed record Turns(List<Way>? Exits, FailureFact? Failure, bool IsEntered, FactTable Last);

    /// <summary>The ways that one walk through a range has opened.</summary>
    private sealed class Pass(Loop range)
    {
        public Dictionary<int, FactTable> Waiting { get; } = [];

        public FactTable? Back { get; private set; }

        public List<Way> Exits { get; } = [];

        public IEnumerable<Way> RealExits => Exits.Where(exit => !exit.IsFinally);

        /// <summary>A mistake, if every way through the turn has met one.</summary>
        public FailureFact? Failure =>
            RealExits.Where(exit => !exit.IsFromHead).Select(exit => exit.Facts).Concat(Back is null ? [] : [Back]).ToList()
                is [var first, ..] ends
            && ends.All(facts => facts.Failure is not null)
                ? first.Failure
                : null;

        public FactTable? Take(int block) => Waiting.TryGetValue(block, out FactTable? facts) && Waiting.Remove(block) ? facts : null;

        public void Arrive(Way way)
        {
            if (way.Block == range.Head)
            {
                Back = Back?.Join(way.Facts) ?? way.Facts;
            }
            else if (range.Contains(way.Block))
            {
                Waiting[way.Block] = Waiting.TryGetValue(way.Block, out FactTable? earlier) ? earlier.Join(way.Facts) : way.Facts;
            }
            else if (
                Exits.FindIndex(exit => exit.Block == way.Block && (exit.IsFromHead == way.IsFromHead || range.Head == 0))
                is >= 0
                    and int same
            )
            {
                Exits[same] = way with { Facts = Exits[same].Facts.Join(way.Facts) };
            }
            else
            {
                Exits.Add(way);
            }
        }
    }
}
