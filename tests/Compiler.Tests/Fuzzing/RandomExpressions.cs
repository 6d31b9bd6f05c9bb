using System.Text.RegularExpressions;
using static Rankwise.Compiler.Tests.Fuzzing.KernelScope;

namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>Writes expressions without side effects, whose results are exact.</summary>
internal sealed partial class RandomExpressions(KernelScope scope)
{
    public const string Helpers = """
        static T Larger<T>(T x, T y) where T : INumber<T> { if (x > y) return x; return y; }
        static class Known<T> where T : INumber<T> { public static T Zero => T.Zero; }
        static readonly int Nothing = 0;
        static readonly double NoNumber = double.NaN;
        static readonly bool Never = false;

        // A try statement keeps these from being inlined.
        static class Hidden
        {
            public static T Same<T>(T x) { try { return x; } finally { GC.KeepAlive(null); } }
            public static int Digit(int x) { try { return x is > 30 and < 40 ? throw new FormatException() : x % 10; } finally { GC.KeepAlive(null); } }
            public static bool Halve(ref int x, out double half) { try { half = x / 2.0; return (x /= 2) > 3; } finally { GC.KeepAlive(null); } }
        }

        """;

    /// <summary>An expression that binds as tightly as a call.</summary>
    public string Of(string type, int depth)
    {
        if (type == "bool")
        {
            return Condition(depth);
        }

        if (RandomStructs.Named(type) is { } shape)
        {
            return StructValue(shape, depth);
        }

        if (depth == 0)
        {
            Variable variable = scope.Pick([.. scope.Variables]);
            return Cast(type, variable.Type, variable.Name);
        }

        string Operand() => Of(type, scope.Next(depth));
        string Second() => scope.OneIn(3) ? Constant(type) : Operand();
        string other = scope.NumberType();
        string library = IsBuiltIn(type) ? Pick("Math", type) : type;
        string text = scope.Next(17) switch
        {
            0 => Cast(type, other, Of(other, depth - 1)),
            1 => $"{Condition(depth - 1)} ? {Operand()} : {(scope.OneIn(12) ? "throw new NotSupportedException()" : Second())}",
            2 => Switch(depth - 1, Second),
            3 => $"{Pick($"{library}.Min", $"{library}.Max", "Larger")}({Operand()}, {Second()})",
            4 => $"{library}.Clamp({Operand()}, {Literal(type, Pick("0", "2"))}, {Literal(type, "100")})",
            5 or 6 or 7 => $"{Operand()} {Pick("+", "-", "*")} {Second()}",
            8 when scope.OneIn(3) => WithItself(Operand(), Pick("-", "-", scope.IsInteger(type) ? "^" : "/")),
            9 => TableRead(type, depth - 1),
            10
                when RandomStructs.Named(scope.StructType() ?? "") is { } whole
                    && Pick(whole.Numbers).Split(' ', 2) is [var part, var form] => Cast(type, part, Fill(form, whole.Name, depth - 1)),
            11 when scope.OneIn(3) => Pick($"Hidden.Same({Operand()})", Cast(type, "int", $"Hidden.Digit({Of("int", 0)})")),
            12 when scope.OneIn(2) =>
                $"checked({Pick($"({type})({Operand()} {Pick("+", "-", "*")} {Of(type, 0)})", Cast(type, other, Of(other, 0)))})",
            _ => scope.IsFloat(type) ? FloatOperation(type, Operand, Second) : IntegerOperation(type, Operand, Second),
        };
        return $"(({type})({text}))";
    }

    public string Condition(int depth)
    {
        string type = scope.NumberType();
        string? flag = scope.Variables.FindLast(variable => variable.Type == "bool")?.Name;
        return scope.Next(depth == 0 ? 6 : 11) switch
        {
            0 when flag is not null => flag,
            0 =>
                $"{type}.{(scope.IsInteger(type) ? Pick("IsPow2", "IsEvenInteger", "IsOddInteger") : Pick("IsNaN", "IsFinite", "IsInfinity", "IsNormal", "IsInteger"))}({Of(type, depth)})",
            1 when IsBuiltIn(type) => $"({Of(type, depth)} is {Pick("> 3 and < 30", "not 1", "<= 5 or 7")})",
            2 => Decided(type, depth),
            3 when scope.IsFloat(type) && type != KernelScope.Half => FunctionAgrees(type),
            <= 5 => $"({Of(type, depth)} {Comparison()} {Pick(Constant(type), Of(type, 0))})",
            6 => $"(!{Condition(depth - 1)})",
            7 when RandomStructs.Named(scope.StructType() ?? "") is { } whole => $"({Fill(Pick(whole.Tests), whole.Name, depth - 1)})",
            _ => $"({Condition(depth - 1)} {Pick("&&", "&&", "||", "&", "|", "^", "==")} {Condition(depth - 1)})",
        };
    }

