using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;
using Rankwise.Generators.Writing;

namespace Rankwise.LibraryGenerators;

/// <summary>Writes the Runtime's views on the stack, one struct for each rank, and the calls that run a kernel over rows of them.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class StackViewGenerator : IIncrementalGenerator
{
    private const string Inlined = "[`MethodImplAttribute(`MethodImplOptions.AggressiveInlining), SkipLocalsInit]";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context) =>
        context.RegisterSourceOutput(
            context.CompilationProvider.Select(static (compilation, _) => compilation.AssemblyName == "Rankwise"),
            static (output, isRuntime) =>
            {
                if (isRuntime)
                {
                    output.AddSource("Views.g.cs", File(WriteViews));
                    output.AddSource("Fused.g.cs", File(WriteRowCalls));
                }
            }
        );

    private static string File(Action<SourceWriter> write)
    {
        SourceWriter writer = new SourceWriter()
            .Lines(["using System.Runtime.InteropServices;", "using System.Runtime.Intrinsics;"])
            .Gap()
            .Line("namespace Rankwise.CompilerServices;");
        write(writer);
        return writer.Finish();
    }

    private static void WriteViews(SourceWriter writer)
    {
        for (int rank = 1; rank <= LibraryNames.MaxRank; rank++)
        {
            new StackViewWriter(writer, rank).Write();
        }
    }

    private static void WriteRowCalls(SourceWriter writer) =>
        writer
            .Gap()
            .Block("unsafe partial class Fused", () =>
            {
                for (int count = 1; count <= LibraryNames.MaxRowOperands; count++)
                {
                    WriteRowCalls(writer, [.. Enumerable.Range(0, count)]);
                }
            });

    private static void WriteRowCalls(SourceWriter writer, int[] operands)
    {
        const string Constraint = "where TKernel : struct, IKernel";
        string parameters = string.Join(", ", operands.Select(index => $"RowOperand o{index}"));

        void WriteBody(string count, int cursors, string call, params string[] ending) =>
            writer
                .Line($"int count = {count};")
                .Block($"fixed (byte* {string.Join(", ", operands.Select(index => $"p{index} = &o{index}.Origin"))})", () =>
                    writer
                        .Line($"`Unsafe.SkipInit(out InlineArray{Math.Max(cursors, 2)}<Cursor> memory);")
                        .Line("var cursors = (Cursor*)&memory;")
                        .Lines(operands.Select(index => $"cursors[{index}] = o{index}.PinnedAt(p{index}, count);"))
                        .Line($"{call}, cursors, {cursors}, count);")
                        .Lines(ArityGenerator.KeepAlive(operands))
                        .Lines(ending)
                );

        writer
            .Summary("Applies a kernel along one row, and writes to the last operand.")
            .Line(Inlined)
            .Block($"public static void Run<TKernel>(TKernel kernel, {parameters}) {Constraint}", () =>
                WriteBody($"o{operands[^1]}.Length", operands.Length, "RowPass.Run(ref kernel")
            );
        writer
            .Summary("Combines a kernel's results along one row.")
            .Line(Inlined)
            .Block($"public static T Reduce<TKernel, T>(TKernel kernel, Reduction<T> reduction, {parameters}) {Constraint}", () =>
                WriteBody(
                    operands.Aggregate("1", (length, index) => $"o{index}.Stretch({length})"),
                    operands.Length + 1,
                    "T result = RowPass.Reduce(ref kernel, reduction",
                    "return result;"
                )
            );
    }
}
