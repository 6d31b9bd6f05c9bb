using Microsoft.CodeAnalysis;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Generation;

/// <summary>The overloads and the columns mean to a caller what the declaration does.</summary>
public class DeclarationDetailTests
{
    [Theory]
    [InlineData(
        "[Kernel] static partial int F(int x, [Uniform] int p, [Uniform] int q); static partial int F(int x, int q, int p) => x + 10 * q + p;",
        "F(one, 2, 3)",
        "[24]"
    )]
    [InlineData("static partial int F(int x, [Uniform] int p = 4); [Kernel] static partial int F(int y, int q) => y + q;", "F(one)", "[5]")]
    [InlineData(
        "[Kernel] static partial A F<A, B>(A x, [Uniform] B y) where A : INumber<A> where B : INumber<B>; static partial B F<B, A>(B x, A y) where B : INumber<B> where A : INumber<A> => x + B.CreateTruncating(y);",
        "F(one, 2.5)",
        "[3]"
    )]
    [InlineData(
        "[Kernel] static int F(int x, [Uniform] nint n = 3, [Uniform] nuint m = 4) => x + (int)n + (int)m;",
        "F(one), F(one, into: one.Copy())",
        "[8] [8]"
    )]
    [InlineData(
        "[Kernel(Vectorize = false)] static int F(int x, [Uniform] decimal m = -2.5m) => x + (int)(m * 10);",
        "F(one, into: one.Copy())",
        "[-24]"
    )]
    [InlineData("[Kernel] static int Gaussian(int x) => x; static int Width => GaussianKernel.Width;", "Gaussian(one), Width", "[1] 9")]
    [InlineData("[Kernel] static int I(int x) => -x;", "I(one)", "[-1]")]
    [InlineData("[Kernel] static long Scale(int x, [Uniform] int Scale) => x * Scale;", "Scale(one, 3)", "[3]")]
    [InlineData("[Kernel] static int F(int _k, [Uniform] int k) => _k - k;", "F(one, 3)", "[-2]")]
    [InlineData(
        "[Kernel(Reduce = Reduce.Sum)] static T F<T>(T x) where T : INumber<T> => x;",
        "F(ArrayInt.D1.From([int.MaxValue, 1])).GetType()",
        "System.Int32"
    )]
    [InlineData("[ArrayOf<nuint>(\"2 2\")] partial struct M;", "(new M(1, 2, 3, 4) + -new M(1, 1, 1, 1))[1, 1]", "3")]
    [InlineData("record struct P(int field); [ColumnsOf<P>] partial class C;", "C.D1.From([new(4)])[0].field", "4")]
    [InlineData(
        "class P { public P(int x) => X = x; public required int X { get; init; } public int Y { get; } = 1; public P(int x, int y) : this(x) => Y = y; } [ColumnsOf<P>] partial class C;",
        "C.D1.From([new(4, 2) { X = 5 }])[0].X",
        "5"
    )]
    [InlineData(
        "[ColumnsOf<Matrix4x4>] partial class C; static float Set() { var m = new C.D1(1); m.M11[0] = 5; return m[0].M11; }",
        "Set()",
        "5"
    )]
    [InlineData("[ColumnsOf<Complex>] partial class C;", "C.D1.From([new(1, 2)]).Imaginary", "[2.]")]
    [InlineData("[ColumnsOf<System.Drawing.Point>] partial class C;", "C.D1.From([new(1, 2)])[0].Y", "2")]
    public void It_compiles_and_runs(string members, string values, string expected) => Assert.Equal(expected, new UserProject(
                $$"""
                class GaussianKernel { public const int Width = 9; }
                public static partial class Test
                {
                    {{members.Replace("static partial", "private static partial", StringComparison.Ordinal)}}
                    public static string Run() { var one = ArrayInt.D1.From([1]); return string.Join(" ", new object[] { {{values}} }); }
                }
                """
            ).Build().Run(DiagnosticSeverity.Error));

    [Theory]
    [InlineData("[Obsolete(\"Old.\")]", "CS0618")]
    [InlineData("[Obsolete(\"Old.\", true)]", "CS0619")]
    [InlineData("[Obsolete(DiagnosticId = \"OLD1\")]", "OLD1")]
    [InlineData("[System.Diagnostics.CodeAnalysis.Experimental(\"NEW1\")]", "NEW1")]
    public void Array_callers_get_the_scalar_methods_reports(string attribute, string id) =>
        Assert.Equal(
            [$"{id} File0.cs", $"{id} File0.cs", $"{id} File0.cs"],
            Reports(
                $$"""
                static partial class K { {{attribute}} [Kernel] public static float F(float x) => x; }
                class Caller { void M(ArrayFloat.D1 a, float[] b) { K.F(a); K.F(a, into: a); K.F(b, into: b); } }
                """
            )
        );

