namespace Rankwise.Benchmarks.Programs;

/// <summary>Each cell becomes the mean of itself and its four neighbours.</summary>
internal static partial class Jacobi2D
{
    public static Workload Workload { get; } =
        new(
            "jacobi_2d",
            40,
            () => [Workload.Noise(1, 350, 350), Workload.Noise(2, 350, 350)],
            (x, steps) => Whole(x.D2(0), x.D2(1), steps),
            (x, steps) => ByIndex(x.D2(0), x.D2(1), steps),
            (x, steps) => Spans(x.Flat(0), x.Flat(1), x.Length(0, 0), steps)
        );

    [Specialize]
    private static void Whole(ArrayDouble.D2 a, ArrayDouble.D2 b, int steps)
    {
        for (int t = 0; t < steps; t++)
        {
            b[1..^1, 1..^1] = 0.2 * (a[1..^1, 1..^1] + a[1..^1, ..^2] + a[1..^1, 2..] + a[2.., 1..^1] + a[..^2, 1..^1]);
            (a, b) = (b, a);
        }
    }

    [Specialize]
    private static void ByIndex(ArrayDouble.D2 a, ArrayDouble.D2 b, int steps)
    {
        for (int t = 0; t < steps; t++)
        {
            for (int i = 1; i < a.Shape[0] - 1; i++)
            for (int j = 1; j < a.Shape[1] - 1; j++)
                b[i, j] = 0.2 * (a[i, j] + a[i, j - 1] + a[i, j + 1] + a[i + 1, j] + a[i - 1, j]);
            (a, b) = (b, a);
        }
    }

    private static void Spans(Span<double> a, Span<double> b, int n, int steps)
    {
        for (int t = 0; t < steps; t++)
        {
            for (int i = 1; i < n - 1; i++)
            for (int c = (i * n) + 1; c < (i * n) + n - 1; c++)
                b[c] = 0.2 * (a[c] + a[c - 1] + a[c + 1] + a[c + n] + a[c - n]);
            Span<double> old = a;
            a = b;
            b = old;
        }
    }
}
