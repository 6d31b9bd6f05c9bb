using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Rankwise.Generators.Models;

namespace Rankwise.Generators.Lowering;

/// <summary>A loop of a specialized method whose turns are to run across lanes: what its planner knows, and what the lowering finds.</summary>
internal sealed class LaneLoop(ILoopOperation operation, ISymbol counter, int step, LaneNames names, string self)
{
    public ILoopOperation Operation => operation;

    public ISymbol Counter => counter;

    public int Step => step;

    public LaneNames Names => names;

    /// <summary>The parameter that stands for <c>this</c>.</summary>
    public string Self => self;

    public bool MayReassociate { get; init; }

    /// <summary>Whether a float sum may be kept in order, by adding its lanes one at a time.</summary>
    public bool MayAddInOrder { get; init; }

    /// <summary>The expressions that the planner has taken over, by <see cref="KeyOf"/>.</summary>
    public Dictionary<string, LaneSite> Sites { get; } = [];

    /// <summary>For a <c>foreach</c>, the variable that gets a copy of each element.</summary>
    public (ISymbol Variable, LaneStream Elements)? Current { get; set; }

    /// <summary>By slot.</summary>
    public List<LaneStream> Streams { get; } = [];

    /// <summary>Outer variables that each turn assigns before it reads them, and that nothing reads later.</summary>
    public HashSet<ISymbol> Temporaries { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>Outer variables that must prove to be reductions.</summary>
    public List<ISymbol> Totals { get; } = [];

    /// <summary>Outer variables that seldom change, such as a record and its place. A step that changes one is left to the scalar loop.</summary>
    public HashSet<ISymbol> Records { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>Found: the outer variables that it only reads.</summary>
    public List<ISymbol> Uniforms { get; } = [];

    /// <summary>Found: the tables that are not among the sites, each with the expression that gives it, if there is one.</summary>
    public List<(string? Text, ITypeSymbol Type)> OtherTables { get; } = [];

    /// <summary>Found: the reductions, by slot.</summary>
    public List<AccumulatorModel> Accumulators { get; } = [];

    /// <summary>Names an expression within the calls that lead to it, innermost first.</summary>
    public static string KeyOf(IOperation operation, IEnumerable<IOperation> calls) =>
        string.Join(" ", calls.Prepend(operation).Select(part => part.Syntax.Span));
}

internal abstract class LaneSite(string name, ITypeSymbol type)
{
    /// <summary>The parameter that holds it, or that refers to its first element.</summary>
    public string Name => name;

    public ITypeSymbol Type => type;
}

/// <summary>A value that is the same in every turn.</summary>
internal sealed class LaneUniform(string name, ITypeSymbol type) : LaneSite(name, type);

/// <summary>An element whose address moves evenly from turn to turn, or not at all. A step loads it first and stores it last.</summary>
internal sealed class LaneStream(string name, ITypeSymbol type) : LaneSite(name, type)
{
    public bool IsFixed { get; init; }

    public bool IsWritten { get; init; }

    /// <summary>The bytes from one lane to the next, unless they are neighbours.</summary>
    public string? Stride { get; init; }

    /// <summary>Found: whether a turn may read it after it has written to some other stream.</summary>
    public bool IsReadAfterStore { get; set; }
}

/// <summary>A read at any indices.</summary>
internal sealed class LaneTable(string name, ITypeSymbol type, LaneAxis[] axes, ImmutableArray<IOperation> indices) : LaneSite(name, type)
{
    public LaneAxis[] Axes => axes;

    /// <summary>Whether every turn of the loops around it makes this read.</summary>
    public bool IsUnconditional { get; init; }

    public ImmutableArray<IOperation> Indices => indices;
}

/// <param name="Length">The parameter that holds its length.</param>
/// <param name="Stride">The one that holds its stride, unless that is 1.</param>
/// <param name="IsProven">Whether the index has been checked before the loop.</param>
internal sealed record LaneAxis(string Length, string? Stride, bool IsProven);
