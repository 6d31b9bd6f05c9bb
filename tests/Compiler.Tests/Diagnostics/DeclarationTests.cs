using Microsoft.CodeAnalysis.CSharp;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Diagnostics;

public class DeclarationTests
{
    [Theory]
    [InlineData("[ArrayOf<float>] class {|RW0001:A|};", "Add the 'partial' modifier to 'A'")]
    [InlineData("class {|RW0001:Outer|} { [ArrayOf<float>] partial class A; }", "'partial' modifier to 'Outer'")]
    [InlineData("""[ArrayOf<float>("time {|RW0002:2x|}")] partial class A;""", "must be a name")]
    [InlineData("""[ArrayOf<float>("{|RW0002:-1|}, n")] partial class A;""", "must be a name")]
    [InlineData("""[ArrayOf<float>("lat {|RW0002:Lat|}")] partial class A;""", "LatLength")]
    [InlineData("""[ArrayOf<float>({|RW0002:""|})] partial class A;""", "list 1 to 7 axes")]
    [InlineData("""[ArrayOf<float>({|RW0002:"a b c d e f g h"|})] partial class A;""", "list 1 to 7 axes")]
    [InlineData("""[ArrayOf<float>("n 3")] partial struct {|RW0003:A|};""", "fixed length on every axis")]
    [InlineData("""[ArrayOf<float>("99 99")] partial struct {|RW0003:A|};""", "1 to 1024")]
    [InlineData("""[ArrayOf<float>("3")] readonly partial struct {|RW0003:A|};""", "plain struct")]
    [InlineData("""[ArrayOf<float>("3")] partial struct {|RW0003:A|} { int extra; }""", "remove its fields")]
    [InlineData("record P(int X); [ColumnsOf<P>] class {|RW0001:A|};", "'partial'")]
    [InlineData("[{|RW0004:ColumnsOf<float>|}] partial class A;", "struct or a record")]
    [InlineData("struct P { public int X; int hidden; } [{|RW0004:ColumnsOf<P>|}] partial class A;", "would lose them")]
    [InlineData("struct P(int other) { public int X { get; } = other; } [{|RW0004:ColumnsOf<P>|}] partial class A;", "put together again")]
    [InlineData("record P(int Count); [{|RW0005:ColumnsOf<P>|}] partial class A;", "rename")]
    [InlineData("record P(int X); partial class O<{|RW0005:D0|}> { [ColumnsOf<P>] partial class A; }", "rename")]
    [InlineData("partial class O<{|RW0005:D3|}> { [ArrayOf<int>] partial class A; }", "rename")]
    [InlineData("[ArrayOf<float>] partial record {|RW0003:A|};", "make it a class")]
    [InlineData("[ArrayOf<float>] static partial class {|RW0003:A|};", "remove the 'static'")]
    [InlineData("[ArrayOf<float>] sealed partial class {|RW0003:A|};", "remove the 'sealed'")]
    [InlineData("[ArrayOf<float>] file partial class {|RW0003:A|};", "remove the 'file'")]
    [InlineData("[ArrayOf<float>] partial class {|RW0003:A|} : Exception;", "remove the base class")]
    [InlineData("struct Hidden; [{|RW0004:ArrayOf<Hidden>|}] public partial class A;", "less accessible")]
    [InlineData("""[ArrayOf<float>("lat")] partial class A { public int {|RW0005:LatLength|} => 1; }""", "rename or remove")]
    [InlineData("[ArrayOf<float>] partial class A { public float {|RW0005:Sum|}() => 1; }", "rename or remove")]
    public void An_array_type_that_cannot_work_says_what_to_change(string markup, string advice) =>
        Assert.Contains(advice, Assert.Single(Markup.Check(markup)));

    [Theory]
    [InlineData("class {|RW0001:K|} { [Kernel] static float F(float x) => x; }", "'partial'")]
    [InlineData("partial interface {|RW0003:I|}<out T> { [Kernel] static float F(float x) => x; }", "move 'F' elsewhere")]
    [InlineData("partial class K { [Kernel] float {|RW2002:F|}(float x) => x; }", "static")]
    [InlineData("partial class K { [Kernel] static void {|RW2003:F|}(float x) { } }", "no output")]
    [InlineData("partial class K { [Kernel] static float {|RW2003:F|}([Uniform] float x) => x; }", "takes no array")]
    [InlineData("partial class K { [Kernel] static float F(Span<float> {|RW2003:x|}) => 1; }", "cannot be stored")]
    [InlineData("partial class K { [Kernel] static float F(ArrayFloat.D2 {|RW2003:x|}) => 1; }", "one element")]
    [InlineData("partial class K { [Kernel] static float F(float x, [Uniform] ref float {|RW2003:u|}) => x; }", "cannot be 'ref' or 'out'")]
    [InlineData("partial class K { static void M() { [Kernel] static float {|RW2003:F|}(float x) => x; } }", "ordinary method")]
    [InlineData("partial class K { [{|RW2004:Kernel(Reduce = Reduce.Any)|}] static float F(float x) => x; }", "return bool")]
    [InlineData("partial class K { [{|RW2004:Kernel(Reduce = Reduce.Sum)|}] static bool F(float x) => x > 0; }", "? 1 : 0")]
    [InlineData("partial class K { [{|RW2004:Kernel(Reduce = Reduce.Sum)|}] static (int, bool) F(int x) => (x, true); }", "each a number")]
    [InlineData(
        "partial class K { [{|RW2004:Kernel(Reduce = Reduce.Max)|}] static (int, (int, int)) F(int x) => default; }",
        "2 to 7 items"
    )]
    [InlineData(
        "partial class K { [Kernel(Reduce = Reduce.Min)] static int {|RW2005:F|}([Uniform] int x, int y) => y; [Kernel] static int F(int x, [Uniform] ReadOnlySpan<int> y) => x; }",
        "rename"
    )]
    [InlineData("partial class K { [Kernel] static float {|RW2005:F|}(float x) => x; static int F(NdArray<float> x) => 0; }", "rename")]
    public void A_kernel_that_cannot_work_says_what_to_change(string markup, string advice) =>
        Assert.Contains(advice, Assert.Single(Markup.Check(markup)));

    [Theory]
    [InlineData("""[ArrayOf<float>(" a,b  3 ")] sealed partial class A : NdArray<float>, IDisposable { public void Dispose() { } }""")]
    [InlineData("[ArrayOf<float>] partial class A { public float Sum(string how) => Sum(); }")]
    [InlineData("partial class K { [Kernel(Vectorize = false)] static float F(int i, [Uniform] ArrayFloat.D1 table) => table[i]; }")]
    public void Sound_declarations_are_silent(string source) => Assert.Empty(Markup.Check(source));

    [Fact]
    public void An_old_language_version_is_named() =>
        Assert.Contains(
            "LangVersion",
            Markup.Check("[ArrayOf<float>] partial class {|RW0006:A|};", project =>
                project with
                {
                    ParseOptions = new CSharpParseOptions(LanguageVersion.CSharp13),
                }
            )[0]
        );
}
