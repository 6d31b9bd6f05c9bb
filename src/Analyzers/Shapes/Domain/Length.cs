using System.Globalization;
using System.Numerics;
using System.Text;

namespace Rankwise.Analyzers.Shapes;

/// <summary>A number that is fixed but not known, such as a parameter's value. Atoms are equal only if they are one object.</summary>
internal sealed class Atom(int id, string text, bool isNeverNegative)
{
    /// <summary>Stands for a length that is not known, within one computation.</summary>
    public static Atom Placeholder { get; } = new(-1, "_", isNeverNegative: true);

    public int Id { get; } = id;

    public string Text { get; } = text;

    public bool IsNeverNegative { get; } = isNeverNegative;
}

/// <summary>A polynomial over atoms, in a normal form, so that <c>n+1-1</c> equals <c>n</c>. Null is a length about which nothing is known.</summary>
internal sealed class Length : IEquatable<Length>
{
    // Beyond these a length becomes unknown, which bounds the cost of every operation.
    private const int MostTerms = 12;
    private const int HighestDegree = 8;

    private readonly long offset;
    private readonly Term[] terms;

    private Length(long offset, Term[] terms) => (this.offset, this.terms) = (offset, terms);

    public int? Constant => terms.Length == 0 ? (int)offset : null;

    public bool IsAtom => offset == 0 && terms is [{ Coefficient: 1, Factors.Length: 1 }];

    /// <summary>Whether it is below zero, whatever its atoms are.</summary>
    public bool IsNegative => offset < 0 && terms.All(term => term.Coefficient < 0 && term.Factors.All(atom => atom.IsNeverNegative));

    public IEnumerable<Atom> Atoms => terms.SelectMany(term => term.Factors).Distinct();

    private IEnumerable<Term> AllTerms => terms.Append(new Term(offset, []));

    public static implicit operator Length(int constant) => new(constant, []);

    public static implicit operator Length(Atom atom) => new(0, [new Term(1, [atom])]);

    public static Length? operator +(Length? left, Length? right) =>
        left is null || right is null ? null
        : left.terms.Length == 0 || right.terms.Length == 0
            ? Create(left.offset + right.offset, left.terms.Length == 0 ? right.terms : left.terms)
        : Sum(left.AllTerms.Concat(right.AllTerms));

    public static Length? operator -(Length? left, Length? right) =>
        left is null || right is null ? null
        : right.terms.Length == 0 ? Create(left.offset - right.offset, left.terms)
        : left.HasTermsOf(right) ? Create(left.offset - right.offset, [])
        : left + new Length(-right.offset, [.. right.terms.Select(term => term with { Coefficient = -term.Coefficient })]);

    public static Length? operator *(Length? left, Length? right) =>
        left is null || right is null ? null
        : left.terms.Length == 0 && right.terms.Length == 0 ? Create(left.offset * right.offset, [])
        : Sum(
            from one in left.AllTerms
            from other in right.AllTerms
            select new Term(one.Coefficient * other.Coefficient, [.. one.Factors.Concat(other.Factors).OrderBy(atom => atom.Id)])
        );

    /// <summary>Whether no values of the atoms make the two equal: by the sign of their difference, or because it cannot be a multiple.</summary>
    public static bool Differ(Length? one, Length? other) =>
        one - other is { offset: not 0 } difference
        && (
            difference.terms.Length == 0
            || difference.IsNegative
            || (0 - difference)?.IsNegative == true
            || difference.offset
                % difference.terms.Aggregate(BigInteger.Zero, (divisor, term) =>
                    BigInteger.GreatestCommonDivisor(divisor, term.Coefficient)
                )
                != 0
        );

    /// <summary>Whether it is zero or more, given that some other lengths are.</summary>
    public bool IsNeverNegative(IReadOnlyList<Length?> lengths)
    {
        bool IsKnown(Atom atom) => atom.IsNeverNegative || lengths.Contains(atom);
        bool reachesOne = lengths.Any(length => (this - length)?.Constant >= 0);
        return reachesOne || (offset >= 0 && terms.All(term => term.Coefficient > 0 && term.Factors.All(IsKnown)));
    }

    /// <summary>The quotient, if the divisor is one term that divides every term of this.</summary>
    public Length? DivideExactly(Length? divisor)
    {
        if (divisor?.AllTerms.Where(term => term.Coefficient != 0).ToList() is not [var by])
        {
            return null;
        }

        var quotients = new List<Term>();
        foreach (Term term in AllTerms.Where(term => term.Coefficient != 0))
        {
            List<Atom> rest = [.. term.Factors];
            if (term.Coefficient % by.Coefficient != 0 || !by.Factors.All(rest.Remove))
            {
                return null;
            }

            quotients.Add(new Term(term.Coefficient / by.Coefficient, [.. rest]));
        }

        return Sum(quotients);
    }

