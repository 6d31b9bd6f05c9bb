using System.Globalization;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>Writes a kernel's loop for one vector width.</summary>
internal sealed class VectorLoopWriter
{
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
    private readonly Dictionary<int, string> rows = [];

    public VectorLoopWriter(SourceWriter writer, KernelModel kernel, KernelGraph graph, int bits)
    {
        (this.writer, this.kernel, this.graph, this.bits) = (writer, kernel, graph, bits);
        IEnumerable<string> parameters = kernel.Parameters.Select(parameter => KernelText.Plain(parameter.Name));
        names = new NameAllocator(kernel.TakenNames.Except(parameters).Concat(kernel.Uniforms.Select(uniform => uniform.FieldName)).Append("RunScalar"));
        (tile, row, column, lanes) = (names.Take("tile"), names.Take("row"), names.Take("i"), names.Take("lanes"));
        expressions = new ExpressionWriter(writer, graph, bits, names);
        widest = [.. graph.WidestTypes];
    }

    private string Vector => $"`Vector{bits}";

    private string Simd => $"`Simd{bits}";

    private string Step => widest is [{ Size: not 0 }] ? lanes : $"(nuint){lanes}";

    public void Write()
    {
        writer.Gap().Line("[`MethodImplAttribute(`MethodImplOptions.AggressiveOptimization)]");
        writer.Block($"public void Run{bits}(`Tile {tile})", () =>
        {
            writer.Line(widest is [{ Size: not 0 } only]
                ? $"const int {lanes} = {bits / 8 / only.Size};"
                : $"int {lanes} = {widest.Select(type => $"{Vector}<{type.Name}>.Count").Aggregate((one, other) => $"`Math.Min({one}, {other})")};");
            expressions.WriteInvariants();
            writer.Block($"for (int {row} = 0; {row} < {tile}.Rows; {row}++)", () =>
            {
                DeclareRows();
                writer.Block($"for (nuint {column} = 0; {column} < {tile}.Columns; {column} += {Step})", WriteBody);
            });
        });
    }

    private static int OperandOf(GraphNode load) => int.Parse(load.Text!, CultureInfo.InvariantCulture);

    private void DeclareRows()
    {
        var used = graph.Nodes.Where(node => node.Op == Op.Load).Select(node => (Operand: OperandOf(node), node.Type))
            .Concat(graph.Stores.Select(store => (store.Operand, graph.Nodes[store.Node].Type)));
        foreach ((int operand, LaneType type) in used.Distinct().OrderBy(entry => entry.Operand))
        {
            rows[operand] = names.Take((kernel.Arrays.ElementAtOrDefault(operand)?.Name ?? "result") + "Row");
            writer.Line($"ref {type.Name} {rows[operand]} = ref {tile}.Start<{type.Name}>({operand}, {row});");
        }
    }

    private bool FillsVector(LaneType type) => widest is [var only] && (only == type || (only.Size != 0 && only.Size == type.Size));

    private void WriteBody()
    {
        expressions.WriteVarying(load => FillsVector(load.Type)
            ? $"{Vector}.LoadUnsafe(ref {rows[OperandOf(load)]}, {column})"
            : $"{Simd}.Load(ref {rows[OperandOf(load)]}, {column}, {lanes})");

        if (graph.Failure >= 0)
        {
            writer.Block($"if ({Simd}.Any({expressions[graph.Failure]}, {lanes}))", () => writer
                .Line("// The scalar method throws at one of these elements. Let it.")
                .Line($"RunScalar({tile}, {row}, {column}, {column} + {Step});")
                .Line("continue;"))
                .Gap();
        }

        foreach (GraphStore store in graph.Stores)
        {
            writer.Line(FillsVector(graph.Nodes[store.Node].Type)
                ? $"{Vector}.StoreUnsafe({expressions[store.Node]}, ref {rows[store.Operand]}, {column});"
                : $"{Simd}.Store({expressions[store.Node]}, ref {rows[store.Operand]}, {column}, {lanes});");
        }
    }
}
