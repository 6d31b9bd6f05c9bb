namespace Rankwise.Benchmarks.Programs;

/// <summary>Maxwell's equations on a staggered grid, driven along one edge.</summary>
internal static partial class Fdtd2D
{
    public static Workload Workload { get; } =
        new(
            "fdtd_2d",
            60,
            () => [Workload.Noise(1, 200, 240), Workload.Noise(2, 200, 240), Workload.Noise(3, 200, 240)],
            (x, steps) => Whole(x.D2(0), x.D2(1), x.D2(2), steps),
            (x, steps) => ByIndex(x.D2(0), x.D2(1), x.D2(2), steps),
            (x, steps) => Spans(x.Flat(0), x.Flat(1), x.Flat(2), x.Length(0, 0), x.Length(0, 1), steps)
        );

    [Specialize]
    private static void Whole(ArrayDouble.D2 ex, ArrayDouble.D2 ey, ArrayDouble.D2 hz, int steps)
    {
        for (int t = 0; t < steps; t++)
        {
            ey[0, ..].Fill(t);
            ey[1.., ..] -= 0.5 * (hz[1.., ..] - hz[..^1, ..]);
            ex[.., 1..] -= 0.5 * (hz[.., 1..] - hz[.., ..^1]);
            hz[..^1, ..^1] -= 0.7 * (ex[..^1, 1..] - ex[..^1, ..^1] + ey[1.., ..^1] - ey[..^1, ..^1]);
        }
    }

    [Specialize]
    private static void ByIndex(ArrayDouble.D2 ex, ArrayDouble.D2 ey, ArrayDouble.D2 hz, int steps)
    {
        (int rows, int columns) = ex.Shape;
        for (int t = 0; t < steps; t++)
        {
            for (int j = 0; j < columns; j++)
                ey[0, j] = t;
            for (int i = 1; i < rows; i++)
            for (int j = 0; j < columns; j++)
                ey[i, j] -= 0.5 * (hz[i, j] - hz[i - 1, j]);
            for (int i = 0; i < rows; i++)
            for (int j = 1; j < columns; j++)
                ex[i, j] -= 0.5 * (hz[i, j] - hz[i, j - 1]);
            for (int i = 0; i < rows - 1; i++)
            for (int j = 0; j < columns - 1; j++)
                hz[i, j] -= 0.7 * (ex[i, j + 1] - ex[i, j] + ey[i + 1, j] - ey[i, j]);
        }
    }

    private static void Spans(Span<double> ex, Span<double> ey, Span<double> hz, int rows, int m, int steps)
    {
        for (int t = 0; t < steps; t++)
        {
            ey[..m].Fill(t);
            for (int c = m; c < rows * m; c++)
                ey[c] -= 0.5 * (hz[c] - hz[c - m]);
            for (int i = 0; i < rows; i++)
            for (int c = i * m + 1; c < i * m + m; c++)
                ex[c] -= 0.5 * (hz[c] - hz[c - 1]);
            for (int i = 0; i < rows - 1; i++)
            for (int c = i * m; c < i * m + m - 1; c++)
                hz[c] -= 0.7 * (ex[c + 1] - ex[c] + ey[c + m] - ey[c]);
        }
    }
}
