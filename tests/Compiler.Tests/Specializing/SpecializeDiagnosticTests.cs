using Microsoft.CodeAnalysis;
using Rankwise.CodeFixes;
using Rankwise.Compiler.Tests.CodeFixes;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Specializing;

public class SpecializeDiagnosticTests
{
    private const string Chain = "{ a[..] = a * a + a - 1; }";
    private const string Loop = "{ for (int i = 0; i < a.Shape[0]; i++) a[i] *= 2; }";

    [Theory]
    [InlineData("[Specialize] public virtual void {|RW2201:F|}(D1 a) " + Chain, "override")]
    [InlineData("[Specialize] async void {|RW2201:F|}(D1 a) " + Chain, "async")]
    [InlineData("[Specialize] IEnumerable<D1> {|RW2201:F|}(D1 a) { yield return a + a + a; }", "iterator")]
    [InlineData("[Specialize] void {|RW2201:F|}(D1 a, params int[] more) " + Chain, "params")]
    [InlineData("void F(D1 a) { G(); [Specialize] void {|RW2201:G|}() " + Chain + " }", "local function")]
    [InlineData("[Specialize] void {|RW2201:Deconstruct|}(out int x, out int y) => x = y = 1;", "by a pattern")]
    [InlineData("[Specialize] void {|RW2201:F|}(NdArray<double> a) " + Chain + " public virtual void F(D1 a) { }", "take calls")]
    [InlineData("[Specialize] int {|RW2202:F|}(int a) => a + 1;", "no loop over elements")]
    [InlineData("[Specialize] partial class {|RW2202:Inner|} { int F() => 1; }", "none of its methods")]
    [InlineData("class {|RW0001:Inner|} { [Specialize] void F(D1 a) " + Chain + " }", "partial")]
    public void An_unsuitable_method_is_told_why(string member, string reason) =>
        Assert.Contains(reason, Assert.Single(Markup.Check($"{Cases.Aliases}partial class C {{ {member} }}")), StringComparison.Ordinal);

    [Fact]
    public void A_marked_type_gives_twins_to_the_methods_that_gain()
    {
        Build build = new UserProject(
            $"{Cases.Aliases}[Specialize] partial class C {{ void Gains(D1 a) {Chain} void Plain() {{ }} public virtual void Open(D1 a) {Chain} }}"
        ).Build();

        build.Emit();
        Assert.StartsWith(
            "C.Gains.",
            Path.GetFileName(Assert.Single(build.Driver.GetRunResult().GeneratedTrees).FilePath),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Shapes_are_checked_through_the_twin_and_only_once() =>
        Assert.Equal(
            ["RW1001", "RW1004", "RW1001"],
            Cases
                .Project(
                    """
                    [Specialize] static D1 Inside() => new D1(3) * 2 + new D1(4);
                    [Specialize] [return: Shape("n")] static D1 Mix([Shape("n")] D1 a, [Shape("n")] D1 b) => a * b + a;
                    static D1 Arguments() => Mix(new D1(3), new D1(4));
                    static D1 Result() => Mix(new D1(3), new D1(3)) + new D1(4);
                    """
                )
                .Build()
                .Analyze()
                .Select(found => found.Id)
        );

    [Fact]
    public void The_compiler_warns_once_and_finds_a_reference_in_a_comment_clear()
    {
        UserProject project = new(
            $"{Cases.Aliases}/// <summary><see cref=\"F\"/></summary>\npartial class C {{ [Specialize] void F(D1 a) {{ int unused; {Chain} }} }}"
        );
        Compilation built = (project with { ParseOptions = project.ParseOptions.WithDocumentationMode(DocumentationMode.Diagnose) })
            .Build()
            .Compilation;

        Assert.Equal(["CS0168"], Build.AllWarnings(built).Select(found => found.Id));
    }

    [Theory]
    [InlineData("void F(D1 a) " + Loop, "RW2102")]
    [InlineData("void F(D1 a) " + Chain, "RW2101")]
    [InlineData("void F(D1 a) { for (int i = 0; i < 3; i++) a[i] = 0; }", null)]
    [InlineData("void F(D1 a) { for (int i = 0; i < a.Shape[0]; i++) Console.WriteLine(a[i]); }", null)]
    [InlineData("public virtual void F(D1 a) " + Loop, null)]
    [InlineData("[Specialize] void F(D1 a) { " + Loop + Chain + " }", null)]
    public void The_attribute_is_suggested_where_it_would_help(string method, string? id) =>
        Assert.Equal(
            id,
            new UserProject($"{Cases.Aliases}partial class C {{ {method} }}")
                .Build()
                .Analyze(DiagnosticSeverity.Info)
                .SingleOrDefault(found => found.Id != "RW2203")
                ?.Id
        );

    [Theory]
    [InlineData(Loop)]
    [InlineData(Chain)]
    public async Task The_fix_marks_the_method_and_makes_its_types_partial(string body)
    {
        string Source(string partial, string attribute) =>
            $$"""
                {{Cases.Aliases}}
                {{partial}}class Outer
                {
                    static {{partial}}class C
                    {
                        // Doubles.
                        {{attribute}}static void F(D1 a)
                        {{body}}
                    }
                }
                """;

        UserProject? changed = await Fixer.ApplyAsync(new AddSpecializeFix(), new UserProject(Source("", "")));

        Assert.Equal(Source("partial ", "[Specialize]\n        "), changed?.Sources[0]);
        changed!.Build().Emit();
    }

    [Fact]
    public async Task The_fix_is_not_offered_where_it_would_be_an_error() =>
        Assert.Null(
            await Fixer.ApplyAsync(
                new AddSpecializeFix(),
                new UserProject($"{Cases.Aliases}class C {{ public virtual void F(D1 a) {Chain} }}")
            )
        );
}
