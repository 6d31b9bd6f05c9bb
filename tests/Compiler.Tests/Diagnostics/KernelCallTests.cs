using System.Globalization;
using Microsoft.CodeAnalysis;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Diagnostics;

/// <summary>A kernel's call that does not compile gets RW2006 on the argument at fault.</summary>
public class KernelCallTests
{
    private const string Kernels = """
        public static partial class K
        {
            [Kernel] public static float Mul(this float a, float b) => a * b;
            [Kernel] public static T Add<T>(T a, T b) where T : INumber<T> => a + b;
            [Kernel] public static T Pick<T>(bool first, T a, T b) => first ? a : b;
            [Kernel] public static float Lerp(float a, float b, [Uniform] float t) => a + (b - a) * t;
            [Kernel] public static void Decay(ref float m, float g, out bool grew) { grew = g > m; m += g; }
            [Kernel(Reduce = Reduce.Sum)] public static int Dot(int a, int b) => a * b;
            [Kernel] public static float Both(float a, float b) => a;
            [Kernel] public static int Both(int a, int b) => a;
            [Kernel(Vectorize = false)] public static string Join(string a, string b) => a + b;
        }
        """;

    private static readonly MetadataReference Library = MetadataReference.CreateFromImage(new UserProject(Kernels).Build().Emit());

    [Theory]
    [InlineData(
        "K.Mul(f, {|RW2006:d|})",
        "'b' does not suit the kernel 'Mul': its elements must be 'float', not 'double'; convert it with Cast<float>()"
    )]
    [InlineData("K.Mul(b: {|RW2006:d|}, a: f)", "for 'b'")]
    [InlineData("f.Mul({|RW2006:d|})", "for 'b'")]
    [InlineData("K.Add(f, {|RW2006:d|})", "must be 'float', as those of 'a' are")]
    [InlineData("K.Add<double>({|RW2006:f|}, d)", "must be 'double', not 'float'")]
    [InlineData("K.Both(i, {|RW2006:d|})", "must be 'int'")]
    [InlineData("K.Mul(f, {|RW2006:2.0|})", "one 'float' or an array of them, not 'double'")]
    [InlineData("K.Mul(f, {|RW2006:(NdArray)f|})", "does not tell its element type")]
    [InlineData("K.Mul({|RW2006:xs|}, xs)", "add 'into:'")]
    [InlineData("K.Mul(2f, {|RW2006:xs|})", "add 'into:'")]
    [InlineData("K.Mul(f, {|RW2006:xs|})", "cannot be mixed with the array for 'a'")]
    [InlineData("K.Mul(f, f, into: {|RW2006:xs|})", "cannot be mixed")]
    [InlineData("K.Mul(f, f, into: {|RW2006:d|})", "pass an array of 'float'")]
    [InlineData("K.Mul(xs, xs, into: {|RW2006:(ReadOnlySpan<float>)xs|})", "not a ReadOnlySpan")]
    [InlineData("K.Decay(ref {|RW2006:f|}, f, b)", "remove 'ref'")]
    [InlineData("K.Decay(f, f, out {|RW2006:var grew|})", "pass an array, without 'out'")]
    [InlineData("K.Decay({|RW2006:1f|}, f, b)", "it is written, so pass an array of 'float'")]
    [InlineData("K.Lerp(f, f, {|RW2006:f|})", "it is [Uniform], so pass one 'float'")]
    [InlineData("K.Lerp(0f, 1f, {|RW2006:f|})", "it is [Uniform]")]
    [InlineData("K.Lerp(f, f, {|RW2006:0.5|})", "must be 'float', not 'double'")]
    [InlineData("K.Dot(i, i, 0, into: {|RW2006:i|})", "must be 'long', not 'int'")]
    [InlineData("K.Dot(new int[1], new int[1], axis: {|RW2006:0|})", "a span has no axes")]
    [InlineData("K.Pick(b, {|RW2006:1|}, {|RW2006:2|})", "give the type arguments")]
    [InlineData("K.Join(new ArrayString.D1(1), {|RW2006:\"x\"|})", "only an array of 'string'")]
    [InlineData("K.Mul(1.0, 2f)", null)]
    [InlineData("K.Mul(f)", null)]
    [InlineData("K.Mul(f, missing)", null)]
    [InlineData("K.Mul(f, f, other: f)", null)]
    [InlineData("K.Add(b, b)", null)]
    [InlineData("Math.Abs(f)", null)]
    public void The_argument_at_fault_is_named(string call, string? advice) =>
        Check(call, advice, source => new UserProject(source) { References = [Library] });

    [Fact]
    public void So_it_is_for_a_kernel_of_the_same_project() =>
        Check("K.Mul(f, {|RW2006:d|})", "Cast<float>()", source => new UserProject(source, Kernels));

    private static void Check(string call, string? advice, Func<string, UserProject> project)
    {
        var (source, marks) = Markup.Parse(
            $"class C {{ void M(ArrayFloat.D1 f, ArrayDouble.D1 d, ArrayInt.D1 i, ArrayBool.D1 b, float[] xs) {{ {call}; }} }}"
        );
        Build build = project(source).Build();
        Diagnostic[] reported = build.Analyze();

        Assert.Contains(build.Compilation.GetDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.Equal(marks, reported.Select(diagnostic => (diagnostic.Id, diagnostic.Location.SourceSpan)));
        Assert.All(reported, diagnostic => Assert.Contains(advice!, diagnostic.GetMessage(CultureInfo.InvariantCulture)));
    }
}
