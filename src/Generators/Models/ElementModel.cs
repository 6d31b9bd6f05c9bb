namespace Rankwise.Generators.Models;

/// <summary>Which of the Runtime's kernels and reductions serve an element type.</summary>
internal enum ElementCategory
{
    /// <summary>None: its own operators are called.</summary>
    Other,

    /// <summary>A primitive integer.</summary>
    Integer,

    /// <summary>Float or double.</summary>
    Float,

    Boolean,
}

/// <summary>What an element type can do.</summary>
/// <param name="Name">Its qualified name.</param>
/// <param name="Category">Which of the Runtime's kernels serve it.</param>
/// <param name="Operators">Its operators.</param>
/// <param name="SumType">What generic math sums it in, or null if it is no number.</param>
/// <param name="MeanType">What generic math averages it in, or null if it is no number.</param>
/// <param name="Zero">The sum of no elements.</param>
internal sealed record ElementModel(
    string Name,
    ElementCategory Category,
    EquatableArray<OperatorModel> Operators,
    string? SumType,
    string? MeanType,
    string Zero
)
{
    /// <summary>Whether its mean has a square root.</summary>
    public bool HasRoots { get; init; }

    /// <summary>The operator that combines two elements into a third.</summary>
    public OperatorModel? Closed(string symbol) =>
        Operators.FirstOrDefault(op => op.Symbol == symbol && op.Left == Name && op.Right == Name && op.Result == Name);

    /// <summary>The operator that Min, Max and ArgMax order elements by.</summary>
    public OperatorModel? Order =>
        Category == ElementCategory.Boolean
            ? new OperatorModel("<=", Name, Name, Name) { Expression = "!left | right" }
            : Comparison("<=") ?? (Comparison("<") is { } less ? less with { Symbol = "<=", Expression = "!(right < left)" } : null);

    /// <summary>The operators that the Runtime has no kernel for, each of which gets a nested struct.</summary>
    public IEnumerable<OperatorModel> OperatorsNeedingStructs =>
        Category switch
        {
            ElementCategory.Other => Operators.Append(Order).OfType<OperatorModel>().Distinct(),
            ElementCategory.Boolean => [Order!],
            _ => [],
        };

    public string StructName(OperatorModel op)
    {
        int namesakes = OperatorsNeedingStructs.TakeWhile(other => other != op).Count(other => other.Name == op.Name);
        return $"{op.Name}Operator{(namesakes == 0 ? "" : namesakes + 1)}";
    }

    /// <summary>The type of a .NET array of these elements. Its brackets go before those of an element that is itself an array.</summary>
    public string ArrayOfRank(int rank) => WithBrackets($"[{new string(',', rank - 1)}]");

    public string JaggedOfRank(int rank) => WithBrackets(string.Concat(Enumerable.Repeat("[]", rank)));

    private string WithBrackets(string brackets)
    {
        int end = Name.Length;
        while (Name[end - 1] is '[' or ']' or ',')
        {
            end--;
        }

        return Name.Insert(end, brackets);
    }

    private OperatorModel? Comparison(string symbol) =>
        Operators.FirstOrDefault(op => op.Symbol == symbol && op.Left == Name && op.Right == Name && op.Result == "bool");
}
