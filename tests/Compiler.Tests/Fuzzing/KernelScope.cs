namespace Rankwise.Compiler.Tests.Fuzzing;

/// <summary>The types and the variables of one random kernel, and its source of choices.</summary>
internal sealed class KernelScope
{
    /// <summary>The type parameter of a generic kernel.</summary>
    public const string Open = "T";

    public const string Half = "Half";

    private static readonly string[] Integers = ["sbyte", "byte", "short", "ushort", "int", "int", "uint", "uint", "long", "ulong"];
    private static readonly string[] Floats = ["float", "float", "double"];

    private readonly Random random;
    private readonly string[] palette;
    private readonly string[] structs;
    private readonly bool openMayBeInteger;
    private readonly bool openMayBeFloat;
    private int names;

    public KernelScope(Random random)
    {
        this.random = random;

        // Few types per kernel, so that narrow ones also get full vectors to themselves.
        palette = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Pick(OneIn(2) ? Integers : Floats))];
        structs = [.. Enumerable.Range(0, OneIn(3) ? 1 + Next(2) : 0).Select(_ => Pick(RandomStructs.All).Name)];
        if (OneIn(10))
        {
            palette[^1] = Half;
        }

        if (OneIn(5))
        {
            palette[0] = Open;
            (openMayBeInteger, openMayBeFloat) = Pick((true, false), (false, true), (true, true));
        }
    }

    public List<Variable> Variables { get; } = [];

    public List<RandomTables> Tables { get; } = [.. RandomTables.Static];

    public bool IsGeneric => palette[0] == Open;

    public string Constraint =>
        $"{(IsInteger(Open) ? "IBinaryInteger" : IsFloat(Open) ? "IFloatingPointIeee754" : "INumber")}<T>, IMinMaxValue<T>";

    public int Next(int limit) => random.Next(limit);

    public bool OneIn(int count) => random.Next(count) == 0;

    public T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    public string NumberType() => Pick(palette);

    public string AnyType() =>
        OneIn(7) ? "bool"
        : OneIn(2) && StructType() is { } type ? type
        : NumberType();

    public string? StructType() => structs.Length == 0 ? null : Pick(structs);

    /// <summary>Whether C# has literals, patterns and overloads of <c>Math</c> for a number type.</summary>
    public static bool IsBuiltIn(string type) => type is not (Open or Half);

    /// <summary>A number type that patterns can test.</summary>
    public string ClosedType() => NumberType() is var type && IsBuiltIn(type) ? type : "int";

    public string TypeArgument() => Pick([.. openMayBeInteger ? Integers : [], .. openMayBeFloat ? Floats : []]);

    public bool IsFloat(string type) => type == Open ? !openMayBeInteger : type == Half || Floats.Contains(type);

    public bool IsInteger(string type) => type == Open ? !openMayBeFloat : Integers.Contains(type);

    public string NewName(string prefix) => prefix + names++;

    /// <summary>Writes code whose variables end with it.</summary>
    public string Nested(Func<string> write, params Variable[] declared)
    {
        int outer = Variables.Count;
        Variables.AddRange(declared);
        string text = write();
        Variables.RemoveRange(outer, Variables.Count - outer);
        return text;
    }

    internal sealed record Variable(string Name, string Type, bool IsWritable = true);
}
