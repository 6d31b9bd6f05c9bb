using System.Text.RegularExpressions;

namespace Rankwise.Compiler.Tests.Generation;

/// <summary>Takes a valid declaration, gives its parts awkward names, and adds attributes.</summary>
internal sealed partial class RandomDeclaration(Random random)
{
    /// <summary>A name follows each <c>$</c>, and a <c>¤</c> marks a place for an attribute.</summary>
    private static readonly string[] Kernels =
    [
        "¤ public static partial class $Type { ¤ [Kernel] public static float $Method(float $a, float $b, [Uniform] float $u) { float $local = $a * $u; return $local > 0 ? $local : $b; } }",
        "public partial class $Type { ¤ [Kernel] public static void $Method(ref int $a, in byte $b, out bool $c, [Uniform] int $u = 2, [Uniform] nint $v = 3) { $a /= $u + (int)$v; $c = $b > 0; } }",
        "public partial struct $Type<$Outer> { ¤ [Kernel(Reduce = Reduce.Sum)] public static $T $Method<$T>($T $a, [Uniform] $T $u) where $T : global::System.Numerics.INumber<$T> => $a * $u; }",
        "public static partial class $Type { ¤ [Kernel] public static double $Method(this uint $a, [Uniform] decimal $u = -1.5m, [Uniform] nuint? $v = 7, [Uniform] string? $w = \"`x\") => $a; }",
        "public class $Other { ¤ public static readonly float $field = 2; } public partial class $Type { [Kernel] static float $Method(float $a) => $a * $Other.$field; }",
        "¤ public record struct $Element(int $x) { ¤ public static $Element operator +($Element a, $Element b) => a; } ¤ public partial class $Type { ¤ [Kernel(Reduce = Reduce.Sum)] public static $Element $Method($Element $a, [Uniform] float[] $u) => $a; }",
        "public partial class $Base { [Kernel] public static int $Method(int $a) => $a; } public partial class $Type : $Base { ¤ [Kernel] public static new int $Method(int $b) => -$b; }",
        "public partial class $Type { [Kernel] private static partial $T $Method<$T>($T $a, [Uniform] $T $u, [Uniform] int $v) where $T : global::System.Numerics.INumber<$T>; "
            + "private static partial $U $Method<$U>($U $b, $U $v, int $u) where $U : global::System.Numerics.INumber<$U> => $u > 0 ? $b : $v; }",
        "public partial class $Type { ¤ [Kernel] public static string? $Method(string? $a, ref object? $b, [Uniform] global::Rankwise.ArrayInt.D1? $u) => $a; [Kernel] public static int $Second(int $a) => $a; }",
        "public static partial class $Type { ¤ [Kernel] public static $T $Method<$T, $U>(this $T $a, $U $b, $U? $c, int? $d, [Uniform] int $u = 1) where $T : struct => $a; }",
        "public partial class $Type { ¤ [Kernel] public static byte $Method(float $a, byte $b, ref byte $c) => $b; [Kernel] public static byte $Method(float $a, [Uniform] byte $b, byte $c) => $b; }",
        "public partial class $Type { ¤ [Kernel] public static float $Method(int $a, int $b, [Uniform] global::System.ReadOnlySpan<float> $u, [Uniform] in global::System.Span<string?> $v = default) => $u[$a]; }",
        "public partial class $Type { ¤ [Kernel(Reduce = Reduce.Sum)] public static (int $x, double $y, byte) $Method(float $a, int $b) => ($b, $a, 1); }",
        "public partial class $Type<$Outer> { ¤ [Kernel(Reduce = Reduce.Min)] public static ($T $x, $T) $Method<$T>($T $a, $T $b, [Uniform] scoped global::System.Span<$Outer> $u) where $T : global::System.Numerics.INumber<$T> => ($a, $b); }",
    ];

