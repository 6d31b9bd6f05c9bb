using System.Globalization;
using System.Text.RegularExpressions;

namespace Rankwise.Benchmarks;

/// <summary>Builds made-up projects, and reports what the compiler itself says about its time.</summary>
internal static partial class BuildReport
{
    // The first builds also pay for the compiler server's own warm-up.
    private const int Builds = 4;

    private const string Dense = """
        [return: Shape("b m")] static ArrayFloat.D2 Dense([Shape("b n")] ArrayFloat.D2 x, [Shape("n m")] ArrayFloat.D2 w) => new(x.Shape[0], w.Shape[1]);
        """;

    public static void Run(Options options)
    {
        if (!options.Includes("build"))
        {
            return;
        }

        Table.Start(
            $"Build time: seconds, the best of {Builds} builds",
            "Project",
            "Compiler, all told",
            "Rankwise's generators",
            "Rankwise's analyzers"
        );
        Report("Empty", "class C;");
        Report("100 kernels, 5 families, 5 named types", Lines(100, Kernel) + Lines(5, ArrayTypes));
        Report("50 methods of loops and array expressions", Lines(50, k => Method(k, "")));
        Report("The same with [Specialize]", Lines(50, k => Method(k, "[Specialize] ")));
        Report("10,000 lines without arrays", Lines(1250, Ordinary));
        Report(
            "10,000 lines of array code, in 400 methods",
            $"static class C {{ {Dense} {Lines(400, method => ArrayMethod(method, 25))} }}"
        );
        foreach (int lines in (int[])[2500, 5000, 10_000])
        {
            Report($"{lines:N0} lines of array code, in one method", $"static class C {{ {Dense} {ArrayMethod(0, lines)} }}");
        }

        Report("10,000 lines of networks, in 500 classes that use each other", Lines(500, Network));
        foreach (int depth in (int[])[500, 1000, 2000])
        {
            Report($"{depth:N0} methods, each of which calls the last", $"static class C {{ {Lines(depth, Link)} }}");
        }
    }

    private static string Lines(int count, Func<int, string> write) =>
        string.Concat(Enumerable.Range(0, count).Select(index => write(index) + "\n"));

    private static string Kernel(int k) =>
        (k % 3) switch
        {
            0 =>
                $"static partial class K {{ [Kernel] public static float F{k}(float a, float b, [Uniform] float t) {{ float d = MathF.Abs(a - b); return d <= t ? {k} * d * d : MathF.Exp(d) - t; }} }}",
            1 =>
                $"static partial class K {{ [Kernel] public static byte F{k}(byte a, float gain) => (byte)Math.Clamp((a * gain) + {k}, 0, 255); }}",
            _ =>
                $"static partial class K {{ [Kernel(Reduce = Reduce.Sum)] public static double F{k}(double a, double b) => (a - b) * (a + {k}); }}",
        };

    private static string Method(int k, string attribute) =>
        $"static partial class S {{ {attribute}public static void F{k}(ArrayDouble.D2 a, ArrayDouble.D2 b, ArrayDouble.D1 x, int n) {{\n{Statements(k)}\n}} }}";

    private static string Statements(int k) =>
        (k % 5) switch
        {
            0 => $$"""
                for (int t = 0; t < n; t++) {
                    b[1..^1, 1..^1] = {{k}}.2 * (a[1..^1, 1..^1] + a[..^2, 1..^1] + a[2.., 1..^1] + a[1..^1, ..^2] + a[1..^1, 2..]);
                    a[1..^1, 1..^1] = {{k}}.2 * (b[1..^1, 1..^1] + b[..^2, 1..^1] + b[2.., 1..^1] + b[1..^1, ..^2] + b[1..^1, 2..]); }
                """,
            1 => $$"""
                var weights = (a * {{k}} - a.Max(1).Unsqueeze(1)).Exp();
                b[.., ..] = weights / weights.Sum(1).Unsqueeze(1);
                """,
            2 => $$"""
                for (int i = 1; i < n - 1; i++) for (int j = 1; j < n - 1; j++)
                    b[i, j] = {{k}}.2 * (a[i, j] + a[i - 1, j] + a[i + 1, j] + a[i, j - 1] + a[i, j + 1]);
                for (int i = 1; i < n - 1; i++) for (int j = 1; j < n - 1; j++) if (b[i, j] > 0) a[i, j] = b[i, j];
                """,
            3 => $$"""
                for (int i = 0; i < n; i++) {
                    double force = 0;
                    for (int j = 0; j < n; j++) { double d = a[0, j] - a[0, i]; force += d / Math.Sqrt(d * d + {{k}}); }
                    x[i] += force; }
                """,
            _ => $$"""
                for (int i = 0; i < n; i++) {
                    for (int j = 0; j < i; j++) { for (int m = 0; m < j; m++) a[i, j] -= a[i, m] * a[j, m]; a[i, j] /= a[j, j]; }
                    a[i, i] = Math.Sqrt(a[i, i] + {{k}} - (a[i, ..i] * a[i, ..i]).Sum()); }
                """,
        };

