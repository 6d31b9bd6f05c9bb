using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;
using Rankwise.Generators.Writing;

namespace Rankwise.LibraryGenerators;

/// <summary>
/// Generates the factorizations' overloads for each rank of a stack. Type inference leads neither to the class with two axes less, nor to
/// that of other elements.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class StackRankGenerator : IIncrementalGenerator
{
    private const string Real = "where T : System.Numerics.IFloatingPointIeee754<T>";
    private const string Matrix = "(NdArray<T>)matrix";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context) =>
        context.RegisterSourceOutput(
            context.CompilationProvider.Select(static (compilation, _) => compilation.AssemblyName == "Rankwise.Algebra"),
            static (output, isAlgebra) =>
            {
                if (isAlgebra)
                {
                    SourceWriter writer = new SourceWriter().Line("namespace Rankwise.Algebra;").Gap();
                    writer.Block("partial class Factorizations", () =>
                    {
                        for (int rank = 2; rank <= LibraryNames.MaxRank; rank++)
                        {
                            Write(writer, rank);
                        }
                    });
                    output.AddSource("Factorizations.Ranks.g.cs", writer.Finish());
                }
            }
        );

    private static void Write(SourceWriter writer, int rank)
    {
        SourceWriter Begin(string cref, int priority) =>
            writer.InheritDoc(cref).Line(FormattableString.Invariant($"[`OverloadResolutionPriorityAttribute({priority})]"));

        bool isStack = rank > 2;
        (string counts, string numbers) = isStack ? ($"ArrayInt.D{rank - 2}", $"ArrayDouble.D{rank - 2}") : ("int", "double");
        Begin("MatrixRank{T}(NdArray{T}, double?)", 1)
            .Arrow(
                $"public static {counts} MatrixRank<T>(this IUpToRank{rank}<T> matrix, double? relativeTolerance = null) {Real}",
                isStack ? $"{counts}.Wrap(Ranks({Matrix}, relativeTolerance))" : $"MatrixRank({Matrix}, relativeTolerance)"
            );
        Begin("LogDeterminant{T}(NdArray{T})", 1)
            .Arrow(
                $"public static ({numbers} Sign, {numbers} Log) LogDeterminant<T>(this IUpToRank{rank}<T> matrix) {Real}",
                isStack ? $"LogDeterminants<{numbers}, T>({Matrix})" : $"LogDeterminant({Matrix})"
            );
        foreach (string family in isStack ? ["Double", "Float"] : Array.Empty<string>())
        {
            (string element, string factor, string order) = (family.ToLowerInvariant(), $"Array{family}.D{rank}", $"ArrayInt.D{rank - 1}");
            Begin("PivotedQr{T}(NdArray{T})", 3)
                .Arrow(
                    $"public static ({factor} Q, {factor} R, {order} Order) PivotedQr(this IUpToRank{rank}<{element}> matrix)",
                    $"PivotedQr<{factor}, {order}, {element}>((NdArray<{element}>)matrix)"
                );
        }
    }
}
