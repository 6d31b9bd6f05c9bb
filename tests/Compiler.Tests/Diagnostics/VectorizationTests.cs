using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Diagnostics;

/// <summary>A kernel is never silently slow.</summary>
public class VectorizationTests
{
    [Theory]
    [InlineData("static int F(int x) => (int){|RW2001:Math.BitIncrement(x)|};", "'Math.BitIncrement(double)' has no vector form")]
    [InlineData("static int F(int x) => x + {|RW2001:offset|}; static int offset = 1;", "[Uniform]")]
    [InlineData(
        "static int F(int x) => {|RW2001:G(x)|}; static int G(int x) => x < 2 ? 1 : x * G(x - 1);",
        "lane by lane: in 'Test.G(int)', 'Test.G(int)' is recursive"
    )]
    [InlineData("static int F(int x) => {|RW2001:G(x)|}; static int G(int x) => x.ToString().Length;", "lane by lane: in 'Test.G(int)'")]
    [InlineData("static int F(int x) => {|RW2001:x.ToString()|}.Length;", "runs without SIMD")]
    [InlineData("static int F(int x) { {|RW2001:cells[0]|} = x; return cells[0]; } static readonly int[] cells = [0];", "can be assigned")]
    [InlineData(
        "static int F(int x) { {|RW2001:Array.Fill(cells, x)|}; return cells[0]; } static readonly int[] cells = [0];",
        "may change a table"
    )]
    [InlineData(
        "static int F(int x) { int[] t = {|RW2001:x > 5 ? a : b|}; return t[0]; } static readonly int[] a = [1], b = [2];",
        "differs between elements"
    )]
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
    [InlineData("static void Fill(int x) { cells[x] = 10 * x; }")]
    [InlineData("static void Fill(int x) => Next(x); static int Next(int x) { ref int cell = ref cells[x]; return cell = 10 * x; }")]
    [InlineData("static void Fill(int x) => Array.Fill(cells, 10 * x, x, 1);")]
    [InlineData("static void Fill(int x) => cells.AsSpan(x, 1).Fill(10 * x);")]
    [InlineData("static bool Fill(int x) => new[] { 10 * x }.AsSpan().TryCopyTo(cells.AsSpan(x));")]
    [InlineData("static void Fill(int x) { Span<int> all = cells; (all[x], _) = (10 * x, 0); }")]
    [InlineData("static void Fill(int x) => System.Threading.Interlocked.Exchange(ref cells[x], 10 * x);")]
    [InlineData("static readonly Func<int, int> Fill = x => cells[x] = 10 * x;")]
    public void A_kernel_sees_what_its_own_call_wrote_to_a_table(string fill)
    {
        string markup = $$"""
            public static partial class Test
            {
                static readonly int[] cells = new int[40];
                {{fill}}
                [Kernel] static int F(int x) { int before = cells[x]; {|RW2001:Fill(x)|}; return cells[x] - before; }
                public static bool Run() => F(ArrayInt.Range(40)).ToArray().SequenceEqual((ArrayInt.Range(40) * 10).ToArray());
            }
            """;

        Assert.Contains("may change a table", Assert.Single(Markup.Check(markup)));
        Assert.Equal(true, new UserProject("#pragma warning disable RW2001\n" + Markup.Parse(markup).Source).Build().Run());
    }

    [Theory]
    [InlineData("counters[x]")]
    [InlineData("counters[^(x + 1)]")]
    [InlineData("memory.Span[x]")]
    [InlineData("pairs[x].Second")]
    [InlineData("holder.Counter")]
    public void A_method_changes_a_struct_where_it_lies(string place)
    {
        string source = $$"""
            public static partial class Test
            {
                struct Counter { public int Value; public void Add(int n) => Value += n; }
                class Holder { public Counter Counter = new(); }
                struct Pair() { public int First = 0; public Counter Second = new(); }
                static readonly Counter[] counters = new Counter[40];
                static readonly Memory<Counter> memory = counters;
                static readonly Pair[] pairs = new Pair[40];
                static readonly Holder holder = new();
                [Kernel] static int F(int x) { int before = {{place}}.Value; {{place}}.Add(x); return {{place}}.Value - before; }
                public static bool Run() => F(ArrayInt.Range(40)).ToArray().SequenceEqual(ArrayInt.Range(40).ToArray());
            }
            """;

        Diagnostic warning = Assert.Single(new UserProject(source).Build().Analyze());
        Assert.Contains("can be assigned", warning.GetMessage(CultureInfo.InvariantCulture));
        Assert.Equal(true, new UserProject("#pragma warning disable RW2001\n" + source).Build().Run());
    }