    private static string ArrayTypes(int k) =>
        $$"""
            record struct Unit{{k}}(double Value)
            {
                public static Unit{{k}} operator +(Unit{{k}} a, Unit{{k}} b) => new(a.Value + b.Value);
                public static Unit{{k}} operator *(Unit{{k}} a, double b) => new(a.Value * b);
            }
            [ArrayOf<Unit{{k}}>] partial class Family{{k}};
            [ArrayOf<float>("time lat lon")] partial class Field{{k}};
            """;

    private static string Ordinary(int k) =>
        $$"""
            class C{{k}} { readonly Dictionary<string, int> seen = []; public int M(List<int> xs, string s, int[] ys) {
                int total = 0;
                foreach (int x in xs.Where(v => v > {{k}})) total += x * 2 + s.Length;
                if (!seen.TryGetValue(s, out int y)) seen[s] = Math.Max(total, ys.Length);
                Console.WriteLine($"{total} {y} {string.Join("-", s.Split(',').Select(part => part.Trim()))}");
                for (int i = 0; i < ys.Length; i++) total ^= ys[i] << 1;
                try { total /= y; } catch (DivideByZeroException e) { Console.WriteLine(e); }
                return total; } }
            """;

    private static string Link(int k) =>
        $"static ArrayFloat.D1 F{k}(ArrayFloat.D1 x, ArrayFloat.D2 w) => {(k == 0 ? "x" : $"F{k - 1}(x[1..] + x[..^1], w[1.., ..])")} + w.Sum(1);";

    private static string Network(int k) =>
        $$"""
            class Net{{k}}(int inputs, int outputs) {
                readonly List<(ArrayFloat.D2 Weights, ArrayFloat.D1 Bias)> layers = [];
                ArrayFloat.D2? last;
                public void Add(int from, int to) => layers.Add((new(from, to), new(to)));
                public ArrayFloat.D2 Apply(ArrayFloat.D2 x) {
                    foreach (var (weights, bias) in layers) {
                        var sums = new ArrayFloat.D2(x.Shape[0], weights.Shape[1]) + bias;
                        x = (sums - sums.Max(1).Unsqueeze(1)).Exp(); }
                    return last = x; }
                public float Loss(ArrayFloat.D2 x) => (Apply(x) - new ArrayFloat.D1(outputs)).Mean() + inputs;
                public static float Train(int epochs) {
                    var net = new Net{{k}}({{k + 2}}, 10);
                    net.Add({{k + 2}}, 32);
                    net.Add(32, 10);
                    var data = new ArrayFloat.D2(640, {{k + 2}});
                    float loss = 0;
                    for (int epoch = 0; epoch < epochs; epoch++)
                        for (int start = 0; start < 640; start += 64)
                            loss += net.Loss(data[start..(start + 64), ..]);
                    return loss{{(k % 5 == 0 ? "" : $" + Net{k - 1}.Train({k})")}}; } }
            """;

    private static string ArrayMethod(int method, int lines) =>
        $"static void M{method}(int n, bool c) {{ var total = new ArrayFloat.D1(n); " + Lines(lines / 5, k => $$"""
                var a{{k}} = new ArrayFloat.D2(n, {{(k % 7) + 2}});
                var b{{k}} = a{{k}}.Transpose()[1.., ..] * 2;
                if (c) total = total + a{{k}}.Sum(1);
                var d{{k}} = Dense(a{{k}}, new ArrayFloat.D2({{(k % 7) + 2}}, 5));
                for (int i = 0; i < n; i++) d{{k}}[i, 2] = b{{k}}[0, i];
                """) + "}";

    private static void Report(string name, string source)
    {
        string folder = Directory.CreateDirectory(Path.Combine(Scratch.Folder, "build")).FullName;
        static string Component(string part) =>
            Path.Combine(Scratch.Repository, "src", "bin", "Release", "netstandard2.0", $"Rankwise.{part}.dll");
        File.WriteAllText(
            Path.Combine(folder, "Made.csproj"),
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><ReportAnalyzer>true</ReportAnalyzer></PropertyGroup>
              <ItemGroup>
                <Using Include="Rankwise" /><Reference Include="{typeof(NdArray).Assembly.Location}" />
                <Analyzer Include="{Component("Generators")};{Component("Analyzers")}" />
              </ItemGroup>
            </Project>
            """
        );

        List<double[]> times = [];
        for (int build = 0; build < Builds; build++)
        {
            File.WriteAllText(Path.Combine(folder, "Made.cs"), source);
            if (Scratch.TryRun("the build times", "dotnet", "build", folder, "-v:d", "-tl:off", "-clp:PerformanceSummary") is not { } log)
            {
                return;
            }

            double Seconds(string part) =>
                Times()
                    .Matches(log)
                    .Where(match => match.Groups["part"].Value == part)
                    .Sum(match => double.Parse(match.Groups["time"].Value, CultureInfo.InvariantCulture));
            times.Add([Seconds("Csc") / 1000, Seconds("Rankwise.Generators"), Seconds("Rankwise.Analyzers")]);
        }

        Table.Row([name, .. Enumerable.Range(0, 3).Select(column => Table.Number(times.Min(row => row[column])))]);
    }

    [GeneratedRegex(@"(?<time>\d+) ms +(?<part>Csc) |(?<time>\d+\.\d+) +<?\d+ +(?<part>Rankwise\.\w+), Version")]
    private static partial Regex Times();
}
