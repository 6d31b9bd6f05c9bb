using static Rankwise.Compiler.Tests.Fuzzing.KernelScope;

namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>Writes expressions without side effects, whose results are exact.</summary>
internal sealed class RandomExpressions(KernelScope scope)
{
    public const string Helpers = """
        static T Larger<T>(T x, T y) where T : INumber<T> { if (x > y) return x; return y; }
        static class Known<T> where T : INumber<T> { public static T Zero => T.Zero; }
        static readonly int Nothing = 0;
        static readonly double NoNumber = double.NaN;
        static readonly bool Never = false;
        """;

    public string Of(string type, int depth)
    {
        if (type == "bool")
        {
            return Condition(depth);
        }

        if (depth == 0)
        {
            Variable variable = scope.Pick([.. scope.Variables]);
            return variable.Type == "bool" ? Cast(type, "int", $"({variable.Name} ? 3 : 0)") : Cast(type, variable.Type, variable.Name);
        }

        string Operand() => Of(type, scope.Next(depth));
        string Second() => scope.OneIn(3) ? Constant(type) : Operand();
        string other = scope.NumberType();
        string library = type == Open ? Open : Pick("Math", type);
        string text = scope.Next(13) switch
        {
            0 => Cast(type, other, Of(other, depth - 1)),
            1 => $"{Condition(depth - 1)} ? {Operand()} : {Second()}",
            2 => Switch(depth - 1, Second),
            3 => $"{Pick($"{library}.Min", $"{library}.Max", "Larger")}({Operand()}, {Second()})",
            4 => $"{library}.Clamp({Operand()}, {Literal(type, Pick("0", "2"))}, {Literal(type, "100")})",
            5 or 6 or 7 => $"{Operand()} {Pick("+", "-", "*")} {Second()}",
            8 when scope.OneIn(3) => WithItself(Operand(), Pick("-", "-", scope.IsInteger(type) ? "^" : "/")),
            _ => scope.IsFloat(type) ? FloatOperation(type, Operand, Second) : IntegerOperation(type, Operand, Second),
        };
        return $"({type})({text})";
    }

    public string Condition(int depth)
    {
        string type = scope.NumberType();
        string? flag = scope.Variables.FindLast(variable => variable.Type == "bool")?.Name;
        return scope.Next(depth == 0 ? 6 : 10) switch
        {
            0 when flag is not null => flag,
            0 when !scope.IsInteger(type) => $"{type}.{Pick("IsNaN", "IsFinite", "IsInfinity")}({Of(type, depth)})",
            1 when type != Open => $"({Of(type, depth)} is {Pick("> 3 and < 30", "not 1", "<= 5 or 7")})",
            2 => Decided(type, depth),
            3 when scope.IsFloat(type) => FunctionAgrees(type),
            <= 5 => $"({Of(type, depth)} {Comparison()} {Pick(Constant(type), Of(type, 0))})",
            6 => $"!{Condition(depth - 1)}",
            _ => $"({Condition(depth - 1)} {Pick("&&", "&&", "||", "&", "|", "^", "==")} {Condition(depth - 1)})",
        };
    }

    public string Constant(string type) =>
        scope.OneIn(3)
            ? Extreme(type)
            : Literal(type, scope.IsFloat(type) ? Pick("0.1", "-2.5", "3", "1e30") : Pick("1", "2", "3", "7", "10", "64", "77", "127"));

    private static string Literal(string type, string number) => type == Open ? $"T.CreateTruncating({number})" : $"({type})({number})";

    private static string WithItself(string operand, string symbol) => $"{operand} {symbol} {operand}";

    private string Pick(params string[] choices) => scope.Pick(choices);

    private string Comparison() => Pick("<", "<=", ">", ">=", "==", "!=");

    private string Cast(string type, string from, string text) =>
        type == from ? text
        : type == Open || from == Open || scope.OneIn(8)
            ? $"{type}.Create{(scope.OneIn(12) ? "Checked" : Pick("Truncating", "Saturating"))}({text})"
        : $"({type}){text}";

