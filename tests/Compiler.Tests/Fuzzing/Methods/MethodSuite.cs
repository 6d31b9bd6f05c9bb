using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>The statements of one method, in which <c>T</c> is the element type and <c>D1</c> to <c>D3</c> are its array classes.</summary>
/// <param name="Element">The element type.</param>
/// <param name="Body">The statements.</param>
/// <param name="Traits">What kind of statements they are.</param>
internal sealed record MethodCase(string Element, string Body, Traits Traits = Traits.None);

/// <summary>Compiles methods twice, with and without <c>[Specialize]</c>, to be run by <see cref="KernelSuite.Run"/>.</summary>
internal static partial class MethodSuite
{
    private const string Parameters = "D2 a, D2 b, D1 x, D1 y, D3 cube, ArrayInt.D1 places, T[] flat, T[,] grid, Span<T> span, int n, T s";

    /// <summary>What a method can use besides its parameters.</summary>
    private const string Members = """
        readonly World<T> w = world;
        D2 c = (D2)world.C;
        readonly Square square = Square.Wrap(world.C);
        readonly Family any = (Family)world.A;
        readonly Pairs.D1 pairs = (Pairs.D1)Pairs.Wrap(world.First, world.First.Shape == world.Second.Shape ? world.Second : world.First);
        int size = world.N;
        T Factor { get; set; } = world.Number;
        static readonly T[] Weights = [(T)3, (T)1, (T)2];
        readonly T[][] rows = world.Rows;
        readonly D1? maybe = world.N % 4 == 0 ? null : (D1)world.X;

        [Kernel] static T Blend(T p, T q, [Uniform] T k) => (T)(p * k + q);
        [Kernel] static void Exchange(ref T p, T q, out T old) { old = p; p = (T)(p - q); }
        [Kernel(Reduce = Reduce.Sum)] static int Matches(T p, T q) => p == q ? 1 : 0;
        [Kernel] static T Split(T p, out T rest) { rest = (T)(p - (T)1); return (T)(p + p); }
        static T Mix(T p, T q) => (T)(p * q - p);
        static T Shifted(D1 v, int i, int by) => (T)(v[i] + (T)(byte)((uint)i - by & 7));
        static void Put(ref T place, in T from) { place = (T)5; place = (T)(place + from); }
        static T Around(D2 m, int i, int j) => (T)(m[i - 1, j] + m[i, j + 1]);
        static T Nearest(D1 v, int i) { int last = v.Shape[0] - 1; return v[i < 0 ? 0 : i > last ? last : i]; }
        static T Weighted(T p, int i) => (T)(p * Weights[i & 1]);
        T Scaled(int i, int j) => (T)(c[i, j] * Factor);
        T Poke() { if (w.A.Count != 0) w.A[0, 0] = (T)(w.A[0, 0] + (T)1); if (w.X.Count != 0) w.X[0] = (T)7; w.Log(size); return (T)2; }
        static D2 Twice(D2 m) => m + m;
        static D2 Same(D2 m) => m;
        static D2 Polynomial(D2 m, T k) { var square = m * m; T twice = (T)(k + k); return square * twice + square - m; }
        static D2 Bordered(D2 m) { var copy = m.Copy(); copy[0, ..].Fill((T)5); return copy; }
        static void Bump(D2 m, D2 by) { var more = by + by; m[.., ..] += more; }
        """;

    public static void Check(IEnumerable<MethodCase> cases, int seed = 0, bool isChecked = false)
    {
        string[] reports = KernelSuite.Run(Build.Emit(Generate(cases, seed, isChecked).Compilation, DiagnosticSeverity.Error));
        Assert.True(
            reports.Length == 0,
            $"{reports.Length} disagree:\n{string.Join("\n", reports.OrderBy(report => report.Length).Take(5))}"
        );
    }

    public static Build Generate(IEnumerable<MethodCase> cases, int seed, bool isChecked)
    {
        IGrouping<string, (int Index, MethodCase Item)>[] byElement =
        [
            .. cases
                .Select(item =>
                    isChecked && item.Traits.HasFlag(Traits.Fuses) ? item with { Traits = item.Traits | Traits.ElementsMayThrow } : item
                )
                .Index()
                .GroupBy(entry => entry.Item.Element),
        ];
        string calls = string.Join(", ", byElement.Select(same => $".. Of{FamilyOf(same.Key)}.Calls.Run()"));
        var project = new UserProject([
            $"public static class Test {{ public static string?[] Run() => [{calls}]; }}",
            .. byElement.Select(same => File(same.Key, [.. same], seed)),
        ]);
        return (project with { Options = project.Options.WithOverflowChecks(isChecked) }).Build();
    }

    private static string FamilyOf(string element) =>
        "Array" + (element == "uint" ? "UInt" : char.ToUpperInvariant(element[0]) + element[1..]);

    private static string File(string element, (int Index, MethodCase Item)[] cases, int seed)
    {
        string Methods(string attribute) =>
            string.Join(
                "\n",
                cases.Select(entry => $"{attribute}public T M{entry.Index}({Parameters})\n{{\n{entry.Item.Body}\nreturn s;\n}}")
            );
        string Call(string type, int index) =>
            $"w => w.Log(new {type}(w).M{index}((D2)w.A, (D2)w.B, (D1)w.X, (D1)w.Y, (D3)w.Cube, w.Places, w.Flat, w.Grid, w.Span, w.N, w.Number))";

        string source = $$"""
            using System.Runtime.CompilerServices;
            using Rankwise.Algebra;
            using Rankwise.Compiler.Tests.Fuzzing;
            using D1 = Rankwise.Family.D1;
            using D2 = Rankwise.Family.D2;
            using D3 = Rankwise.Family.D3;
            namespace OfFamily;
            record struct Pair(T First, T Second);
            [ColumnsOf<Pair>] partial class Pairs;
            [ArrayOf<T>("row column")] partial class Square;
            partial class Plain(World<T> world) { {{Members}} {{Methods("[MethodImpl(MethodImplOptions.NoOptimization)] ")}} }
            partial class Fast(World<T> world) { {{Members}} {{Methods("[Specialize] ")}} }
            static class Calls
            {
                public static string?[] Run() =>
                [
                    {{string.Join(
                ",\n",
                cases.Select(entry =>
                    $"Differential.Compare<T>({SymbolDisplay.FormatLiteral(entry.Item.Body, quote: true)}, {(seed * 1000) + entry.Index}, (Traits){(int)entry.Item.Traits}, {Call("Plain", entry.Index)}, {Call("Fast", entry.Index)})"
                )
            )}}
                ];
            }
            """;
        return ElementType().Replace(source, element).Replace("Family", FamilyOf(element), StringComparison.Ordinal);
    }

    [GeneratedRegex(@"\bT\b")]
    private static partial Regex ElementType();
}
