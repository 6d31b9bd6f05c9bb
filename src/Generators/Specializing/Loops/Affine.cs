using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>An <c>int</c> that is not looked into. Evaluating it has no effect, and cannot throw.</summary>
/// <param name="text">Its expression, which binds tighter than any operator.</param>
/// <param name="reads">The variables that it depends on.</param>
internal sealed class Atom(string text, IEnumerable<ISymbol> reads)
{
    public string Text => text;

    public ISymbol[] Reads { get; } = [.. reads];

    /// <summary>The variable that it is, if it is no more than that.</summary>
    public ISymbol? Variable { get; init; }

    /// <summary>For a bound that is known only once its loop begins, that loop.</summary>
    public Loop? LocalTo { get; init; }

    public bool IsNeverNegative { get; init; }

    /// <summary>Whether it is known before a loop, and stays the same all through it.</summary>
    public bool IsInvariantIn(Loop loop) => (LocalTo is null || loop.IsWithin(LocalTo)) && !Reads.Any(loop.Changes);
}

/// <summary>A constant plus whole multiples of atoms, in exact arithmetic. Where that fits an <c>int</c>, C#'s wrapping one gives the same.</summary>
internal sealed class Affine
{
    // Keeps every sum far inside a long.
    private const long LargestFactor = 1 << 20;
    private const long LargestConstant = 1L << 54;

    private readonly (Atom Atom, long Factor)[] terms;

    private Affine(IEnumerable<(Atom Atom, long Factor)> terms, long constant)
    {
        this.terms =
        [
            .. terms
                .GroupBy(term => term.Atom.Text)
                .Select(same => (same.First().Atom, Factor: same.Sum(term => term.Factor)))
                .Where(term => term.Factor != 0),
        ];
        Constant = constant;
    }

    public long Constant { get; }

    public IEnumerable<Atom> Atoms => terms.Select(term => term.Atom);

    public bool IsConstant => terms.Length == 0;

    /// <summary>Whether it is one atom and nothing else.</summary>
    public bool IsPlain => this is { Constant: 0, terms: [{ Factor: 1 }] };

    public bool IsModest => Math.Abs(Constant) <= LargestConstant && terms.All(term => Math.Abs(term.Factor) <= LargestFactor);

    /// <summary>The same for any two that differ only in their constants.</summary>
    public string Key =>
        string.Join(
            " ",
            terms
                .Select(term => FormattableString.Invariant($"{term.Factor}*{term.Atom.Text}"))
                .OrderBy(text => text, StringComparer.Ordinal)
        );

    /// <summary>The least that it can be, whatever its atoms are.</summary>
    public long Least =>
        Constant
        + terms.Sum(term =>
            term.Factor
            * (
                term.Factor < 0 ? int.MaxValue
                : term.Atom.IsNeverNegative ? 0
                : int.MinValue
            )
        );

    public static implicit operator Affine(long constant) => new([], constant);

    public static implicit operator Affine(Atom atom) => new([(atom, 1)], 0);

    public static Affine operator +(Affine left, Affine right) => new(left.terms.Concat(right.terms), left.Constant + right.Constant);

    public static Affine operator -(Affine left, Affine right) => left + right.Times(-1)!;

    /// <summary>The multiple, or null if it could grow too large.</summary>
    public Affine? Times(long factor) =>
        Math.Abs(factor) > LargestFactor || Math.Abs((double)Constant * factor) > LargestConstant
            ? null
            : new(terms.Select(term => (term.Atom, term.Factor * factor)), Constant * factor);

    public long FactorOf(ISymbol variable) => terms.Where(term => term.Atom.Variable.IsSame(variable)).Sum(term => term.Factor);

    public Affine Without(ISymbol variable) => new(terms.Where(term => !term.Atom.Variable.IsSame(variable)), Constant);

    /// <summary>This with another value for a variable, or null if that grows too large.</summary>
    public Affine? With(ISymbol variable, Affine value) =>
        value.Times(FactorOf(variable)) is { } part && Without(variable) + part is { IsModest: true } sum ? sum : null;

    public bool IsInvariantIn(Loop loop) => Atoms.All(atom => atom.IsInvariantIn(loop));

    /// <summary>Whether it changes within a loop by its counter alone.</summary>
    public bool IsLinearIn(Loop loop) => (loop.Count is { } count ? Without(count.Counter) : this).IsInvariantIn(loop);

    /// <summary>As C# that computes in a wider type, such as <c>nint</c>.</summary>
    public string Text(string type)
    {
        (Atom Atom, long Factor)[] ordered = [.. terms.OrderBy(term => term.Factor < 0)];
        var text = new StringBuilder();
        foreach ((Atom atom, long factor) in ordered)
        {
            bool needsCast = Math.Abs(factor) != 1 || (text.Length == 0 && !IsPlain);
            text.Append(text.Length == 0 ? (factor < 0 ? "-" : "") : (factor < 0 ? " - " : " + "))
                .Append(Math.Abs(factor) == 1 ? "" : Digits(Math.Abs(factor)) + " * ")
                .Append(needsCast ? $"({type})" : "")
                .Append(atom.Text);
        }

        string Number(long number) =>
            number is >= int.MinValue and <= int.MaxValue || type == "long" ? Digits(number) : $"unchecked(({type})({Digits(number)}))";
        return IsConstant ? Number(Constant)
            : Constant == 0 ? text.ToString()
            : $"{text} {(Constant < 0 ? "-" : "+")} {Number(Math.Abs(Constant))}";
    }

    /// <summary>The condition that it is not negative, with nothing negative on either side.</summary>
    public string IsNotNegative()
    {
        Affine larger = new(terms.Where(term => term.Factor > 0), Math.Max(Constant, 0));
        return $"{(larger - this).Text("long")} <= {larger.Text("long")}";
    }

    private static string Digits(long number) => number.ToString(CultureInfo.InvariantCulture);
}
