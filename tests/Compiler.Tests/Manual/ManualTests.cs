using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Manual;

/// <summary>The manual's examples compile, run, and get the diagnostics that they claim.</summary>
public partial class ManualTests
{
    private const string Diagnostics = "diagnostics.md";
    private const string TwoMatrices = "ArrayFloat.D2 a = ArrayFloat.Range(12).Reshape(3, 4), b = a.Copy();";

    /// <summary>What each page takes for granted.</summary>
    private static readonly Dictionary<string, string> Givens = new()
    {
        ["arrays.md"] = "var buffer = new float[12]; var row = new ArrayFloat.D1(4);",
        ["operations.md"] = TwoMatrices,
        ["memory.md"] = "var bitmap = new ArrayByte.D1(32).Pin(); (nint address, int rowBytes) = (bitmap.Address, 16);",
        ["files.md"] = TwoMatrices + "CancellationToken token = default;",
        ["optimizers.md"] = "ArrayFloat.D2 w = new(2, 3), dw = new(2, 3); ArrayFloat.D1 bias = new(3), dbias = new(3);",
        ["array-types.md"] = """
            NdArray<float> loaded = new ArrayFloat.D3(1, 2, 3);
            public record struct Meters(double Value)
            {
                public static Meters operator +(Meters x, Meters y) => new(x.Value + y.Value);
                public static double operator /(Meters x, Meters y) => x.Value / y.Value;
            }
            """,
        ["kernels.md"] = """
            ArrayFloat.D2 u = new(5, 5), next = new(5, 5);
            static partial class Heat { [Kernel] public static float Step(float up, float down, float left, float right) => (up + down + left + right) / 4; }
            """,
        ["specialize.md"] = "ArrayDouble.D2 u = new(9, 9), next = new(9, 9);",
        ["shapes.md"] = """
            int n = Environment.ProcessorCount; string path = "points.npy"; Npy.Save(path, new ArrayFloat.D2(3, 2)); var rain = new Map(4, 4);
            [ArrayOf<float>("lat lon")] partial class Map;
            """,
    };

    public static TheoryData<string> Pages =>
        [
            .. Directory
                .GetFiles(Page.Folder)
                .Select(Path.GetFileName)
                .OfType<string>()
                .Where(name => name != Diagnostics && Page.CodeLines(Page.Read(name)).Length != 0),
        ];

    // RW0006 is about a project file.
    public static TheoryData<string> Rules =>
        [
            .. UserProject
                .Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics)
                .Select(rule => rule.Id)
                .Distinct()
                .Except(["RW0006"]),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_page_runs_but_for_the_lines_that_show_a_diagnostic(string name)
    {
        string[] lines = [Givens.GetValueOrDefault(name, ""), .. Page.CodeLines(Page.Read(name))];
        string[] claimed = [.. lines.Select(line => Claim().Match(line).Groups[1].Value).Where(id => id.Length != 0)];

        Page.Program(string.Join('\n', lines.Where(line => !Claim().IsMatch(line)))).Build().Run();
        Assert.Equal(claimed, Page.Program(string.Join('\n', lines)).Build().Analyze().Select(diagnostic => diagnostic.Id));
    }

    [Fact]
    public void Every_equivalent_of_the_array_API_runs()
    {
        const string Inputs = """
            ArrayFloat.D1 v = ArrayFloat.Range(4); ArrayBool.D2 m = a > b; ArrayInt.D1 k = ArrayInt.Range(2); ArrayComplex.D1 z = new(2);
            float[] values = [1]; var tensor = v.AsTensor();
            using Rankwise;
            using Rankwise.Algebra;
            """;
        string[] rows =
        [
            .. Page.Read("from-numpy.md")
                .Split("## The array API")[1]
                .Split('\n')
                .Where(line => line.StartsWith("| `", StringComparison.Ordinal)),
        ];
        IEnumerable<string> statements =
            from row in rows
            from code in row.Split(" | ")[1].Replace("\\|", "|", StringComparison.Ordinal).Split('`').Where((_, part) => part % 2 == 1)
            where code != "Tensor<T>"
            select code.EndsWith(')') ? $"{code};" : $"_ = {code};";

        Assert.InRange(rows.Length, 40, 60);
        Page.Program(TwoMatrices + Inputs + string.Join('\n', statements)).Build().Run();
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_rule_reports_its_wrong_example_and_not_the_right_one(string id)
    {
        string[] lines = Page.CodeLines(
            Page.Read(Diagnostics).Split("\n## ").Single(section => section.StartsWith(id, StringComparison.Ordinal))
        );
        Build Without(string verdict)
        {
            string code = string.Join('\n', lines.Where(line => !line.Contains("// " + verdict, StringComparison.Ordinal)));
            return Page.Project(
                    $$"""
                    [ArrayOf<byte>("height width 3")] partial class Rgb;
                    [ArrayOf<float>("lat lon")] partial class LatLon;
                    [ArrayOf<float>("lon lat")] partial class LonLat;
                    public partial class Example
                    {
                        static float gain = 2;
                        static void Dense([Shape("batch n")] ArrayFloat.D2 x, [Shape("n m")] ArrayFloat.D2 w) { }
                        [Kernel] static float Fused(float a, float b, [Uniform] float gain) => (a - b) * (a + b) * gain;
                        {{(
                        Declaration().IsMatch(code)
                            ? code
                            : $"static void Run(int n, ArrayFloat.D1 x, ArrayFloat.D1 u, ArrayFloat.D1 v, LatLon latLon, LonLat lonLat) {{\n{code}\n}}"
                    )}}
                    }
                    """,
                    "System.Numerics",
                    "Rankwise",
                    "Rankwise.Algebra"
                )
                .Build();
        }

        Assert.Contains(id, Without("right").Analyze(DiagnosticSeverity.Hidden).Select(diagnostic => diagnostic.Id));
        Assert.NotEmpty(Without("wrong").Emit());
    }

    [GeneratedRegex(@"// (?:error|warning) (RW\d+)")]
    private static partial Regex Claim();

    [GeneratedRegex(@"^(\[|void |internal |public )")]
    private static partial Regex Declaration();
}
