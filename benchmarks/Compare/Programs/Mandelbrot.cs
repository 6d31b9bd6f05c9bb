namespace Rankwise.Benchmarks.Programs;

/// <summary>For how many steps each point of a grid stays near the origin.</summary>
internal static partial class Mandelbrot
{
    public static Workload Workload { get; } =
        new(
            "mandelbrot1",
            100,
            () => [ArrayDouble.Linspace(-2.25, 0.75, 300), ArrayDouble.Linspace(-1.25, 1.25, 250), new ArrayInt.D2(250, 300)],
            (x, limit) => Whole(x.D1(0), x.D1(1), x.As<ArrayInt.D2>(2), limit),
            (x, limit) => ByIndex(x.D1(0), x.D1(1), x.As<ArrayInt.D2>(2), limit),
            (x, limit) => Spans(x.Flat(0), x.Flat(1), x.Flat<int>(2), limit)
        );

    [Specialize]
    private static void Whole(ArrayDouble.D1 x, ArrayDouble.D1 y, ArrayInt.D2 steps, int limit)
    {
        var re = ArrayDouble.D2.Zeros(steps.Shape);
        var im = ArrayDouble.D2.Zeros(steps.Shape);
        for (int step = 1; step <= limit; step++)
        {
            var isNear = re * re + im * im < 4;
            steps.SetMasked(isNear, step);
            var nextRe = (re * re - im * im + x).Where(isNear, re);
            im = (2 * re * im + y.Unsqueeze(1)).Where(isNear, im);
            re[..] = nextRe;
        }
    }

    [Specialize]
    private static void ByIndex(ArrayDouble.D1 x, ArrayDouble.D1 y, ArrayInt.D2 steps, int limit)
    {
        for (int i = 0; i < y.Shape[0]; i++)
        for (int j = 0; j < x.Shape[0]; j++)
        {
            (double re, double im, int step) = (0, 0, 0);
            for (; step < limit && re * re + im * im < 4; step++)
                (re, im) = (re * re - im * im + x[j], 2 * re * im + y[i]);
            steps[i, j] = step;
        }
    }

    private static void Spans(Span<double> x, Span<double> y, Span<int> steps, int limit)
    {
        for (int i = 0; i < y.Length; i++)
        for (int j = 0; j < x.Length; j++)
        {
            (double re, double im, int step) = (0, 0, 0);
            for (; step < limit && re * re + im * im < 4; step++)
                (re, im) = (re * re - im * im + x[j], 2 * re * im + y[i]);
            steps[i * x.Length + j] = step;
        }
    }
}
