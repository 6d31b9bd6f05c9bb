namespace Rankwise.Benchmarks.Programs;

/// <summary>The shortest paths between all pairs of nodes.</summary>
internal static partial class FloydWarshall
{
    public static Workload Workload { get; } =
        new(
            "floyd_warshall",
            0,
            () => [(Workload.Noise(1, 300, 300) * 999 + 1).CastToInt()],
            (x, _) => Whole(x.As<ArrayInt.D2>(0)),
            (x, _) => ByIndex(x.As<ArrayInt.D2>(0)),
            (x, _) => Spans(x.Flat<int>(0), x.Length(0, 0))
        );

    [Specialize]
    private static void Whole(ArrayInt.D2 path)
    {
        for (int k = 0; k < path.Shape[0]; k++)
            path[..] = path.Minimum(path[.., k].Unsqueeze(1) + path[k, ..]);
    }

    [Specialize]
    private static void ByIndex(ArrayInt.D2 path)
    {
        int n = path.Shape[0];
        for (int k = 0; k < n; k++)
        for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            path[i, j] = Math.Min(path[i, j], path[i, k] + path[k, j]);
    }

    private static void Spans(Span<int> path, int n)
    {
        for (int k = 0; k < n; k++)
        for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            path[i * n + j] = Math.Min(path[i * n + j], path[i * n + k] + path[k * n + j]);
    }
}
