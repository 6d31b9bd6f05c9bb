namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>A table for random kernels.</summary>
/// <param name="Name">An expression for it.</param>
/// <param name="Element">The type of its elements.</param>
/// <param name="Lengths">An expression for each of its lengths.</param>
internal sealed record RandomTables(string Name, string Element, params string[] Lengths)
{
    public const string Helpers = """
        static readonly double[] Curve = [0.5, -2, 7, double.NaN, 1e20, 3, 4, -0.0];
        static readonly long[] None = [];
        static ReadOnlySpan<byte> Primes => [2, 3, 5, 7, 11, 13, 17, 19];
        static ReadOnlySpan<float> Weights => [0.25f, 0.5f, 0.25f];
        static class Late { public static readonly short[,] Grid = Make(); static short[,] Make() => new short[,] { { 1, -2, 3 }, { 4, 5, -600 } }; }

        """;

    /// <summary>The types that the uniform may have.</summary>
    public static string[] Uniforms { get; } =
    ["int[]", "float[]", "Half[]", "bool[]", "Body[]", "Vector3[]", "double[,]", "ArrayFloat.D1", "ArrayLong.D2"];

    public static RandomTables[] Static { get; } =
    [
        new("Curve", "double", "Curve.Length"),
        new("Curve", "double", "8"),
        new("Primes", "byte", "Primes.Length"),
        new("Weights", "float", "3"),
        new("None", "long", "None.Length"),
        new("Late.Grid", "short", "2", "Late.Grid.GetLength(1)"),
    ];

    public static RandomTables OfUniform(string type) =>
        type switch
        {
            "ArrayFloat.D1" => new("u", "float", "u.Shape[0]"),
            "ArrayLong.D2" => new("u", "long", "u.Shape[0]", "u.Shape[1]"),
            "double[,]" => new("u", "double", "u.GetLength(0)", "u.GetLength(1)"),
            _ => new("u", type[..^2], "u.Length"),
        };
}