    public string Constant(string type) =>
        scope.OneIn(3)
            ? Extreme(type)
            : Literal(type, scope.IsFloat(type) ? Pick("0.1", "-2.5", "3", "1e30") : Pick("1", "2", "3", "7", "10", "64", "77", "127"));

    /// <summary>Fills in a form of <see cref="RandomStructs"/>.</summary>
    public string Fill(string form, string type, int depth) =>
        Hole().Replace(form, hole => Of(hole.Value == "$" ? type : hole.Groups[1].Value, scope.Next(depth + 1)));

    /// <summary>A value of any type as a number.</summary>
    public string Cast(string type, string from, string text)
    {
        if (RandomStructs.Named(from)?.Numbers[0].Split(' ', 2) is [var field, var form])
        {
            return Cast(type, field, form.Replace("$", text, StringComparison.Ordinal));
        }

        return type == from ? text
            : from == "bool" ? Cast(type, "int", $"({text} ? 3 : 0)")
            : type == Open || from == Open || scope.OneIn(8)
                ? $"{type}.Create{(scope.OneIn(12) ? "Checked" : Pick("Truncating", "Saturating"))}({text})"
            : $"(({type}){text})";
    }

    [GeneratedRegex(@"\$|(?<!\w)<(\w+)>")]
    private static partial Regex Hole();

    private static string Literal(string type, string number) => type == Open ? $"T.CreateTruncating({number})" : $"(({type})({number}))";

    private static string WithItself(string operand, string symbol) => $"{operand} {symbol} {operand}";

    private string Pick(params string[] choices) => scope.Pick(choices);

    private string Comparison() => Pick("<", "<=", ">", ">=", "==", "!=");

    private string StructValue(RandomStructs shape, int depth)
    {
        Variable[] variables = [.. scope.Variables.Where(variable => variable.Type == shape.Name)];
        if (depth == 0 && variables.Length != 0)
        {
            return scope.Pick(variables).Name;
        }

        string form = depth == 0 ? shape.Create : Pick([shape.Create, "<bool> ? $ : $", .. shape.Values, .. shape.Values]);
        return $"(({shape.Name})({Fill(form, shape.Name, Math.Max(depth - 1, 0))}))";
    }

    /// <summary>An element at indices that are often guarded, sometimes made to fit, and sometimes out of range.</summary>
    private string TableRead(string type, int depth)
    {
        RandomTables table = scope.Pick([.. scope.Tables]);
        string[] indices =
        [
            .. table.Lengths.Select(length =>
                Pick(Of("int", depth), Of("int", 0), $"({Of("int", 0)} & {Pick("1", "7")})", $"({length} - 1)", "1")
            ),
        ];
        string element = Cast(
            type,
            table.Element,
            table.Lengths.Length == 1 && scope.OneIn(6) ? $"{table.Name}[^{indices[0]}]" : $"{table.Name}[{string.Join(", ", indices)}]"
        );
        string guard = string.Join(" && ", indices.Zip(table.Lengths, (index, length) => $"(uint){index} < (uint){length}"));
        return scope.OneIn(4) ? element : $"{guard} ? {element} : {Constant(type)}";
    }

    /// <summary>A constant that decides comparisons or swallows operands, which the JIT may be the first to see.</summary>
    private string Extreme(string type)
    {
        string[] zeros = [type == Open ? "T.Zero" : Literal(type, "0"), $"Known<{type}>.Zero", Literal(type, "Nothing")];
        string[] ofFloats =
        [
            $"{type}.NaN",
            $"{type}.NaN",
            $"{type}.NegativeZero",
            $"{type}.PositiveInfinity",
            Literal(type, "NoNumber"),
            Literal(type, "-0.0"),
        ];
        return Pick([
            .. zeros,
            $"{type}.MinValue",
            $"{type}.MaxValue",
            .. scope.IsFloat(type) ? ofFloats : [$"unchecked({Literal(type, "-1")})"],
        ]);
    }

    /// <summary>A condition that is often the same for every element.</summary>
    private string Decided(string type, int depth) =>
        scope.Next(6) switch
        {
            0 => Pick("Never", "(!Never)", "(Nothing > 0)"),
            1 => $"({WithItself(Of(type, depth), Comparison())})",
            2 => $"({Extreme(type)} {Comparison()} {Of(type, depth)})",
            _ => $"({Of(type, depth)} {Comparison()} {Extreme(type)})",
        };

