using System.Globalization;
using System.Text.RegularExpressions;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>The locals of a vector loop's frame that its statements use.</summary>
/// <param name="Tile">The tile.</param>
/// <param name="Columns">The first column of each vector in a step.</param>
/// <param name="Lanes">The number of lanes.</param>
/// <param name="WriteBail">Writes what hands the step to the scalar method.</param>
internal sealed record LoopFrame(string Tile, string[] Columns, string Lanes, Action WriteBail);

/// <summary>
/// Writes a graph's statements. A value gets a local if the user named it, if it is used twice or in another block, or if
/// its line would grow long; the others nest in their consumer's expression, as the user wrote them.
/// </summary>
internal sealed class StatementWriter
{
    private const int LongestNestedExpression = 70;

    private static readonly Regex LanePlaceholder = new(@"\{(\d+)\}|^@(\d+)|§(\w+)");

    private readonly SourceWriter writer;
    private readonly KernelGraph graph;
    private readonly int bits;
    private readonly NameAllocator names;
    private readonly Accesses rows;
    private readonly LoopFrame frame;
    private readonly ExpressionWriter expressions;
    private readonly int[] uses;

    /// <summary>For each node the loop or guard that it stands in: -1 for the step, and -2 for the prologue.</summary>
    private readonly int[] blocks;

    /// <summary>The values of guards that are needed behind them.</summary>
    private readonly HashSet<int> outlastGuards = [];

    private readonly HashSet<int> hasLocal = [];

    public StatementWriter(SourceWriter writer, KernelGraph graph, int bits, NameAllocator names, Accesses rows, LoopFrame frame)
    {
        (this.writer, this.graph, this.bits, this.names, this.rows, this.frame) = (writer, graph, bits, names, rows, frame);
        expressions = new ExpressionWriter(graph, bits, frame.Lanes, frame.Columns.Length);
        (uses, blocks) = (new int[graph.Nodes.Count], new int[graph.Nodes.Count]);
        Locate(graph.Prologue, -2);
        Locate(graph.Step, -1);
        for (int node = 0; node < graph.Nodes.Count; node++)
        {
            CountUses(node);
        }
    }

    private string Simd => $"`Simd{bits}";

    public void Write(IEnumerable<Statement> block)
    {
        foreach (Statement statement in block)
        {
            Write(statement, graph.Nodes[statement.Node]);
        }
    }

    private void Locate(IEnumerable<Statement> block, int owner)
    {
        foreach (Statement statement in block)
        {
            blocks[statement.Node] = owner;
            Locate(statement.Body, statement.Node);
        }
    }

    private void CountUses(int consumer)
    {
        GraphNode node = graph.Nodes[consumer];
        for (int position = 0; position < node.Arguments.Count; position++)
        {
            int argument = node.Arguments[position];

            // A loop's test is written into its header, and a variable's first value stands before it.
            bool isText =
                node.Op == Op.Loop || (ExpressionWriter.TakesScalar(node, position) && ExpressionWriter.IsLeaf(graph.Nodes[argument]));
            int block = node.Op == Op.Carried && position == 0 ? blocks[blocks[consumer]] : blocks[consumer];
            bool isShared =
                block != blocks[argument]
                || node.Op == Op.LaneCall
                || Accesses.IsStore(node.Op)
                || (node.Varies && !graph.Nodes[argument].Varies && frame.Columns.Length > 1);
            uses[argument] +=
                isText ? 0
                : isShared ? 2
                : 1;
            if (blocks[argument] >= 0 && graph.Nodes[blocks[argument]].Op == Op.Guard && block == blocks[blocks[argument]])
            {
                outlastGuards.Add(argument);
            }
        }
    }

