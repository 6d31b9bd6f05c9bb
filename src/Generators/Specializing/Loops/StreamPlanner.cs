using Microsoft.CodeAnalysis;
using Rankwise.Generators.Lowering;
using Rankwise.Generators.Models;
using Rankwise.Generators.Reading;

namespace Rankwise.Generators.Specializing;

/// <summary>
/// The elements that follow a loop's counter. A step loads them all before it stores any, which is right unless a turn needs
/// what an earlier turn of that step writes. That is ruled out here, or tested for before each row.
/// </summary>
internal sealed class StreamPlanner(Loop loop, Counting count, LaneLoop lanes, NameAllocator names)
{
    /// <summary>A dependence over fewer turns than this leaves no room for a vector.</summary>
    private const int ShortestUsefulDistance = 4;

    private readonly List<Stream> streams = [];

    public List<(LanesParameter Parameter, string Argument)> Parameters { get; } = [];

    public IEnumerable<StreamModel> Models =>
        streams.Select(stream => new StreamModel(stream.Start, stream.Offset, stream.Site.Type.QualifiedName()));

    public IEnumerable<LoopArray> ContiguousArrays => streams.Where(stream => stream.IsContiguous).Select(stream => stream.Access.Array);

    private IEnumerable<(Stream Written, Stream Other)> Pairs =>
        from written in streams
        where written.Site.IsWritten
        from other in streams
        where other != written && !(other.Site.IsWritten && streams.IndexOf(other) < streams.IndexOf(written))
        select (written, other);

    public LaneStream Add(Access access)
    {
        if (streams.Find(stream => stream.Access.Key == access.Key) is { } known)
        {
            return known.Site;
        }

        // Lanes run upward through memory, also where the loop counts down.
        LoopArray array = access.Array;
        long[] moves = [.. access.Forms.Select(form => form!.FactorOf(count.Counter) * Math.Abs(count.Step))];
        bool isFixed = moves.All(move => move == 0);
        bool isContiguous = moves[^1] == 1 && moves.Count(move => move != 0) == 1;
        bool isWritten = loop.AllAccesses.Any(other => other.IsWritten && other.Key == access.Key);
        string element = array.Kind.Element.QualifiedName();

        // Neighbours in one row share a reference, and so a register.
        Stream? neighbour = isContiguous
            ? streams.Find(stream => stream is { IsContiguous: true, Offset: 0 } && OffsetBetween(stream.Access, access) is not null)
            : null;
        string start = neighbour?.Start ?? names.Take(array.Name + (isFixed ? "Element" : "Row"));
        string? stride = isFixed || isContiguous ? null : names.Take(array.Name + "Stride");
        Parameters.AddRange(neighbour is null ? [(new LanesParameter(element, start, IsReference: true), access.Element())] : []);
        if (stride is not null)
        {
            IEnumerable<string> parts =
                from axis in Enumerable.Range(0, moves.Length)
                where moves[axis] != 0
                let factor = moves[axis] == 1 ? "" : FormattableString.Invariant($"{moves[axis]} * ")
                select $"{factor}{array.View}.Stride{axis}";
            Parameters.Add((new LanesParameter("nint", stride), string.Join(" + ", parts)));
        }

        var site = new LaneStream(start, array.Kind.Element)
        {
            IsFixed = isFixed,
            IsWritten = isWritten,
            Stride = stride is null ? null : $"{stride} * `Unsafe.SizeOf<{element}>()",
        };
        streams.Add(new Stream(access, site, start, neighbour is null ? 0 : OffsetBetween(neighbour.Access, access)!.Value, stride));
        lanes.Streams.Add(site);
        return site;
    }

    /// <summary>A dependence that shows in the indices, or null.</summary>
    public string? FindRecurrence()
    {
        foreach ((Stream written, Stream other) in Pairs.Where(pair => pair.Written.Access.Array == pair.Other.Access.Array))
        {
            if (
                Dependences.Distance(written.Access, other.Access, count) is (true, { } turns)
                && !IsHarmless(turns, other)
                && (Math.Abs(turns) < ShortestUsefulDistance || !written.IsContiguous)
            )
            {
                return $"a turn needs an element of '{written.Access.Array.Name}' that an earlier one writes";
            }
        }

        return null;
    }

    /// <summary>For each index that no check covers, how it moves and where its axis ends.</summary>
    public IEnumerable<string> Limits() =>
        from stream in streams
        from axis in Enumerable.Range(0, stream.Access.Forms.Length)
        where !loop.AllAccesses.Any(access => access.Key == stream.Access.Key && access.IsProvenFor(loop, axis))
        let form = stream.Access.Forms[axis]!
        select FormattableString.Invariant(
            $"{form.Text("long")}, {form.FactorOf(count.Counter) * count.Step}, {stream.Access.Array.Length(axis).Text}"
        );