    /// <summary>An approximate function gives equal results for a uniform and for an element that equals it, whatever they are.</summary>
    private string FunctionAgrees(string type)
    {
        Variable? first = scope.Variables.Find(variable => variable.Name == "first");
        string uniform = Pick(
            Literal(type, Pick("10", "0.3", "7")),
            $"{type}.CreateTruncating(Larger(0.7, 0.1 * Nothing))",
            first is null ? Constant(type) : Cast(type, first.Type, "first")
        );
        string name = Pick(
            "Exp Log Sin Cos Tanh Tan Asin Acos Atan Sinh Cosh Asinh Acosh Atanh Log2 Log10 LogP1 Exp2 Exp10 ExpM1 Cbrt Erf Erfc".Split(' ')
        );
        string function = Pick(
            $"{name}(#)",
            $"{name}(#)",
            $"Pow(#, {Literal(type, Pick("2", "2.5", "-0.5"))})",
            $"{Pick("Pow", "Atan2", "Hypot")}({Literal(type, "3")}, #)"
        );
        string Applied(string argument) =>
            $"{(function.StartsWith("Erf", StringComparison.Ordinal) && type == Open ? "SpecialFunctions" : type)}.{function.Replace("#", argument, StringComparison.Ordinal)}";

        string isSame = Condition(0);
        return $"({isSame} && {Applied($"{isSame} ? {uniform} : {Of(type, 0)}")} == {Applied(uniform)})";
    }

    private string Switch(int depth, Func<string> value)
    {
        string type = scope.ClosedType();
        var patterns = new RandomPatterns(scope, type);
        List<string> arms = [];
        while (arms.Count == 0 || scope.OneIn(2))
        {
            bool isGuarded = scope.OneIn(4);
            if (patterns.Next(isGuarded) is { } pattern)
            {
                arms.Add($"{pattern}{(isGuarded ? $" when {Condition(0)} is true" : "")} => {value()}, ");
            }
        }

        return $"{Of(type, depth)} switch {{ {string.Concat(arms)}{(scope.OneIn(25) ? "" : $"{Pick("_", "_", "var _", $"{type} _")} => {value()}")} }}";
    }

    private string FloatOperation(string type, Func<string> operand, Func<string> second) =>
        scope.Next(8) switch
        {
            0 => $"{operand()} {Pick("/", "/", "%")} {second()}",
            1 => $"-{operand()}",
            2 => $"{type}.{Pick("FusedMultiplyAdd", "Lerp")}({operand()}, {second()}, {operand()})",
            3 => $"{type}.{Pick("DegreesToRadians", "RadiansToDegrees")}({operand()})",
            4 => Pick(
                $"{type}.ScaleB({operand()}, {Of("int", 0)})",
                $"{type}.{Pick("MinNumber", "MaxNumber")}({operand()}, {operand()})",
                Cast(type, "int", $"{(type == KernelScope.Half ? type : IsBuiltIn(type) ? "Math" : Open)}.Sign({operand()})")
            ),
            _ =>
                $"{(IsBuiltIn(type) ? Pick(type, type == "float" ? "MathF" : "Math") : type)}.{Pick("Abs", "Sqrt", "Floor", "Ceiling", "Round", "Truncate")}({operand()})",
        };

    private string IntegerOperation(string type, Func<string> operand, Func<string> second)
    {
        string divisor = Of(type, 0);
        return scope.Next(scope.IsInteger(type) ? 9 : 2) switch
        {
            0 => $"{divisor} != {Literal(type, "0")} ? {operand()} {Pick("/", "%")} {divisor} : {second()}",
            1 =>
                $"{operand()} {Pick("/", "%")} {Pick($"unchecked({Literal(type, Pick("1", "3", "10", "64", "-1"))})", Literal(type, "7"), divisor)}",
            2 or 3 => $"{operand()} {Pick("<<", ">>", ">>>")} {Pick($"{scope.Next(12)}", $"{scope.Next(70)}", Of("int", 0))}",
            4 => $"{(type[0] is 'u' or 'b' ? "~" : Pick("~", "-", $"{type}.Abs"))}({operand()})",
            5 => Pick(
                $"{type}.{Pick("PopCount", "LeadingZeroCount", "TrailingZeroCount", "Log2")}({operand()})",
                $"{type}.Rotate{Pick("Left", "Right")}({operand()}, {Pick("5", Of("int", 0))})"
            ),
            6 => Pick(
                $"{type}.DivRem({operand()}, {divisor}).Remainder",
                Cast(
                    type,
                    "long",
                    $"(long)BitOperations.{Pick("PopCount", "Log2", "TrailingZeroCount", "RoundUpToPowerOf2")}({Of(Pick("uint", "ulong"), 0)})"
                )
            ),
            _ => $"{operand()} {Pick("&", "|", "^")} {second()}",
        };
    }
}
