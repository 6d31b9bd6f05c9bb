using Rankwise.Compiler.Tests.Support;

namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>The scalar method is the specification: these compile kernels, run them, and compare the bits.</summary>
[Trait("Category", "Simd")]
public class ExactnessTests
{
    private static readonly string[] Integers = ["sbyte", "byte", "short", "ushort", "int", "uint", "long", "ulong"];
    private static readonly string[] Floats = ["float", "double"];
    private static readonly string[] Numbers = [.. Integers, .. Floats];

    [Theory]
    [MemberData(nameof(Search.Seeds), MemberType = typeof(Search))]
    public void Random_kernels(int seed) => KernelSuite.Check(RandomKernel.Batch(seed, 100), RandomKernel.Helpers);

    [Fact]
    public void Conditions_that_the_JIT_can_decide() =>
        KernelSuite.Check(
            [
                new("T T T T", "{ T r = a % b; return r != T.Zero && r < T.Zero ? r + b : r; }")
                {
                    Generic = ("<T>", "where T : INumber<T>"),
                    Instances = [.. Numbers.Select(type => $"<{type}>")],
                },
                new("byte int int int", "{ const byte Low = 0; return b > 0 && a < Low ? 1 : 2; }"),
                new("uint uint uint uint", "=> b > 0 && a < Floor ? 1u : 2u;"),
                new("float float float float", "=> b > 0 && a < float.NaN ? 1 : 2;"),
                new("float float float float", "{ float zero = 0; return b > 0 && a < zero / zero ? 1 : 2; }"),
                new("long long long long", "=> a / 3 + b % 10;"),
                new("double double double double", "{ double x = double.NaN, y = 3; return a > 0 ? Math.Min(x, y) : Math.Min(b, -0.0); }"),
                new("double double double bool", "=> double.IsNaN(Math.Pow(a, 2));"),
            ],
            "static readonly uint Floor = 0;"
        );

    [Fact]
    public void Every_place_of_the_default_label() =>
        KernelSuite.Check(
            from sections in (string[])
                [
                    "case > 10: default: return 1; case > 0: return 2;",
                    "default: case > 10: b++; break; case > 0 when (b += 2) > 5: return 2;",
                    "case 1: goto default; case 2: int v = 5; return v; default: v = b; goto case 3; case 3: return b + 1;",
                ]
            select new KernelCase("int int int int", $"{{ switch (a) {{ {sections} }} return b; }}")
        );

    [Fact]
    public void A_function_gives_a_uniform_and_an_equal_element_the_same_result() =>
        KernelSuite.Check(
            from function in (string[])["Log", "Exp", "Sin", "Cos", "Tanh"]
            from uniform in (string[])["10", "u"]
            select new KernelCase(
                "double double double bool",
                $"=> a > 0 && Math.{function}(a > 0 ? {uniform} : b) == Math.{function}({uniform});"
            )
        );

    [Fact]
    public void Saturating_sums_and_differences() =>
        KernelSuite.Check(
            from type in (string[])["byte", "ushort", "sbyte"]
            from expression in (string[])
                [
                    $"Math.Min(a + b, {type}.MaxValue)",
                    $"Math.Min({type}.MaxValue, u + a)",
                    "Math.Min(a + 200, 255)",
                    "Math.Min(a + b, 254)",
                    "Math.Max(a - b, 0)",
                    "Math.Max(0, 9 - a)",
                    "Math.Max(a - b, 1)",
                    "Math.Max((uint)a - (uint)b, 0u) >> 1",
                    "Math.Abs(a - b) >> 1",
                    "Math.Abs(u - a) > b ? 1 : 2",
                ]
            select new KernelCase($"{type} {type} {type} {type}", $"=> ({type})({expression});")
        );

    [Fact]
    public void A_long_chain_that_runs_two_vectors_at_a_time() =>
        KernelSuite.Check([
            new("double byte double float", "{ for (int i = 0; i < 4; i++) a = Math.Sqrt(Math.Abs(a)) / (b + u); return (float)a; }"),
        ]);

    [Fact]
    public void Every_cast() =>
        KernelSuite.Check(
            from source in Numbers
            from target in Numbers
            where source != target
            select new KernelCase($"{source} {source} {source} {target}", $"=> a == b ? ({target})u : ({target})a;")
        );

    [Fact]
    public void Generic_conversions() =>
        KernelSuite.Check(
            from method in (string[])["CreateChecked", "CreateSaturating", "CreateTruncating"]
            select new KernelCase("TFrom bool TFrom TTo", $"=> b ? TTo.{method}(a) : TTo.{method}(u) + TTo.{method}(2.5);")
            {
                Generic = ("<TFrom, TTo>", "where TFrom : INumber<TFrom> where TTo : INumber<TTo>"),
                Instances =
                [
                    .. from source in Numbers from target in Numbers select $"<{source}, {target}>",
                    "<nint, float>",
                    "<double, nuint>",
                ],
            }
        );