    [Fact]
    public void A_conditional_kernel_is_left_out_for_arrays_too() => Assert.Equal(0, new UserProject(
                """
                public static partial class Test
                {
                    [Kernel, System.Diagnostics.Conditional("NEVER")] static void Mark(ref int x) => x = 1;
                    public static int Run() { var a = new ArrayInt.D1(1); Mark(a); return a[0]; }
                }
                """
            ).Build().Run());

    [Theory]
    [InlineData("K.Len(strings); K.Len(maybe); K.Len(sure); K.Len(new string?[1], new int[1]);", null)]
    [InlineData("NdArray<string?> a = K.Name(ints); ArrayString.D1 b = K.Name(ints); K.Name(ints, into: maybe);", null)]
    [InlineData("NdArray<Uri?> a = K.Link(ints); columns.Link[0] = null; columns.Name[0] = null;", null)]
    [InlineData("K.Name(ints, into: sure);", "CS8631")]
    [InlineData("_ = K.Link(ints)[0].Host;", "CS8602")]
    [InlineData("_ = columns.Link[0].Host;", "CS8602")]
    [InlineData("K.Strict(maybe);", "CS8620")]
    public void Nullability_is_kept(string statements, string? id) =>
        Assert.Equal(
            id is null ? [] : [$"{id} File0.cs"],
            Reports(
                $$"""
                record struct Row(string? Name, Uri? Link);
                [ColumnsOf<Row>] partial class Rows;
                static partial class K
                {
                    [Kernel] public static int Len(string? s) => s?.Length ?? 0;
                    [Kernel] public static int Strict(string s) => s.Length;
                    [Kernel] public static string? Name(int x) => null;
                    [Kernel] public static Uri? Link(int x) => null;
                    static void M(ArrayInt.D1 ints, ArrayString.D1 strings, NdArray<string?> maybe, NdArray<string> sure, Rows.D1 columns) { {{statements}} }
                }
                """
            )
        );

    [Theory]
    [InlineData("public record P(int X, string Name) { public int Twice => 2 * X; }", true)]
    [InlineData("public class P { public int X { get; set; } public float Y; }", true)]
    [InlineData("public class P { int x; public int X { get => x; set => x = value; } }", true)]
    [InlineData(
        "public struct P { int _x; public int X { get => _x; set => _x = value; } public int Twice { get => 2 * _x; set => _x = value / 2; } }",
        true
    )]
    [InlineData("public struct P { int secret; public int X; public int Twice { get => 2 * X + secret; set => X = value / 2; } }", false)]
    [InlineData(
        "public class P { int secret; public int X { get; set; } public void Hide(int value) => secret = value; public int Show() => secret; }",
        false
    )]
    [InlineData(
        "public class P(int secret) { public P() : this(0) { } public int X { get; set; } public override int GetHashCode() => secret; }",
        false
    )]
    [InlineData("public record P(int X) { int secret; public void Count() => secret++; }", false)]
    [InlineData("public class P { public int X { get; set; } public int Twice { get => 2 * X; set => X = value / 2; } }", false)]
    public void Columns_of_another_assemblys_type_hold_all_of_it_or_are_refused(string element, bool isAccepted)
    {
        MetadataReference library = MetadataReference.CreateFromImage(new UserProject(element).Build().Emit(DiagnosticSeverity.Error));
        string attribute = isAccepted ? "ColumnsOf<P>" : "{|RW0004:ColumnsOf<P>|}";
        string use = isAccepted ? "{ static object Of(D1 columns) => columns.X; object Twice => 0; }" : ";";

        Assert.Equal(
            isAccepted ? 0 : 1,
            Markup.Check($"[{attribute}] partial class C {use}", project => project with { References = [library] }).Length
        );
    }

    [Fact]
    public void Properties_that_overlap_cannot_be_columns() =>
        Assert.Single(Markup.Check("[{|RW0004:ColumnsOf<System.Drawing.Rectangle>|}] partial class C;"));

    private static IEnumerable<string> Reports(string source) =>
        new UserProject(source)
            .Build()
            .Compilation.GetDiagnostics()
            .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
            .Select(diagnostic => $"{diagnostic.Id} {diagnostic.Location.SourceTree!.FilePath}");
}
