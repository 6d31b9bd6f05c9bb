using Microsoft.CodeAnalysis;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Diagnostics;

/// <summary>A kernel is never silently slow.</summary>
public class VectorizationTests
{
    [Theory]
    [InlineData("static int F(int x) => (int){|RW2001:Math.Cbrt(x)|};", "'Math.Cbrt(double)' has no vector form")]
    [InlineData("static int F(int x) => checked({|RW2001:x + 1|});", "checked")]
    [InlineData("static int F(int x) { {|RW2001:while|} (x > 1) x /= 2; return x; }", "constant trip count")]
    [InlineData("static int F(int x) => x + {|RW2001:offset|}; static int offset = 1;", "[Uniform]")]
    [InlineData("static int F(int x) => x > 0 ? x : {|RW2001:throw new ArgumentException()|};", "throw")]
    [InlineData("static int F(int x) => {|RW2001:G(x)|}; static int G(int x) => x < 2 ? 1 : x * G(x - 1);", "recursive")]
    [InlineData("static int F(int x) => {|RW2001:G(x)|}; static int G(int x) => x.ToString().Length;", "in 'Test.G(int)'")]
    [InlineData("static int F(int x) { {|RW2001:try { return 9 / x; } catch { return 0; }|} }", "try statement")]
    public void The_warning_points_at_the_construct_and_the_kernel_still_runs(string kernel, string reason)
    {
        string markup = $$"""
            public static partial class Test
            {
                [Kernel] {{kernel}}
                public static bool Run() => F(ArrayInt.D1.From([8, 3])).ToArray() is [var first, var second] && first == F(8) && second == F(3);
            }
            """;

        Assert.Contains(reason, Assert.Single(Markup.Check(markup)));
        Assert.Equal(true, new UserProject("#pragma warning disable RW2001\n" + Markup.Parse(markup).Source).Build().Run());
    }

    [Theory]
    [InlineData("static decimal F(decimal {|RW2001:x|}) => x;")]
    [InlineData("static int F(string {|RW2001:x|}) => x.Length;")]
    [InlineData("static Complex {|RW2001:F|}(double x) => x;")]
    public void A_type_that_no_vector_holds_is_named(string kernel) =>
        Assert.Contains("cannot hold", Markup.Check($"static partial class K {{ [Kernel] {kernel} }}")[0]);

    [Fact]
    public void The_option_accepts_it()
    {
        Build build = new UserProject(
            "static partial class K { [Kernel(Vectorize = false)] static double F(double x) => Math.Cbrt(x); }"
        ).Build();

        Assert.Empty(build.Analyze());
        Assert.DoesNotContain("Vector512", build.GeneratedText);
    }

    [Fact]
    public void The_projects_configuration_sets_the_severity()
    {
        var project = new UserProject("static partial class K { [Kernel] static double F(double x) => Math.Cbrt(x); }");
        project = project with { Options = project.Options.WithSpecificDiagnosticOptions([new("RW2001", ReportDiagnostic.Error)]) };

        Assert.Equal(DiagnosticSeverity.Error, Assert.Single(project.Build().Analyze()).Severity);
    }
}
