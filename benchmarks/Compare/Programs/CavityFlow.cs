namespace Rankwise.Benchmarks.Programs;

/// <summary>The Navier-Stokes equations in a square box with a sliding lid. Each step relaxes the pressure, and then moves the fluid.</summary>
internal static partial class CavityFlow
{
    private const int Side = 61;
    private const int Relaxations = 25;
    private const double H = 2.0 / (Side - 1);
    private const double Dt = 0.001;
    private const double Viscosity = 0.1;

    public static Workload Workload { get; } =
        new(
            "cavity_flow",
            25,
            () => [.. Enumerable.Range(0, 3).Select(_ => new ArrayDouble.D2(Side, Side))],
            (x, steps) => Whole(x.D2(0), x.D2(1), x.D2(2), steps),
            (x, steps) => ByIndex(x.D2(0), x.D2(1), x.D2(2), steps),
            (x, steps) => Spans(x.Flat(0), x.Flat(1), x.Flat(2), steps)
        );

    [Specialize]
    private static void Whole(ArrayDouble.D2 u, ArrayDouble.D2 v, ArrayDouble.D2 p, int steps)
    {
        for (int t = 0; t < steps; t++)
        {
            var un = u.Copy();
            var vn = v.Copy();
            var source = (AlongX(un) + AlongY(vn)) / Dt - AlongX(un) * AlongX(un) - 2 * AlongY(un) * AlongX(vn) - AlongY(vn) * AlongY(vn);
            for (int pass = 0; pass < Relaxations; pass++)
            {
                var pn = p.Copy();
                p[1..^1, 1..^1] = Around(pn) / 4 - H * H / 4 * source;
                p[.., ^1] = p[.., ^2];
                p[0, ..] = p[1, ..];
                p[.., 0] = p[.., 1];
                p[^1, ..].Fill(0);
            }

            u[1..^1, 1..^1] = Moved(un, un, vn) - Dt * AlongX(p);
            v[1..^1, 1..^1] = Moved(vn, un, vn) - Dt * AlongY(p);
            u[^1, ..].Fill(1);
        }
    }

    private static ArrayDouble.D2 AlongX(ArrayDouble.D2 f) => (f[1..^1, 2..] - f[1..^1, ..^2]) / (2 * H);

    private static ArrayDouble.D2 AlongY(ArrayDouble.D2 f) => (f[2.., 1..^1] - f[..^2, 1..^1]) / (2 * H);

    private static ArrayDouble.D2 Around(ArrayDouble.D2 f) => f[1..^1, 2..] + f[1..^1, ..^2] + f[2.., 1..^1] + f[..^2, 1..^1];

    private static ArrayDouble.D2 Moved(ArrayDouble.D2 f, ArrayDouble.D2 u, ArrayDouble.D2 v)
    {
        var here = f[1..^1, 1..^1];
        return here
            - Dt / H * (u[1..^1, 1..^1] * (here - f[1..^1, ..^2]) + v[1..^1, 1..^1] * (here - f[..^2, 1..^1]))
            + Viscosity * Dt / (H * H) * (Around(f) - 4 * here);
    }

