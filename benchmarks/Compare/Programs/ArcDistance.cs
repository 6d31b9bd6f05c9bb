namespace Rankwise.Benchmarks.Programs;

/// <summary>The haversine distances of pairs of points on a sphere.</summary>
internal static partial class ArcDistance
{
    public static Workload Workload { get; } =
        new(
            "arc_distance",
            0,
            () => [.. Enumerable.Range(1, 5).Select(seed => Workload.Noise(seed, 300_000))],
            (x, _) => Whole(x.D1(0), x.D1(1), x.D1(2), x.D1(3), x.D1(4)),
            (x, _) => ByIndex(x.D1(0), x.D1(1), x.D1(2), x.D1(3), x.D1(4)),
            (x, _) => Spans(x.Flat(0), x.Flat(1), x.Flat(2), x.Flat(3), x.Flat(4))
        );

    [Specialize]
    private static void Whole(
        ArrayDouble.D1 theta1,
        ArrayDouble.D1 phi1,
        ArrayDouble.D1 theta2,
        ArrayDouble.D1 phi2,
        ArrayDouble.D1 distance
    )
    {
        var haversine = ((theta2 - theta1) / 2).Sin().Pow(2) + theta1.Cos() * theta2.Cos() * ((phi2 - phi1) / 2).Sin().Pow(2);
        distance[..] = 2 * haversine.Sqrt().Atan2((1 - haversine).Sqrt());
    }

    [Specialize]
    private static void ByIndex(
        ArrayDouble.D1 theta1,
        ArrayDouble.D1 phi1,
        ArrayDouble.D1 theta2,
        ArrayDouble.D1 phi2,
        ArrayDouble.D1 distance
    )
    {
        for (int i = 0; i < distance.Count; i++)
            distance[i] = Between(theta1[i], phi1[i], theta2[i], phi2[i]);
    }

    private static double Between(double theta1, double phi1, double theta2, double phi2)
    {
        (double north, double east) = (Math.Sin((theta2 - theta1) / 2), Math.Sin((phi2 - phi1) / 2));
        double haversine = north * north + Math.Cos(theta1) * Math.Cos(theta2) * (east * east);
        return 2 * Math.Atan2(Math.Sqrt(haversine), Math.Sqrt(1 - haversine));
    }

    private static void Spans(Span<double> theta1, Span<double> phi1, Span<double> theta2, Span<double> phi2, Span<double> distance)
    {
        for (int i = 0; i < distance.Length; i++)
            distance[i] = Between(theta1[i], phi1[i], theta2[i], phi2[i]);
    }
}
