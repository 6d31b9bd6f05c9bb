namespace Rankwise.Benchmarks.Programs;

/// <summary>The heat equation in a cube, by explicit steps.</summary>
internal static partial class Heat3D
{
    public static Workload Workload { get; } =
        new(
            "heat_3d",
            40,
            () => [Workload.Noise(1, 50, 50, 50), Workload.Noise(2, 50, 50, 50)],
            (x, steps) => Whole(x.D3(0), x.D3(1), steps),
            (x, steps) => ByIndex(x.D3(0), x.D3(1), steps),
            (x, steps) => Spans(x.Flat(0), x.Flat(1), x.Length(0, 0), steps)
        );

    [Specialize]
    private static void Whole(ArrayDouble.D3 a, ArrayDouble.D3 b, int steps)
    {
        for (int t = 0; t < steps; t++)
        {
            var centre = a[1..^1, 1..^1, 1..^1];
            b[1..^1, 1..^1, 1..^1] =
                0.125 * (a[2.., 1..^1, 1..^1] - 2 * centre + a[..^2, 1..^1, 1..^1])
                + 0.125 * (a[1..^1, 2.., 1..^1] - 2 * centre + a[1..^1, ..^2, 1..^1])
                + 0.125 * (a[1..^1, 1..^1, 2..] - 2 * centre + a[1..^1, 1..^1, ..^2])
                + centre;
            (a, b) = (b, a);
        }
    }

    [Specialize]
    private static void ByIndex(ArrayDouble.D3 a, ArrayDouble.D3 b, int steps)
    {
        int n = a.Shape[0];
        for (int t = 0; t < steps; t++)
        {
            for (int i = 1; i < n - 1; i++)
            for (int j = 1; j < n - 1; j++)
            for (int k = 1; k < n - 1; k++)
                b[i, j, k] =
                    0.125 * (a[i + 1, j, k] - 2 * a[i, j, k] + a[i - 1, j, k])
                    + 0.125 * (a[i, j + 1, k] - 2 * a[i, j, k] + a[i, j - 1, k])
                    + 0.125 * (a[i, j, k + 1] - 2 * a[i, j, k] + a[i, j, k - 1])
                    + a[i, j, k];
            (a, b) = (b, a);
        }
    }

    private static void Spans(Span<double> a, Span<double> b, int n, int steps)
    {
        for (int t = 0; t < steps; t++)
        {
            for (int i = 1; i < n - 1; i++)
            for (int j = 1; j < n - 1; j++)
            for (int k = 1; k < n - 1; k++)
            {
                int c = (i * n + j) * n + k;
                b[c] =
                    0.125 * (a[c + n * n] - 2 * a[c] + a[c - n * n])
                    + 0.125 * (a[c + n] - 2 * a[c] + a[c - n])
                    + 0.125 * (a[c + 1] - 2 * a[c] + a[c - 1])
                    + a[c];
            }
            Span<double> old = a;
            a = b;
            b = old;
        }
    }
}
