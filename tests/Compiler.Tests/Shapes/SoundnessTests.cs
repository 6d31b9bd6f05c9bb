using System.Runtime.Loader;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Rankwise.Compiler.Tests.Support;
using Xunit.Abstractions;

namespace Rankwise.Compiler.Tests.Shapes;

/// <summary>Random programs are analysed, and then run.</summary>
public class SoundnessTests(ITestOutputHelper output)
{
    private static int Programs => 100 * Search.SeedCount;

    [Fact]
    public void A_line_that_gets_an_error_throws_whenever_it_is_reached()
    {
        (int confirmed, int compared) = (0, 0);
        foreach (Analysed program in Analyse(isStraight: false))
        {
            List<Trace> runs = [.. Enumerable.Range(0, 24).Select(program.Run)];
            int[] survivors = [.. program.ErrorLines.Where(line => runs.Any(run => run.Finished.Contains(line)))];
            Assert.True(survivors.Length == 0, $"Lines {string.Join(", ", survivors)} get an error, but can finish:\n{program.Text}");
            confirmed += program.ErrorLines.Count(line => runs.Any(run => run.Started.Contains(line)));
            foreach ((int line, Shape seen) in runs.SelectMany(run => run.Seen).Distinct())
            {
                string? inferred = program.Inferred[line].SingleOrDefault();
                Assert.True(inferred is null || Fits(seen, inferred), $"Line {line} sees {seen}, not {inferred}:\n{program.Text}");
                compared += inferred?.Any(char.IsAsciiDigit) == true ? 1 : 0;
            }
        }

        output.WriteLine($"{confirmed} errors in {Programs} programs were reached, and each threw every time.");
        output.WriteLine($"{compared} shapes that runs saw agree with the inferred ones.");
        Assert.True(confirmed > Programs / 4 && compared > Programs / 4);
    }

    [Fact]
    public void Nearly_every_straight_line_program_that_throws_is_caught_at_that_line()
    {
        var outcomes = Analyse(isStraight: true).Select(program => (Program: program, Trace: program.Run(0))).ToList();
        var throwing = outcomes.Where(outcome => outcome.Trace.Started.Count != outcome.Trace.Finished.Count).ToList();
        var missed = throwing.Where(outcome => !outcome.Program.ErrorLines.Contains(outcome.Trace.Started[^1])).ToList();

        output.WriteLine($"Caught {throwing.Count - missed.Count} of the {throwing.Count} programs that throw, among {outcomes.Count}.");
        missed
            .Take(5)
            .ToList()
            .ForEach(outcome => output.WriteLine($"Missed line {outcome.Trace.Started[^1]} of:\n{outcome.Program.Text}"));
        Assert.All(outcomes, outcome =>
            Assert.False(outcome.Program.ErrorLines.Intersect(outcome.Trace.Finished).Any(), outcome.Program.Text)
        );
        Assert.InRange(throwing.Count, outcomes.Count / 4, outcomes.Count * 9 / 10);
        Assert.True(missed.Count <= throwing.Count * 0.05, $"{missed.Count} of {throwing.Count} were missed.");
    }

    /// <summary>Whether a shape has the rank and the constant lengths in the message of <c>Shape.Reveal</c>.</summary>
    private static bool Fits(Shape seen, string message)
    {
        string[] axes = Regex
            .Replace(message.Split(" has shape ")[^1][1..^1], @"\((?:[^()]|(?<open>\()|(?<-open>\)))*\)", "x")
            .Split(", ", StringSplitOptions.RemoveEmptyEntries);
        string[] trailing = axes[(Array.IndexOf(axes, "...") + 1)..];
        return (axes.Contains("...") ? seen.Rank >= trailing.Length : seen.Rank == axes.Length)
            && trailing
                .Reverse()
                .Zip(seen.Reverse())
                .All(axis => !int.TryParse(axis.First.Split(' ')[^1], out int length) || length == axis.Second);
    }

    private static int LineOf(Diagnostic diagnostic) => diagnostic.Location.GetLineSpan().StartLinePosition.Line;

    private static IEnumerable<Analysed> Analyse(bool isStraight)
    {
        string[] bodies =
        [
            .. Enumerable.Range(0, Programs).Select(seed => string.Join("\n", new RandomProgram(new Random(seed), isStraight).Write())),
        ];
        Build build = (
            ShapeProject.Of("") with
            {
                Sources = [.. bodies.Select((body, index) => $"public class P{index} {{ {body} }}")],
            }
        ).Build();

        ILookup<SyntaxTree?, Diagnostic> reported = build.Analyze().ToLookup(diagnostic => diagnostic.Location.SourceTree);
        Assert.Empty(reported[null]);

        using var image = new MemoryStream();
        Assert.DoesNotContain(build.Compilation.Emit(image).Diagnostics, diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        image.Position = 0;
        var context = new AssemblyLoadContext(null);
        context.LoadFromStream(new MemoryStream(ShapeProject.Library));
        var assembly = context.LoadFromStream(image);

        return bodies
            .Zip(build.Compilation.SyntaxTrees)
            .Select(
                (program, index) =>
                    new Analysed(
                        program.First,
                        [.. reported[program.Second].Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(LineOf)],
                        reported[program.Second]
                            .Where(diagnostic => diagnostic.Id == "RW1900")
                            .ToLookup(LineOf, diagnostic => diagnostic.GetMessage(null)),
                        assembly.GetType($"P{index}")!.GetMethod("Run")!.CreateDelegate<Action<int, int, Trace>>()
                    )
            );
    }

    private sealed record Analysed(string Text, int[] ErrorLines, ILookup<int, string> Inferred, Action<int, int, Trace> Method)
    {
        public Trace Run(int seed)
        {
            var trace = new Trace(seed);
            Exception? thrown = Record.Exception(() => Method(trace.Next(), trace.Next(), trace));
            Assert.True(thrown is null or ArgumentException or IndexOutOfRangeException or OperationCanceledException, $"{thrown}");
            return trace;
        }
    }
}
