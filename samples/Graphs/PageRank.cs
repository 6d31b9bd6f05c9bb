using System.Diagnostics;
using Rankwise;
using Rankwise.Algebra;

namespace Graphs;

/// <summary>Where a reader who follows links at random spends the time, on a made-up web in which old pages get most links.</summary>
internal static partial class PageRank
{
    private const int Pages = 1_000_000;
    private const int LinksPerPage = 5;
    private const double Damping = 0.85;

    public static void Show()
    {
        int[] sources = ArrayInt.Range(0, Pages, 1, repeat: LinksPerPage).ToArray();
        int[] targets = (ArrayDouble.RandomUniform([sources.Length], new Random(1)).Pow(3) * Pages).Cast<int>().ToArray();

        var clock = Stopwatch.StartNew();
        CsrMatrix<double> links = CsrMatrix<double>.FromTriplets(
            Pages,
            Pages,
            targets,
            sources,
            ArrayDouble.Full([sources.Length], 1.0 / LinksPerPage).AsSpan()
        );
        (ArrayDouble.D1 rank, int steps) = Settle(links);

        Console.WriteLine($"{links}: {steps} steps in {clock.ElapsedMilliseconds} ms");
        Console.WriteLine($"The ranks add up to {rank.Sum():F6}. The highest:");
        foreach (long page in rank.ArgSort().Flip(0)[..3])
        {
            Console.WriteLine($"  page {page}: {rank[(int)page]:P3}");
        }
    }

    [Specialize]
    private static (ArrayDouble.D1 Rank, int Steps) Settle(CsrMatrix<double> links)
    {
        (ArrayDouble.D1 rank, ArrayDouble.D1 next) = (ArrayDouble.D1.Full([Pages], 1.0 / Pages), new(Pages));
        for (int steps = 1; ; steps++)
        {
            links.MatMul(rank, into: next);
            next[..] = (Damping * next) + ((1 - Damping) / Pages);
            if ((next - rank).Abs().Sum() <= 1e-10)
            {
                return (next, steps);
            }

            (rank, next) = (next, rank);
        }
    }
}
