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
