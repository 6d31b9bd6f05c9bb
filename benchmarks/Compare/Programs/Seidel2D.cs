namespace Rankwise.Benchmarks.Programs;

/// <summary>Gauss-Seidel sweeps: each cell becomes the mean of a block of nine, of which four are new already.</summary>
internal static partial class Seidel2D
{
    public static Workload Workload { get; } =
        new(
            "seidel_2d",
            10,
            () => [Workload.Noise(1, 120, 120)],
            (x, steps) => Whole(x.D2(0), steps),
            (x, steps) => ByIndex(x.D2(0), steps),
            (x, steps) => Spans(x.Flat(0), x.Length(0, 0), steps)
        );

    /// <summary>Only the neighbour on the left needs a loop.</summary>
    [Specialize]
    private static void Whole(ArrayDouble.D2 a, int steps)
    {
        int n = a.Shape[0];
        for (int t = 0; t < steps; t++)
        for (int i = 1; i < n - 1; i++)
        {
            a[i, 1..^1] += a[i - 1, ..^2] + a[i - 1, 1..^1] + a[i - 1, 2..] + a[i, 2..] + a[i + 1, ..^2] + a[i + 1, 1..^1] + a[i + 1, 2..];
            for (int j = 1; j < n - 1; j++)
                a[i, j] = (a[i, j] + a[i, j - 1]) / 9;
        }
    }

    [Specialize]
    private static void ByIndex(ArrayDouble.D2 a, int steps)
    {
        int n = a.Shape[0];
        for (int t = 0; t < steps; t++)
        for (int i = 1; i < n - 1; i++)
        for (int j = 1; j < n - 1; j++)
            a[i, j] =
                (
                    a[i - 1, j - 1]
                    + a[i - 1, j]
                    + a[i - 1, j + 1]
                    + a[i, j - 1]
                    + a[i, j]
                    + a[i, j + 1]
                    + a[i + 1, j - 1]
                    + a[i + 1, j]
                    + a[i + 1, j + 1]
                ) / 9;
    }

    private static void Spans(Span<double> a, int n, int steps)
    {
        for (int t = 0; t < steps; t++)
        for (int i = 1; i < n - 1; i++)
        for (int c = i * n + 1; c < i * n + n - 1; c++)
            a[c] = (a[c - n - 1] + a[c - n] + a[c - n + 1] + a[c - 1] + a[c] + a[c + 1] + a[c + n - 1] + a[c + n] + a[c + n + 1]) / 9;
    }
}