    /// <summary>What must hold for the indices to tell which elements are the same.</summary>
    public IEnumerable<string> Conditions() =>
        from stream in streams
        where stream.Site.IsWritten && stream.Access.Array.Kind.Storage == Storage.NdArray
        select $"!{stream.Access.Array.View}.OverlapsItself";

    /// <summary>What must hold for the tests between different arrays to be needless.</summary>
    public IEnumerable<string> Separations() =>
        Unsafe(areForeign: true)
            .Select(pair => $"{pair.Written.Access.Array.View}.Footprint.IsApartFrom({pair.Other.Access.Array.View}.Footprint)")
            .Distinct();

    /// <summary>The tests that each row needs, within one array or between two. Those that lower the count come first.</summary>
    public IEnumerable<string> OverlapTests(bool areForeign) =>
        Unsafe(areForeign)
            .OrderByDescending(pair => pair.Written.Site.IsFixed || pair.Other.Site.IsFixed)
            .Select(pair => Test(pair.Written, pair.Other));

    /// <summary>Whether no turn reads an element that any turn writes, as long as different arrays lie apart.</summary>
    public bool AreIndependent(KernelGraph graph) =>
        !graph.Nodes.Any(node => node.Op is Op.Load or Op.LoadField or Op.LoadFields && streams[node.Slot].Site.IsWritten)
        && Pairs.All(pair =>
            pair.Written.Access.Array != pair.Other.Access.Array
            || Dependences.Distance(pair.Written.Access, pair.Other.Access, count) is (true, null)
        );

    private IEnumerable<(Stream Written, Stream Other)> Unsafe(bool areForeign) =>
        Pairs.Where(pair => (pair.Written.Access.Array != pair.Other.Access.Array) == areForeign && !AreSafe(pair.Written, pair.Other));

    private static long? OffsetBetween(Access first, Access second)
    {
        Affine[] differences = [.. first.Forms.Zip(second.Forms, (one, other) => other! - one!)];
        bool isInRow =
            first.Array == second.Array
            && differences.All(difference => difference.IsConstant)
            && differences.Take(differences.Length - 1).All(difference => difference.Constant == 0);
        return isInRow && Math.Abs(differences[^1].Constant) < int.MaxValue ? differences[^1].Constant : null;
    }

    /// <summary>Reading what a later turn writes is safe.</summary>
    private static bool IsHarmless(long turns, Stream other) => turns < 0 && !other.Site.IsWritten;

    private bool AreSafe(Stream written, Stream other) =>
        written.Access.Array == other.Access.Array
        && Dependences.Distance(written.Access, other.Access, count) is (true, var turns)
        && (turns is null || IsHarmless(turns.Value, other));

    private string Test(Stream written, Stream other)
    {
        (string turns, string window) = (lanes.Names.Count, lanes.Names.Window);
        if (written.Site.IsFixed || other.Site.IsFixed)
        {
            (Stream still, Stream moving) = written.Site.IsFixed ? (written, other) : (other, written);
            return $"{turns} = `Loops.UntilReached({turns}, ref {moving.Reference}, {StridePerTurn(moving)}, ref {still.Reference});";
        }

        if (!written.IsContiguous || !other.IsContiguous || !written.Site.Type.IsSame(other.Site.Type))
        {
            string Footprint(Stream stream) => $"`Footprint.Of(ref {stream.Reference}, {turns}, {StridePerTurn(stream)})";
            return $"if (!{Footprint(written)}.IsApartFrom({Footprint(other)})) return 0;";
        }

        string ahead =
            other.Site.IsWritten ? window
            : other.Site.IsReadAfterStore ? "1"
            : "0";
        return $"if (`Loops.IsNear(ref {other.Reference}, ref {written.Reference}, {(count.Step > 0 ? $"below: {window}, above: {ahead}" : $"below: {ahead}, above: {window}")})) return 0;";
    }

    private string StridePerTurn(Stream stream) => stream.Site.IsFixed ? "0" : (count.Step < 0 ? "-" : "") + (stream.Stride ?? "1");

    /// <param name="Access">The first access to these elements.</param>
    /// <param name="Site">What the lowering knows of them.</param>
    /// <param name="Start">The parameter that leads to them.</param>
    /// <param name="Offset">How many elements from there the first one lies.</param>
    /// <param name="Stride">The parameter that holds the elements from one lane to the next, unless that is 0 or 1.</param>
    private sealed record Stream(Access Access, LaneStream Site, string Start, long Offset, string? Stride)
    {
        public bool IsContiguous => !Site.IsFixed && Stride is null;

        public string Reference => Offset == 0 ? Start : FormattableString.Invariant($"`Unsafe.Add(ref {Start}, {Offset})");
    }
}
