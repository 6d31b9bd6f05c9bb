using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Rankwise.Analyzers.Shapes;

/// <summary>Finds the facts that hold at the start of each block, on every way to it.</summary>
internal sealed class FlowSolver(ControlFlowGraph graph, Evaluator evaluator)
{
    // A loop that passes a change along a chain of variables would need a pass for each. After this many it forgets everything.
    private const int MostChanges = 12;

    private readonly FactTable?[] entries = new FactTable?[graph.Blocks.Length];
    private readonly Dictionary<(int From, bool IsConditional), FactTable>?[] arrivals = new Dictionary<(int, bool), FactTable>?[
        graph.Blocks.Length
    ];
    private readonly BlockOutcome?[] outcomes = new BlockOutcome?[graph.Blocks.Length];
    private readonly int[] changes = new int[graph.Blocks.Length];
    private readonly Dictionary<ControlFlowRegion, int[]> writtenIn = [];

    // Blocks are in source order, so taking the lowest first settles a loop before what follows it.
    private readonly SortedSet<int> pending = [];

    /// <summary>The outcomes of the blocks that can be reached.</summary>
    public IEnumerable<BlockOutcome> Solve(FactTable atEntry)
    {
        Arrive(0, (-1, false), atEntry);
        while (pending.Count != 0)
        {
            BasicBlock block = graph.Blocks[pending.Min];
            pending.Remove(block.Ordinal);
            if (Merge(block.Ordinal) is var entry && entry != entries[block.Ordinal])
            {
                entries[block.Ordinal] = entry;
                Visit(block, entry);
            }
        }

        return outcomes.OfType<BlockOutcome>();
    }

    private FactTable Merge(int block)
    {
        Dictionary<(int From, bool IsConditional), FactTable> ways = arrivals[block]!;
        if (entries[block] is not { } before || ways.Keys.All(way => way.From < block))
        {
            return ways.Values.Aggregate((all, next) => all.Join(next));
        }

        // At the start of a loop, facts are only ever lost, so the passes come to an end.
        FactTable joined = ways.Values.Aggregate(before, (all, next) => all.Join(next));
        return joined == before || ++changes[block] < MostChanges ? joined : FactTable.Empty;
    }

    private void Visit(BasicBlock block, FactTable entry)
    {
        for (ControlFlowRegion? region = block.EnclosingRegion; region?.FirstBlockOrdinal == block.Ordinal; region = region.EnclosingRegion)
        {
            // A handler may start after any part of the statement has run.
            if (region.Kind is ControlFlowRegionKind.TryAndCatch or ControlFlowRegionKind.TryAndFinally)
            {
                FactTable surviving = Forget(entry, region);
                foreach (ControlFlowRegion handler in region.NestedRegions.Skip(1))
                {
                    Arrive(handler.FirstBlockOrdinal, (block.Ordinal, false), surviving);
                }
            }
        }

        BlockOutcome outcome = outcomes[block.Ordinal] = evaluator.Run(block, entry);
        bool? jumps =
            block.ConditionKind == ControlFlowConditionKind.None ? false
            : block.ConditionKind == ControlFlowConditionKind.WhenTrue ? outcome.Condition
            : !outcome.Condition;
        Follow(jumps == false ? null : block.ConditionalSuccessor, outcome.Exit);
        Follow(jumps == true ? null : block.FallThroughSuccessor, outcome.Exit);
    }

    private void Follow(ControlFlowBranch? branch, FactTable facts)
    {
        if (branch?.Destination is { } destination)
        {
            Arrive(
                destination.Ordinal,
                (branch.Source.Ordinal, branch.IsConditionalSuccessor),
                branch.FinallyRegions.Aggregate(facts, Forget)
            );
        }
    }

    private void Arrive(int block, (int From, bool IsConditional) way, FactTable facts)
    {
        (arrivals[block] ??= [])[way] = facts;
        pending.Add(block);
    }

    private FactTable Forget(FactTable facts, ControlFlowRegion region)
    {
        if (!writtenIn.TryGetValue(region, out int[]? variables))
        {
            IEnumerable<BasicBlock> blocks = Enumerable
                .Range(region.FirstBlockOrdinal, region.LastBlockOrdinal - region.FirstBlockOrdinal + 1)
                .Select(ordinal => graph.Blocks[ordinal]);
            writtenIn[region] = variables = [.. evaluator.WrittenIn(blocks)];
        }

        return variables.Aggregate(facts, (table, variable) => table.Set(variable, null));
    }
}
