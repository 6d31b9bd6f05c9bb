namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>Writes a random method of loop nests and array statements.</summary>
internal sealed class RandomMethod(Random random, string element)
{
    private static readonly string[] Elements =
    [
        "double",
        "float",
        "int",
        "double",
        "long",
        "byte",
        "float",
        "Complex",
        "int",
        "short",
        "uint",
    ];

    private int names;

    public Random Random => random;

    public bool IsReal => element is "double" or "float";

    public bool IsInteger => !IsReal && IsOrdered;

    public bool IsOrdered => element != "Complex";

    public Traits Traits { get; set; }

    /// <summary>The methods of a batch share their element type, since each type costs the compiler some seconds.</summary>
    public static IEnumerable<MethodCase> Batch(int seed, int count)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => new RandomMethod(random, Elements[seed % Elements.Length]).Write())];
    }

    public bool OneIn(int times) => random.Next(times) == 0;

    public string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    public string Pick(params Func<string?>[] choices)
    {
        while (true)
        {
            if (choices[random.Next(choices.Length)]() is { } text)
            {
                return text;
            }
        }
    }

    public string Name(string stem) => $"{stem}{++names}";

    public string Constant() => IsReal ? Pick("(T)2", "(T)0.5", "(T)(-3)", "(T)0", "(T)0.1") : Pick("(T)2", "(T)3", "(T)1", "(T)0", "(T)7");

    private MethodCase Write()
    {
        (var loops, var arrays) = (new RandomLoops(this), new RandomArrayStatements(this));
        int style = random.Next(5);
        IEnumerable<string> statements = Enumerable
            .Range(0, style < 2 ? random.Next(1, 3) : random.Next(1, 6))
            .Select(_ => style < 2 || (style == 2 && OneIn(2)) ? loops.Nest(arrays.Matrices) : arrays.Statement(depth: 0));
        string body = string.Join("\n", statements);

        // A handler sees the variables as the exception left them.
        body = OneIn(6) ? $"try {{\n{body}\n}} catch (IndexOutOfRangeException) {{ w.Log(total); w.Log(count); }}" : body;
        string end = Pick(
            "w.Log(total); w.Log(count); w.Log(Factor); w.Log(size);",
            "w.Log(total); w.Log(count); w.Log(found ? 1 : 0); w.Log(at); w.Log(k);"
        );
        return new MethodCase(
            element,
            $"T total = s; T temp; int count = 0, at = -1, k = 0; bool found = false;\n{body}\n{end}\nT Local(int i) => (T)(y[i] + s);",
            Traits
        );
    }
}
