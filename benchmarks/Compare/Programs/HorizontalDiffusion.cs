namespace Rankwise.Benchmarks.Programs;

/// <summary>A weather model's fourth-order diffusion, whose fluxes are limited so that they make no new extremes.</summary>
internal static partial class HorizontalDiffusion
{
    public static Workload Workload { get; } =
        new(
            "hdiff",
            0,
            () => [Workload.Noise(1, 68, 68, 60), Workload.Noise(2, 64, 64, 60), new ArrayDouble.D3(64, 64, 60)],
            (x, _) => Whole(x.D3(0), x.D3(1), x.D3(2)),
            (x, _) => ByIndex(x.D3(0), x.D3(1), x.D3(2)),
            (x, _) => Spans(x.Flat(0), x.Flat(1), x.Flat(2), x.Length(2, 0), x.Length(2, 1), x.Length(2, 2))
        );

    [Specialize]
    private static void Whole(ArrayDouble.D3 f, ArrayDouble.D3 coefficient, ArrayDouble.D3 result)
    {
        var laplacian = 4 * f[1..^1, 1..^1] - (f[2.., 1..^1] + f[..^2, 1..^1] + f[1..^1, 2..] + f[1..^1, ..^2]);
        var slopeX = laplacian[1.., 1..^1] - laplacian[..^1, 1..^1];
        var fluxX = slopeX.Where(slopeX * (f[2..^1, 2..^2] - f[1..^2, 2..^2]) <= 0, 0);
        var slopeY = laplacian[1..^1, 1..] - laplacian[1..^1, ..^1];
        var fluxY = slopeY.Where(slopeY * (f[2..^2, 2..^1] - f[2..^2, 1..^2]) <= 0, 0);
        result[..] = f[2..^2, 2..^2] - coefficient * (fluxX[1..] - fluxX[..^1] + fluxY[.., 1..] - fluxY[.., ..^1]);
    }

    [Specialize]
    private static void ByIndex(ArrayDouble.D3 f, ArrayDouble.D3 coefficient, ArrayDouble.D3 result)
    {
        (int rows, int columns, int levels) = result.Shape;
        for (int i = 2; i < rows + 2; i++)
        for (int j = 2; j < columns + 2; j++)
        for (int k = 0; k < levels; k++)
        {
            double here = Laplacian(f, i, j, k);
            double east = Limited(Laplacian(f, i + 1, j, k) - here, f[i + 1, j, k] - f[i, j, k]);
            double west = Limited(here - Laplacian(f, i - 1, j, k), f[i, j, k] - f[i - 1, j, k]);
            double north = Limited(Laplacian(f, i, j + 1, k) - here, f[i, j + 1, k] - f[i, j, k]);
            double south = Limited(here - Laplacian(f, i, j - 1, k), f[i, j, k] - f[i, j - 1, k]);
            result[i - 2, j - 2, k] = f[i, j, k] - coefficient[i - 2, j - 2, k] * (east - west + north - south);
        }
    }

    private static double Laplacian(ArrayDouble.D3 f, int i, int j, int k) =>
        4 * f[i, j, k] - (f[i + 1, j, k] + f[i - 1, j, k] + f[i, j + 1, k] + f[i, j - 1, k]);

    private static double Limited(double flux, double slope) => flux * slope <= 0 ? flux : 0;

    private static void Spans(Span<double> f, Span<double> coefficient, Span<double> result, int rows, int columns, int levels)
    {
        static double Flat(Span<double> f, int c, int x, int y) => 4 * f[c] - (f[c + x] + f[c - x] + f[c + y] + f[c - y]);

        (int x, int y, int next) = ((columns + 4) * levels, levels, 0);
        for (int i = 2; i < rows + 2; i++)
        for (int c = i * x + 2 * y; c < i * x + (columns + 2) * y; c++, next++)
        {
            double here = Flat(f, c, x, y);
            double east = Limited(Flat(f, c + x, x, y) - here, f[c + x] - f[c]);
            double west = Limited(here - Flat(f, c - x, x, y), f[c] - f[c - x]);
            double north = Limited(Flat(f, c + y, x, y) - here, f[c + y] - f[c]);
            double south = Limited(here - Flat(f, c - y, x, y), f[c] - f[c - y]);
            result[next] = f[c] - coefficient[next] * (east - west + north - south);
        }
    }
}
