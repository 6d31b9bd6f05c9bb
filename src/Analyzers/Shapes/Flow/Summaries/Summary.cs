namespace Rankwise.Analyzers.Shapes;

/// <summary>What a function does with the values of one <see cref="Portrait"/>, in terms of that portrait's atoms and objects.</summary>
/// <param name="before">The objects that it got.</param>
/// <param name="end">The facts at its end, or null if it never gets there.</param>
/// <param name="inquiry">The analysis that found them.</param>
internal sealed class Summary(Heap before, FactTable? end, Inquiry inquiry)
{
    private readonly Heap after = end?.Heap ?? Heap.Empty;
    private readonly Fact? result = end?.Result;
    private readonly Equations equations = end?.Equations ?? Equations.None;
    private readonly bool disturbs = inquiry.IsDisturbed || end is null;

    /// <summary>A mistake, if every way through the function meets one. A check of its own may be there to prevent that very mistake.</summary>
    public FailureFact? Failure { get; } = inquiry.MayRefuse ? null : end?.Failure;

    /// <summary>Whether some way leads to the function's end.</summary>
    public bool Returns { get; } = end is not null;

    /// <inheritdoc cref="Inquiry.MayRefuse"/>
    public bool MayRefuse { get; } = inquiry.MayRefuse;

    /// <inheritdoc cref="Inquiry.Warning"/>
    public FailureFact? Warning { get; } = inquiry.Warning;

    /// <inheritdoc cref="Inquiry.Weight"/>
    public long Weight { get; } = inquiry.Weight;

    /// <inheritdoc cref="Inquiry.Height"/>
    public int Height { get; } = inquiry.Height;

    /// <summary>Carries the function's work over to a caller, and returns its result there.</summary>
    /// <param name="inputs">What the caller passed.</param>
    /// <param name="place">Where the lengths and objects that the function makes arise for the caller.</param>
    /// <param name="caller">The caller's analysis.</param>
    /// <param name="facts">The caller's facts.</param>
    public Fact? Apply(Portrait inputs, object place, Inquiry caller, ref FactTable facts)
    {
        Length OfAtom(Atom atom) =>
            atom.Id < inputs.Lengths.Count ? inputs.Lengths[atom.Id] : caller.Atoms.At(place, atom, atom.Text, atom.IsNeverNegative);
        Axis OfAxis(Axis axis, int? position) => new(axis.Length?.Substitute(OfAtom), axis.Origin);

        List<(ObjectFact Inner, ObjectFact Outer)> objects = [.. inputs.Objects.Select((outer, id) => (inputs.TwinAt(id), outer))];
        ObjectFact OfObject(ObjectFact inner)
        {
            if (objects.Find(pair => pair.Inner.Id == inner.Id).Outer is not { } outer)
            {
                objects.Add((inner, outer = caller.Atoms.ObjectAt(place, (this, inner.Id), inner.Type, inner.FixedLength)));
            }

            return outer;
        }

        Fact? Carry(Fact? fact) => FactMap.Apply(fact, OfAxis, OfObject);
        Fact? carried = Carry(result);
        Heap heap = disturbs ? facts.Heap.Disturb() : facts.Heap;
        for (int next = 0; next < objects.Count; next++)
        {
            (ObjectFact inner, ObjectFact outer) = objects[next];
            Contents? contents = after[inner];
            if (!ReferenceEquals(contents, before[inner]))
            {
                Field[] fields = [.. contents?.Fields.Select(one => one with { Value = Carry(one.Value)! }) ?? []];
                heap = heap.With(
                    outer,
                    contents is null ? null : new(fields, contents.Items?.Select(Carry).ToArray(), contents.HasEscaped)
                );
            }
        }

        caller.IsDisturbed |= disturbs;
        facts = facts.WithHeap(heap);
        foreach ((Atom atom, Length value) in caller.KeepsDemands ? equations.Solved : [])
        {
            facts = facts.WithEquation(OfAtom(atom), value.Substitute(OfAtom));
        }

        return carried;
    }
}
