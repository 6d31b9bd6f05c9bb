using Rankwise;

namespace Heat;

/// <summary>One rank's rows of a square plate whose edge is kept at 0 degrees. Around them is a frame: that edge, or copies of the neighbours' rows.</summary>
internal sealed partial class Plate
{
    // The scheme is stable up to 0.25.
    private const double Diffusion = 0.24;

    private readonly Ranks ranks;
    private readonly int side;
    private ArrayDouble.D2 now;
    private ArrayDouble.D2 before;

    public Plate(int side, Ranks ranks)
    {
        (this.side, this.ranks) = (side, ranks);
        ArrayInt.D1 rows = ArrayInt.Range(FirstRow(ranks.Own), FirstRow(ranks.Own + 1));
        now = ArrayDouble.D2.Wrap(AtStart(rows.Unsqueeze(1), ArrayInt.Range(side), side)).Pad([1, 1], [1, 1]);
        before = now.Copy();
    }

    /// <summary>The greatest change in the last step. Unlike a sum, it does not depend on how the rows are shared out.</summary>
    [Specialize]
    public double Residual() => ranks.Max((now[1..^1, 1..^1] - before[1..^1, 1..^1]).Abs().Max());

    public void ExchangeHalos()
    {
        ranks.Shift(now.RowSpan(now.Shape[0] - 2), now.RowSpan(0), distance: 1);
        ranks.Shift(now.RowSpan(1), now.RowSpan(now.Shape[0] - 1), distance: -1);
    }

    [Specialize]
    public void Step()
    {
        (now, before) = (before, now);
        var centre = before[1..^1, 1..^1];
        var around = before[..^2, 1..^1] + before[2.., 1..^1] + before[1..^1, ..^2] + before[1..^1, 2..];
        now[1..^1, 1..^1] = centre + (Diffusion * (around - (4 * centre)));
    }

    /// <summary>The whole plate on rank 0, and no rows on the others.</summary>
    public ArrayDouble.D2 Gather()
    {
        var whole = new ArrayDouble.D2(ranks.Own == 0 ? side : 0, side);
        ranks.Gather(
            now[1..^1, 1..^1].Copy().AsSpan(),
            whole.AsSpan(),
            [.. Enumerable.Range(0, ranks.Count + 1).Select(rank => FirstRow(rank) * side)]
        );
        return whole;
    }

    /// <summary>A hot ring, and a hot bar across it.</summary>
    [Kernel]
    private static double AtStart(int row, int column, [Uniform] int side)
    {
        double x = ((column + 0.5) / side) - 0.5;
        double y = ((row + 0.5) / side) - 0.5;
        return Math.Abs(Math.Sqrt((x * x) + (y * y)) - 0.3) < 0.03 || (Math.Abs(y - (x / 2)) < 0.02 && Math.Abs(x) < 0.45) ? 100 : 0;
    }

    private int FirstRow(int rank) => (int)((long)side * rank / ranks.Count);
}
