namespace Rankwise.Benchmarks.Programs;

/// <summary>The lower triangle of <c>1.2 C + 1.5 A Aᵀ</c>.</summary>
internal static partial class Syrk
{
    public static Workload Workload { get; } =
        new(
            "syrk",
            0,
            () => [Workload.Noise(1, 200, 150), Workload.Noise(2, 200, 200)],
            (x, _) => Whole(x.D2(0), x.D2(1)),
            (x, _) => ByIndex(x.D2(0), x.D2(1)),
            (x, _) => Spans(x.Flat(0), x.Flat(1), x.Length(0, 0), x.Length(0, 1))
        );

    [Specialize]
    private static void Whole(ArrayDouble.D2 a, ArrayDouble.D2 c)
    {
        for (int i = 0; i < a.Shape[0]; i++)
        {
            c[i, ..(i + 1)] *= 1.2;
            for (int k = 0; k < a.Shape[1]; k++)
                c[i, ..(i + 1)] += 1.5 * a[i, k] * a[..(i + 1), k];
        }
    }

    [Specialize]
    private static void ByIndex(ArrayDouble.D2 a, ArrayDouble.D2 c)
    {
        for (int i = 0; i < a.Shape[0]; i++)
        {
            for (int j = 0; j <= i; j++)
                c[i, j] *= 1.2;
            for (int k = 0; k < a.Shape[1]; k++)
            for (int j = 0; j <= i; j++)
                c[i, j] += 1.5 * a[i, k] * a[j, k];
        }
    }

    private static void Spans(Span<double> a, Span<double> c, int n, int m)
    {
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j <= i; j++)
                c[i * n + j] *= 1.2;
            for (int k = 0; k < m; k++)
            for (int j = 0; j <= i; j++)
                c[i * n + j] += 1.5 * a[i * m + k] * a[j * m + k];
        }
    }
}
