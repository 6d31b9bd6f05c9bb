using Rankwise.Compiler.Tests.Manual;

namespace Rankwise.Compiler.Tests.Generation;

/// <summary>Overloads choose their result's class from both arguments, so every pair of classes must compile, run, and get a class that fits.</summary>
public class ClassPairTests
{
    private static readonly string[] Declarations =
    [
        "ArrayFloat.D1 # = new(2)",
        "ArrayFloat.D2 # = new(2, 2)",
        "ArrayFloat.D3 # = new(2, 2, 2)",
        "Line # = new(2)",
        "Map # = new(2, 2)",
        "Column # = new(2)",
        "ArrayFloat # = new ArrayFloat.D2(2, 2)",
        "NdArray<float> # = new Map(2, 2)",
    ];

    [Theory]
    [InlineData("x - y", "1")]
    [InlineData("x > y", "1")]
    [InlineData("Own.Less(x, y)", "1")]
    [InlineData("x.Maximum(y)", "3")]
    [InlineData("x.Pow(y)", "9")]
    [InlineData("x.NotEqualTo(y)", "1")]
    [InlineData("NdArray.Where(x < y, x, y)", "2")]
    [InlineData("x.BroadcastTo(2, 2, 2).MatMul(y.BroadcastTo(y.Rank == 2 ? [2, 2] : y.Shape))", "12")]
    public void Every_pair_works(string expression, string value)
    {
        IEnumerable<string> cases =
            from left in Declarations
            from right in Declarations
            select $"{{ {left.Replace("#", "x")}; {right.Replace("#", "y")}; x.Fill(3); y.Fill(2); var result = {expression}; Check(result, \"{left} and {right}\"); }}";

        Assert.Null(
            Page.Program(
                    $$"""
                    using Rankwise;
                    using Rankwise.Algebra;
                    #pragma warning disable RW1103 // Vectors meet columns on purpose.
                    {{string.Join('\n', cases)}}
                    static void Check(NdArray result, string pair) => _ = result.CastToFloat().EqualTo({{value}}).All() ? 0 : throw new InvalidOperationException($"{pair}: {result}");
                    [ArrayOf<float>("lon")] partial class Line;
                    [ArrayOf<float>("lat lon")] partial class Map;
                    [ArrayOf<float>("lat 1")] partial class Column;
                    static partial class Own { [Kernel] public static float Less(float a, float b) => a - b; }
                    """
                )
                .Build()
                .Run()
        );
    }
}
