namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>Writes a formula on narrow integers that C# evaluates in ints. Its values stay near the limits of 8 and 16 bits, where narrow lanes could go wrong.</summary>
internal sealed class RandomPixelKernel(Random random)
{
    public KernelCase Next()
    {
        string[] types = [.. Enumerable.Range(0, 4).Select(_ => Pick("byte", "byte", "byte", "byte", "sbyte", "short", "ushort"))];
        return random.Next(6) == 0
            ? new KernelCase($"{types[0]} {types[1]} {types[2]} bool", $"=> {Condition(2)} || a == u;")
            : new KernelCase(string.Join(" ", types), $"=> ({types[3]})({Expression(3)} + (a & 1));");
    }

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private string Constant() => Pick("1", "2", "3", "127", "128", "255", "256", "257", "-1", "-128", "32767", "65535");

    private string Condition(int depth) => $"{Expression(depth)} {Pick("<", "<=", "==", ">")} {Pick(Constant(), Expression(0))}";

    private string Expression(int depth)
    {
        string Operand() => Expression(random.Next(depth));
        string Second() => random.Next(2) == 0 ? Constant() : Operand();
        return depth == 0
            ? Pick("(int)a", "(int)a", "(int)b", "(int)b", "(int)u")
            : "("
                + random.Next(11) switch
                {
                    0 => $"{Condition(depth - 1)} ? {Operand()} : {Second()}",
                    1 => $"Math.{Pick("Min", "Max")}({Operand()}, {Second()})",
                    2 => $"{Pick("-", "~", "Math.Abs", "(int)(byte)", "(int)(sbyte)", "(int)(short)")}({Operand()})",
                    3 or 4 => $"{Operand()} {Pick("<<", ">>", ">>", ">>>")} {Pick("1", "2", "7", "8", "9", "16", "33")}",
                    5 => $"{Operand()} {Pick("/", "%")} {Second()}",
                    6 => Pick(
                        $"Math.Min({Operand()} + {Second()}, {Pick("255", "65535", Constant())})",
                        $"Math.Max(0, {Operand()} - {Second()})",
                        $"Math.Abs({Operand()} - {Second()})"
                    ),
                    _ => $"{Operand()} {Pick("+", "+", "-", "-", "*", "&", "|", "^")} {Second()}",
                }
                + ")";
    }
}
