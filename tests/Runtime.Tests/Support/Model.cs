namespace Rankwise.Tests.Support;

/// <summary>An array as a plain list of buffer positions in logical order. It knows nothing of strides.</summary>
internal sealed record Model(int[] Lengths, int[] Positions)
{
    public int Rank => Lengths.Length;

    public static Model Of(params int[] lengths) => new(lengths, [.. Enumerable.Range(0, CountOf(lengths))]);

    public static int CountOf(IEnumerable<int> lengths) => lengths.Aggregate(1, (count, length) => count * length);

    /// <summary>Every index of a shape, in row-major order.</summary>
    public static IEnumerable<int[]> Indices(int[] lengths) =>
        lengths.Aggregate(
            (IEnumerable<int[]>)
                [
                    [],
                ],
            (prefixes, length) => prefixes.SelectMany(prefix => Enumerable.Range(0, length).Select(index => (int[])[.. prefix, index]))
        );

    public int At(int[] index) =>
        Positions[
            index.Select((position, axis) => (position, axis)).Aggregate(0, (flat, entry) => (flat * Lengths[entry.axis]) + entry.position)
        ];

    /// <summary>Keeps some positions along an axis, in the order given.</summary>
    public Model Take(int axis, int[] kept) => Rearrange(With(Lengths, axis, kept.Length), index => With(index, axis, kept[index[axis]]));

    public Model Slice(int axis, int position) => Take(axis, [position]) with { Lengths = [.. Lengths[..axis], .. Lengths[(axis + 1)..]] };

    public Model Permute(int[] axes) =>
        Rearrange([.. axes.Select(axis => Lengths[axis])], index =>
            [.. Enumerable.Range(0, Rank).Select(axis => index[Array.IndexOf(axes, axis)])]
        );

    public Model BroadcastTo(int[] lengths) =>
        Rearrange(lengths, index => [.. index[^Rank..].Select((position, axis) => Lengths[axis] == 1 ? 0 : position)]);

    /// <summary>The positions of each line along an axis, in the order of the other axes.</summary>
    public IEnumerable<int[]> Lines(int axis) =>
        Indices(With(Lengths, axis, 1))
            .Select(index => Enumerable.Range(0, Lengths[axis]).Select(position => At(With(index, axis, position))).ToArray());

    private static int[] With(int[] items, int position, int value) => [.. items[..position], value, .. items[(position + 1)..]];

    private Model Rearrange(int[] lengths, Func<int[], int[]> source) =>
        new(lengths, [.. Indices(lengths).Select(index => At(source(index)))]);
}
