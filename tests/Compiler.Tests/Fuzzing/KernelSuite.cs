using Microsoft.CodeAnalysis;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>A kernel over two arrays <c>a</c> and <c>b</c> and a uniform <c>u</c>.</summary>
/// <param name="Types">The types of a, b, u and the result, separated by spaces.</param>
/// <param name="Body">A block, or an arrow and an expression.</param>
internal sealed record KernelCase(string Types, string Body)
{
    /// <summary>The type parameter list and constraints of a generic kernel.</summary>
    public (string Parameters, string Constraints) Generic { get; init; } = ("", "");

    /// <summary>The type argument lists to check a generic kernel with.</summary>
    public string[] Instances { get; init; } = [""];
}

/// <summary>Compiles kernels together, requires that all vectorize, and compares each with its scalar method.</summary>
internal static class KernelSuite
{
    public static void Check(IEnumerable<KernelCase> cases, string helpers = "")
    {
        KernelCase[] all = [.. cases];
        IEnumerable<string> kernels = all.Select(
            (kernel, index) =>
            {
                string[] types = kernel.Types.Split(' ');
                return $"[Kernel] static {types[3]} K{index}{kernel.Generic.Parameters}({types[0]} a, {types[1]} b, [Uniform] {types[2]} u) {kernel.Generic.Constraints} {kernel.Body}";
            }
        );
        IEnumerable<string> checks = all.Select(
            (kernel, index) =>
            {
                string compare =
                    $"Compare<{kernel.Types.Replace(" ", ", ", StringComparison.Ordinal)}>(K{index}{kernel.Generic.Parameters}, (a, b, u, into) => K{index}{kernel.Generic.Parameters}(a, b, u, into))";
                return $"static string? C{index}{kernel.Generic.Parameters}() {kernel.Generic.Constraints} => {compare};";
            }
        );
        var runs = all.SelectMany(
                (kernel, index) => kernel.Instances.Select(instance => (Kernel: kernel, Instance: instance, Call: $"C{index}{instance}()"))
            )
            .ToList();

        var failures = (string?[])new UserProject(
                $$"""
                using static Rankwise.Compiler.Tests.Fuzzing.ScalarOracle;
                public static partial class Test
                {
                {{helpers}}
                {{string.Join("\n", kernels.Concat(checks))}}
                public static string?[] Run() => [{{string.Join(", ", runs.Select(run => run.Call))}}];
                }
                """
            ).Build().Run(DiagnosticSeverity.Error)!;

        string[] reports =
        [
            .. runs.Zip(failures)
                .Where(run => run.Second is not null)
                .Select(run => $"{run.First.Kernel.Types}{run.First.Instance} {run.First.Kernel.Body}\n    {run.Second}"),
        ];
        Assert.True(
            reports.Length == 0,
            $"{reports.Length} of {runs.Count} disagree:\n{string.Join("\n", reports.OrderBy(report => report.Length).Take(8))}"
        );
    }
}