    private void Write(Statement statement, GraphNode node)
    {
        int position = statement.Node;
        switch (node.Op)
        {
            case Op.Carried or Op.Part or Op.Object:
                break;
            case Op.AfterLoop:
                ForEachCopy(position, copy => expressions.Define(position, copy, expressions.Text(node.Arguments[0], copy)));
                break;
            case Op.Loop:
                WriteLoop(statement, node);
                break;
            case Op.Guard:
                WriteGuard(statement, node);
                break;
            case Op.Bail:
                writer.Block($"if ({expressions.Scalar(node.Arguments[0])})", frame.WriteBail).Gap();
                break;
            case Op.LaneCall:
                WriteLaneCall(position, node);
                break;
            case Op.LoadFields:
                ForEachCopy(position, copy => writer.Line(rows.Access(node, frame.Columns[copy], OutArguments(position, copy)) + ";"));
                break;
            case var op when Accesses.IsStore(op):
                ForEachCopy(position, copy =>
                    writer.Line(
                        rows.Access(node, frame.Columns[copy], [.. node.Arguments.Select(value => expressions.Text(value, copy))]) + ";"
                    )
                );
                break;
            case Op.TableStart:
                string start = names.Take(node.Name ?? "table");
                writer.Line($"ref readonly var {start} = ref {expressions.Text(position, 0)};");
                expressions.Define(position, 0, start);
                break;
            default:
                ForEachCopy(position, copy => WriteValue(position, node, copy));
                break;
        }
    }

    private void ForEachCopy(int node, Action<int> write)
    {
        for (int copy = 0; copy < expressions.CopiesOf(node); copy++)
        {
            write(copy);
        }
    }

    private void WriteValue(int position, GraphNode node, int copy)
    {
        if (uses[position] == 0)
        {
            return;
        }

        (string text, Precedence precedence) = node.Op switch
        {
            Op.Load or Op.LoadField or Op.LoadAt or Op.Counter or Op.Accumulator => (
                rows.Access(node, frame.Columns[copy], [.. node.Arguments.Select(expressions.Scalar)]),
                Precedence.Primary
            ),
            Op.Present => ($"{Simd}.First<{node.Type.Name}>({frame.Tile}.Columns - {frame.Columns[copy]})", Precedence.Primary),
            _ => expressions.Render(position, copy),
        };

        // A load comes before every store, whatever its consumer's place.
        bool isLiteral = node.Op is Op.Constant or Op.Zero or Op.One || node is { Op: Op.ScalarMask, Text: "true" or "false" };
        bool wantsLocal =
            node.Name is not null
            || uses[position] > 1
            || (copy == 0 ? text.Length > LongestNestedExpression : hasLocal.Contains(position))
            || Accesses.IsLoad(node.Op);
        if (outlastGuards.Contains(position))
        {
            writer.Line($"{expressions.Text(position, copy)} = {text};");
        }
        else if (wantsLocal && !isLiteral && !IsInLoopTest(position))
        {
            writer.Line($"var {Declare(position, copy)} = {text};");
        }
        else
        {
            expressions.Define(position, copy, text, precedence);
        }
    }

    /// <summary>Whether a node is part of the test in its loop's header, and of nothing else.</summary>
    private bool IsInLoopTest(int node) =>
        blocks[node] >= 0
        && graph.Nodes[blocks[node]] is { Op: Op.Loop, Arguments: [var test] }
        && uses[node] == 1
        && graph.Nodes[test].Arguments.Contains(node)
        && graph.Nodes[test].Op != Op.Carried;

    private string Declare(int node, int copy)
    {
        string local = names.Take(
            copy > 0 ? $"{expressions.Text(node, 0)}{(char)('A' + copy)}"
            : graph.Nodes[node].Name is { } name and not "_" ? name
            : DefaultName(node)
        );
        expressions.Define(node, copy, local);
        hasLocal.Add(node);
        return local;
    }

    private string DefaultName(int position)
    {
        GraphNode node = graph.Nodes[position];
        bool IsUsedBy(params Op[] ops) => graph.Nodes.Any(consumer => ops.Contains(consumer.Op) && consumer.Arguments.Contains(position));
        return IsUsedBy(Op.Store, Op.StoreField, Op.StoreFields, Op.Accumulate) ? "result"
            : node.Op == Op.Opaque ? "constant"
            : node.IsMask ? (node.IsScalar ? "condition" : "mask")
            : blocks[position] == -2 ? "invariant"
            : "value";
    }

    private IEnumerable<int> PartsOf(int whole) =>
        Enumerable
            .Range(whole, graph.Nodes.Count - whole)
            .Where(node => graph.Nodes[node] is { Op: Op.Part, Arguments: [var owner] } && owner == whole);

    private string[] OutArguments(int load, int copy)
    {
        string[] arguments = [.. Enumerable.Repeat("out _", int.Parse(graph.Nodes[load].Text!, CultureInfo.InvariantCulture))];
        foreach (int part in PartsOf(load))
        {
            arguments[graph.Nodes[part].Slot] = $"out var {Declare(part, copy)}";
        }

        return arguments;
    }

