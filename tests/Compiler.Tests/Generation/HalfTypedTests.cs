using Microsoft.CodeAnalysis;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Generation;

public class HalfTypedTests
{
    private const string Kernel = """
        static partial class K
        {
            [Kernel(Reduce = Reduce.Sum)]
            public static T F<T>(T a, int n, [Uniform] float u = 2) where T : INumber<T>
            {
                for (int i = 0; i < 2; i++) { if (n is > 1 and < 9) break; n += G(n, out var m) * m; }
                return n switch { 0 => T.Zero, _ => u > MathF.Round(n, 1) ? a : -a };
            }

            static int G(int x, out int y) => y = x >> 1;
        }
        """;

    private const string Specialized = """
        partial class S
        {
            [Specialize]
            double F(ArrayDouble.D2 a, float[] x)
            {
                var t = G(a[1.., ..]) * 2;
                a[..^1, ..] += t.Map(v => v + x[0]);
                for (int i = 0; i < x.Length; i++) if (x[i] > 0) a[0, i] = x[i];
                return t.Sum();
            }

            static ArrayDouble.D2 G(ArrayDouble.D2 m) => m + m;
        }
        """;

    [Theory]
    [InlineData(Kernel)]
    [InlineData(Specialized)]
    [InlineData("""[ArrayOf<float>("lat 3")] partial class Field;""")]
    public void Neither_a_generator_nor_an_analyzer_throws_at_any_missing_token(string whole)
    {
        SyntaxToken[] tokens = [.. new UserProject(whole).Compilation().SyntaxTrees[0].GetRoot().DescendantTokens()];

        // The quick search takes every fourth, and that of CI all.
        IEnumerable<string> sources = tokens
            .Select(token => whole.Remove(token.SpanStart, token.Span.Length))
            .Concat(tokens.Select(token => whole[..token.SpanStart]))
            .Where((_, index) => index % 4 < Search.SeedCount);

        Assert.All(sources, source =>
            Assert.DoesNotContain(new UserProject(source).Build().Analyze(), diagnostic => diagnostic.Id == "AD0001")
        );
    }

    [Theory]
    [InlineData("[ArrayOf<Missing>] partial class A;")]
    [InlineData("[ArrayOf<float>(Missing)] partial class A;")]
    [InlineData("static partial class K { [Kernel] static Missing F(float x) => default; }")]
    [InlineData("static partial class K { [Kernel] static float F(Missing x) => 1; }")]
    [InlineData("static partial class K { [Kernel] static float F(float x) => x * missing; }")]
    [InlineData("partial class S { [Specialize] void F(ArrayInt.D1 a) { a[..] = a * a + missing; } }")]
    [InlineData("partial class S { [Specialize] void F(Missing a) { for (int i = 0; i < 9; i++) a[i] = 0; } }")]
    public void The_compilers_own_error_stands_alone(string source)
    {
        Build build = new UserProject(source).Build();

        Assert.Empty(build.Analyze());
        Assert.Equal(
            ["File0.cs"],
            build
                .Compilation.GetDiagnostics()
                .Where(found => found.Severity == DiagnosticSeverity.Error)
                .Select(found => found.Location.SourceTree!.FilePath)
                .Distinct()
        );
    }
}
