using System.Globalization;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>Writes a kernel's loop for one vector width.</summary>
internal sealed class VectorLoopWriter
{
    // From a chain of this cost on, the processor no longer overlaps one step with the next by itself.
    private const int LongChain = 64;

    // The JIT stops keeping values in registers in a method with very many.
    private const int MostCostToDouble = 400;

    private readonly SourceWriter writer;
    private readonly KernelModel kernel;
    private readonly KernelGraph graph;
    private readonly int bits;
    private readonly NameAllocator names;
    private readonly ExpressionWriter expressions;
    private readonly LaneType[] widest;
    private readonly string tile;
    private readonly string row;
    private readonly string column;
    private readonly string lanes;
    private readonly string[] columns;
    private readonly SortedDictionary<int, string> rows = [];

    public VectorLoopWriter(SourceWriter writer, KernelModel kernel, KernelGraph graph, int bits)
    {
        (this.writer, this.kernel, this.graph, this.bits) = (writer, kernel, graph, bits);
        names = kernel.LocalNames(kernel.Parameters);
        (tile, row, column, lanes) = (names.Take("tile"), names.Take("row"), names.Take("i"), names.Take("lanes"));
        columns = HasLongChain(graph) ? [column, names.Take("j")] : [column];
        expressions = new ExpressionWriter(writer, graph, bits, names, lanes, columns.Length);
        widest = [.. graph.WidestTypes];
    }

    private string Vector => $"`Vector{bits}";

    private string Simd => $"`Simd{bits}";

    private string Step => widest is [{ Size: not 0 }] ? lanes : $"(nuint){lanes}";

    public void Write()
    {
        // Inlined into a caller, the loop would use up the JIT's budget, and its own helpers would stay calls.
        writer.Gap().Line("[`MethodImplAttribute(`MethodImplOptions.NoInlining | `MethodImplOptions.AggressiveOptimization)]");
        writer.Block($"public void Run{bits}(`Tile {tile})", () =>
        {
            writer.Line(
                widest is [{ Size: not 0 } only]
                    ? $"const int {lanes} = {bits / 8 / only.Size};"
                    : $"int {lanes} = {widest.Select(type => $"{Vector}<{type.Name}>.Count").Aggregate((one, other) => $"`Math.Min({one}, {other})")};"
            );
            expressions.WriteInvariants();
            DeclareRows();
            writer.Block($"for (int {row} = 0; ; {row}++)", () =>
            {
                writer.Block(
                    $"for (nuint {column} = 0; {column} < {tile}.Columns; {column} += {(columns.Length == 1 ? "" : "2 * ")}{Step})",
                    WriteBody
                );
                writer.Gap().Line($"if ({row} == {tile}.Rows - 1) return;");
                foreach (KeyValuePair<int, string> operand in rows)
                {
                    writer.Line($"{operand.Value} = ref {tile}.Below(ref {operand.Value}, {operand.Key});");
                }
            });
        });
    }

    private static int OperandOf(GraphNode load) => int.Parse(load.Text!, CultureInfo.InvariantCulture);

    private static bool HasLongChain(KernelGraph graph)
    {
        int[] costs = [.. graph.Nodes.Select(node => node.Varies ? OperationTable.Of(node.Op).Cost : 0)];
        var chains = new List<int>();
        foreach (GraphNode node in graph.Nodes)
        {
            chains.Add(costs[chains.Count] + node.Arguments.Select(argument => chains[argument]).DefaultIfEmpty().Max());
        }

        return graph.Failure < 0 && chains.Max() >= LongChain && costs.Sum() <= MostCostToDouble;
    }

    private void DeclareRows()
    {
        var used = graph
            .Nodes.Where(node => node.Op == Op.Load)
            .Select(node => (Operand: OperandOf(node), node.Type))
            .Concat(graph.Stores.Select(store => (store.Operand, graph.Nodes[store.Node].Type)));
        foreach ((int operand, LaneType type) in used.Distinct().OrderBy(entry => entry.Operand))
        {
            rows[operand] = names.Take((kernel.Arrays.ElementAtOrDefault(operand)?.Name ?? "result") + "Row");
            writer.Line($"ref {type.Name} {rows[operand]} = ref {tile}.Start<{type.Name}>({operand});");
        }
    }

    private bool FillsVector(LaneType type) => widest is [var only] && (only == type || (only.Size != 0 && only.Size == type.Size));

    private void WriteBody()
    {
        if (columns is [_, var second])
        {
            writer
                .Line("// Two vectors at a time fill the waits in this long chain. An odd last one is computed twice.")
                .Line($"nuint {second} = `Math.Min({column} + {Step}, {tile}.Columns - {Step});");
        }

        expressions.WriteVarying(
            (load, copy) =>
                FillsVector(load.Type)
                    ? $"{Vector}.LoadUnsafe(ref {rows[OperandOf(load)]}, {columns[copy]})"
                    : $"{Simd}.Load(ref {rows[OperandOf(load)]}, {columns[copy]}, {lanes})"
        );

        if (graph.Failure >= 0)
        {
            writer
                .Block($"if ({Simd}.Any({expressions[graph.Failure]}, {lanes}))", () =>
                    writer
                        .Line("// The scalar method throws at one of these elements. Let it.")
                        .Line($"RunScalar({tile}, {row}, {column}, {column} + {Step});")
                        .Line("continue;")
                )
                .Gap();
        }

        foreach ((GraphStore store, int copy) in graph.Stores.SelectMany(store => columns.Select((_, copy) => (store, copy))))
        {
            writer.Line(
                FillsVector(graph.Nodes[store.Node].Type)
                    ? $"{Vector}.StoreUnsafe({expressions[store.Node, copy]}, ref {rows[store.Operand]}, {columns[copy]});"
                    : $"{Simd}.Store({expressions[store.Node, copy]}, ref {rows[store.Operand]}, {columns[copy]}, {lanes});"
            );
        }
    }
}
