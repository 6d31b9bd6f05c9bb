using Microsoft.CodeAnalysis;
using Rankwise.Internal;

namespace Rankwise.Analyzers.Shapes;

/// <summary>Checks values against the annotations of one member, and binds their names on the way.</summary>
/// <param name="call">The call, the assignment or the return.</param>
/// <param name="binding">What the names stand for already.</param>
internal sealed class PatternCheck(Call call, PatternBinding binding)
{
    private readonly HashSet<Operand> warned = [];

    /// <summary>The rule that an error breaks, if it is not simply that of annotations.</summary>
    public DiagnosticDescriptor? Rule { get; init; }

    /// <summary>Whether the member checks lengths at run time, so that lining up two named axes is its purpose.</summary>
    public bool IsAssertion { get; init; }

    /// <summary>Returns whether the values may fit.</summary>
    public bool Run(IReadOnlyList<(Annotation Annotation, Operand Value)> values)
    {
        var places = new List<Place>();
        foreach ((Annotation annotation, Operand value) in values)
        {
            (ShapePattern pattern, ArrayShape shape) = (annotation.Pattern, value.Shape);
            if (shape.Rank is { } rank ? !pattern.AllowsRank(rank) : pattern.Gap is null && !shape.AllowsRank(pattern.Axes.Length))
            {
                string needed = pattern.Gap is null ? "" : "at least ";
                call.Report(
                    Rule ?? ShapeRules.BreaksAnnotation,
                    value.Syntax,
                    $"{value.Described}, but {call.Subject} needs {pattern}, which has rank {needed}{pattern.Axes.Length}",
                    [new Axis(null, annotation.Syntax)]
                );
                return false;
            }

            shape = pattern.Gap is null ? shape.WithRank(pattern.Axes.Length) : shape;
            places.AddRange(
                pattern
                    .Axes.Select(
                        (expected, position) => (expected, Axis: position >= pattern.Gap ? position - pattern.Axes.Length : position)
                    )
                    .Select(entry => new Place(annotation, value, entry.expected, entry.Axis, shape[entry.Axis]))
            );
        }

        // Plain names come first, since arithmetic needs their lengths.
        if (!places.OrderBy(place => place.Expected.Name is null).ThenBy(place => place.Expected.Names.Count()).All(Check))
        {
            return false;
        }

        places
            .Where(place => IsMisplaced(place, places))
            .ToList()
            .ForEach(place =>
                Warn(place, $"its axis '{place.Actual.Name!.Text}' stands in the place of '{place.Expected.Text}'", place.Actual)
            );
        return true;
    }

    /// <summary>Names in annotations are the member's own affair, unless the same ones as in the array's class come in another order.</summary>
    private static bool IsMisplaced(Place place, List<Place> all) =>
        place is { Expected.Name: { } wanted, Actual.Name: { IsFromType: true } own }
        && wanted != own.Text
        && all.Any(other => ReferenceEquals(other.Value, place.Value) && other.Expected.Name == own.Text)
        && all.Any(other => ReferenceEquals(other.Value, place.Value) && other.Actual.Name?.Text == wanted);

    private bool Check(Place place)
    {
        if (place.Expected.Name is not { } name)
        {
            return CheckArithmetic(place);
        }

        foreach ((Axis bound, Operand source) in binding.Uses(name))
        {
            Agreement agreement = Alignment.Judge(place.Actual, bound, Stretch.Neither);
            if (agreement == Agreement.Impossible)
            {
                return Fail(
                    place,
                    bound.Length!.ToString() == name ? Difference(place, name) : $" with {name} = {bound.Length} from {source.Subject}",
                    bound
                );
            }

            call.Outcome.Demand(bound.Length, place.Actual.Length);
            if (agreement == Agreement.NamesDiffer && !IsAssertion)
            {
                Warn(place, $"its axis '{place.Actual.Name!.Text}' is lined up with '{bound.Name!.Text}' from {source.Subject}", bound);
            }
        }

        binding.Bind(name, place.Actual, place.Value);
        return true;
    }