    [Fact]
    public void Generic_arithmetic() =>
        KernelSuite.Check([
            .. Generic(
                "INumber<T>",
                Numbers,
                "a + b * u - -a",
                "a / b",
                "a % b",
                "b != T.Zero ? a / b : T.One",
                "T.Abs(a)",
                "T.Min(a, b) + T.Max(a, u)",
                "T.Clamp(a, b, u)",
                "T.IsNaN(a) || !T.IsFinite(b) || T.IsZero(a) ? u : a >= b ? a++ : --b",
                "T.IsNaN(b) ? a : T.CopySign(a, b)",
                "T.IsNaN(a) ? u : T.IsNegative(a) ? a : b"
            ),
            .. Generic(
                "IBinaryInteger<T>",
                Integers,
                "~a & b | a ^ u",
                "a << 3 ^ b >> 9 ^ a >>> 33",
                "a << int.CreateTruncating(b)",
                "(a >> int.CreateTruncating(b)) + (b >>> int.CreateTruncating(a))"
            ),
            .. Generic(
                "IFloatingPointIeee754<T>",
                Floats,
                "T.Sqrt(a) * T.Pi",
                "T.Floor(a) + T.Ceiling(b)",
                "T.Round(a) - T.Truncate(b)",
                "T.FusedMultiplyAdd(a, b, u)",
                "T.Round(a, 2)",
                "T.Round(a, MidpointRounding.AwayFromZero)"
            ),
        ]);

    [Fact]
    public void Float_functions() =>
        KernelSuite.Check(
            from type in Floats
            let math = type == "float" ? "MathF" : "Math"
            from expression in (string[])
                [
                    "a % b",
                    "-a",
                    "0 - a",
                    "a + 0",
                    "a * 0",
                    "Math.Min(a, b)",
                    "Math.Max(a, b)",
                    "Math.Clamp(a, b, u)",
                    $"{type}.Clamp(a, b, u)",
                    $"{type}.IsNaN(b) ? 0 : {math}.CopySign(a, b)",
                    $"{math}.Round(a, 3)",
                    $"{math}.Round(a, 1, MidpointRounding.AwayFromZero)",
                    $"{math}.Round(a, MidpointRounding.AwayFromZero)",
                    $"{math}.Round(a, MidpointRounding.ToNegativeInfinity)",
                    $"a switch {{ {type}.NaN => 1, < 0 => 2, 0 => 3, _ => b }}",
                    $"a * {math}.Atan(u + 1) + {math}.Exp(u)",
                    $"a == b ? {type}.NegativeInfinity : {type}.Epsilon",
                ]
            select new KernelCase($"{type} {type} {type} {type}", $"=> {expression};")
        );

    [Fact]
    public void Language_features() =>
        KernelSuite.Check(
            [
                new("int int int int", "=> a switch { 0 => b, > 0 and < 30 => u };"),
                new("int int int int", "=> u != 0 ? a + 10 / u : b % (a | 1);"),
                new("int int int bool", "=> b != 0 && a / b > 1 || a % u == 0;"),
                new("byte byte int byte", "{ a <<= u; a += b; b >>>= 1; return a ^= b; }"),
                new("char char char int", "=> a is >= 'a' and <= 'z' || a == u ? a - 32 : b;"),
                new("nint nint int nint", "=> a * 3 + (b >> 2) - u;"),
                new(
                    "DayOfWeek float DayOfWeek float",
                    "{ switch (u) { case DayOfWeek.Monday: b++; break; case > DayOfWeek.Thursday: return -b; } return a == u ? b : (int)a; }"
                ),
                new("bool bool bool bool", "=> u ? a != b : !a | b;"),
                new(
                    "float float float int",
                    "{ int n = 0; for (float x = 0, y = 0; n < 12 && x * x + y * y <= 4; n++) (x, y) = (x * x - y * y + a, 2 * x * y + b); return n; }"
                ),
                new(
                    "int int int int",
                    "{ int i = 0; do { a += i * b; if (a > 50) continue; b--; } while (++i < 3); while (i > 0) { i -= 2; a ^= u; } return a + b; }"
                ),
                new(
                    "double int double double",
                    "{ Split(a, out double whole, out _); Twice(ref whole); return whole + Shift(by: b, value: u) * Scale + Half; }"
                ),
                new("int int int int", "{ int Add(int x) => a += x; return Add(b) * Add(u) + a; }"),
                new("int int int int", "=> a + (a = b) * a++ + (u > 0 && ++b > 3 ? b : -b) + b;"),
                new(
                    "float int int float",
                    "=> float.IsNaN(a) ? 0 : BitConverter.Int32BitsToSingle((BitConverter.SingleToInt32Bits(a) >> 1) + (b & 0xFF) & 0x3FFFFFFF);"
                ),
                new("float float long float", "=> a * (u * u + 1) + (u > 3 ? b : 0);"),
                new("int int int int", "{ checked { for (int i = 0; i < 3; i++) a = unchecked(a * b); } return a; }"),
                new("int long int long", "=> 5;"),
                new("double sbyte double sbyte", "=> (sbyte)(b | 5);"),
                new("int int int int", "{ Set(); int r; void Set() => r = a + b; return r; }"),
                new("T T T double", "=> double.CreateChecked(a) / double.CreateChecked(T.MaxValue) + float.CreateTruncating(u);")
                {
                    Generic = ("<T>", "where T : INumber<T>, IMinMaxValue<T>"),
                    Instances = ["<byte>", "<long>", "<float>", "<nint>"],
                },
                new("byte byte float byte", "=> (byte)(u * 2);"),
            ],
            """
            static readonly double Scale = Math.Sqrt(2);
            static double Half => 0.5;
            static void Split(double x, out double whole, out double part) { whole = Math.Floor(x); part = x - whole; }
            static void Twice(ref double x) { if (x > 9) return; x *= 2; }
            static double Shift(in double value, int by = 1, int more = 2) => value + by + more;
            """
        );

    private static IEnumerable<KernelCase> Generic(string constraint, string[] types, params string[] expressions) =>
        expressions.Select(expression => new KernelCase("T T T T", $"=> {expression};")
        {
            Generic = ("<T>", $"where T : {constraint}"),
            Instances = [.. types.Select(type => $"<{type}>")],
        });
}
