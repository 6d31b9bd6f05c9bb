namespace Rankwise.Analyzers.Shapes;

/// <summary>
/// Gives each place that yields an unknown number its atom. One atom serves every pass through a loop: a fact
/// from an earlier pass cannot reach the place again, since the join at the loop's start has dropped it.
/// </summary>
internal sealed class AtomTable
{
    private readonly Dictionary<(object Place, object Part), Atom> atoms = [];

    public Length At(object place, object part, string text, bool isNeverNegative)
    {
        if (!atoms.TryGetValue((place, part), out Atom? atom))
        {
            atoms[(place, part)] = atom = new Atom(atoms.Count, text, isNeverNegative);
        }

        return atom;
    }
}