    private bool CheckArithmetic(Place place)
    {
        string[] unknown = [.. place.Expected.Terms.SelectMany(term => term.Names).Where(name => binding.Find(name).Length is null)];
        if (unknown.Length > 1)
        {
            return true;
        }

        // An int parameter may be negative, but a name that nothing binds is a length.
        bool isComparable = unknown.Length == 0 || !binding.IsBound(unknown[0]);
        if (isComparable && Length.Differ(place.Actual.Length, binding.Evaluate(place.Expected, Atom.Placeholder)))
        {
            var known = place
                .Expected.Names.Except(unknown)
                .Select(name => (Name: name, Use: binding.Uses(name).First(use => use.Axis.Length is not null)))
                .Where(entry => $"{entry.Use.Axis.Length}" != entry.Name)
                .ToList();
            string with = string.Join(
                " and ",
                known.Select(entry => $"{entry.Name} = {entry.Use.Axis.Length} from {entry.Use.Source.Subject}")
            );
            return Fail(
                place,
                (known.Count == 0 ? "" : " with " + with) + Difference(place, place.Expected.Text),
                [.. known.Select(entry => entry.Use.Axis)]
            );
        }

        call.Outcome.Demand(binding.Evaluate(place.Expected), place.Actual.Length);
        Length? offset = binding.Evaluate(place.Expected, 0);
        if (unknown is [var solved] && (binding.Evaluate(place.Expected, 1) - offset)?.Constant is { } slope)
        {
            binding.Bind(solved, new Axis((place.Actual.Length - offset)?.DivideExactly(slope), place.Actual.Origin), place.Value);
        }

        return true;
    }

    private static string Difference(Place place, string expected) =>
        FormattableString.Invariant(
            $": axis {(place.Axis < 0 ? place.Axis + place.Value.Shape.Rank : null) ?? place.Axis} has length {place.Actual.Length}, not {expected}"
        );

    private bool Fail(Place place, string detail, params Axis[] causes)
    {
        bool isBetweenValues =
            causes.Any(cause => cause.Origin is null || cause.Origin != place.Annotation.Syntax) && call.Arguments.Count != 0;
        Report(
            Rule ?? (isBetweenValues ? ShapeRules.NameHasTwoLengths : ShapeRules.BreaksAnnotation),
            place,
            detail,
            causes.Length == 0 ? [new Axis(null, place.Annotation.Syntax)] : causes
        );
        return false;
    }

    private void Warn(Place place, string detail, Axis cause)
    {
        if (warned.Add(place.Value))
        {
            Report(ShapeRules.NamesDiffer, place, ": " + detail, [cause]);
        }
    }

    private void Report(DiagnosticDescriptor rule, Place place, string detail, Axis[] causes)
    {
        // What another value bound counts for more than what the annotation itself calls an axis.
        string? Wanted(PatternAxis axis) =>
            axis.Name is not { } name ? null
            : binding.Uses(name).FirstOrDefault(use => !ReferenceEquals(use.Source, place.Value)).Axis?.Name?.Text is { } bound ? bound
            : place.Value.Shape.Axes.Any(own => own.Name?.Text == name && own.Name.IsFromType) ? name
            : null;

        ShapePattern pattern = place.Annotation.Pattern;
        AxisOrder? order = pattern.Gap is null or 0 ? AxisOrder.Find(place.Value, pattern.Axes.Select(Wanted)) : null;
        call.Report(
            rule,
            place.Value.Syntax,
            $"{place.Value.Described}, but {call.Subject} needs {pattern}{detail}",
            [place.Actual, .. causes],
            order?.ToProperties()
        );
    }

    /// <summary>One axis of a value, and what its annotation says there.</summary>
    private sealed record Place(Annotation Annotation, Operand Value, PatternAxis Expected, int Axis, Axis Actual);
}
