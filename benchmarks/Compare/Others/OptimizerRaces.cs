using Rankwise.Optimizers;
using static System.Numerics.Tensors.TensorPrimitives;

namespace Rankwise.Benchmarks;

/// <summary>One whole step of an optimizer, beside loops that do only what its default options ask for.</summary>
internal static class OptimizerRaces
{
    public static IEnumerable<(string Name, Func<Race> Create)> All(Options options) =>
        from count in options.OnlyChecks ? [4096] : (int[])[4096, 1 << 18, 1 << 24]
        from create in new[] { Adam, Momentum }
        select ("step", (Func<Race>)(() => create(count)));

    private static Race Adam(int count)
    {
        (NdArray<float> g, NdArray<float> m, NdArray<float> v, NdArray<float> p, NdArray<float> t) = (
            Data.Random<float>(0.1, 1, count),
            Data.Zeros<float>(count),
            Data.Zeros<float>(count),
            Data.Zeros<float>(count),
            Data.Zeros<float>(count)
        );

        // This is the rate at which the first step equals the peers', which leave out the bias corrections.
        var options = AdamOptions.Chainer with { LearningRate = 0.001 * 0.1 / Math.Sqrt(0.001) };
        return Line(
            "Adam",
            () => new Adam<float>([p], options),
            g,
            p,
            NativePeer.Bind("adam", count, g, m, v, p),
            [m, v],
            () => ArithmeticRaces.ChainAdam(g, m, v, p, t)
        );
    }

    private static Race Momentum(int count)
    {
        (NdArray<float> g, NdArray<float> v, NdArray<float> p) = (
            Data.Random<float>(0.1, 1, count),
            Data.Zeros<float>(count),
            Data.Zeros<float>(count)
        );
        return Line(
            "SGD with momentum",
            () => new Sgd<float>([p], new SgdOptions { LearningRate = 0.01, Momentum = 0.9 }),
            g,
            p,
            NativePeer.Bind("momentum", count, g, v, p),
            [v],
            () =>
            {
                MultiplyAdd(v.AsSpan(), 0.9f, g.AsSpan(), v.AsSpan());
                MultiplyAdd(v.AsSpan(), -0.01f, p.AsSpan(), p.AsSpan());
            }
        );
    }

    private static Race Line(
        string name,
        Func<Optimizer<float>> create,
        NdArray<float> gradient,
        NdArray<float> values,
        Action? c,
        NdArray<float>[] slots,
        Action chained
    )
    {
        Optimizer<float> optimizer = create();
        IReadOnlyDictionary<string, NdArray> start = optimizer.ExportState();
        (string Name, Action? Run)[] runs =
        [
            (Contestant.Rankwise, () => optimizer.Step(gradient)),
            (Contestant.TwoThreads, () => optimizer.Step(gradient)),
            (Contestant.C, c),
            (Contestant.Primitives, chained),
        ];
        return new Race(
            name,
            (int)values.Count,
            [
                .. runs.Where(run => run.Run is not null)
                    .Select(run => new Contestant(run.Name, run.Run!, () => Data.Sample<float>(values.AsSpan()))),
            ]
        )
        {
            Tolerance = 1e-6,
            Reset = () =>
            {
                optimizer.ImportState(start);
                Array.ForEach(slots, slot => slot.Fill(0));
            },
        };
    }
}
