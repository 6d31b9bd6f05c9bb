using Rankwise.Algebra;

namespace Rankwise.Benchmarks.Programs;

/// <summary>The Cholesky factor, row by row, in the matrix's lower triangle.</summary>
internal static partial class Cholesky
{
    public static Workload Workload { get; } =
        new(
            "cholesky",
            0,
            () => [Dominant(250)],
            (x, _) => Whole(x.D2(0)),
            (x, _) => ByIndex(x.D2(0)),
            (x, _) => Spans(x.Flat(0), x.Length(0, 0))
        );

    private static ArrayDouble Dominant(int n)
    {
        ArrayDouble a = Workload.Noise(1, n, n);
        a.Diagonal().Fill(n);
        return a;
    }

    [Specialize]
    private static void Whole(ArrayDouble.D2 a)
    {
        for (int i = 0; i < a.Shape[0]; i++)
        {
            for (int j = 0; j < i; j++)
                a[i, j] = (a[i, j] - a[i, ..j].Dot(a[j, ..j])) / a[j, j];
            a[i, i] = Math.Sqrt(a[i, i] - a[i, ..i].Dot(a[i, ..i]));
        }
    }

    [Specialize]
    private static void ByIndex(ArrayDouble.D2 a)
    {
        for (int i = 0; i < a.Shape[0]; i++)
        {
            for (int j = 0; j < i; j++)
            {
                for (int k = 0; k < j; k++)
                    a[i, j] -= a[i, k] * a[j, k];
                a[i, j] /= a[j, j];
            }

            for (int k = 0; k < i; k++)
                a[i, i] -= a[i, k] * a[i, k];
            a[i, i] = Math.Sqrt(a[i, i]);
        }
    }

    private static void Spans(Span<double> a, int n)
    {
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < i; j++)
            {
                for (int k = 0; k < j; k++)
                    a[i * n + j] -= a[i * n + k] * a[j * n + k];
                a[i * n + j] /= a[j * n + j];
            }

            for (int k = 0; k < i; k++)
                a[i * n + i] -= a[i * n + k] * a[i * n + k];
            a[i * n + i] = Math.Sqrt(a[i * n + i]);
        }
    }
}
