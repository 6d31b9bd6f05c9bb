namespace Rankwise.Analyzers.Shapes;

/// <summary>
/// The facts about numbered variables at one point, as an immutable tree. Tables share the subtrees in which they
/// agree and a join skips those, so its cost follows what a branch changed and not the size of the method.
/// </summary>
internal sealed class FactTable
{
    private readonly Fact? fact;
    private readonly FactTable? odd;
    private readonly FactTable? even;

    private FactTable(Fact? fact, FactTable? odd, FactTable? even) => (this.fact, this.odd, this.even) = (fact, odd, even);

    public static FactTable Empty { get; } = new(null, null, null);

    public Fact? this[int variable] => variable == 0 ? fact : (variable % 2 == 1 ? odd : even)?[(variable - 1) / 2];

    public FactTable Set(int variable, Fact? value) =>
        variable == 0 ? With(value, odd, even)
        : variable % 2 == 1 ? With(fact, (odd ?? Empty).Set((variable - 1) / 2, value), even)
        : With(fact, odd, (even ?? Empty).Set((variable - 1) / 2, value));

    /// <summary>What holds on both of two ways. It is this very table if that loses nothing.</summary>
    public FactTable Join(FactTable other) =>
        this == other ? this : With(Fact.Join(fact, other.fact), Join(odd, other.odd), Join(even, other.even));

    private static FactTable? Join(FactTable? one, FactTable? other) => other is null ? null : one?.Join(other);

    private FactTable With(Fact? newFact, FactTable? newOdd, FactTable? newEven) =>
        ReferenceEquals(newFact, fact) && newOdd == odd && newEven == even ? this : new FactTable(newFact, newOdd, newEven);
}
