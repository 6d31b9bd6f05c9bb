using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;
using Rankwise.Generators.Writing;

namespace Rankwise.LibraryGenerators;

/// <summary>Generates the parts of the Runtime that exist once per rank, or once per number of operands.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ArityGenerator : IIncrementalGenerator
{
    private const string Hidden = "Called by generated code only.";

    // Inlined, operands stay in registers instead of being copied to the stack.
    private const string Inlined = "[`MethodImplAttribute(`MethodImplOptions.AggressiveInlining), SkipLocalsInit]";

    // Beyond this, the loop's own work hides the cost of a call that is not inlined.
    private const int MostDenseOperands = 8;

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context) =>
        context.RegisterSourceOutput(
            context.CompilationProvider.Select(static (compilation, _) => compilation.AssemblyName == "Rankwise"),
            static (output, isRuntime) =>
            {
                if (isRuntime)
                {
                    output.AddSource("IUpToRank.g.cs", RankInterfaces());
                    output.AddSource("KernelCall.g.cs", KernelCalls());
                }
            }
        );

    private static string RankInterfaces()
    {
        SourceWriter writer = new SourceWriter().Line("namespace Rankwise;");
        for (int rank = 0; rank <= LibraryNames.MaxRank; rank++)
        {
            writer
                .Summary(
                    $"An array whose class has a rank of at most {rank}. Overloads on these interfaces know the rank of their result. Only generated classes implement them."
                )
                .Line("/// <typeparam name=\"T\">The element type.</typeparam>")
                .Line("[`EditorBrowsableAttribute(`EditorBrowsableState.Never)]")
                .Line($"public interface IUpToRank{rank}<T>{(rank < LibraryNames.MaxRank ? $" : IUpToRank{rank + 1}<T>" : "")};");
        }

        return writer.Finish();
    }

    /// <summary>Only a <c>fixed</c> statement pins cheaply, and it takes a fixed number of references.</summary>
    private static string KernelCalls()
    {
        SourceWriter writer = new SourceWriter().Line("namespace Rankwise.CompilerServices;").Gap();
        writer.Block("unsafe partial class KernelCall", () =>
        {
            for (int count = 1; count <= LibraryNames.MaxOperands; count++)
            {
                WriteCalls(writer, [.. Enumerable.Range(0, count)]);
            }
        });
        return writer.Finish();
    }

    /// <summary>A reference into unmanaged memory keeps no owner alive.</summary>
    internal static IEnumerable<string> KeepAlive(int[] operands) => operands.Select(index => $"o{index}.KeepAlive();");

    private static void WriteDenseAttempt(SourceWriter writer, int[] operands) =>
        writer
            .Block($"if (o0.DenseKey != 0{string.Concat(operands.Skip(1).Select(index => $" && o{index}.DenseKey == o0.DenseKey"))})", () =>
            {
                writer.Line($"`Unsafe.SkipInit(out InlineArray{operands.Length}<Cursor> memory);").Line("var cursors = (Cursor*)&memory;");
                Array.ForEach(operands, index => writer.Line($"cursors[{index}] = new Cursor(p{index}, 0, o{index}.Size);"));
                writer.Block($"if (DirectPass.TryRunDense(ref kernel, cursors, {operands.Length}, o0.Count))", () =>
                    writer.Lines(KeepAlive(operands)).Line("return;")
                );
            })
            .Gap();

    private static void WriteCalls(SourceWriter writer, int[] operands)
    {
        const string Constraint = "where TKernel : struct, IKernel";
        string List(Func<int, string> item, int leftOut = 0) => string.Join(", ", operands.Take(operands.Length - leftOut).Select(item));
        string pin = $"fixed (byte* {List(index => $"p{index} = &o{index}.Origin")})";
        string pinned = $"[{List(index => $"o{index}.PinnedAt(p{index})")}]";

        writer
            .Summary($"Applies a kernel to every element. {Hidden}")
            .Line(Inlined)
            .Block($"public static void Run<TKernel>(TKernel kernel, {List(index => $"Operand o{index}")}) {Constraint}", () =>
                writer.Block(pin, () =>
                {
                    if (operands.Length is > 1 and <= MostDenseOperands)
                    {
                        WriteDenseAttempt(writer, operands);
                    }

                    writer.Line($"ElementwisePass.Run(BoundKernel.Of(ref kernel), {pinned});").Lines(KeepAlive(operands));
                })
            );
        if (operands.Length == 1)
        {
            return;
        }

        writer
            .Summary($"Combines a kernel's results along an axis, or all of them, into the last operand. {Hidden}")
            .Line(Inlined)
            .Block(
                $"public static void ReduceAlong<TKernel, T>(TKernel kernel, Reduction<T> reduction, int? axis, {List(index => $"Operand o{index}")}) {Constraint}",
                () =>
                    writer.Block(pin, () =>
                        writer
                            .Line($"ReductionPass<T>.Run(BoundKernel.Of(ref kernel), reduction, axis, {pinned});")
                            .Lines(KeepAlive(operands))
                    )
            );
        writer
            .Summary($"Combines a kernel's results over chosen axes, into the last operand. {Hidden}")
            .Block(
                $"public static void ReduceOver<TKernel, T>(TKernel kernel, Reduction<T> reduction, AxisChoice choice, {List(index => $"Operand o{index}")}) {Constraint}",
                () =>
                    writer.Block(pin, () =>
                        writer
                            .Line($"ReductionPass<T>.Run(BoundKernel.Of(ref kernel), reduction, choice, {pinned});")
                            .Lines(KeepAlive(operands))
                    )
            );
        writer
            .Summary($"Combines all of a kernel's results. {Hidden}")
            .Line(Inlined)
            .Block(
                $"public static T Reduce<TKernel, T>(TKernel kernel, Reduction<T> reduction, {List(index => $"Operand o{index}", leftOut: 1)}) {Constraint}",
                () =>
                    writer
                        .Line("T result = default;")
                        .Line(
                            $"ReduceAlong(kernel, reduction, null, {List(index => $"o{index}", leftOut: 1)}, Operand.OfScalar(ref result));"
                        )
                        .Line("return result;")
            );
    }
}
