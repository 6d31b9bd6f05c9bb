namespace Rankwise.Generators.Models;

/// <summary>One operator of an element type. A unary one has no right operand.</summary>
internal sealed record OperatorModel(string Symbol, string Left, string? Right, string Result)
{
    private static readonly Row[] Table =
    [
        new("+", "Add", "op_Addition"),
        new("-", "Subtract", "op_Subtraction"),
        new("*", "Multiply", "op_Multiply"),
        new("/", "Divide", "op_Division"),
        new("%", "Remainder", "op_Modulus"),
        new("&", "And", "op_BitwiseAnd"),
        new("|", "Or", "op_BitwiseOr"),
        new("^", "Xor", "op_ExclusiveOr"),
        new("<<", "ShiftLeft", "op_LeftShift"),
        new(">>", "ShiftRight", "op_RightShift"),
        new(">>>", "ShiftRightUnsigned", "op_UnsignedRightShift"),
        new("<", "LessThan", "op_LessThan", Mirror: ">"),
        new("<=", "LessThanOrEqual", "op_LessThanOrEqual", Mirror: ">="),
        new(">", "GreaterThan", "op_GreaterThan", Mirror: "<"),
        new(">=", "GreaterThanOrEqual", "op_GreaterThanOrEqual", Mirror: "<="),
        new("-", "Negate", "op_UnaryNegation", IsUnary: true),
        new("+", "Plus", "op_UnaryPlus", IsUnary: true),
        new("~", "Complement", "op_OnesComplement", IsUnary: true),
        new("!", "Not", "op_LogicalNot", IsUnary: true),
    ];

    /// <summary>The scalar expression over <c>left</c> and <c>right</c>, if it is not simply the operator.</summary>
    public string? Expression { get; init; }

    /// <summary>The name of the Runtime's kernel, and of the operation in error messages.</summary>
    public string Name => Entry.Name;

    /// <summary>The comparison that says the same with its operands swapped; null for any other operator.</summary>
    public OperatorModel? Mirrored => Entry.Mirror is { } mirror ? new OperatorModel(mirror, Right!, Left, Result) : null;

    public bool IsShift => Symbol is "<<" or ">>" or ">>>";

    private Row Entry => Table.First(row => row.Symbol == Symbol && row.IsUnary == (Right is null));

    public static string? SymbolOf(string metadataName) => Table.FirstOrDefault(row => row.MetadataName == metadataName)?.Symbol;

    /// <summary>As <see cref="SymbolOf"/>, but a compound assignment gives the symbol of its operator.</summary>
    public static string? BaseSymbolOf(string metadataName) =>
        SymbolOf(metadataName.Replace("Assignment", "").Replace("Multiplication", "Multiply"));

    private sealed record Row(string Symbol, string Name, string MetadataName, bool IsUnary = false, string? Mirror = null);
}