    [Specialize]
    private static void ByIndex(ArrayDouble.D2 u, ArrayDouble.D2 v, ArrayDouble.D2 p, int steps)
    {
        int n = u.Shape[0];
        var source = new ArrayDouble.D2(n, n);
        for (int t = 0; t < steps; t++)
        {
            var un = u.Copy();
            var vn = v.Copy();
            for (int i = 1; i < n - 1; i++)
            for (int j = 1; j < n - 1; j++)
            {
                (double ux, double uy) = ((un[i, j + 1] - un[i, j - 1]) / (2 * H), (un[i + 1, j] - un[i - 1, j]) / (2 * H));
                (double vx, double vy) = ((vn[i, j + 1] - vn[i, j - 1]) / (2 * H), (vn[i + 1, j] - vn[i - 1, j]) / (2 * H));
                source[i, j] = (ux + vy) / Dt - ux * ux - 2 * uy * vx - vy * vy;
            }

            for (int pass = 0; pass < Relaxations; pass++)
            {
                var pn = p.Copy();
                for (int i = 1; i < n - 1; i++)
                for (int j = 1; j < n - 1; j++)
                    p[i, j] = (pn[i, j + 1] + pn[i, j - 1] + pn[i + 1, j] + pn[i - 1, j]) / 4 - H * H / 4 * source[i, j];
                for (int i = 0; i < n; i++)
                    (p[i, 0], p[i, n - 1]) = (p[i, 1], p[i, n - 2]);
                for (int j = 0; j < n; j++)
                    (p[0, j], p[n - 1, j]) = (p[1, j], 0);
            }

            for (int i = 1; i < n - 1; i++)
            for (int j = 1; j < n - 1; j++)
            {
                u[i, j] =
                    Moved(un[i, j], un[i, j + 1], un[i, j - 1], un[i + 1, j], un[i - 1, j], un[i, j], vn[i, j])
                    - Dt * ((p[i, j + 1] - p[i, j - 1]) / (2 * H));
                v[i, j] =
                    Moved(vn[i, j], vn[i, j + 1], vn[i, j - 1], vn[i + 1, j], vn[i - 1, j], un[i, j], vn[i, j])
                    - Dt * ((p[i + 1, j] - p[i - 1, j]) / (2 * H));
            }

            for (int j = 0; j < n; j++)
                u[n - 1, j] = 1;
        }
    }

    private static double Moved(double here, double east, double west, double north, double south, double u, double v) =>
        here - Dt / H * (u * (here - west) + v * (here - south)) + Viscosity * Dt / (H * H) * (east + west + north + south - 4 * here);

    private static void Spans(Span<double> u, Span<double> v, Span<double> p, int steps)
    {
        const int N = Side;
        (double[] un, double[] vn, double[] pn, double[] source) = (
            new double[N * N],
            new double[N * N],
            new double[N * N],
            new double[N * N]
        );
        for (int t = 0; t < steps; t++)
        {
            u.CopyTo(un);
            v.CopyTo(vn);
            for (int i = 1; i < N - 1; i++)
            for (int c = i * N + 1; c < i * N + N - 1; c++)
            {
                (double ux, double uy) = ((un[c + 1] - un[c - 1]) / (2 * H), (un[c + N] - un[c - N]) / (2 * H));
                (double vx, double vy) = ((vn[c + 1] - vn[c - 1]) / (2 * H), (vn[c + N] - vn[c - N]) / (2 * H));
                source[c] = (ux + vy) / Dt - ux * ux - 2 * uy * vx - vy * vy;
            }

            for (int pass = 0; pass < Relaxations; pass++)
            {
                p.CopyTo(pn);
                for (int i = 1; i < N - 1; i++)
                for (int c = i * N + 1; c < i * N + N - 1; c++)
                    p[c] = (pn[c + 1] + pn[c - 1] + pn[c + N] + pn[c - N]) / 4 - H * H / 4 * source[c];
                for (int c = 0; c < N * N; c += N)
                    (p[c], p[c + N - 1]) = (p[c + 1], p[c + N - 2]);
                p.Slice(N, N).CopyTo(p);
                p[^N..].Clear();
            }

            for (int i = 1; i < N - 1; i++)
            for (int c = i * N + 1; c < i * N + N - 1; c++)
            {
                u[c] = Moved(un[c], un[c + 1], un[c - 1], un[c + N], un[c - N], un[c], vn[c]) - Dt * ((p[c + 1] - p[c - 1]) / (2 * H));
                v[c] = Moved(vn[c], vn[c + 1], vn[c - 1], vn[c + N], vn[c - N], un[c], vn[c]) - Dt * ((p[c + N] - p[c - N]) / (2 * H));
            }

            u[^N..].Fill(1);
        }
    }
}
