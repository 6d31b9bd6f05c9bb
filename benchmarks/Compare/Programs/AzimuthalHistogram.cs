namespace Rankwise.Benchmarks.Programs;

/// <summary>A detector's mean signal in rings around its centre.</summary>
internal static partial class AzimuthalHistogram
{
    public static Workload Workload { get; } =
        new(
            "azimint_hist",
            0,
            () => [Workload.Noise(1, 400_000), Workload.Noise(2, 400_000), new ArrayDouble.D1(1000)],
            (x, _) => Whole(x.D1(0), x.D1(1), x.D1(2)),
            (x, _) => ByIndex(x.D1(0), x.D1(1), x.D1(2)),
            (x, _) => Spans(x.Flat(0), x.Flat(1), x.Flat(2))
        );

    /// <summary>There is no weighted histogram, so that one step is a loop.</summary>
    [Specialize]
    private static void Whole(ArrayDouble.D1 radius, ArrayDouble.D1 signal, ArrayDouble.D1 mean)
    {
        (int rings, double least) = (mean.Shape[0], radius.Min());
        var ring = ((radius - least) * (rings / (radius.Max() - least))).CastToInt().Minimum(rings - 1);
        var counts = new ArrayDouble.D1(rings);
        for (int i = 0; i < ring.Count; i++)
        {
            counts[ring[i]]++;
            mean[ring[i]] += signal[i];
        }

        mean /= counts;
    }

    [Specialize]
    private static void ByIndex(ArrayDouble.D1 radius, ArrayDouble.D1 signal, ArrayDouble.D1 mean)
    {
        (int rings, double least, double most) = (mean.Shape[0], radius[0], radius[0]);
        for (int i = 0; i < radius.Count; i++)
        {
            if (radius[i] < least)
                least = radius[i];
            if (radius[i] > most)
                most = radius[i];
        }

        double scale = rings / (most - least);
        var counts = new ArrayDouble.D1(rings);
        for (int i = 0; i < radius.Count; i++)
        {
            int ring = Math.Min((int)((radius[i] - least) * scale), rings - 1);
            counts[ring]++;
            mean[ring] += signal[i];
        }

        for (int ring = 0; ring < rings; ring++)
            mean[ring] /= counts[ring];
    }

    private static void Spans(Span<double> radius, Span<double> signal, Span<double> mean)
    {
        (double least, double most) = (radius[0], radius[0]);
        foreach (double r in radius)
        {
            if (r < least)
                least = r;
            if (r > most)
                most = r;
        }

        double scale = mean.Length / (most - least);
        Span<double> counts = new double[mean.Length];
        for (int i = 0; i < radius.Length; i++)
        {
            int ring = Math.Min((int)((radius[i] - least) * scale), mean.Length - 1);
            counts[ring]++;
            mean[ring] += signal[i];
        }

        for (int ring = 0; ring < mean.Length; ring++)
            mean[ring] /= counts[ring];
    }
}
