namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>The generator restates the arithmetic of .NET's structs. Each member has to round as the installed runtime's does.</summary>
[Trait("Category", "Simd")]
public class LibraryStructTests
{
    private static readonly string[] OfVectors =
    [
        "a + b - a * b / -a",
        "u * a / u + b * u",
        "#.Divide(#.Multiply(#.Add(a, b), u), #.Subtract(a, #.Negate(b)))",
        "#.Abs(a) + #.Round(b) + #.Truncate(a) + #.SquareRoot(b)",
        "#.Min(a, b)",
        "#.Max(a, b)",
        "#.MinNumber(a, b)",
        "#.MaxNumber(a, b)",
        "#.CopySign(a, b)",
        "#.Clamp(a, b, new(u))",
        "#.FusedMultiplyAdd(a, b, a)",
        "#.MultiplyAddEstimate(a, b, a)",
        "#.Lerp(a, b, u)",
        "#.Lerp(a, b, a)",
        "#.Normalize(a)",
        "new(#.Dot(a, b))",
        "a.Length() * #.UnitX + b.LengthSquared() * #.UnitY",
        "#.Distance(a, b) * #.One + new #(#.DistanceSquared(a, #.Zero))",
        "a == b || a != #.Abs(a) ? a : b",
    ];

    private static readonly string[] OfComplex =
    [
        "a + b - -a",
        "a * b",
        "a / b",
        "a + u",
        "u + a",
        "a - u",
        "u - a",
        "a * u",
        "u * a",
        "a / u",
        "u / a",
        "#.Conjugate(a)",
        "a == b || a != u ? a : b",
    ];

    [Fact]
    public void Vector2() => Check("Vector2", "float", [.. OfVectors, "#.Reflect(a, b)"]);

    [Fact]
    public void Vector3() => Check("Vector3", "float", [.. OfVectors, "#.Reflect(a, b)", "#.Cross(a, b)"]);

    [Fact]
    public void Vector4() => Check("Vector4", "float", OfVectors);

    [Fact]
    public void Complex() =>
        Check(
            "Complex",
            "double",
            [
                .. OfComplex,
                "#.Reciprocal(a)",
                "#.Divide(#.Multiply(#.Add(a, b), a), #.Subtract(a, #.Negate(b)))",
                "#.IsFinite(a) ? 1 : #.IsNaN(a) ? 2 : #.IsInfinity(a) ? 3 : 4",
            ]
        );

    [Fact]
    public void Complex32() => Check("Complex32", "float", OfComplex);

    private static void Check(string type, string part, string[] formulas) =>
        KernelSuite.Check([
            .. formulas.Select(formula => new KernelCase(
                $"{type} {type} {part} {type}",
                $"=> {formula.Replace("#", type, StringComparison.Ordinal)};"
            )),
        ]);
}
