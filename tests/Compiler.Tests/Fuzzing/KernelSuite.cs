using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>Compiles kernels together, requires that all vectorize, and compares each with its scalar method.</summary>
internal static class KernelSuite
{
    public static void Check(IEnumerable<KernelCase> cases, string helpers = "")
    {
        string[] reports = Run(Compile(cases, helpers));
        Assert.True(
            reports.Length == 0,
            $"{reports.Length} disagree:\n{string.Join("\n", reports.OrderBy(report => report.Length).Take(8))}"
        );
    }

    /// <summary>An assembly that can be run at any width and on any processor.</summary>
    public static byte[] Compile(IEnumerable<KernelCase> cases, string helpers)
    {
        KernelCase[] all = [.. cases];
        Build build = new UserProject(
            $$"""
            using System.Runtime.CompilerServices;
            using static Rankwise.Compiler.Tests.Fuzzing.ScalarOracle;
            public static partial class Test
            {
            {{helpers}}
            {{string.Join("\n", all.Select(Declare))}}
            public static string?[] Run() => [{{string.Join(", ", all.SelectMany(Calls))}}];
            }
            """
        ).Build();

        SyntaxTree[] generated = [.. build.Driver.GetRunResult().GeneratedTrees];
        if (generated.Count(tree => tree.ToString().Contains("Run128", StringComparison.Ordinal)) != all.Length)
        {
            Diagnostic[] scalar =
            [
                .. build.Analyze().Where(report => !report.ToString().Contains("lane by lane", StringComparison.Ordinal)),
            ];
            Build.Emit(build.Compilation, DiagnosticSeverity.Error, scalar);
            Assert.Fail("A kernel has no vector loop, and nothing says why.");
        }

        Compilation lean = generated.Aggregate(build.Compilation, (compilation, tree) =>
            compilation.ReplaceSyntaxTree(tree, WithOnlySpanOverload(tree))
        );
        return Build.Emit(lean, DiagnosticSeverity.Error);
    }

    /// <summary>The disagreements in a compiled suite.</summary>
    public static string[] Run(byte[] image)
    {
        Assembly assembly = new AssemblyLoadContext(null).LoadFromStream(new MemoryStream(image));
        return [.. assembly.GetType("Test", throwOnError: true)!.GetMethod("Run")!.CreateDelegate<Func<string?[]>>()().OfType<string>()];
    }

    // The optimizer has bugs of its own, so the specification runs without it.
    private static string Declare(KernelCase kernel, int index)
    {
        string[] types = kernel.Types.Split(' ');
        (string parameters, string constraints) = kernel.Generic;
        string name = $"K{index}{parameters}";
        return $"""
            [Kernel, MethodImpl(MethodImplOptions.NoOptimization)]
            static {types[3]} {name}({types[0]} a, {types[1]} b, [Uniform] {types[2]} u) {constraints} {kernel.Body}
            static string? C{index}{parameters}(string instance) {constraints} => Compare(
                {SymbolDisplay.FormatLiteral($"{kernel.Types} {kernel.Body} ", quote: true)} + instance,
                (typeof({string.Join("), typeof(", types)})),
                (a, b, u) => {name}(({types[0]})a, ({types[1]})b, ({types[2]})u),
                (a, b, u, into) => {name}(({types[0]}[])a, ({types[1]}[])b, ({types[2]})u, ({types[3]}[])into));
            """;
    }

    private static IEnumerable<string> Calls(KernelCase kernel, int index) =>
        kernel.Instances.Select(instance => $"C{index}{instance}(\"{instance}\")");

    /// <summary>Most of the compiler's time would go into overloads that a suite never calls.</summary>
    private static SyntaxTree WithOnlySpanOverload(SyntaxTree tree)
    {
        SyntaxNode root = tree.GetRoot();
        IEnumerable<MethodDeclarationSyntax> unused = root.DescendantNodes(node =>
                node is not TypeDeclarationSyntax { Parent: TypeDeclarationSyntax } and not MethodDeclarationSyntax
            )
            .OfType<MethodDeclarationSyntax>()
            .Where(method => method.ReturnType.ToString() != "void");
        return tree.WithRootAndOptions(root.RemoveNodes(unused, SyntaxRemoveOptions.KeepNoTrivia)!, tree.Options);
    }
}
