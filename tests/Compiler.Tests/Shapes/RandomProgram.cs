namespace Rankwise.Compiler.Tests.Shapes;

/// <summary>
/// Writes a random method of array operations, one per line. Each line first notes its number, so that a run shows
/// which lines it reached. Lengths come from a small set, so that they often agree and often do not.
/// </summary>
internal sealed class RandomProgram(Random random, bool isStraight)
{
    private static readonly string[] Variables = ["a", "b", "c"];

    private readonly List<string> lines = [];

    /// <summary>The body of a method that has the parameters <c>int n</c>, <c>int m</c> and <c>Trace t</c>.</summary>
    public List<string> Write()
    {
        lines.Add("int k = 2; ArrayFloat a = new D0(), b = a, c = a;");
        foreach (string variable in Variables)
        {
            Simple($"{variable} = {Creation()};");
        }

        Statements(random.Next(1, 6), isStraight ? 0 : 2);
        return lines;
    }

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private string Length() =>
        !isStraight && random.Next(3) == 0
            ? Pick("n", "m", "n + 1", "2 * n", "n * m", "k", "t.Next()")
            : Pick("1", "2", "2", "3", "3", "k", "k + 1");

    private static string List(Func<string> item, int count) => string.Join(", ", Enumerable.Range(0, count).Select(_ => item()));

    private string AxisNumber() => Pick("0", "0", "0", "-1", "-1", "1", "2", isStraight ? "-2" : "n");

    private string Index() => Pick("0", "0", "1", "^1", "^2", "2", "k", isStraight ? "3" : "n");

    private string Range() => Pick("..", "1..", "..^1", "1..^1", "..2", "k..", "^2..", isStraight ? "1..3" : "..n");

    private string Creation() =>
        random.Next(1, 4) is var rank && random.Next(5) == 0
            ? Pick(
                $"Zeros([{List(Length, rank)}])",
                "D1.From([1, 2, 3])",
                $"new Rgb({List(Length, 2)}).Flip(0).Transpose()",
                $"Centres(new D1({Length()}))",
                $"Pairs({Length()})"
            )
            : $"new D{rank}({List(Length, rank)})";

    private string Operand() => Pick(Variables);

    private string Operation() =>
        random.Next(28) switch
        {
            0 => Creation(),
            1 or 2 => $"{Operand()} {Pick("+", "*")} {Pick(Operand(), Operand(), "2")}",
            3 => $"Mix({Operand()}, {Operand()}, 1{Pick("", $", into: {Operand()}")})",
            4 => $"Dot({Operand()}, {Operand()}, axis: {AxisNumber()})",
            5 => $"{Operand()}[{List(Range, random.Next(1, 3))}]",
            6 or 7 => $"{Operand()}.Slice({AxisNumber()}, {Pick(Index(), Range())})",
            8 => $"{Operand()}.{Pick("Sum", "Max", "Mean", "Flip")}({AxisNumber()})",
            9 => $"{Operand()}.Step({AxisNumber()}, {Pick("2", "-1", "-2")})",
            10 => $"{Operand()}.{Pick("Transpose", "Copy")}()",
            11 => $"{Operand()}.Permute({Pick("0", "1, 0", "1, 0", "2, 0, 1", "0, -2")})",
            12 => $"{Operand()}.Reshape({Pick("-1", $"{Length()}, -1", List(Length, 2), isStraight ? "6" : "n - 2")})",
            13 => $"{Operand()}.BroadcastTo({List(Length, random.Next(2, 4))}).Copy()",
            14 => $"Dense(D2.Wrap({Operand()}), {Pick($"D2.Wrap({Operand()})", $"new D2({List(Length, 2)})")})",
            15 => $"Shape.Assert({Operand()}, \"{Pick("... 3", "x x", "x ...", "x+1 x", "2*x ...", "_ ... y")}\")",
            16 => $"new D2({Operand()}.Shape[{AxisNumber()}], {Length()})",
            17 =>
                $"{Operand()}.{Pick("Squeeze()", $"Squeeze({AxisNumber()})", $"Unsqueeze({AxisNumber()})", $"SwapAxes({AxisNumber()}, {AxisNumber()})")}",
            18 => $"{Operand()}.{Pick($"Diagonal({Pick("0", "1", "-2")})", $"SlidingWindows({Length()}, {AxisNumber()}).Copy()")}",
            19 => $"{Operand()}.{Pick("Section", "SqueezedSection")}([{List(() => Pick("0", "1"), 2)}], [{List(Length, 2)}])",
            20 => $"NdArray.{Pick("Concatenate", "Stack")}([{List(Operand, random.Next(1, 4))}], {AxisNumber()})",
            21 => $"{Operand()}.Take([{List(() => Pick("0", "1", "-3", "k"), random.Next(3))}], {AxisNumber()})",
            22 => $"{Operand()}.{Pick($"Pad([{List(Length, 2)}], [0, 1])", $"Resize({List(Length, 2)})", $"Roll(1, {AxisNumber()})")}",
            23 => $"{Operand()}.{Pick("Sort", "CumSum", "Variance", "NanMax", "Product")}({AxisNumber()})",
            24 =>
                $"{Operand()}.{Pick("Exp()", "CumSum()", "Clip(0, 1)", $"Maximum({Operand()})", $"Where({Operand()}.IsNaN(), {Operand()})")}",
            25 => Pick($"ArrayFloat.Full([{List(Length, 2)}], 1)", "ArrayFloat.Range(1, 8, 3)", $"ArrayFloat.Linspace(0, 1, {Length()})"),
            26 => $"ArrayFloat.Wrap(NdArray.Where({Operand()}.EqualTo({Operand()}), {Operand()}, {Operand()}).Cast<float>())",
            _ => $"D1.Wrap({Operand()}.ToArray())",
        };

