using Microsoft.CodeAnalysis;

namespace Rankwise.Analyzers.Shapes;

/// <summary>What holds in each block of one function, whenever it runs.</summary>
/// <param name="function">The function.</param>
/// <param name="graph">Its blocks.</param>
/// <param name="creation">Where it is made, if it is a lambda.</param>
internal sealed class FunctionRun(ISymbol function, FlowGraph graph, (FunctionRun Run, int Block)? creation)
{
    private readonly List<FailureFact> ofTurns = [];
    private readonly Dictionary<(int, Mentions), bool> guarded = [];
    private Mentions? allDoubts;

    public ISymbol Function => function;

    public (FunctionRun Run, int Block)? Creation => creation;

    /// <summary>Null for a block that never runs.</summary>
    public BlockOutcome?[] Outcomes { get; } = new BlockOutcome?[graph.Exit + 1];

    /// <summary>The mistakes that a block makes whenever it runs, and then those that it makes in one turn of a loop.</summary>
    public IEnumerable<(Finding Finding, int Block)> Findings =>
        Collect(outcome => outcome.Findings).Concat(ofTurns.Select(failure => (failure.Finding, failure.Block)));

    public IEnumerable<(T Item, int Block)> Collect<T>(Func<BlockOutcome, IEnumerable<T>> itemsOf) =>
        Outcomes.SelectMany((outcome, block) => outcome is null ? [] : itemsOf(outcome).Select(item => (item, block)));

    /// <summary>Notes what a loop's single turns have shown.</summary>
    public void EndLoop(Loop loop, FailureFact? failure, bool isEntered, int[] unreached)
    {
        ofTurns.AddRange(failure is null ? [] : [failure]);
        Array.ForEach(unreached, block => Outcomes[block] = null);
        if (Outcomes[loop.Head] is { } head)
        {
            // What comes from outside bounds most loops, and says nothing about lengths.
            head.Doubt &= isEntered ? Mentions.None : ~Mentions.Outside;
        }
    }

    /// <summary>Whether the conditions that may depend on some lengths can keep a block from running, whatever the others do.</summary>
    public bool IsGuarded(int target, Mentions lengths)
    {
        allDoubts ??= Outcomes.Aggregate(Mentions.None, (all, outcome) => all | (outcome?.Doubt ?? Mentions.None));
        return (allDoubts & lengths) != Mentions.None
            && (
                guarded.TryGetValue((target, lengths), out bool known) ? known : guarded[(target, lengths)] = CanBeAvoided(target, lengths)
            );
    }

    private bool CanBeAvoided(int target, Mentions lengths)
    {
        if (!graph.HasPlainLoops)
        {
            return true;
        }

        // Blocks are in source order, so a way past the target has missed it. A way back to a loop before it only leads here again.
        var avoids = new bool[target];
        bool Avoids(int from, int next) =>
            next > target || (next <= from ? graph.LoopAt(next)!.Contains(target) : next < target && avoids[next]);
        for (int block = target - 1; block >= 0; block--)
        {
            BlockOutcome? outcome = Outcomes[block];
            IEnumerable<int> ways = outcome?.Successors.Select(next => next.Block) ?? [];
            bool isDoubtful = ((outcome?.Doubt ?? Mentions.None) & lengths) != Mentions.None;
            bool loopsBack = graph.LoopAt(block) is { } loop && !loop.Contains(target) && ways.Any(next => !loop.Contains(next));
            ways = loopsBack ? ways.Where(next => !graph.LoopAt(block)!.Contains(next)) : ways;
            avoids[block] =
                (isDoubtful ? ways.Any(next => Avoids(block, next)) : ways.All(next => Avoids(block, next)))
                && (outcome?.Handlers ?? []).All(handler => Avoids(block, handler.Region.FirstBlockOrdinal));
        }

        return avoids[0];
    }
}
