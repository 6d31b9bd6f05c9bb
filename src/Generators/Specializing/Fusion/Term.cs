using Microsoft.CodeAnalysis;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>A value in an array statement, once its operands have been evaluated and its shape has been checked.</summary>
/// <param name="element">The type of its elements.</param>
/// <param name="rank">Its rank, if that is known.</param>
/// <param name="extent">The expression for its shape.</param>
internal abstract class Term(ITypeSymbol element, int? rank, string extent)
{
    public ITypeSymbol Element => element;

    public int? Rank => rank;

    public string Extent => extent;

    /// <summary>A bit for each axis, from the last, that is known to have length 1.</summary>
    public int UnitAxes { get; init; }

    /// <summary>The local that names it, or that it is a view of.</summary>
    public ISymbol? Local { get; set; }

    public bool CanBeView => rank is >= 1 and <= LibraryNames.MaxRank;
}

/// <summary>One value for all elements: a literal, or a local.</summary>
internal sealed class ScalarTerm(ITypeSymbol type, string text, bool isLiteral) : Term(type, 0, "default")
{
    public string Text => text;

    public bool IsLiteral => isLiteral;
}

/// <summary>Elements in memory. The local is a view on the stack if there is one of that rank, and otherwise an array.</summary>
internal sealed class StoredTerm(ITypeSymbol element, int? rank, string name, string? extent = null)
    : Term(element, rank, extent ?? $"{name}.Shape")
{
    public string Name => name;

    public string Type => CanBeView ? $"`View{Rank}<{Element.QualifiedName()}>" : $"`NdArray<{Element.QualifiedName()}>";
}

/// <summary>Elements that no pass has computed yet.</summary>
internal sealed class ComputedTerm(Formula formula, Term[] arguments, int? rank, string extent) : Term(formula.Result, rank, extent)
{
    public Formula Formula => formula;

    public Term[] Arguments => arguments;

    /// <summary>How many passes compute it.</summary>
    public int Passes { get; set; }

    /// <summary>It and all that it is made of, each once and after its arguments.</summary>
    public List<Term> Parts()
    {
        (List<Term> parts, HashSet<Term> seen) = ([], []);
        void Visit(Term term)
        {
            if (seen.Add(term))
            {
                Array.ForEach((term as ComputedTerm)?.Arguments ?? [], Visit);
                parts.Add(term);
            }
        }

        Visit(this);
        return parts;
    }

    public int Cost() => Parts().OfType<ComputedTerm>().Sum(part => part.Formula.Cost);

    public Effect Effects() => Parts().OfType<ComputedTerm>().Aggregate(Effect.None, (effects, part) => effects | part.Formula.Effects);
}

/// <summary>A reduction over some axes that has yet to get its destination.</summary>
internal sealed class ReducedTerm(ComputedTerm elements, ReduceKind kind, string title, string axis, int? rank, string extent)
    : Term(elements.Element, rank, extent)
{
    public ComputedTerm Elements => elements;

    public ReduceKind Kind => kind;

    public string Title => title;

    /// <summary>The expression for one axis, or for an <c>AxisChoice</c>.</summary>
    public string Axis => axis;

    public bool IsChoice { get; init; }
}

/// <summary>The scalar C# for one element of an operation.</summary>
/// <param name="Template">The expression, in which <c>{0}</c> is an argument.</param>
/// <param name="Result">Its type.</param>
/// <param name="Cost">Roughly its number of instructions.</param>
internal sealed record Formula(string Template, ITypeSymbol Result, int Cost = 1)
{
    public Precedence Precedence { get; init; } = Precedence.Primary;

    public Effect Effects { get; init; }

    /// <summary>A local function that the template calls.</summary>
    public string? Function { get; init; }

    public static Formula Identity(ITypeSymbol type) => new("{0}", type, Cost: 0);
}