    /// <summary>This, with a length in place of each atom.</summary>
    public Length? Substitute(Func<Atom, Length?> valueOf) =>
        terms.Aggregate(Create(offset, []), (sum, term) =>
            sum
            + (
                term is { Coefficient: 1, Factors: [var only] }
                    ? valueOf(only)
                    : term.Factors.Aggregate(Create(term.Coefficient, []), (product, atom) => product * valueOf(atom))
            )
        );

    /// <summary>An atom and the value that it must have for this to be zero, if that is a polynomial in the others.</summary>
    public (Atom Atom, Length Value)? SolveForZero()
    {
        foreach (Term term in Enumerable.Reverse(terms))
        {
            if (
                term.Factors is [var atom]
                && terms.Count(other => other.Factors.Contains(atom)) == 1
                && (new Length(0, [term]) - this)?.DivideExactly((int)term.Coefficient) is { } value
            )
            {
                return (atom, value);
            }
        }

        return null;
    }

    /// <summary>Writes what tells it from other lengths whose atoms have other ids.</summary>
    public void AppendKey(StringBuilder key)
    {
        key.Append(offset);
        foreach (Term term in terms)
        {
            key.Append('+').Append(term.Coefficient);
            Array.ForEach(term.Factors, atom => key.Append(atom.IsNeverNegative ? '*' : '~').Append(atom.Id));
        }
    }

    /// <summary>This, unless it depends on <see cref="Atom.Placeholder"/>.</summary>
    public Length? WithoutPlaceholder() => terms.Any(term => term.Factors.Contains(Atom.Placeholder)) ? null : this;

    public bool Equals(Length? other) => other is not null && offset == other.offset && HasTermsOf(other);

    public override bool Equals(object? obj) => Equals(obj as Length);

    public override int GetHashCode() => terms.Length == 0 ? (int)offset : unchecked((int)offset + (7919 * (terms[0].Factors[0].Id + 2)));

    public override string ToString() =>
        terms.Length == 0
            ? offset.ToString(CultureInfo.InvariantCulture)
            : string.Concat(AllTerms.Where(term => term.Coefficient != 0).OrderBy(term => term.Coefficient < 0)).TrimStart('+');

    private bool HasTermsOf(Length other) =>
        terms == other.terms || (terms.Length == other.terms.Length && terms.SequenceEqual(other.terms));

    private static Length? Create(long offset, Term[] terms) => Math.Abs(offset) <= int.MaxValue ? new Length(offset, terms) : null;

    private static Length? Sum(IEnumerable<Term> parts)
    {
        var merged = new List<Term>();
        foreach (Term part in parts)
        {
            int like = merged.FindIndex(term => term.Factors.SequenceEqual(part.Factors));
            Term sum = like < 0 ? part : part with { Coefficient = part.Coefficient + merged[like].Coefficient };
            if (Math.Abs(sum.Coefficient) > int.MaxValue || sum.Factors.Length > HighestDegree || merged.Count > MostTerms)
            {
                return null;
            }

            if (like >= 0)
            {
                merged.RemoveAt(like);
            }

            if (sum.Coefficient != 0)
            {
                merged.Add(sum);
            }
        }

        return Create(
            merged.Find(term => term.Factors.Length == 0).Coefficient,
            [.. merged.Where(term => term.Factors.Length != 0).OrderBy(term => term)]
        );
    }

    private readonly record struct Term(long Coefficient, Atom[] Factors) : IComparable<Term>
    {
        public bool Equals(Term other) => Coefficient == other.Coefficient && Factors.SequenceEqual(other.Factors);

        public override int GetHashCode() => Coefficient.GetHashCode();

        public int CompareTo(Term other) =>
            Factors.Length != other.Factors.Length
                ? other.Factors.Length - Factors.Length
                : Factors.Zip(other.Factors, (mine, theirs) => mine.Id - theirs.Id).FirstOrDefault(order => order != 0);

        public override string ToString()
        {
            IEnumerable<string> names = Factors.Select(atom => atom.Text);
            string size = Math.Abs(Coefficient).ToString(CultureInfo.InvariantCulture);
            return (Coefficient < 0 ? "-" : "+") + string.Join("*", size == "1" && Factors.Length != 0 ? names : names.Prepend(size));
        }
    }
}