    [Theory]
    [InlineData("static decimal F(decimal {|RW2001:x|}) => x;")]
    [InlineData("static int F(string {|RW2001:x|}) => x.Length;")]
    [InlineData("static Guid {|RW2001:F|}(double x) => default;")]
    public void A_type_that_no_vector_holds_is_named(string kernel) =>
        Assert.Contains("cannot hold", Markup.Check($"static partial class K {{ [Kernel] {kernel} }}")[0]);

    [Fact]
    public void A_field_that_generated_code_cannot_name_is_reported() =>
        Assert.Contains(
            "'file'",
            Assert.Single(
                Markup.Check(
                    "file class C { public static readonly int N = 1; } static partial class K { [Kernel] static int F(int x) => x + {|RW2001:C.N|}; }"
                )
            )
        );

    [Fact]
    public void A_file_that_a_tool_wrote_is_checked_too() =>
        Assert.Equal(
            2,
            Markup
                .Check(
                    "// <auto-generated/>\nstatic partial class K { [Kernel] static int F(int x) => {|RW2001:Math.ILogB(x)|}; } [ArrayOf<int>] class {|RW0001:A|};"
                )
                .Length
        );

    [Fact]
    public void What_another_generator_writes_is_reported()
    {
        Build build = new UserProject("static partial class K { [Kernel] static int F(int x) => x + Written.N; }").Build();
        Compilation withOthers = build.Compilation.AddSyntaxTrees(
            CSharpSyntaxTree.ParseText("class Written { public const int N = 1; }", new UserProject().ParseOptions)
        );

        Assert.Contains(
            "source generator",
            Assert.Single(new Build(withOthers, build.Driver).Analyze()).GetMessage(CultureInfo.InvariantCulture)
        );
    }

    // A switch of 6,000 arms takes a minute to compile, so only a longer search takes that many.
    public static TheoryData<string, string, string, int, bool> LongSwitch =>
        new() { { "x switch { ", "# => #, ", "_ => 0 }", 1500 * Math.Min(Search.SeedCount, 4), false } };

    [Theory]
    [InlineData("x", " + x", "", 6000, false)]
    [InlineData("x", " + x", "", 1500, true)]
    [MemberData(nameof(LongSwitch))]
    public void A_huge_body_does_not_overflow_the_stack(string start, string term, string end, int terms, bool isVectorized)
    {
        string body =
            start
            + string.Concat(Enumerable.Range(0, terms).Select(index => term.Replace("#", $"{index}", StringComparison.Ordinal)))
            + end;
        Build? build = null;
        var thread = new Thread(
            () => build = new UserProject($"static partial class K {{ [Kernel] static int F(int x) => {body}; }}").Build(),
            maxStackSize: 1536 * 1024
        );
        thread.Start();
        thread.Join();

        Assert.Equal(isVectorized ? [] : ["RW2001"], build!.Analyze().Select(diagnostic => diagnostic.Id));
    }

    [Fact]
    public void The_option_accepts_it()
    {
        Build build = new UserProject(
            "static partial class K { [Kernel(Vectorize = false)] static double F(double x) => Math.BitIncrement(x); }"
        ).Build();

        Assert.Empty(build.Analyze());
        Assert.DoesNotContain("Vector512", build.GeneratedText);
    }

    [Fact]
    public void The_projects_configuration_sets_the_severity()
    {
        var project = new UserProject("static partial class K { [Kernel] static double F(double x) => Math.BitIncrement(x); }");
        project = project with { Options = project.Options.WithSpecificDiagnosticOptions([new("RW2001", ReportDiagnostic.Error)]) };

        Assert.Equal(DiagnosticSeverity.Error, Assert.Single(project.Build().Analyze()).Severity);
    }
}