    private void Simple(string statement) => lines.Add($"t.Start({lines.Count}); {statement} t.Finish({lines.Count});");

    private void Block(string header, int depth, string footer = "}")
    {
        lines.Add(header + " {");
        Statements(random.Next(1, 3), depth - 1);
        lines.Add(footer);
    }

    private void Statements(int count, int depth)
    {
        for (int statement = 0; statement < count; statement++)
        {
            switch (random.Next(depth == 0 ? 9 : 16))
            {
                case < 6:
                    Simple($"{Operand()} = {Operation()};");
                    break;
                case 6:
                    Simple(
                        Pick(
                            $"{Operand()} += {Operand()};",
                            $"{Operand()}[{Range()}] = {Operand()};",
                            $"{Operand()}.CopyTo({Operand()});",
                            $"Decay({Operand()}, {Operand()});"
                        )
                    );
                    break;
                case 7:
                    Simple($"_ = {Operand()}[{List(() => Pick("0", "0", "1", "2", "k"), random.Next(1, 3))}];");
                    break;
                case 8:
                    Simple(
                        isStraight
                            ? Pick("k++;", "(a, b) = (b, a);")
                            : Pick(
                                "k++;",
                                "n = m;",
                                "k = t.Next();",
                                "(a, b) = (b, a);",
                                "t.Change(ref c);",
                                "a = t.Coin() ? b : c;",
                                "t.Do(() => b = c);"
                            )
                    );
                    break;
                case 9 or 10:
                    Block($"if ({Pick("t.Coin()", "t.Coin()", "n > m", "k == 2", "a.Count > 3")})", depth);
                    Block("else", depth);
                    break;
                case 11:
                    Block("if (t.Coin())", depth);
                    break;
                case 12 or 13:
                    Block("while (t.Coin())", depth, Pick("}", "if (t.Coin()) break; }"));
                    break;
                case 14:
                    Block("try", depth);
                    Block(Pick("catch", "catch", "finally"), depth);
                    break;
                default:
                    Block("t.Do(() =>", depth, "});");
                    break;
            }
        }
    }
}

/// <summary>Gives a running random program its inputs, and counts how often each line starts and finishes.</summary>
public sealed class Trace(int seed)
{
    private readonly Random random = new(seed);

    public List<int> Started { get; } = [];

    public List<int> Finished { get; } = [];

    public void Start(int line) => Started.Add(line);

    public void Finish(int line) => Finished.Add(line);

    public int Next() => random.Next(4);

    public bool Coin() => random.Next(2) == 0;

    public void Change(ref ArrayFloat array) => array = new ArrayFloat.D1(Next());

    public void Do(Action action)
    {
        for (int times = random.Next(3); times > 0; times--)
        {
            action();
        }
    }
}
