using Microsoft.CodeAnalysis;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Generation;

/// <summary>A declaration that C# accepts gets generated code without a warning, or else an RW error.</summary>
public class RandomDeclarationTests
{
    [Theory]
    [MemberData(nameof(Search.Seeds), MemberType = typeof(Search))]
    public void Awkward_names_and_attributes(int seed)
    {
        var declarations = new RandomDeclaration(new Random(seed));
        string[] drawn =
        [
            .. Enumerable
                .Range(0, 120)
                .Select(index =>
                    $"#pragma warning disable NEW1\nnamespace N{index};\n{(index % 4 == 0 ? declarations.NextArray() : declarations.NextKernel())}"
                ),
        ];
        var project = new UserProject(drawn)
        {
            GlobalUsings = $"global using Rankwise; {(seed % 2 == 0 ? "" : "[assembly: System.CLSCompliant(true)]")}",
        };
        project = project with { ParseOptions = project.ParseOptions.WithDocumentationMode(DocumentationMode.Diagnose) };
        string[] valid =
        [
            .. drawn.Except(
                project.Compilation().GetDiagnostics().Where(IsError).Select(diagnostic => diagnostic.Location.SourceTree!.ToString())
            ),
        ];

        Build build = (project with { Sources = valid }).Build();
        int refused = build.Analyze(DiagnosticSeverity.Error).Select(diagnostic => diagnostic.Location.SourceTree).Distinct().Count();
        IEnumerable<string> faults = build
            .Compilation.GetDiagnostics()
            .Where(diagnostic =>
                IsError(diagnostic)
                || (
                    diagnostic.Severity == DiagnosticSeverity.Warning
                    && diagnostic.Location.SourceTree!.FilePath.EndsWith(".g.cs", StringComparison.Ordinal)
                )
            )
            .DistinctBy(diagnostic => diagnostic.Location.SourceTree)
            .DistinctBy(diagnostic => diagnostic.Id)
            .Select(diagnostic => $"{SourceOf(diagnostic, valid).Split('\n')[^1]}\n    {Build.Describe(diagnostic)}\n");

        Assert.True(!faults.Any(), string.Join("\n", faults));
        Assert.InRange(build.Driver.GetRunResult().GeneratedTrees.Length, valid.Length - refused, int.MaxValue);
        Assert.InRange(valid.Length - refused, drawn.Length / 2, drawn.Length);
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    private static string SourceOf(Diagnostic diagnostic, string[] sources)
    {
        string text = diagnostic.Location.SourceTree!.ToString();
        return sources.First(source => text.Contains(source.Split('\n')[1], StringComparison.Ordinal));
    }
}
