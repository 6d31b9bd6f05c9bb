using Rankwise.Generators.Models;
using Rankwise.Generators.Writing.Kernels;

namespace Rankwise.Generators.Writing.Twins;

/// <summary>Writes a specialized loop's vector form: a method that tests for overlap, and the loop at each width.</summary>
internal sealed class LanesWriter(SourceWriter writer, LanesModel loop)
{
    private const string Stop = "Stop";

    private readonly KernelGraph graph = loop.Graph;

    // A total that the lanes add up waits for itself, as a long chain does.
    private readonly bool isDoubled =
        loop.Accumulators.All(total => total.Combine != Op.AddInOrder)
        && (loop.Graph.HasLongChain() || loop.Accumulators.Any(total => !total.Type.IsInteger));

    private string Count => loop.Names.Count;

    private string Lanes => loop.Names.Lanes;

    public void Write()
    {
        writer
            .Gap()
            .Line("// Runs as many of the next turns as it safely can, and returns their number.")
            .Line("[`MethodImplAttribute(`MethodImplOptions.AggressiveInlining)]")
            .Block(Header(loop.Name, loop.ForeignOverlapTests.Count == 0 ? "" : $", bool {loop.Names.AreApart}"), Unchecked(WriteChoice));
        foreach (int bits in GraphText.VectorWidths)
        {
            writer
                .Gap()
                .Line("[`MethodImplAttribute(`MethodImplOptions.NoInlining | `MethodImplOptions.AggressiveOptimization)]")
                .Block(Header($"{loop.Name}_{bits}"), Unchecked(() => WriteLoop(bits)));
        }
    }

    private Action Unchecked(Action write) => graph.NeedsUnchecked ? () => writer.Block("unchecked", write) : write;

    private string Header(string name, string more = "") =>
        $"private static int {name}{loop.Generics.List()}({string.Join(", ", loop.Parameters.Select(parameter => parameter.Declaration))}{more}){loop.Generics.Where()}";

    private void WriteChoice()
    {
        string Call(int bits) =>
            $"{loop.Name}_{bits}{loop.Generics.List()}({string.Join(", ", loop.Parameters.Select(parameter => parameter.Argument))})";

        string whole = $"{Count} &= {(isDoubled && loop.Accumulators.Count != 0 ? "-2 * " : "-")}{Lanes};";
        writer.Line($"int {Lanes} = `Loops.Lanes({graph.WidestElement()});").Line($"if ({Count} < {Lanes} || {Lanes} == 0) return 0;");
        if (loop.OverlapTests.Concat(loop.ForeignOverlapTests).Any(test => test.Contains(loop.Names.Window)))
        {
            writer.Line($"int {loop.Names.Window} = {(isDoubled ? "2 * " : "")}{Lanes};");
        }

        writer.Lines(loop.OverlapTests);
        if (loop.ForeignOverlapTests.Count != 0)
        {
            writer
                .Block($"if (!{loop.Names.AreApart})", () => writer.Lines(loop.ForeignOverlapTests).Lines(loop.IsRepeatable ? [whole] : []))
                .Gap();
        }

        writer
            .Lines(loop.IsRepeatable ? [] : [whole])
            .Line($"if ({Count} == 0) return 0;")
            .Line($"return `Vector512.IsHardwareAccelerated ? {Call(512)}")
            .Line($"    : `Vector256.IsHardwareAccelerated ? {Call(256)}")
            .Line($"    : {Call(128)};");
    }

    private void WriteLoop(int bits)
    {
        var names = new NameAllocator([.. loop.Parameters.Select(parameter => parameter.Name), .. loop.Generics.Parameters, Lanes]);
        (string done, string last, string step) = (names.Take("done"), names.Take("last"), graph.LaneStep(Lanes));
        string[] turns = isDoubled ? [done, names.Take("second")] : [done];
        string[] columns = loop.Step > 0 ? turns : [.. turns.Select(_ => names.Take("column"))];
        var accesses = new StreamAccesses(loop, bits, columns, names);
        var statements = new StatementWriter(
            writer,
            graph,
            bits,
            names,
            accesses,
            new LoopFrame("", columns, Lanes, () => writer.Line($"goto {Stop};"))
        );

        writer.Line(graph.LanesDeclaration(Lanes, bits));
        statements.Write(graph.Prologue);
        writer
            .Lines(accesses.Declarations())
            .Line($"nuint {done} = 0, {last} = (nuint)({Count} - {Lanes});")
            .Block("while (true)", () =>
            {
                // A loop that counts down has its last turn in the first lane.
                writer
                    .Lines(isDoubled ? [$"nuint {turns[1]} = `Math.Min({done} + {step}, {last});"] : [])
                    .Lines(loop.Step > 0 ? [] : columns.Select((column, copy) => $"nuint {column} = 1 - ({turns[copy]} + {step});"));
                statements.Write(graph.Step);
                writer.Gap().Line($"{done} += {(isDoubled ? "2 * " : "")}{step};");
                if (loop.IsRepeatable)
                {
                    writer
                        .Line($"if ({done} <= {last}) continue;")
                        .Line($"if ({done} >= (nuint){Count}) break;")
                        .Line($"{done} = {last}; // The last vector overlaps the one before.");
                }
                else
                {
                    writer.Line($"if ({done} > {last}) break;");
                }
            })
            .Gap();
        bool mayStop = graph.Nodes.Any(node => node.Op == Op.Bail);
        writer
            .Lines(mayStop ? [$"{done} = (nuint){Count};", $"{Stop}:"] : [])
            .Lines(accesses.Folds())
            .Line($"return {(mayStop ? $"(int){done}" : Count)};");
    }
}