    private void WriteLoop(Statement loop, GraphNode node)
    {
        int[] variables = [.. loop.Body.Select(statement => statement.Node).Where(position => graph.Nodes[position].Op == Op.Carried)];
        string Argument(int variable, int index, int copy) =>
            graph.Nodes[variable].IsScalar
                ? expressions.Scalar(graph.Nodes[variable].Arguments[index])
                : expressions.Text(graph.Nodes[variable].Arguments[index], copy);

        writer.Gap();
        foreach (int variable in variables)
        {
            ForEachCopy(variable, copy =>
                writer.Line(
                    $"{(graph.Nodes[variable].IsScalar ? expressions.TypeOf(graph.Nodes[variable]) : "var")} {Declare(variable, copy)} = {Argument(variable, 0, copy)};"
                )
            );
        }

        writer
            .Block($"while ({expressions.Scalar(node.Arguments[0])})", () =>
            {
                Write(loop.Body);

                // One variable's next value may be another's present one.
                List<(string Variable, string Next)> steps = [];
                Array.ForEach(variables, variable =>
                    ForEachCopy(variable, copy => steps.Add((expressions.Text(variable, copy), Argument(variable, 1, copy))))
                );
                WriteSimultaneously(steps);
            })
            .Gap();
    }

    /// <summary>Assigns each variable only after its last use, and through a temporary where they go round in a circle.</summary>
    private void WriteSimultaneously(List<(string Variable, string Next)> steps)
    {
        static bool Mentions(string text, string name) => Regex.IsMatch(text, $@"(?<![\w@]){Regex.Escape(name)}(?!\w)");

        steps.RemoveAll(step => step.Variable == step.Next);
        while (steps.FindIndex(step => !steps.Exists(other => other != step && Mentions(other.Next, step.Variable))) is >= 0 and int free)
        {
            writer.Line($"{steps[free].Variable} = {steps[free].Next};");
            steps.RemoveAt(free);
        }

        if (steps.Count != 0)
        {
            writer.Line(
                $"({string.Join(", ", steps.Select(step => step.Variable))}) = ({string.Join(", ", steps.Select(step => step.Next))});"
            );
        }
    }

    private void WriteGuard(Statement guard, GraphNode node)
    {
        writer.Gap();
        foreach (int value in guard.Body.Select(statement => statement.Node).Where(outlastGuards.Contains))
        {
            ForEachCopy(value, copy => writer.Line($"{expressions.TypeOf(graph.Nodes[value])} {Declare(value, copy)} = default;"));
        }

        writer.Block($"if ({expressions.Scalar(node.Arguments[0])})", () => Write(guard.Body)).Gap();
    }

    private void WriteLaneCall(int position, GraphNode node)
    {
        Dictionary<int, int> parts = PartsOf(position).ToDictionary(part => graph.Nodes[part].Slot);
        (string pending, string lane) = (names.Take("pending"), names.Take("lane"));
        Dictionary<string, string> locals = [];

        // A vector whose lanes are written lives in memory, so the rest of the body gets a copy.
        Dictionary<int, string> buffers = parts.ToDictionary(part => part.Key, _ => names.Take("byLane"));
        string Fill(Match match) =>
            match.Groups[1].Success ? expressions.Lane(node.Arguments[int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)], lane)
            : match.Groups[2].Success
                ? (
                    buffers.TryGetValue(int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture), out string? buffer)
                        ? $"{Simd}.At(ref {buffer}, {lane})"
                        : "_"
                )
            : locals.TryGetValue(match.Value, out string? local) ? local
            : locals[match.Value] = names.Take(match.Groups[3].Value);

        writer.Gap().Lines(parts.Select(part => $"{expressions.TypeOf(graph.Nodes[part.Value])} {buffers[part.Key]} = default;"));
        writer.Block(
            $"for (ulong {pending} = {Simd}.Bits({expressions.Text(node.Arguments[0], 0)}, {frame.Lanes}); {pending} != 0; {pending} &= {pending} - 1)",
            () =>
                writer
                    .Line($"int {lane} = `BitOperations.TrailingZeroCount({pending});")
                    .Lines(node.Text!.Split('\n').Select(line => LanePlaceholder.Replace(line, Fill)))
        );
        writer.Gap().Lines(parts.Select(part => $"var {Declare(part.Value, 0)} = {buffers[part.Key]};"));
    }
}
