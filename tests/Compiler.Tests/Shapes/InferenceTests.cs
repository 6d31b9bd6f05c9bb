using Microsoft.CodeAnalysis;
using Rankwise.Compiler.Tests.Support;
using static Rankwise.Compiler.Tests.Shapes.ShapeProject;

namespace Rankwise.Compiler.Tests.Shapes;

/// <summary>What the analyzer knows, as <c>Shape.Reveal</c> shows it.</summary>
public class InferenceTests
{
    [Theory]
    [InlineData("const int K = 2; int k = K * 3 + 1;", "new D3(K, k, n + 1 - 1)", "(2, 7, n)")]
    [InlineData("", "new D2((n + 1) * (n - 1), m * n * 2)", "(n*n-1, 2*n*m)")]
    [InlineData("", "new D2(p.Shape[^1], v.Shape[0] - 2)", "(p.Shape[1], v.Shape[0]-2)")]
    [InlineData("var shape = new D2(3, n).Shape;", "Zeros([2, .. shape])", "(2, 3, n)")]
    [InlineData("", "D2.From(new float[,] { { 1, 2, 3 }, { 4, 5, 6 } })", "(2, 3)")]
    [InlineData("float[] xs = [1, 2, 3];", "D1.Wrap(xs)", "(3)")]
    [InlineData("", "Rgb.Wrap(any)", "(height, width, 3)")]
    [InlineData("", "new Field(lon: 5, lat: n, time: 2).AtLat(0)", "(time: 2, lon: 5)")]
    [InlineData("", "new D1(map.LonLength)", "(lon)")]
    [InlineData("", "new D3(n, 10, 4)[1..^1, 2..5, ^1]", "(n-2, 3)")]
    [InlineData("Range inner = 1..^1;", "new D2(5, 7).Slice(-1, inner).Step(0, -2).Flip(1)", "(3, 5)")]
    [InlineData("", "new D3(2, n, 4).Permute(1, -1, 0).Transpose()", "(2, 4, n)")]
    [InlineData("", "new D3(n, m, 6).Reshape(-1, 3)", "(2*n*m, 3)")]
    [InlineData("", "new D2(n, m).Reshape(m, n).BroadcastTo(2, m, n).Copy()", "(2, m, n)")]
    [InlineData("", "new D3(2, 3, 4).Sum(1).ArgMax(-1)", "(2)")]
    [InlineData("", "new D3(2, 3, 4).Max(n)", "(_, _)")]
    [InlineData("", "-(new D2(3, 1) * new D1(n)) + 1", "(3, n)")]
    [InlineData("", "any * new D2(5, 1)", "(..., 5, _)")]
    [InlineData("", "Mix(new D2(3, 1), new D1(4), 0)", "(3, 4)")]
    [InlineData("", "Mix(n, new D2(3, n), 0)", "(3, n)")]
    [InlineData("", "Blend(new D2(3, 1), 2, new D1(4))", "(3, 4)")]
    [InlineData("", "Dot(new D2(3, n), 2, axis: 0)", "(n)")]
    [InlineData("", "Dot(new D2(3, 1), new D1(4), axis: 0)", "(4)")]
    [InlineData("", "Dense(new D2(n, 8), Fold(Centres(new D1(17)), 8, 2))", "(n, 2)")]
    [InlineData("", "Centres(Pairs(n))", "(2*n-1)")]
    [InlineData("", "NdArray.Concatenate([new D2(n, 3), new D2(2, 3)]).Pad([1, 0], [1, m])", "(n+4, m+3)")]
    [InlineData("", "NdArray.Stack([map, map], axis: -1).SwapAxes(0, 1).Exp()", "(lon, lat, 2)")]
    [InlineData("", "new D2(n, 5).SlidingWindows(3, axis: 0).Unsqueeze(0).Variance(-1)", "(1, n-2, 5)")]
    [InlineData("", "ArrayInt.Range(0, 10, 3, repeat: 2).Cast<double>()", "(8)")]
    [InlineData("", "D2.RandomNormal([n, n], new Random()).Diagonal().Take([0, 0])", "(2)")]
    [InlineData("Make(7, out D2 made);", "made", "(7, 2)")]
    [InlineData("""Shape.Assert(any, "3 k");""", "any", "(3, k)")]
    [InlineData("""var a = Shape.Assert(Load(), "k k+1");""", "a", "(k, k+1)")]
    [InlineData("var a = Maybe() ? new D2(3, 4) : new D2(5, 4);", "a", "(a.Shape[0], 4)")]
    [InlineData("NdArray a = new D1(4); if (Maybe()) a = new D2(3, 4);", "a", "(..., 4)")]
    [InlineData("var a = new D2(3, 4); for (int i = 0; i < n; i++) a = a[1.., ..] + 1;", "a", "(_, 4)")]
    [InlineData("var a = new D1(3); while (Maybe()) { a = a * 2; a += v; }", "a", "(3)")]
    [InlineData("D1 a = new(3), b = new(4); (a, b) = (b, a);", "a", "(4)")]
    [InlineData("D1 a = new(3), b = new(4); try { b = v; } catch { }", "new D2(a.Shape[0], b.Shape[0])", "(3, _)")]
    [InlineData("var a = new D1(3); Replace(ref a);", "a", "(a.Shape[0])")]
    [InlineData("var a = new D1(3); Action change = () => a = v;", "a", "(_)")]
    public void Shapes_flow(string before, string expression, string expected) =>
        Assert.EndsWith(" has shape " + expected, Assert.Single(CheckBody($"{before} Shape.Reveal({{|RW1900:{expression}|}});")));

