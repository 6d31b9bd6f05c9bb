using System.Globalization;
using System.Text.RegularExpressions;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>Turns a graph's nodes into C# expressions, and remembers those that have a local.</summary>
/// <param name="graph">The graph.</param>
/// <param name="bits">The width of the vectors.</param>
/// <param name="lanes">The local that holds the number of lanes.</param>
/// <param name="copies">How many vectors one step computes. Only nodes that vary have an expression for each.</param>
internal sealed class ExpressionWriter(KernelGraph graph, int bits, string lanes, int copies)
{
    private static readonly Regex Placeholder = new(@"\{(\d+|[TALX])\}|\$[VS]");

    private readonly Dictionary<(int Node, int Copy), (string Text, Precedence Precedence)> written = [];

    public int CopiesOf(int node) => graph.Nodes[node].Varies ? copies : 1;

    /// <summary>From now on, a node is this text.</summary>
    public void Define(int node, int copy, string text, Precedence precedence = Precedence.Primary) =>
        written[(node, copy)] = (text, precedence);

    /// <summary>A node in its own form, vector or scalar.</summary>
    public string Text(int node, int copy) => Of(node, copy).Text;

    /// <summary>A node that is a scalar, or a leaf that can be one.</summary>
    public string Scalar(int node) => IsLeaf(graph.Nodes[node]) ? graph.Nodes[node].Text! : Text(node, 0);

    /// <summary>One lane of a node in any form. A uniform vector may have fewer lanes than a step, and all of them are alike.</summary>
    public string Lane(int node, string lane) =>
        IsLeaf(graph.Nodes[node]) || graph.Nodes[node].IsScalar
            ? Scalar(node)
            : $"{Operand(node, 0, Precedence.Unary, 0, 1)}[{(graph.Nodes[node].Varies ? lane : "0")}]";

    public string TypeOf(GraphNode node) =>
        !node.IsScalar ? $"`Vector{bits}<{node.Type.Name}>"
        : node.IsMask ? "bool"
        : node.Type.Name;

    public static bool IsLeaf(GraphNode node) => node.Op is Op.Constant or Op.Scalar or Op.ScalarMask or Op.Object;

    /// <summary>Whether a node reads an argument as a plain value.</summary>
    public static bool TakesScalar(GraphNode node, int position) =>
        node.Op is not (Op.Any or Op.FirstLane)
        && (node.IsScalar || OperationTable.TakesScalar(node.Op, position) || (node.Op == Op.LaneCall && position > 0));

    public (string Text, Precedence Precedence) Render(int position, int copy)
    {
        GraphNode node = graph.Nodes[position];
        (string template, Precedence precedence) = FormOf(node);
        string Argument(int index) =>
            TakesScalar(node, index) && IsLeaf(graph.Nodes[node.Arguments[index]])
                ? Parenthesized(graph.Nodes[node.Arguments[index]].Text!, precedence)
                : Operand(node.Arguments[index], copy, precedence, index, node.Arguments.Count);

        string text = Placeholder.Replace(template, match => match.Value switch
            {
                "$V" => $"`Vector{bits}",
                "$S" => $"`Simd{bits}",
                "{T}" => node.Type.Name,
                "{A}" => graph.Nodes[node.Arguments[0]].Type.Name,
                "{L}" => lanes,
                "{X}" => node.Text!,
                _ => node.Op == Op.Any
                    ? EveryCopy(node.Arguments[0])
                    : Argument(int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)),
            });

        // A conversion fills only the low lanes, and a uniform value must fill them all.
        return (
            !node.Varies && !node.IsScalar && OperationTable.Of(node.Op).ChangesWidth ? $"`Vector{bits}.Create({text}[0])" : text,
            precedence
        );
    }

    private static string Parenthesized(string leaf, Precedence consumer) =>
        consumer != Precedence.Primary && leaf[0] == '-' ? $"({leaf})" : leaf;

    private string EveryCopy(int node) =>
        CopiesOf(node) == 1
            ? Text(node, 0)
            : string.Join(" | ", Enumerable.Range(0, copies).Select(copy => Operand(node, copy, Precedence.Or, copy, 2)));

    private (string Text, Precedence Precedence) Of(int node, int copy) =>
        written.TryGetValue((node, graph.Nodes[node].Varies ? copy : 0), out var known) ? known : Render(node, copy);

    private (string Template, Precedence Precedence) FormOf(GraphNode node)
    {
        Operation operation = OperationTable.Of(node.Op);
        return node.Op switch
        {
            Op.Object => ("{X}", Precedence.Primary),
            Op.ScalarCall => (node.Text!, Precedence.Primary),
            Op.Any => ("$S.Any({0}, {L})", Precedence.Primary),
            Op.FirstLane => (node.IsMask ? "$S.Any({0}, 1)" : "$V.ToScalar({0})", Precedence.Primary),
            Op.Broadcast when node.IsMask => ("$S.Mask<{T}>({0})", Precedence.Primary),
            Op.TableStart => ("`Tables.Start<{X}>({0})", Precedence.Primary),
            Op.Read => ("`Tables.Read<{X}>(in {0}, {1}, {2})", Precedence.Primary),
            _ when node.IsScalar => ScalarForm(node, operation),
            _ when operation.Fallback is not null && node.Type.Kind != LaneKind.Float => (operation.Fallback, Precedence.Primary),
            _ => (operation.Vector, operation.Precedence),
        };
    }

    private (string Template, Precedence Precedence) ScalarForm(GraphNode node, Operation operation)
    {
        string template = node.IsMask && graph.Nodes[node.Arguments[0]].IsMask ? operation.Logical! : operation.Scalar!;
        return node.Op switch
        {
            Op.Min or Op.Max => (template, Precedence.Primary),
            Op.Convert or Op.Reinterpret or Op.ConvertMask or Op.Not => (template, Precedence.Unary),
            _ => (template, Precedence.Loose),
        };
    }

    /// <summary>An argument, in parentheses where C# would otherwise regroup it or a reader might.</summary>
    private string Operand(int argument, int copy, Precedence consumer, int position, int count)
    {
        (string text, Precedence own) = Of(argument, copy);
        bool isBare =
            consumer == Precedence.Primary
            || own == Precedence.Primary
            || (count >= 2 && own == consumer && own != Precedence.Loose && position == 0)
            || (count >= 2 && own > consumer && (own == Precedence.Unary || consumer >= Precedence.Additive));
        return isBare ? text : $"({text})";
    }
}
