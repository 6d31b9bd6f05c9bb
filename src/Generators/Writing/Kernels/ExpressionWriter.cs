using System.Globalization;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>
/// Turns a graph's nodes into C#. A value gets a local if the user named it, if it is used twice, or if
/// its line would grow long; the others nest in their consumer's expression, as the user wrote them.
/// </summary>
internal sealed class ExpressionWriter
{
    private const int LongestNestedExpression = 70;

    private readonly SourceWriter writer;
    private readonly KernelGraph graph;
    private readonly int bits;
    private readonly NameAllocator names;
    private readonly string lanes;
    private readonly int[] uses;

    /// <summary>The nodes' expressions, for each vector that one step of the loop computes.</summary>
    private readonly (string Text, Precedence Precedence)[][] copies;

    private (string Text, Precedence Precedence)[] written;

    public ExpressionWriter(SourceWriter writer, KernelGraph graph, int bits, NameAllocator names, string lanes, int vectorsPerStep)
    {
        (this.writer, this.graph, this.bits, this.names, this.lanes) = (writer, graph, bits, names, lanes);
        copies = [.. Enumerable.Range(0, vectorsPerStep).Select(_ => new (string, Precedence)[graph.Nodes.Count])];
        written = copies[0];

        // A use inside the loop of a value from outside it, and any output, counts as many.
        uses = new int[graph.Nodes.Count];
        foreach (GraphNode node in graph.Nodes)
        {
            for (int position = 0; position < node.Arguments.Count; position++)
            {
                GraphNode argument = graph.Nodes[node.Arguments[position]];
                bool isScalarUse = TakesScalar(node, position) && argument.Op is Op.Constant or Op.Scalar;
                uses[node.Arguments[position]] +=
                    isScalarUse ? 0
                    : node.Varies == argument.Varies ? 1
                    : 2;
            }
        }

        foreach (int output in graph.Stores.Select(store => store.Node).Append(graph.Failure).Where(output => output >= 0))
        {
            uses[output] += 2;
        }
    }

    /// <summary>The expression for a node that has been written.</summary>
    public string this[int node, int copy = 0] => copies[copy][node].Text;

    public void WriteInvariants()
    {
        foreach (int position in Needed(varying: false))
        {
            Write(position, Render(graph.Nodes[position]));
            Array.ForEach(copies, copy => copy[position] = written[position]);
        }
    }

    /// <summary>Writes the loop's statements. Those of its vectors alternate.</summary>
    public void WriteVarying(Func<GraphNode, int, string> load)
    {
        foreach (int position in Needed(varying: true))
        {
            GraphNode node = graph.Nodes[position];
            for (int copy = 0; copy < copies.Length; copy++)
            {
                written = copies[copy];
                Write(position, node.Op == Op.Load ? (load(node, copy), Precedence.Primary) : Render(node));
            }
        }
    }

    private static bool TakesScalar(GraphNode node, int position) =>
        node.Op == Op.ScalarCall || (position == 1 && node.Op is Op.ShiftLeft or Op.ShiftRight or Op.ShiftRightUnsigned);

    private IEnumerable<int> Needed(bool varying) =>
        Enumerable.Range(0, graph.Nodes.Count).Where(position => graph.Nodes[position].Varies == varying && uses[position] != 0);

    private void Write(int position, (string Text, Precedence Precedence) expression)
    {
        GraphNode node = graph.Nodes[position];
        written[position] = expression;
        bool isLiteral = node.Op is Op.Constant or Op.Zero or Op.One;
        if (!isLiteral && (node.Name is not null || uses[position] > 1 || expression.Text.Length > LongestNestedExpression))
        {
            string local = names.Take(node.Name is null or "_" ? DefaultName(position) : node.Name);
            writer.Line($"var {local} = {expression.Text};");
            written[position] = (local, Precedence.Primary);
        }
    }

    private string DefaultName(int position) =>
        position == graph.Failure ? "throws"
        : graph.Stores.Any(store => store.Node == position) ? "result"
        : OperationTable.Of(graph.Nodes[position].Op).IsCondition ? "mask"
        : graph.Nodes[position].Op == Op.Opaque ? "constant"
        : graph.Nodes[position].Varies ? "value"
        : "invariant";

    private (string Text, Precedence Precedence) Render(GraphNode node)
    {
        Operation operation = OperationTable.Of(node.Op);
        bool fallsBack = operation.Fallback is not null && node.Type.Kind != LaneKind.Float;
        Precedence precedence = fallsBack ? Precedence.Primary : operation.Precedence;
        string[] arguments =
        [
            .. node.Arguments.Select(
                (argument, position) =>
                    TakesScalar(node, position) ? Scalar(argument) : Operand(argument, precedence, position, node.Arguments.Count)
            ),
        ];

        string template = (fallsBack ? operation.Fallback! : operation.Vector)
            .Replace("$V", $"`Vector{bits}")
            .Replace("$S", $"`Simd{bits}")
            .Replace("{T}", node.Type.Name)
            .Replace("{L}", lanes)
            .Replace("{A}", arguments.Length == 0 ? "" : graph.Nodes[node.Arguments[0]].Type.Name)
            .Replace("{X}", node.Op == Op.ScalarCall ? $"{node.Text}({string.Join(", ", arguments)})" : node.Text);
        string text = string.Format(CultureInfo.InvariantCulture, template, arguments);

        // A conversion fills only the low lanes, and a value from outside the loop must fill them all.
        bool mayLeaveLanesOut = !node.Varies && node.Op is Op.Convert or Op.ConvertSaturating or Op.ConvertTruncating or Op.ConvertMask;
        return (mayLeaveLanesOut ? $"`Vector{bits}.Create({text}[0])" : text, precedence);
    }

    private string Scalar(int argument) =>
        graph.Nodes[argument] is { Op: Op.Constant or Op.Scalar } leaf ? leaf.Text! : $"{Operand(argument, Precedence.Unary, 0, 1)}[0]";

    /// <summary>An argument, in parentheses where C# would otherwise regroup it or a reader might.</summary>
    private string Operand(int argument, Precedence consumer, int position, int count)
    {
        (string text, Precedence own) = written[argument];
        bool isBare =
            consumer == Precedence.Primary
            || own == Precedence.Primary
            || (count == 2 && own == consumer && position == 0)
            || (count == 2 && own > consumer && (own == Precedence.Unary || consumer >= Precedence.Additive));
        return isBare ? text : $"({text})";
    }
}
