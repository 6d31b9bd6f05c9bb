namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>A struct for random kernels. In a form, <c>$</c> stands for a value of the struct, and <c>&lt;type&gt;</c> for one of that type.</summary>
/// <param name="Name">The type.</param>
/// <param name="Create">The form that makes one from numbers.</param>
/// <param name="Values">Forms that give the struct.</param>
/// <param name="Numbers">Forms that give a number, each after its type. The first is a plain field.</param>
/// <param name="Tests">Forms that give a <c>bool</c>.</param>
/// <param name="Statements">Forms that change the variable <c>#</c>.</param>
internal sealed record RandomStructs(string Name, string Create, string[] Values, string[] Numbers, string[] Tests, string[] Statements)
{
    public const string Helpers = """
        record struct Body(float Mass, short Charge)
        {
            public bool IsAlive { get; init; } = Mass > 0;
            public readonly double Energy => Mass * (double)Charge;
            public static Body operator +(Body x, Body y) => new(x.Mass + y.Mass, (short)(x.Charge ^ y.Charge));
            public void Grow(float by) { if (by > 3) return; Mass += by; }
        }

        readonly struct Rgb(byte red, byte green, byte blue)
        {
            public byte Red => red;
            public int Sum() => red + green + blue;
            public Rgb Turned() => new(green, blue, red);
            public static implicit operator Rgb(int grey) => new((byte)grey, (byte)grey, (byte)grey);
        }

        struct Interval<TEnd> where TEnd : INumber<TEnd>
        {
            public TEnd Low, High;
            public Interval(TEnd x, TEnd y) { Low = x < y ? x : y; High = x < y ? y : x; }
            public TEnd Width { readonly get => High - Low; set => High = Low + value; }
            public void Include(TEnd x) => this = new(x < Low ? x : Low, x > High ? x : High);
        }

        static TSum Twice<TSum>(TSum x) where TSum : IAdditionOperators<TSum, TSum, TSum> => x + x;
        static int Width(in Interval<int> range) { range.Include(0); return range.Width; }

        """;

    public static RandomStructs[] All { get; } =
    [
        new(
            "Complex",
            "new Complex(<double>, <double>)",
            [
                "$ * $",
                "$ + $",
                "$ - <double>",
                "$ / $",
                "$ * <double>",
                "<double> * $",
                "$ / <double>",
                "<double> / $",
                "-$",
                "Complex.Conjugate($)",
                "Complex.Reciprocal($)",
                "Twice($)",
                "$ * Complex.ImaginaryOne",
                "(Complex)<int>",
                "Complex.Sqrt($)",
            ],
            ["double $.Real", "double $.Imaginary"],
            ["$ == $", "Complex.IsNaN($)", "$ is { Real: > 0, Imaginary: not 0 }"],
            ["# *= $;", "# += <double>;"]
        ),
        new(
            "Complex32",
            "new Complex32(<float>, <float>)",
            ["$ * $", "$ - $", "$ / $", "$ * <float>", "(Complex32)((Complex)$ * 3)"],
            ["float $.Real", "float $.Imaginary"],
            ["$ != $"],
            ["# /= $;"]
        ),
        Vector("Vector2", "<float>, <float>", "Vector2.Reflect($, $)"),
        Vector("Vector3", "<float>, <float>, <float>", "Vector3.Cross($, $)", "Vector3.Reflect($, $)", "Vector3.UnitY + $"),
        Vector("Vector4", "<float>, <float>, <float>, <float>"),
        new(
            "(byte,double,int)",
            "(<byte>, <double>, <int>)",
            ["$ with { Item2 = <double> }"],
            ["int $.Item3", "byte $.Item1", "double $.Item2"],
            ["$ == $", "$ is (> 3, _, < 9)"],
            ["#.Item1++;", "(_, #.Item2, #.Item3) = $;"]
        ),
        new(
            "(int,float)",
            "(<int>, <float>)",
            ["$ switch { (0, _) => $, ( > 2, < 5) when <bool> is true => $, _ => $ }"],
            ["int $.Item1", "float $.Item2"],
            ["$ != $"],
            ["switch ($) { case (1, _): #.Item1--; break; case var (_, _) when <bool>: # = $; break; }"]
        ),
        new(
            "Body",
            "new Body(<float>, <short>)",
            ["$ + $", "$ with { IsAlive = <bool> }", "new Body { Mass = <float> }"],
            ["float $.Mass", "double $.Energy", "short $.Charge"],
            ["$ == $", "$.IsAlive", "$ is (> 1, not 3)"],
            ["#.Grow(<float>);", "#.Charge += <short>;", "# += $;"]
        ),
        new(
            "Rgb",
            "new Rgb(<byte>, <byte>, <byte>)",
            ["$.Turned()", "(Rgb)<int>", "Hidden.Same($)"],
            ["byte $.Red", "int $.Sum()"],
            ["$.Red > 7"],
            ["# = <int>;"]
        ),
        new(
            "Interval<int>",
            "new Interval<int>(<int>, <int>)",
            ["new Interval<int> { High = <int> }"],
            ["int $.Low", "int $.Width", "int Width($)"],
            ["$.High < 9"],
            ["#.Include(<int>);", "#.Width *= 2;"]
        ),
    ];

    public static RandomStructs? Named(string type) => Array.Find(All, known => known.Name == type);

    private static RandomStructs Vector(string name, string parts, params string[] more) =>
        new(
            name,
            $"new {name}({parts})",
            [
                "$ + $",
                "$ * <float>",
                "$ / $",
                "-$",
                $"{name}.Normalize($)",
                $"{name}.Min($, $)",
                $"{name}.Abs($)",
                $"{name}.Lerp($, $, <float>)",
                $"{name}.Clamp($, $, $)",
                .. more,
            ],
            ["float $.X", "float $.Y", $"float {name}.Dot($, $)", "float $.Length()", $"float {name}.Distance($, $)"],
            ["$ == $"],
            ["#.Y = <float>;", "# -= $;"]
        );
}
