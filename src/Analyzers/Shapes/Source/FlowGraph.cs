using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Rankwise.Analyzers.Shapes;

/// <summary>A run of blocks, to whose first some of them lead back.</summary>
internal sealed record Loop(int Head, int Last)
{
    public bool Contains(int block) => block >= Head && block <= Last;
}

/// <summary>A function's blocks, which are in source order, and its loops.</summary>
internal sealed class FlowGraph
{
    private readonly Loop?[] loops;
    private readonly HashSet<CaptureId> targets = [];
    private readonly HashSet<CaptureId> choices = [];

    public FlowGraph(ControlFlowGraph graph)
    {
        Graph = graph;
        loops = new Loop?[graph.Blocks.Length];
        Returns = graph.Blocks.Count(block => block.FallThroughSuccessor?.Semantics == ControlFlowBranchSemantics.Return);

        var captured = new HashSet<CaptureId>();
        foreach (IOperation operation in OperationsIn(graph.Blocks))
        {
            if (operation is IFlowCaptureOperation capture && !captured.Add(capture.Id))
            {
                choices.Add(capture.Id);
            }
            else if (operation is IFlowCaptureReferenceOperation reference && VariableWrites.IsWholeWrite(reference))
            {
                targets.Add(reference.Id);
            }
        }

        // An inner loop's exit may be what leads back, though its body comes later.
        var open = new Stack<Loop>();
        foreach (BasicBlock block in graph.Blocks.Reverse())
        {
            int last = block.Predecessors.Select(branch => branch.Source.Ordinal).DefaultIfEmpty(-1).Max();
            while (last >= block.Ordinal && open.Count != 0 && open.Peek().Head <= last)
            {
                last = Math.Max(last, open.Pop().Last);
            }

            if (last >= block.Ordinal)
            {
                open.Push(loops[block.Ordinal] = new Loop(block.Ordinal, last));
            }
        }

        HasPlainLoops = loops
            .OfType<Loop>()
            .All(loop =>
                BlocksOf(loop.Head + 1, loop.Last).All(block => block.Predecessors.All(branch => loop.Contains(branch.Source.Ordinal)))
            );
    }

    public ControlFlowGraph Graph { get; }

    /// <summary>How many statements return a value.</summary>
    public int Returns { get; }

    /// <summary>Whether every loop is entered at its head alone. A <c>goto</c> can spoil that.</summary>
    public bool HasPlainLoops { get; }

    public int Exit => Graph.Blocks.Length - 1;

    public BasicBlock this[int block] => Graph.Blocks[block];

    public static IEnumerable<IOperation> OperationsIn(IEnumerable<BasicBlock> blocks) =>
        blocks.SelectMany(block => block.Operations.Append(block.BranchValue)).SelectMany(root => root.DescendantsAndSelf());

    /// <summary>Whether a flow capture stands for the target of an assignment.</summary>
    public bool IsTarget(CaptureId capture) => targets.Contains(capture);

    /// <summary>Whether a flow capture has several sources.</summary>
    public bool IsChoice(CaptureId capture) => choices.Contains(capture);

    /// <summary>Whether an expression is written to, at once or through a flow capture.</summary>
    public bool IsWrite(IOperation expression) =>
        VariableWrites.IsWrite(expression)
        || (VariableWrites.WidestPart(expression).Parent is IFlowCaptureOperation capture && IsTarget(capture.Id));

    public bool HasInnerLoop(Loop outer) => Array.FindIndex(loops, outer.Head + 1, outer.Last - outer.Head, loop => loop is not null) >= 0;

    public Loop? LoopAt(int block) => loops[block];

    public IEnumerable<BasicBlock> BlocksOf(int first, int last) => Enumerable.Range(first, last - first + 1).Select(block => this[block]);
}
