using Microsoft.CodeAnalysis;

namespace Rankwise.Generators.Models;

/// <summary>A loop whose turns run across lanes. Its method takes the next turns that it safely can, and returns their number.</summary>
/// <param name="Name">The method's name.</param>
/// <param name="Generics">The type parameters of the user's method.</param>
/// <param name="Names">What its fixed parameters and locals are called.</param>
/// <param name="Step">What each turn adds to the counter.</param>
/// <param name="Graph">The body.</param>
internal sealed record LanesModel(string Name, Generics Generics, LaneNames Names, int Step, KernelGraph Graph)
{
    public EquatableArray<LanesParameter> Parameters { get; init; }

    /// <summary>Statements that lower the count, or return, where the elements of one turn could be those of another.</summary>
    public EquatableArray<string> OverlapTests { get; init; }

    /// <summary>The same for pairs of different arrays, which are needed only if those are not known to lie apart.</summary>
    public EquatableArray<string> ForeignOverlapTests { get; init; }

    /// <summary>Whether a turn may run twice if the arrays lie apart, so that a row's last vector can overlap the one before.</summary>
    public bool IsRepeatable { get; init; }

    /// <summary>By slot.</summary>
    public EquatableArray<StreamModel> Streams { get; init; }

    /// <summary>By slot.</summary>
    public EquatableArray<AccumulatorModel> Accumulators { get; init; }
}

/// <summary>A method's type parameters, and their <c>where</c> clauses.</summary>
internal sealed record Generics(EquatableArray<string> Parameters, EquatableArray<string> Constraints)
{
    public string List(params string[] more) =>
        Parameters.Count + more.Length == 0 ? "" : $"<{string.Join(", ", Parameters.Concat(more))}>";

    public string Where(params string[] more) => string.Concat(Constraints.Concat(more).Select(clause => " " + clause));
}

/// <param name="Count">The number of turns that are left.</param>
/// <param name="First">The counter's value in the first of them.</param>
/// <param name="Lanes">The number of lanes.</param>
/// <param name="Window">How many turns have all their loads before any of their stores.</param>
/// <param name="AreApart">Whether each array that the loop writes to is known to lie apart from its others.</param>
internal sealed record LaneNames(string Count, string First, string Lanes, string Window, string AreApart);

internal sealed record LanesParameter(string Type, string Name, bool IsReference = false)
{
    public string Declaration => $"{(IsReference ? "ref " : "")}{Type} {Name}";

    public string Argument => (IsReference ? "ref " : "") + Name;
}

/// <summary>The elements that one access meets in successive turns.</summary>
/// <param name="Start">The parameter that refers to an element of the first turn.</param>
/// <param name="Offset">How many elements from there this one lies.</param>
/// <param name="Element">Their type.</param>
internal sealed record StreamModel(string Start, long Offset, string Element);

/// <summary>A variable that gathers something from every turn.</summary>
/// <param name="Name">The parameter that refers to it.</param>
/// <param name="Type">Its type.</param>
/// <param name="Combine">The operation. With <see cref="Op.AddInOrder"/>, the lanes keep nothing of their own.</param>
internal sealed record AccumulatorModel(string Name, LaneType Type, Op Combine);
