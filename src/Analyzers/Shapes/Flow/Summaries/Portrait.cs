using System.Text;
using Microsoft.CodeAnalysis;

namespace Rankwise.Analyzers.Shapes;

/// <summary>
/// The values that go into a call, and all that they reach, with atoms and objects of their own that are numbered in order. Calls whose
/// values are alike get equal portraits, and so share a summary.
/// </summary>
internal sealed class Portrait
{
    private readonly Heap source;
    private readonly Func<ISymbol, int> numberOf;
    private readonly StringBuilder key = new();
    private readonly Dictionary<Length, Length> renamed = [];
    private readonly Dictionary<ObjectFact, ObjectFact> twins = [];
    private readonly ILookup<Atom, Length> users;

    /// <param name="inputs">The values, each with the name by which messages know it.</param>
    /// <param name="heap">The caller's objects.</param>
    /// <param name="numberOf">Tells symbols apart.</param>
    public Portrait(IReadOnlyList<(string Name, Fact? Value)> inputs, Heap heap, Func<ISymbol, int> numberOf)
    {
        (source, this.numberOf) = (heap, numberOf);
        List<Fact?> reached = [.. inputs.Select(input => input.Value)];
        var seen = new HashSet<ObjectFact>();
        for (int next = 0; next < reached.Count; next++)
        {
            reached.AddRange([.. Heap.ObjectsIn(reached[next]).Where(seen.Add).SelectMany(owner => heap[owner]?.Values ?? [])]);
        }

        AllLengths = [.. reached.SelectMany(FactMap.LengthsIn).Distinct()];
        users = AllLengths
            .SelectMany(length => length.Atoms, (length, atom) => (length, atom))
            .ToLookup(use => use.atom, use => use.length);
        Values = [.. inputs.Select(input => Draw(input.Name, input.Value))];
        for (int next = 0; next < Objects.Count; next++)
        {
            Contents? contents = Draw(source[Objects[next]]);
            Heap = Heap.With(twins[Objects[next]], contents);
        }

        Key = key.ToString();
    }

    /// <summary>It is equal for portraits that are alike.</summary>
    public string Key { get; }

    public Fact?[] Values { get; }

    public Heap Heap { get; } = Heap.Empty;

    /// <summary>The caller's length for each atom, by its id.</summary>
    public List<Length> Lengths { get; } = [];

    /// <summary>The caller's object for each one here, by its id.</summary>
    public List<ObjectFact> Objects { get; } = [];

    /// <summary>The caller's lengths that it shows, constants too.</summary>
    public Length[] AllLengths { get; }

    /// <summary>The first id that none of its atoms and objects has.</summary>
    public int NextId => Math.Max(Lengths.Count, Objects.Count);

    /// <summary>Its own object with an id.</summary>
    public ObjectFact TwinAt(int id) => twins[Objects[id]];

    private Contents? Draw(Contents? contents)
    {
        key.Append(
            contents is null ? '-'
            : contents.HasEscaped ? '!'
            : '='
        );
        if (contents is null)
        {
            return null;
        }

        Field DrawField(Field one)
        {
            key.Append(numberOf(one.Member)).Append(':');
            return one with { Value = Draw(one.Member.Name, one.Value)! };
        }

        Field[] fields = [.. contents.Fields.Select(DrawField)];
        key.Append('#').Append(contents.Items?.Length).Append('#');
        return new Contents(fields, contents.Items?.Select(item => Draw("item", item)).ToArray(), contents.HasEscaped);
    }

    private Fact? Draw(string name, Fact? value)
    {
        // The names of axes are left out: they are the caller's own affair.
        Axis OfAxis(Axis axis, int? position) =>
            axis.Length is null
                ? Axis.Unknown
                : new Axis(Rename(axis.Length, position is null ? name : FormattableString.Invariant($"{name}.Shape[{position}]")));

        Fact? drawn = FactMap.Apply(value, OfAxis, Twin);
        Describe(drawn);
        return drawn;
    }

    /// <summary>A length that shares no atom with another becomes one atom, so that <c>n+1</c> and <c>n+2</c> give one portrait.</summary>
    private Length? Rename(Length length, string text)
    {
        Length AtomFor(Length original, string name)
        {
            if (!renamed.TryGetValue(original, out Length? atom))
            {
                renamed[original] = atom = new Atom(Lengths.Count, name, original.IsNeverNegative([]));
                Lengths.Add(original);
            }

            return atom;
        }

        return length.Constant is not null ? length
            : length.Atoms.All(atom => users[atom].Count() == 1) ? AtomFor(length, text)
            : length.Substitute(atom => AtomFor(atom, length.IsAtom ? text : FormattableString.Invariant($"n{Lengths.Count}")));
    }

    private ObjectFact Twin(ObjectFact owner)
    {
        if (!twins.TryGetValue(owner, out ObjectFact? twin))
        {
            twins[owner] = twin = owner with { Id = Objects.Count };
            Objects.Add(owner);
        }

        return twin;
    }

    private void Describe(Fact? fact)
    {
        key.Append(fact?.GetType().Name[0]).Append('(');
        switch (fact)
        {
            case TruthFact truth:
                key.Append(truth.Value);
                break;
            case TextFact text:
                key.Append(text.Value.Length).Append('"').Append(text.Value);
                break;
            case RealFact real:
                key.Append(BitConverter.DoubleToInt64Bits(real.Value));
                break;
            case ArrayFact or LengthsFact:
                ArrayShape shape = (fact as LengthsFact)?.Lengths ?? Fact.ShapeOf(fact);
                shape.Axes.ToList().ForEach(axis => Describe(axis.Length));
                key.Append(shape.Gap);
                break;
            case NumberFact number:
                Describe(number.Number.Length);
                break;
            case IndexFact index:
                key.Append(index.IsFromEnd);
                Describe(index.Offset);
                break;
            case RangeFact range:
                Describe(range.Start);
                Describe(range.End);
                break;
            case SequenceFact sequence:
                Describe(sequence.Start);
                Describe(sequence.Count);
                break;
            case TupleFact tuple:
                Array.ForEach(tuple.Items, Describe);
                break;
            case ObjectFact owner:
                key.Append(owner.Id).Append(',').Append(numberOf(owner.Type.OriginalDefinition)).Append(',').Append(owner.FixedLength);
                break;
        }

        key.Append(')');
    }

    private void Describe(Length? length)
    {
        length?.AppendKey(key);
        key.Append(';');
    }
}
