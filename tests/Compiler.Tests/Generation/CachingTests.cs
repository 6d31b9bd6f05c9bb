using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Generation;

public class CachingTests
{
    private static readonly UserProject Sample = new(
        """
        static partial class Kernels
        {
            [Kernel] public static float Caller(float x) => Helpers.Scale(x) + Helpers.Offset;
            [Kernel] public static float Loner(float x) => x * x;
            static int Neighbour() => 1;
        }
        """,
        """
        static partial class Methods
        {
            [Specialize] public static void Fill(float[] a) { for (int i = 0; i < a.Length; i++) a[i] = Helpers.Level(i); }
            [Specialize] public static float Energy(ArrayFloat.D1 a) => (a * a).Sum();
            static int Below() => 1;
        }
        """,
        """
        static class Helpers
        {
            public const float Offset = 5;
            public static float Scale(float x) => x * 2;
            public static float Level(int i) => i + 7;
            public static int Unrelated() => 3;
        }
        """,
        """
        record struct Meters(double Value) { /* operators */ }
        [ArrayOf<Meters>] partial class ArrayMeters;
        [ColumnsOf<Meters>] partial class Columns;
        [ArrayOf<float>("lat lon")] partial class Field;
        """
    );

    [Theory]
    [InlineData("Unrelated() => 3", "Unrelated() => 4")]
    [InlineData("Neighbour() => 1", "Neighbour() => 2")]
    [InlineData("Below() => 1", "Below() => 2")]
    [InlineData("static partial class Kernels", "// Everything moves down.\nstatic partial class Kernels")]
    [InlineData("x * x", "x /* squared */ * x")]
    [InlineData("record struct", "\n\nclass Added;\nrecord struct")]
    public void An_unrelated_edit_regenerates_nothing(string before, string after) => Assert.Empty(Regenerated(before, after));

    [Theory]
    [InlineData("x * 2", "x * 3", "Kernels.Caller")]
    [InlineData("Offset = 5", "Offset = 6", "Kernels.Caller")]
    [InlineData("x * x", "x + x", "Kernels.Loner")]
    [InlineData("i + 7", "i + 8", "Methods.Fill")]
    [InlineData("a * a", "a + a", "Methods.Energy")]
    [InlineData("lat lon", "y x", "Field")]
    [InlineData("/* operators */", "public static Meters operator -(Meters m) => m;", "ArrayMeters")]
    [InlineData("partial class Field;", "partial class Field; [ArrayOf<Guid>] partial class ArrayGuid;", "ArrayGuid")]
    public void An_edit_regenerates_just_what_depends_on_it(string before, string after, string expected) =>
        Assert.StartsWith(expected + ".", Assert.Single(Regenerated(before, after)));

    /// <summary>The files whose writing step ran again.</summary>
    private static string[] Regenerated(string before, string after)
    {
        Compilation compilation = Sample.Compilation();
        GeneratorDriver first = Sample.Driver().RunGenerators(compilation);
        SyntaxTree edited = compilation.SyntaxTrees.Single(tree => tree.ToString().Contains(before, StringComparison.Ordinal));
        SyntaxTree replacement = edited.WithChangedText(
            SourceText.From(edited.ToString().Replace(before, after, StringComparison.Ordinal))
        );
        GeneratorDriverRunResult second = first.RunGenerators(compilation.ReplaceSyntaxTree(edited, replacement)).GetRunResult();

        int writes = second
            .Results.SelectMany(result => result.TrackedOutputSteps.Values)
            .SelectMany(steps => steps)
            .SelectMany(step => step.Outputs)
            .Count(output => output.Reason != IncrementalStepRunReason.Cached);
        string[] changed =
        [
            .. second
                .GeneratedTrees.ExceptBy(first.GetRunResult().GeneratedTrees.Select(tree => tree.ToString()), tree => tree.ToString())
                .Select(tree => Path.GetFileName(tree.FilePath)),
        ];
        Assert.Equal(changed.Length, writes);
        return changed;
    }
}
