using System.Diagnostics;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Specializing;

/// <summary>What a running twin promises besides its results.</summary>
[Trait("Category", "Simd")]
public class TwinTests
{
    [Theory]
    [InlineData("a[1..^1, 1..^1] = 0.25 * (b[..^2, 1..^1] + b[2.., 1..^1]);")]
    [InlineData("a[1.., ..] += a[..^1, ..] * 0.5;")]
    [InlineData("var kept = a * b; a[0, 0] = 1; b[.., ..] = kept - kept.Max(1).Unsqueeze(1);")]
    [InlineData("a[0, ..] = (x.Unsqueeze(1) - x).Abs().Sum(0);")]
    [InlineData("for (int i = 1; i < 40; i++) for (int j = 0; j < i; j++) x[j] = a[i, ..j].Dot(b[j, ..j]);")]
    [InlineData("for (int i = 0; i < 40; i++) for (int k = 0; k < 40; k++) a[i, ..] += x[k] * b[k, ..];")]
    [InlineData("double gain = x[0]; a.Map(v => v * gain).CopyTo(b);")]
    public void Nothing_is_allocated_once_warm(string statements)
    {
        Build build = Cases
            .Project(
                $$"""
                [Specialize] static void Work(D2 a, D2 b, D1 x) { {{statements}} }
                static long Bytes(Action<D2, D2, D1> work)
                {
                    (D2 a, D2 b, D1 x) = (new(40, 40), new(40, 40), new(40));
                    work(a, b, x);
                    long before = GC.GetAllocatedBytesForCurrentThread();
                    work(a, b, x);
                    return GC.GetAllocatedBytesForCurrentThread() - before;
                }
                public static object Run() => (Bytes(Work) > 0, Bytes((a, b, x) => Work(a, b, x)));
                """
            )
            .Build();

        Assert.Equal((true, 0L), build.Run());
    }

    [Fact]
    public void Another_assembly_calls_the_twin()
    {
        byte[] library = new UserProject(
            "public static partial class Library { [Specialize] public static double Energy(ArrayDouble.D1 a) => (a * a).Sum(); }"
        )
            .Build()
            .Emit(DiagnosticSeverity.Error);
        UserProject program = Cases.Project(
            """
            public static object Run()
            {
                D1 a = D1.Range(4);
                Library.Energy(a);
                long before = GC.GetAllocatedBytesForCurrentThread();
                return (Library.Energy(a), GC.GetAllocatedBytesForCurrentThread() - before);
            }
            """
        ) with
        {
            References = [MetadataReference.CreateFromImage(library)],
        };

        Assert.Equal((14.0, 0L), program.Build().Run(DiagnosticSeverity.Warning, library));
    }

    [Fact]
    public void A_float_sum_keeps_its_order_unless_it_may_be_regrouped()
    {
        const string Sum = "(float[] a) { float sum = 0; for (int i = 0; i < a.Length; i++) sum += a[i]; return sum; }";
        Build build = Cases
            .Project(
                $$"""
                #pragma warning disable RW2202
                [Specialize] static float InOrder{{Sum}}
                [Specialize(Reassociate = true)] static float Regrouped{{Sum}}
                public static object Run() { float[] a = [1 << 24, .. Enumerable.Repeat(1f, 1023)]; return (InOrder(a), Regrouped(a)); }
                """
            )
            .Build();

        (float inOrder, float regrouped) = ((float, float))build.Run()!;

        // In order, each 1 is lost beside the large first element. Lanes of their own keep most of them.
        Assert.Equal(1 << 24, inOrder);
        Assert.InRange(regrouped - inOrder, KernelOptions.VectorBits == 0 ? 0 : 512, 1024);
    }

    [Fact]
    public void A_function_in_a_loop_is_within_four_ULP()
    {
        Build build = Cases
            .Project(
                """
                [Specialize] static D1 Sines(D1 a) { for (int i = 0; i < a.Shape[0]; i++) a[i] = Math.Sin(a[i]); return a; }
                public static object Run() => Sines(D1.Range(1001)).ToArray();
                """
            )
            .Build();

        Assert.All(((double[])build.Run()!).Index(), pair =>
            Assert.InRange(BitConverter.DoubleToInt64Bits(pair.Item) - BitConverter.DoubleToInt64Bits(Math.Sin(pair.Index)), -4, 4)
        );
    }

    [Theory]
    [InlineData("a[..] = a * 2\n + a[1..]; // a statement is known by its first line", 0)]
    [InlineData("a[..] = a * 2 + 1;\na[..] = a[..99] * 2;", 1)]
    [InlineData("for (int i = 0; i < 99; i++)\n{\n a[0] += 1;\n a[i] = 2;\n}", 3)]
    [InlineData("for (int i = 0; i < a.Shape[0]; i++)\n{\n a[i] += 1;\n a[i] = a[i * i];\n}", 3)]
    [InlineData("var sum = a + a;\nsum[..] *= a;\n\nthrow new InvalidOperationException($\"{sum.Sum()}\");", 3)]
    public void A_stack_trace_names_the_users_line(string statements, int linesDown)
    {
        UserProject project = Cases.Project(
            $"[Specialize] static void Work(D1 a) {{\n/**/{statements}\n}}\npublic static void Run() => Work(new D1(9));"
        );
        int expected = project.Sources[0].Split("/**/")[0].Count('\n') + 1 + linesDown;

        Exception thrown = Assert.ThrowsAny<Exception>(() => RunWithSymbols(project));

        StackFrame frame = new StackTrace(thrown, fNeedFileInfo: true)
            .GetFrames()
            .First(frame => frame.GetMethod()!.DeclaringType?.Name == "Test");
        Assert.Equal(("File0.cs", expected), (Path.GetFileName(frame.GetFileName()), frame.GetFileLineNumber()));
    }

    private static void RunWithSymbols(UserProject project)
    {
        Compilation built = (project with { Options = project.Options.WithOptimizationLevel(OptimizationLevel.Debug) }).Build().Compilation;
        Compilation encoded = built
            .RemoveAllSyntaxTrees()
            .AddSyntaxTrees(
                built.SyntaxTrees.Select(tree =>
                    CSharpSyntaxTree.ParseText(
                        SourceText.From(tree.ToString(), System.Text.Encoding.UTF8),
                        project.ParseOptions,
                        tree.FilePath
                    )
                )
            );
        using MemoryStream image = new(),
            symbols = new();
        Assert.True(
            encoded.Emit(image, symbols, options: new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb)).Success
        );
        (image.Position, symbols.Position) = (0, 0);
        new AssemblyLoadContext(null).LoadFromStream(image, symbols).GetType("Test")!.GetMethod("Run")!.CreateDelegate<Action>()();
    }
}
