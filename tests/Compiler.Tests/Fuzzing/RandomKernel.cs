namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>Writes a random kernel that uses only what must vectorize, and gives exact results.</summary>
internal sealed class RandomKernel(Random random)
{
    public const string Helpers = """
        static T Larger<T>(T x, T y) where T : INumber<T> { if (x > y) return x; return y; }
        static void Order<T>(ref T low, ref T high) where T : INumber<T> { if (high < low) (low, high) = (high, low); }
        """;

    private static readonly string[] Integers = ["sbyte", "byte", "short", "ushort", "int", "int", "int", "uint", "long", "ulong"];
    private static readonly string[] Floats = ["float", "float", "double"];

    private readonly List<(string Name, string Type, bool IsWritable)> variables = [];
    private string[] palette = [];
    private string result = "";
    private int locals;

    public KernelCase Next()
    {
        // Few types per kernel, so that narrow ones also get full vectors to themselves.
        palette = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Pick(random.Next(2) == 0 ? Integers : Floats))];
        string[] types = [Pick(palette), AnyType(), AnyType(), result = AnyType()];
        variables.Clear();
        variables.AddRange([("a", types[0], true), ("b", types[1], true), ("u", types[2], true)]);
        return new KernelCase(string.Join(" ", types), $"{{ {Statements(2, inLoop: false)} return {Expression(result, 3)}; }}");
    }

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private string AnyType() => random.Next(7) == 0 ? "bool" : Pick(palette);

    private string Block(int depth, bool inLoop, string ending = "")
    {
        int outer = variables.Count;
        string statements = Statements(depth, inLoop);
        variables.RemoveRange(outer, variables.Count - outer);
        return $"{{ {statements} {ending} }}";
    }

    private string Statements(int depth, bool inLoop) =>
        string.Join(" ", Enumerable.Range(0, random.Next(1, 4)).Select(_ => Statement(depth, inLoop)).ToList());

    private string Statement(int depth, bool inLoop)
    {
        var writable = variables.FindAll(variable => variable.IsWritable);
        (string target, string type, _) = writable[random.Next(writable.Count)];
        switch (random.Next(depth == 0 ? 5 : 9))
        {
            case 0:
                (string name, string declared) = ($"v{locals++}", AnyType());
                string declaration = $"{declared} {name} = {Expression(declared, 2)};";
                variables.Add((name, declared, true));
                return declaration;
            case 1 when type != "bool" && writable.Find(other => other.Type == type && other.Name != target).Name is { } partner:
                return Pick($"Order(ref {target}, ref {partner});", $"{target}++;", $"{partner} = --{target};");
            case 1 or 2:
                string assign =
                    type == "bool" ? Pick("&=", "|=", "^=", "=")
                    : Floats.Contains(type) ? Pick("+=", "-=", "*=", "/=", "=")
                    : Pick("+=", "-=", "*=", "&=", "|=", "^=", "=");
                return $"{target} {assign} {Expression(type, 2)};";
            case 3:
                return $"if ({Condition(2)}) return {Expression(result, 2)};";
            case 4:
                return inLoop ? $"if ({Condition(1)}) {Pick("break", "continue")};" : $"{target} = {Expression(type, 2)};";
            case 5 or 6:
                return $"if ({Condition(2)}) {Block(depth - 1, inLoop)}" + Pick("", $" else {Block(depth - 1, inLoop)}");
            case 7:
                string counter = $"i{locals++}";
                string header = $"for (int {counter} = 0; {counter} < {random.Next(4)}{Pick("", "", $" && {Condition(1)}")}; {counter}++)";
                variables.Add((counter, "int", false));
                string body = Block(depth - 1, inLoop: true);
                variables.RemoveAt(variables.Count - 1);
                return $"{header} {body}";
            default:
                return $"switch ({Expression(Pick(palette), 1)}) {{ case 1: case 3: {Block(depth - 1, inLoop, "break;")} "
                    + Pick("", $"default: {Block(depth - 1, inLoop, "break;")} ")
                    + $"case > 4 and <= 20 when {Condition(1)}: return {Expression(result, 1)}; }}";
        }
    }

    private string Expression(string type, int depth)
    {
        if (type == "bool")
        {
            return Condition(depth);
        }

        if (depth == 0)
        {
            (string name, string own, _) = variables[random.Next(variables.Count)];
            return own == type ? name
                : own == "bool" ? $"({type})({name} ? 3 : 0)"
                : $"({type}){name}";
        }

        string Operand() => Expression(type, random.Next(depth));
        string Second() => random.Next(3) == 0 ? Constant(type) : Operand();
        string text = random.Next(12) switch
        {
            0 => Expression(Pick(palette), depth - 1),
            1 => $"{Condition(depth - 1)} ? {Operand()} : {Second()}",
            2 => $"{Expression(Pick(palette), depth - 1)} switch {{ 0 or 2 => {Second()}, > 9 => {Operand()}, _ => {Second()} }}",

            // .NET 10's optimizer gets the scalar Min(0, constant -0) wrong, so that is no oracle.
            3 =>
                $"{Pick("Math.Min", "Math.Max", $"{type}.Min", $"{type}.Max", "Larger")}({Operand()}, {Second().Replace("-0.0", "0.0", StringComparison.Ordinal)})",
            4 => $"{Pick("Math", type)}.Clamp({Operand()}, ({type})2, ({type})100)",
            5 or 6 or 7 => $"{Operand()} {Pick("+", "-", "*")} {Second()}",
            _ => Floats.Contains(type) ? FloatOperation(type, Operand, Second) : IntegerOperation(type, Operand, Second),
        };
        return $"({type})({text})";
    }

    private string FloatOperation(string type, Func<string> operand, Func<string> second) =>
        random.Next(5) switch
        {
            0 => $"{operand()} {Pick("/", "/", "%")} {second()}",
            1 => $"-{operand()}",
            2 => $"{type}.FusedMultiplyAdd({operand()}, {second()}, {operand()})",
            _ =>
                $"{Pick(type, type == "float" ? "MathF" : "Math")}.{Pick("Abs", "Sqrt", "Floor", "Ceiling", "Round", "Truncate")}({operand()})",
        };

    private string IntegerOperation(string type, Func<string> operand, Func<string> second)
    {
        string divisor = Expression(type, 0);
        return random.Next(7) switch
        {
            0 => $"{divisor} != 0 ? {operand()} {Pick("/", "%")} {divisor} : {second()}",
            1 => $"{operand()} {Pick("/", "%")} {Pick(Constant(type), Constant(type), divisor)}",
            2 or 3 => $"{operand()} {Pick("<<", ">>", ">>>")} {Pick($"{random.Next(12)}", $"{random.Next(70)}", Expression("int", 0))}",
            4 => $"{(type[0] is 'u' or 'b' ? "~" : Pick("~", "-", "Math.Abs"))}({operand()})",
            _ => $"{operand()} {Pick("&", "|", "^")} {second()}",
        };
    }

    private string Condition(int depth)
    {
        string type = Pick(palette);
        string? flag = variables.FindLast(variable => variable.Type == "bool").Name;
        return random.Next(depth == 0 ? 4 : 7) switch
        {
            0 when flag is not null => flag,
            0 when Floats.Contains(type) => $"{type}.{Pick("IsNaN", "IsFinite", "IsInfinity")}({Expression(type, depth)})",
            1 => $"({Expression(type, depth)} is {Pick("> 3 and < 30", "not 1", "<= 5 or 7")})",
            <= 3 => $"({Expression(type, depth)} {Pick("<", "<=", ">", ">=", "==", "!=")} {Pick(Constant(type), Expression(type, 0))})",
            4 => $"!{Condition(depth - 1)}",
            _ => $"({Condition(depth - 1)} {Pick("&&", "||", "&", "|", "^", "==")} {Condition(depth - 1)})",
        };
    }

    private string Constant(string type) =>
        $"({type})({(Floats.Contains(type) ? Pick("0.1", "-2.5", "3", "1e30", "-0.0") : Pick("1", "2", "3", "7", "10", "64", "77", "127"))})";
}
