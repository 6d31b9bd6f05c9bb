using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;
using Rankwise.Generators.Writing;

namespace Rankwise.LibraryGenerators;

/// <summary>Generates the operators between real and complex operands that the array classes do not get from their elements.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class RealComplexGenerator : IIncrementalGenerator
{
    private static readonly string[] Symbols = ["+", "-", "*", "/"];

    // Complex has operators with double, so its classes take real arrays already.
    private static readonly Pair[] Pairs =
    [
        new("double", "System.Numerics.Complex", "ArrayComplex", ClassesMix: true),
        new("float", "Complex32", "ArrayComplex32", ClassesMix: false),
    ];

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context) =>
        context.RegisterSourceOutput(
            context.CompilationProvider.Select(static (compilation, _) => compilation.AssemblyName == "Rankwise"),
            static (output, isRuntime) =>
            {
                if (isRuntime)
                {
                    SourceWriter writer = new SourceWriter().Line("namespace Rankwise;").Gap();
                    writer.Block("partial class RealComplexOperators", () => Array.ForEach(Pairs, pair => Write(writer, pair)));
                    output.AddSource("RealComplexOperators.g.cs", writer.Finish());
                }
            }
        );

    private static string KernelOf(string symbol) => "Kernels." + new OperatorModel(symbol, "", "", "").Name;

    private static void Write(SourceWriter writer, Pair pair)
    {
        WriteForRank(writer, pair, null);
        for (int rank = 0; rank <= LibraryNames.MaxRank; rank++)
        {
            WriteForRank(writer, pair, rank);
        }

        writer
            .Gap()
            .Block($"extension({ArrayTypes.Base(pair.Complex)} array)", () =>
            {
                foreach (string symbol in Symbols)
                {
                    writer
                        .Summary($"Element-wise <c>{symbol}</c>, in place.")
                        .Arrow(
                            $"public void operator {symbol}=({ArrayTypes.Base(pair.Real)} right)",
                            $"{KernelOf(symbol)}(array, right, into: array)"
                        );
                }
            });
    }

    /// <summary>Of the ranks that both operands fit, C# chooses the lowest. A null rank is any.</summary>
    private static void WriteForRank(SourceWriter writer, Pair pair, int? rank)
    {
        string ArrayOf(string element) => rank is { } known ? ArrayTypes.UpToRank(element, known) : ArrayTypes.Base(element);
        var real = new Side(ArrayOf(pair.Real), $"({ArrayTypes.Base(pair.Real)}){{0}}");
        var number = new Side(pair.Complex, "`CustomOperator.Scalar({0})");
        var array = new Side(ArrayOf(pair.Complex), $"({ArrayTypes.Base(pair.Complex)}){{0}}");
        Side[] complexSides = rank is not null && pair.ClassesMix ? [number] : [number, array];
        string result = rank is null ? pair.Family : $"{pair.Family}.D{rank}";

        void Operator(string symbol, Side left, Side right) =>
            writer
                .Summary($"Element-wise <c>{symbol}</c>.")
                .Line($"[`OverloadResolutionPriorityAttribute({(rank is null ? 0 : 1)})]")
                .Arrow(
                    $"public static {result} operator {symbol}({left.Type} left, {right.Type} right)",
                    $"{result}.Wrap({KernelOf(symbol)}({left.AsArray("left")}, {right.AsArray("right")}))"
                );

        writer
            .Gap()
            .Block($"extension({real.Type})", () =>
            {
                foreach (string symbol in Symbols)
                {
                    foreach (Side complex in complexSides)
                    {
                        Operator(symbol, real, complex);
                        Operator(symbol, complex, real);
                    }
                }
            });
    }

    private sealed record Pair(string Real, string Complex, string Family, bool ClassesMix);

    private sealed record Side(string Type, string Conversion)
    {
        public string AsArray(string name) => Conversion.Replace("{0}", name);
    }
}