    private static readonly string[] Arrays =
    [
        "¤ public record struct $Element(float $x, string? $y) { ¤ public int $z { get; set; } } ¤ [ColumnsOf<$Element>] public partial class $Type;",
        "¤ public class $Element { ¤ public $Element(int $x) => this.$x = $x; public required int $x { get; init; } ¤ public ulong $y; } public partial class $Other<$T> { ¤ [ColumnsOf<$Element>] public partial class $Type; }",
        "¤ [ArrayOf<nuint>(\"2 2\")] public partial struct $Type;",
        "¤ public record struct $Element(int $x) { ¤ public static $Element operator -($Element a) => a; } ¤ [ArrayOf<$Element>(\"3\")] public partial struct $Type;",
        "¤ [ArrayOf<bool>(\"#a #b 3\")] public partial class $Type;",
        "¤ public class $Element { ¤ public static $Element operator +($Element a, $Element b) => a; } public partial class $Other<$T> { ¤ [ArrayOf<$Element>(\"#a\")] public partial class $Type; }",
        "¤ public struct $Element; ¤ [ArrayOf<$Element>] public partial class $Type; ¤ public partial class $Other { ¤ [Kernel] public static $Element $Method(int $a) => default; }",
    ];

    private static readonly string[] Awkward =
    [
        .. "@in @base @this @class @int @ref @field value @await @record @file @scoped @required @partial global args nameof _ __".Split(
            ' '
        ),
        .. "i j tile row lanes start limit result into axis mask throws invariant constant array left right values lengths storage buffer columns column numbers".Split(
            ' '
        ),
        .. "indices ranges destination other obj sample i0 length0 _length0 _stride0 _elements".Split(' '),
        .. "I T TArray Signature Combiner RunScalar Run512 ResultOperator AddOperator Elements D0 D1 Value CreateRanked RegisterFamily MapColumns CreateInFamily SelectView".Split(
            ' '
        ),
        .. "System Rankwise Math Unsafe Span Index Range Shape Rank Count Tile Operand Tables Reduction NdArray Vector128 Simd256 IKernel MethodImpl Optional Bounds ArrayOrScalar UniformSpan".Split(
            ' '
        ),
        .. "ToString Equals GetType Copy Fill Sum Wrap From Slice Item".Split(' '),
    ];

    private static readonly string[] Attributes =
    [
        "[global::System.Obsolete]",
        "[global::System.Obsolete(\"Use \\\"another\\\".\", true)]",
        "[global::System.Obsolete(\"Old.\", DiagnosticId = \"OLD1\")]",
        "[global::System.Diagnostics.CodeAnalysis.Experimental(\"NEW1\")]",
        "[global::System.CLSCompliant(false)]",
    ];

    public string NextKernel() => Vary(Kernels[random.Next(Kernels.Length)]);

    public string NextArray() => Vary(Arrays[random.Next(Arrays.Length)]);

    [GeneratedRegex(@"[$#]\w+|¤")]
    private static partial Regex Placeholder();

    private string Vary(string template)
    {
        Dictionary<string, string> names = [];
        foreach (
            string part in Placeholder()
                .Matches(template)
                .Select(match => match.Value[1..])
                .Where(part => part != "")
                .Distinct()
                .OrderBy(_ => random.Next())
        )
        {
            names[part] = NameFor(part, [.. names.Values]);
        }

        return Placeholder()
            .Replace(template, match => match.Value[0] switch
                {
                    '$' => names[match.Value[1..]],
                    '#' => names[match.Value[1..]].TrimStart('@'),
                    _ => random.Next(5) == 0 ? Attributes[random.Next(Attributes.Length)] : "",
                });
    }

    /// <summary>The plain name, an awkward one, or what generated code would derive from another part's.</summary>
    private string NameFor(string part, string[] others)
    {
        string other = others.Length == 0 ? part : others[random.Next(others.Length)];
        string bare = other.TrimStart('@');
        return random.Next(12) switch
        {
            < 4 => Awkward[random.Next(Awkward.Length)],
            4 => other,
            5 or 6 => random.GetItems(["_" + bare, bare + "Kernel", bare + "Row", bare + "Copy", bare + "2", bare + "Length"], 1)[0],
            _ => part,
        };
    }
}
