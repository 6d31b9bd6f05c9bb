using Microsoft.CodeAnalysis;
using Rankwise.CodeFixes;
using Rankwise.Compiler.Tests.Shapes;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.CodeFixes;

/// <summary>Each fixed project must also compile without a warning.</summary>
public class CodeFixTests
{
    [Theory]
    [InlineData("[ArrayOf<Guid>(\"n\")] public sealed class A;", "[ArrayOf<Guid>(\"n\")] public sealed partial class A;")]
    [InlineData(
        "// Kernels.\nrecord struct K { [Kernel] static int F(int x) => x; }",
        "// Kernels.\npartial record struct K { [Kernel] static int F(int x) => x; }"
    )]
    public async Task Partial_is_added(string before, string after)
    {
        UserProject? changed = await Fixer.ApplyAsync(new AddPartialFix(), new UserProject(before));

        Assert.Equal(after, changed!.Sources[0]);
        changed.Build().Emit();
    }

    [Theory]
    [InlineData("_ = map + flipped;", "_ = map + flipped.Transpose();")]
    [InlineData("_ = map + 2 * flipped;", "_ = map + (2 * flipped).Transpose();")]
    [InlineData("_ = map + map.Transpose();", "_ = map + map;")]
    [InlineData("_ = new Map(2, 3) + new Flipped(3, 2);", "_ = new Map(2, 3) + new Flipped(3, 2).Transpose();")]
    [InlineData("Mix(field, field.Permute(1, 2, 0), 1);", "Mix(field, field.Permute(1, 2, 0).Permute(2, 0, 1), 1);")]
    [InlineData("_ = flipped * field;", "_ = flipped * field.Permute(0, 2, 1);")]
    [InlineData("map += flipped;", "map += flipped.Transpose();")]
    [InlineData("Draw(flipped);", "Draw(flipped.Transpose());")]
    [InlineData("Dense(map, map);", "Dense(map, map.Transpose());")]
    [InlineData("_ = map + new Line(3);", null)]
    [InlineData("_ = new D2(2, 3) + new D2(3, 2);", null)]
    public async Task Named_axes_are_lined_up(string before, string? after)
    {
        static string Wrap(string statement) => $"class C {{ void M(Map map, Flipped flipped, Field field) {{ {statement} }} }}";

        UserProject? changed = await Fixer.ApplyAsync(new AlignAxesFix(), ShapeProject.Of(Wrap(before)));

        Assert.Equal(after is null ? null : Wrap(after), changed?.Sources[0]);
        changed?.Build().Emit();
    }

    [Fact]
    public async Task A_chain_becomes_a_kernel_beside_its_method()
    {
        UserProject? changed = await Fixer.ApplyAsync(
            new ExtractKernelFix(),
            new UserProject(
                """
                static class Blend
                {
                    static ArrayFloat.D2 Of(ArrayFloat.D2 a, ArrayFloat.D2 b, float gain) => (a - b) * (a + b) * gain + 1;

                    static int Other() => 1;
                }
                """
            )
        );

        Assert.Equal(
            """
            static partial class Blend
            {
                static ArrayFloat.D2 Of(ArrayFloat.D2 a, ArrayFloat.D2 b, float gain) => Fused(a, b, gain);

                [Kernel]
                private static float Fused(float a, float b, [Uniform] float gain) => (a - b) * (a + b) * gain + 1;

                static int Other() => 1;
            }
            """,
            changed!.Sources[0]
        );
    }

    [Theory]
    [InlineData("D2", "-(a / row) * count + a.Flip(0) - a[0, ..]")]
    [InlineData("Map", "Map.Wrap(a) * a + row * 0.1f")]
    [InlineData("ArrayBool.D2", "(a > 2) & !(a * a >= row)")]
    [InlineData("ArrayByte.D1", "(bytes + bytes) / 3 - ~bytes")]
    [InlineData("ArrayInt.D1", "(ints * ints + count << 2) ^ ints")]
    [InlineData("NdArray<float>", "any * any - any / Fused")]
    public async Task The_kernel_gives_what_the_chain_gave(string type, string chain)
    {
        UserProject before = ShapeProject.Of(
            $$"""
            public class Test
            {
                const float Fused = 3;

                public static string Run()
                {
                    (D2 a, D1 row, int count) = (D2.From(new float[,] { { 1, 2 }, { 3, 4.5f } }), D1.From([7, 9]), 3);
                    (ArrayByte.D1 bytes, ArrayInt.D1 ints, NdArray<float> any) = (ArrayByte.D1.From([200, 5]), ArrayInt.D1.From([int.MaxValue, 5]), a);
                    {{type}} result = {{chain}};
                    return $"{result} {count}";
                }
            }
            """
        );
        before = before with { Options = before.Options.WithOverflowChecks(true) };

        UserProject after = (await Fixer.ApplyAsync(new ExtractKernelFix(), before))!;

        Assert.DoesNotContain(after.Build().Analyze(DiagnosticSeverity.Info), diagnostic => diagnostic.Id == "RW2101");
        Assert.Equal(
            before.Build().Run(DiagnosticSeverity.Warning, ShapeProject.Library),
            after.Build().Run(DiagnosticSeverity.Warning, ShapeProject.Library)
        );
    }

    [Fact]
    public async Task Top_level_statements_get_their_kernel_in_Program()
    {
        var project = new UserProject("var a = new ArrayDouble.D1(3);\nConsole.WriteLine(a * a + a / 2);\n");

        UserProject? changed = await Fixer.ApplyAsync(
            new ExtractKernelFix(),
            project with
            {
                Options = project.Options.WithOutputKind(OutputKind.ConsoleApplication),
            }
        );

        Assert.Contains("Console.WriteLine(Fused(a));\n\npartial class Program\n{\n    [Kernel]\n", changed!.Sources[0]);
        changed.Build().Emit();
    }

    [Theory]
    [InlineData("a * b + a", 0)]
    [InlineData("a * b + a.Flip(0) * 2", 1)]
    [InlineData("(a * b + a).Flip(0) * 2", 0)]
    [InlineData("a.Sum() * 2 + b.Sum() * 3", 0)]
    [InlineData("text + text + text + text", 0)]
    public void The_suggestion_needs_three_array_operators(string expression, int suggestions) =>
        Assert.Equal(
            suggestions,
            new UserProject($"class C {{ object M(ArrayFloat.D1 a, ArrayFloat.D1 b, ArrayString.D1 text) => {expression}; }}")
                .Build()
                .Analyze(DiagnosticSeverity.Info)
                .Length
        );
}
