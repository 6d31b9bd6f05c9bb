using Microsoft.CodeAnalysis;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Generation;

/// <summary>Kernels meet the initializers of types and modules as the scalar method does.</summary>
public class InitializerTests
{
    private const string Ones = "(new ArrayFloat.D1(2_000_000) + 1)";

    [Theory]
    [InlineData("[Kernel] static float Curve(float x) => x * Gain;", "static readonly float Total = Curve(ONES).Sum();")]
    [InlineData("[Kernel(Vectorize = false)] static float Curve(float x) => x * Gain;", "static readonly float Total = Curve(ONES).Sum();")]
    [InlineData(
        "[Kernel(Reduce = Reduce.Sum)] static float Curve(float x) => x > 0 ? Gain : 0;",
        "static readonly float Total = Curve(ONES);"
    )]
    [InlineData(
        "[Kernel] static float Curve(float x) => x * 2;",
        "static float Total; [System.Runtime.CompilerServices.ModuleInitializer] internal static void Start() => Total = Curve(ONES).Sum();"
    )]
    public async Task An_initializer_can_run_a_kernel_that_is_worth_threads(string kernel, string initializer)
    {
        Build build = new UserProject(
            $$"""
            public static partial class Test
            {
                static readonly float Gain = 2;
                {{initializer.Replace("ONES", Ones, StringComparison.Ordinal)}}
                {{kernel}}
                public static float Run() => Total;
            }
            """
        ).Build();

        // The limit only turns a hang into a failure.
        Assert.Equal(4_000_000f, await Task.Run(() => build.Run(DiagnosticSeverity.Error)).WaitAsync(TimeSpan.FromMinutes(3)));
    }

    [Theory]
    [InlineData("x > 0 ? Other.Value : x")]
    [InlineData("x > 0 && Other.Flag ? 1 : x")]
    [InlineData("u > 0 ? Other.Value + x : x")]
    public void A_static_field_is_read_only_if_an_element_needs_it(string expression) =>
        Assert.Equal("-100 False TypeInitializationException True", new UserProject(
                $$"""
                static class Other
                {
                    public static readonly float Value;
                    public static readonly bool Flag;
                    static Other() { Test.HasRun = true; throw new InvalidOperationException(); }
                }

                public static partial class Test
                {
                    public static bool HasRun;
                    [Kernel] static float F(float x, [Uniform] float u) => {{expression}};

                    public static string Run()
                    {
                        ArrayFloat.D1 a = new ArrayFloat.D1(100) - 1;
                        string before = $"{F(a, -1).Sum()} {HasRun}";
                        a[70] = 1;
                        try { return $"{before} {F(a, 1)}"; } catch (Exception thrown) { return $"{before} {thrown.GetType().Name} {HasRun}"; }
                    }
                }
                """
            ).Build().Run(DiagnosticSeverity.Error));
}
