using Microsoft.CodeAnalysis;
using Rankwise.Internal;

namespace Rankwise.Analyzers.Shapes;

/// <summary>A parsed <c>[Shape]</c>, and its source if that is in this compilation.</summary>
internal sealed record Annotation(ShapePattern Pattern, SyntaxNode? Syntax);

/// <summary>What the names of one member's annotations stand for: in one call of it, or inside its body.</summary>
internal sealed class PatternBinding
{
    private readonly Dictionary<string, List<(Axis Axis, Operand Source)>> names = [];

    public PatternBinding Copy()
    {
        var copy = new PatternBinding();
        foreach (KeyValuePair<string, List<(Axis, Operand)>> entry in names)
        {
            copy.names[entry.Key] = [.. entry.Value];
        }

        return copy;
    }

    public void Bind(string name, Axis axis, Operand source)
    {
        if (!names.TryGetValue(name, out List<(Axis, Operand)>? bound))
        {
            names[name] = bound = [];
        }

        bound.Add((axis, source));
    }

    public bool IsBound(string name) => names.ContainsKey(name);

    /// <summary>The axis that a name stands for, with all that its uses tell.</summary>
    public Axis Find(string name) =>
        names.TryGetValue(name, out List<(Axis Axis, Operand)>? bound)
            ? bound.Aggregate(Axis.Unknown, (all, use) => all.Meet(use.Axis))
            : Axis.Unknown;

    /// <summary>The places that gave a name its length.</summary>
    public IReadOnlyList<(Axis Axis, Operand Source)> Uses(string name) =>
        names.TryGetValue(name, out List<(Axis, Operand)>? bound) ? bound : [];

    /// <summary>An axis's arithmetic, with <paramref name="unknown"/> in place of each name whose length is not known.</summary>
    public Length? Evaluate(PatternAxis axis, Length? unknown = null) =>
        axis.Terms.Length == 0
            ? null
            : axis.Terms.Aggregate((Length?)0, (sum, term) =>
                sum + term.Names.Aggregate((Length?)(int)term.Coefficient, (product, name) => product * (Find(name).Length ?? unknown))
            );

    /// <summary>The shape that an annotation describes. Names that nothing has bound stand for new lengths, which arise at a place.</summary>
    public ArrayShape Instantiate(Annotation annotation, AtomTable atoms, object place, Operand source)
    {
        foreach (string name in annotation.Pattern.Axes.SelectMany(axis => axis.Names).Where(name => Find(name).Length is null))
        {
            bool isWholeAxis = annotation.Pattern.Axes.Any(axis => axis.Name == name);
            Bind(
                name,
                new Axis(
                    atoms.At(place, name, name, isWholeAxis),
                    annotation.Syntax,
                    IsBound(name) ? null : new AxisName(name, IsFromType: false)
                ),
                source
            );
        }

        return new ArrayShape(
            [.. annotation.Pattern.Axes.Select(axis => axis.Name is { } name ? Find(name) : new Axis(Evaluate(axis), annotation.Syntax))],
            annotation.Pattern.Gap
        );
    }
}