    /// <summary>A constant that decides comparisons or swallows operands, which the JIT may be the first to see.</summary>
    private string Extreme(string type)
    {
        string[] zeros = [type == Open ? "T.Zero" : $"({type})0", $"Known<{type}>.Zero", Literal(type, "Nothing")];
        string[] ofFloats =
        [
            $"{type}.NaN",
            $"{type}.NaN",
            $"{type}.NegativeZero",
            $"{type}.PositiveInfinity",
            Literal(type, "NoNumber"),
            Literal(type, "-0.0"),
        ];
        return Pick([.. zeros, $"{type}.MinValue", $"{type}.MaxValue", .. scope.IsFloat(type) ? ofFloats : [Literal(type, "-1")]]);
    }

    /// <summary>A condition that is often the same for every element.</summary>
    private string Decided(string type, int depth) =>
        scope.Next(6) switch
        {
            0 => Pick("Never", "!Never", "(Nothing > 0)"),
            1 => $"({WithItself(Of(type, depth), Comparison())})",
            2 => $"({Extreme(type)} {Comparison()} {Of(type, depth)})",
            _ => $"({Of(type, depth)} {Comparison()} {Extreme(type)})",
        };

    /// <summary>An approximate function gives equal results for a uniform and for an element that equals it, whatever they are.</summary>
    private string FunctionAgrees(string type)
    {
        string uniform = Pick(
            Literal(type, Pick("10", "0.3", "7")),
            $"{type}.CreateTruncating(Larger(1.7, 0.1 * Nothing))",
            scope.Variables.Find(variable => variable.Name == "first") is { Type: not "bool" } first
                ? Cast(type, first.Type, "first")
                : Constant(type)
        );
        string library = type == Open ? Open : Pick(type, type == "float" ? "MathF" : "Math");
        string function = Pick(
            "Exp({0})",
            "Log({0})",
            "Sin({0})",
            "Cos({0})",
            "Tanh({0})",
            $"Pow({{0}}, {Literal(type, Pick("2", "2.5"))})",
            $"Pow({Literal(type, "3")}, {{0}})"
        );
        string Applied(string argument) => $"{library}.{function.Replace("{0}", argument, StringComparison.Ordinal)}";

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
            arms.Add(
                patterns.Next(isGuarded) is { } pattern
                    ? $"{pattern}{(isGuarded ? $" when {Condition(0)} is true" : "")} => {value()}, "
                    : ""
            );
            arms.Remove("");
        }

        return $"{Of(type, depth)} switch {{ {string.Concat(arms)}{(scope.OneIn(25) ? "" : $"{Pick("_", "_", "var _", $"{type} _")} => {value()}")} }}";
    }

    private string FloatOperation(string type, Func<string> operand, Func<string> second) =>
        scope.Next(5) switch
        {
            0 => $"{operand()} {Pick("/", "/", "%")} {second()}",
            1 => $"-{operand()}",
            2 => $"{type}.FusedMultiplyAdd({operand()}, {second()}, {operand()})",
            _ =>
                $"{(type == Open ? Open : Pick(type, type == "float" ? "MathF" : "Math"))}.{Pick("Abs", "Sqrt", "Floor", "Ceiling", "Round", "Truncate")}({operand()})",
        };

    private string IntegerOperation(string type, Func<string> operand, Func<string> second)
    {
        string divisor = Of(type, 0);
        return scope.Next(scope.IsInteger(type) ? 7 : 2) switch
        {
            0 => $"{divisor} != {Literal(type, "0")} ? {operand()} {Pick("/", "%")} {divisor} : {second()}",
            1 => $"{operand()} {Pick("/", "%")} {Pick(Literal(type, Pick("1", "3", "10", "64", "-1")), Literal(type, "7"), divisor)}",
            2 or 3 => $"{operand()} {Pick("<<", ">>", ">>>")} {Pick($"{scope.Next(12)}", $"{scope.Next(70)}", Of("int", 0))}",
            4 => $"{(type[0] is 'u' or 'b' ? "~" : Pick("~", "-", $"{type}.Abs"))}({operand()})",
            _ => $"{operand()} {Pick("&", "|", "^")} {second()}",
        };
    }
}
