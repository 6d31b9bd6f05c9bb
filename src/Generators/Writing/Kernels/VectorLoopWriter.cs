using Rankwise.Generators.Models;

namespace Rankwise.Generators.Writing.Kernels;

/// <summary>Writes a kernel's loop over a tile, for one vector width.</summary>
internal sealed class VectorLoopWriter
{
    private readonly SourceWriter writer;
    private readonly KernelGraph graph;
    private readonly int bits;

    private readonly OperandRows rows;
    private readonly StatementWriter statements;
    private readonly string tile;
    private readonly string row;
    private readonly string lanes;
    private readonly string[] columns;

    /// <summary>The label that an inner loop jumps to when a lane throws. Without one, the scalar method is called on the spot.</summary>
    private readonly string? throws;

    public VectorLoopWriter(SourceWriter writer, KernelModel kernel, KernelGraph graph, int bits)
    {
        (this.writer, this.graph, this.bits) = (writer, graph, bits);
        NameAllocator names = kernel.LocalNames(kernel.Parameters);
        (tile, row, string column, lanes) = (names.Take("tile"), names.Take("row"), names.Take("i"), names.Take("lanes"));
        columns = graph.HasLongChain() ? [column, names.Take("j")] : [column];
        throws =
            graph.Nodes.Count(node => node.Op == Op.Bail)
            > Math.Min(1, graph.Step.Count(statement => graph.Nodes[statement.Node].Op == Op.Bail))
                ? "Throws"
                : null;
        rows = new OperandRows(kernel, graph, bits, lanes, names);
        statements = new StatementWriter(writer, graph, bits, names, rows, new LoopFrame(tile, columns, lanes, WriteBail));
    }

    private string Step => graph.LaneStep(lanes);

    public void Write()
    {
        // Inlined into a caller, the loop would use up the JIT's budget, and its own helpers would stay calls.
        writer.Gap().Line("[`MethodImplAttribute(`MethodImplOptions.NoInlining | `MethodImplOptions.AggressiveOptimization)]");
        writer.Block($"public void Run{bits}(`Tile {tile})", graph.NeedsUnchecked ? () => writer.Block("unchecked", WriteTile) : WriteTile);
    }

    private void WriteTile()
    {
        writer.Line(graph.LanesDeclaration(lanes, bits));
        statements.Write(graph.Prologue);
        writer
            .Lines(rows.Declarations(tile))
            .Block($"for (int {row} = 0; ; {row}++)", () =>
            {
                writer.Block(
                    $"for (nuint {columns[0]} = 0; {columns[0]} < {tile}.Columns; {columns[0]} += {(columns.Length == 1 ? "" : "2 * ")}{Step})",
                    WriteStep
                );
                writer.Gap().Line($"if ({row} == {tile}.Rows - 1) return;").Lines(rows.StepsDown(tile));
            });
    }

    private void WriteStep()
    {
        if (columns is [var first, var second])
        {
            writer
                .Line("// Two vectors at a time fill the waits in this long chain. An odd last one is computed twice.")
                .Line($"nuint {second} = `Math.Min({first} + {Step}, {tile}.Columns - {Step});");
        }

        statements.Write(graph.Step);
        if (throws is not null)
        {
            writer.Line("continue;").Gap().Line($"{throws}:");
            WriteScalarStep();
        }
    }

    private void WriteBail()
    {
        if (throws is null)
        {
            WriteScalarStep();
        }

        writer.Line(throws is null ? "continue;" : $"goto {throws};");
    }

    private void WriteScalarStep()
    {
        string end = $"{columns[^1]} + {Step}";
        writer
            .Line("// The scalar method throws at one of these elements. Let it.")
            .Line($"RunScalar({tile}, {row}, {columns[0]}, {(graph.HasSideEffects ? $"`Math.Min({end}, {tile}.Columns)" : end)});");
    }
}
