using static System.FormattableString;

namespace Rankwise.Internal;

/// <summary>Checks real lengths against a pattern.</summary>
internal static class PatternMatch
{
    /// <summary>Why the lengths do not fit, or null if they do.</summary>
    public static string? FindMismatch(ShapePattern pattern, Shape shape)
    {
        if (!pattern.AllowsRank(shape.Rank))
        {
            return Invariant($"it has rank {shape.Rank}");
        }

        var names = new Dictionary<string, double>();
        var pending = pattern
            .Axes.Select(
                (expected, position) =>
                    (Expected: expected, Axis: position >= pattern.Gap ? position + shape.Rank - pattern.Axes.Length : position)
            )
            .Where(entry => entry.Expected.Terms.Length != 0)
            .OrderBy(entry => entry.Expected.Name is null)
            .ToList();

        // An axis with several unknown names, such as a lone h*w, says nothing that could be checked.
        for (int next; (next = pending.FindIndex(entry => Unknowns(entry.Expected, names).Length <= 1)) >= 0; pending.RemoveAt(next))
        {
            (PatternAxis expected, int axis) = pending[next];
            if (!TrySolve(expected, shape[axis], names))
            {
                string known = string.Join(
                    " and ",
                    expected.Names.Where(names.ContainsKey).Select(name => Invariant($"{name} = {names[name]}"))
                );
                return Invariant(
                    $"axis {axis} has length {shape[axis]}, which is not {expected.Text}{(known.Length == 0 ? "" : " with " + known)}"
                );
            }
        }

        return null;
    }

    private static string[] Unknowns(PatternAxis axis, Dictionary<string, double> names) =>
        [.. axis.Terms.SelectMany(term => term.Names).Where(name => !names.ContainsKey(name))];

    private static bool TrySolve(PatternAxis axis, int length, Dictionary<string, double> names)
    {
        // Doubles hold every length exactly, and do not wrap where a product is huge.
        double Evaluate(double unknown) =>
            axis.Terms.Sum(term =>
                term.Names.Aggregate((double)term.Coefficient, (product, name) => product * names.GetValueOrDefault(name, unknown))
            );

        (double offset, double slope) = (Evaluate(0), Evaluate(1) - Evaluate(0));
        if (slope == 0)
        {
            return offset == length;
        }

        double solution = (length - offset) / slope;
        return solution >= 0 && double.IsInteger(solution) && names.TryAdd(Unknowns(axis, names)[0], solution);
    }
}
