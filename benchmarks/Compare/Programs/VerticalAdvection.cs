namespace Rankwise.Benchmarks.Programs;

/// <summary>Implicit advection along the last axis: a tridiagonal system in each column of air, solved by a sweep up and a sweep down.</summary>
internal static partial class VerticalAdvection
{
    private const double Rate = 0.15;

    public static Workload Workload { get; } =
        new(
            "vadv",
            0,
            () =>
                [
                    Workload.Noise(1, 81, 80, 61) * 0.1,
                    Workload.Noise(2, 80, 80, 60),
                    Workload.Noise(3, 80, 80, 60),
                    ArrayDouble.Zeros(80, 80, 60),
                    ArrayDouble.Zeros(80, 80, 60),
                ],
            (x, _) => Whole(x.D3(0), x.D3(1), x.D3(2), x.D3(3), x.D3(4)),
            (x, _) => ByIndex(x.D3(0), x.D3(1), x.D3(2), x.D3(3), x.D3(4)),
            (x, _) => Spans(x.Flat(0), x.Flat(1), x.Flat(2), x.Flat(3), x.Flat(4), x.Length(1, 0), x.Length(1, 1), x.Length(1, 2))
        );

    [Specialize]
    private static void Whole(ArrayDouble.D3 w, ArrayDouble.D3 u, ArrayDouble.D3 tendency, ArrayDouble.D3 c, ArrayDouble.D3 d)
    {
        int levels = u.Shape[2];
        for (int k = 1; k < levels - 1; k++)
        {
            var below = -0.125 * (w[1.., .., k] + w[..^1, .., k]);
            var above = 0.125 * (w[1.., .., k + 1] + w[..^1, .., k + 1]);
            var right =
                Rate * u[.., .., k]
                + tendency[.., .., k]
                - below * (u[.., .., k - 1] - u[.., .., k])
                - above * (u[.., .., k + 1] - u[.., .., k]);
            var scale = 1 / (Rate - below - above - c[.., .., k - 1] * below);
            c[.., .., k] = above * scale;
            d[.., .., k] = (right - d[.., .., k - 1] * below) * scale;
        }

        for (int k = levels - 2; k > 0; k--)
        {
            d[.., .., k] -= c[.., .., k] * d[.., .., k + 1];
            tendency[.., .., k] = Rate * (d[.., .., k] - u[.., .., k]);
        }
    }

    [Specialize]
    private static void ByIndex(ArrayDouble.D3 w, ArrayDouble.D3 u, ArrayDouble.D3 tendency, ArrayDouble.D3 c, ArrayDouble.D3 d)
    {
        (int rows, int columns, int levels) = u.Shape;
        for (int i = 0; i < rows; i++)
        for (int j = 0; j < columns; j++)
        {
            for (int k = 1; k < levels - 1; k++)
            {
                double below = -0.125 * (w[i + 1, j, k] + w[i, j, k]);
                double above = 0.125 * (w[i + 1, j, k + 1] + w[i, j, k + 1]);
                double right =
                    Rate * u[i, j, k] + tendency[i, j, k] - below * (u[i, j, k - 1] - u[i, j, k]) - above * (u[i, j, k + 1] - u[i, j, k]);
                double scale = 1 / (Rate - below - above - c[i, j, k - 1] * below);
                c[i, j, k] = above * scale;
                d[i, j, k] = (right - d[i, j, k - 1] * below) * scale;
            }

            for (int k = levels - 2; k > 0; k--)
            {
                d[i, j, k] -= c[i, j, k] * d[i, j, k + 1];
                tendency[i, j, k] = Rate * (d[i, j, k] - u[i, j, k]);
            }
        }
    }

    private static void Spans(
        Span<double> w,
        Span<double> u,
        Span<double> tendency,
        Span<double> c,
        Span<double> d,
        int rows,
        int columns,
        int levels
    )
    {
        int next = columns * (levels + 1);
        for (int column = 0; column < rows * columns; column++)
        {
            int floor = column * levels;
            for (int k = floor + 1; k < floor + levels - 1; k++)
            {
                double below = -0.125 * (w[k + column + next] + w[k + column]);
                double above = 0.125 * (w[k + column + next + 1] + w[k + column + 1]);
                double right = Rate * u[k] + tendency[k] - below * (u[k - 1] - u[k]) - above * (u[k + 1] - u[k]);
                double scale = 1 / (Rate - below - above - c[k - 1] * below);
                c[k] = above * scale;
                d[k] = (right - d[k - 1] * below) * scale;
            }

            for (int k = floor + levels - 2; k > floor; k--)
            {
                d[k] -= c[k] * d[k + 1];
                tendency[k] = Rate * (d[k] - u[k]);
            }
        }
    }
}