    [Theory]
    [InlineData("C() { _ = {|RW1001:new D1(3) + new D1(4)|}; } C(D1 x) : this(x, {|RW1001:new D1(3) + new D1(4)|}) { } C(D1 x, D1 y) { }")]
    [InlineData("D1 P { get => {|RW1001:new D1(3) + new D1(4)|}; }")]
    [InlineData("""[Shape("3")] D1 P { set => _ = {|RW1001:value + new D1(4)|}; }""")]
    [InlineData("void M() { var a = new D1(3); Func<D1> f = () => {|RW1001:a + new D1(4)|}; }")]
    [InlineData("void M() { var a = new D1(3); D1 Outer() { return Inner(); D1 Inner() => {|RW1001:a + new D1(4)|}; } Outer(); }")]
    [InlineData("static readonly int N = 3; readonly D1 a = new(N); D1 B { get; } = new(4); D1 M() => {|RW1001:a + B|};")]
    [InlineData("""class Layer([Shape("3")] D1 bias) { D1 M() => {|RW1001:bias + new D1(4)|}; }""")]
    [InlineData(
        "void M(int k) { var a = new D1(3); switch (k) { case 1: a = a + 1; break; } try { } finally { _ = {|RW1001:a + new D1(4)|}; } }"
    )]
    [InlineData(
        "async System.Threading.Tasks.Task M() { var a = new D1(3); await System.Threading.Tasks.Task.Yield(); _ = {|RW1001:a + new D1(4)|}; }"
    )]
    public void Every_kind_of_body_is_analysed(string members) => CheckMembers(members);

    [Fact]
    public void Top_level_statements_are_analysed() =>
        Markup.Check("var a = new D1(3); _ = {|RW1001:a + new D1(4)|}; Local(); void Local() => _ = a[{|RW1006:3|}];", project =>
            Configure(project) with
            {
                Options = project.Options.WithOutputKind(OutputKind.ConsoleApplication),
            }
        );

    [Fact]
    public void Types_and_kernels_of_the_same_project_work_as_referenced_ones_do() =>
        Markup.Check(
            LibrarySource
                + """
                class C
                {
                    void M(Map map)
                    {
                        _ = {|RW1101:map + map.Transpose()|};
                        _ = new Square(3) * new Line(4);
                        Lib.Mix(new Map(2, 3), {|RW1001:new Map(2, 4)|}, 1);
                        Lib.Mix(new ArrayFloat.D2(2, 3), new ArrayFloat.D1(4), 1, "own overload");
                        Rgb.Wrap({|RW1008:new ArrayFloat.D3(2, 2, 2)|});
                        Lib.Dense(new Map(2, 3), {|RW1004:new ArrayFloat.D2(4, 4)|});
                    }
                }
                """
        );
}
