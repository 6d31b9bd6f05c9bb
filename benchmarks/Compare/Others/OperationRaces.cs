using NumSharp;

namespace Rankwise.Benchmarks;

/// <summary>Ready-made operations on 1M floats.</summary>
internal static class OperationRaces
{
    public const string Into = "Rankwise, into:";
    public const string Disposed = "NumSharp, disposed";

    private const int Side = 1024;

    public static IEnumerable<(string Name, Func<Race> Create)> All()
    {
        ArrayFloat.D2 a = ArrayFloat.D2.Wrap(Data.Random<float>(0.9999, 1.0001, Side, Side)),
            b = ArrayFloat.D2.Wrap(Data.Random<float>(0, 100, Side, Side));
        (ArrayBool.D2 mask, ArrayBool.D2 none) = (b > 50, b > 200);
        (NDArray x, NDArray y, NDArray theirMask, NDArray theirNone) = (
            Data.ToNumSharp(a),
            Data.ToNumSharp(b),
            Data.ToNumSharp(mask),
            Data.ToNumSharp(none)
        );
        (ArrayDouble.D2 doubles, ArrayInt.D2 ints, ArrayFloat.D2 floats) = (new(Side, Side), new(Side, Side), new(Side, Side));

        return
        [
            Of("Cast to double", () => b.Cast<double>(), () => y.astype(np.float64), () => b.Cast(into: doubles)),
            Of("Cast to int", () => b.Cast<int>(), () => y.astype(np.int32), () => b.Cast(into: ints)),
            Of("Where", () => NdArray.Where(mask, a, b), () => np.where(theirMask, x, y), () => NdArray.Where(mask, a, b, into: floats)),
            Of("Concatenate", () => NdArray.Concatenate([a[..512], b[..512]]), () => np.concatenate([x[":512"], y[":512"]], 0)),
            Of("CumSum", () => b.CumSum(), () => np.cumsum(y)),
            Of("CumSum, axis 0", () => b.CumSum(0), () => np.cumsum(y, 0)),
            Of("Sum", () => b.Sum(), () => np.sum(y)),
            Of("Mean, axis 0", () => b.Mean(0), () => np.mean(y, 0)),
            Of("Product", () => a.Product(), () => np.prod(x)),
            Of("Max", () => b.Max(), () => np.amax(y)),
            Of("ArgMin", () => b.ArgMin(), () => np.argmin(y)),
            Of("ArgMax, axis 0", () => b.ArgMax(0), () => np.argmax(y, 0)),
            Of("Variance", () => b.Variance(), () => np.var(y)),
            Of("StandardDeviation, axis 1", () => b.StandardDeviation(1), () => np.std(y, 1)),
            Of("NanSum", () => b.NanSum(), () => np.nansum(y)),
            Of("NanMean", () => b.NanMean(), () => np.nanmean(y)),
            Of("NanMax", () => b.NanMax(), () => np.nanmax(y)),
            Of("Any", () => none.Any(), () => np.any(theirNone)),
        ];
    }

    private static (string, Func<Race>) Of(string name, Func<object> ours, Func<NDArray> theirs, Action? into = null)
    {
        static double[] Values(NDArray result) => Data.Sample<double>(result.astype(np.float64).ToArray<double>());

        return (name, () => new Race(
                name,
                Side * Side,
                [
                    new Contestant(
                        Contestant.Rankwise,
                        () => ours(),
                        () => Data.Sample<double>((ours() as NdArray ?? ArrayObject.D0.From(ours())).Cast<double>().AsSpan())
                    ),
                    new Contestant(Contestant.NumSharp, () => theirs(), () => Values(theirs())),
                    // Each side's way to reuse memory.
                    new Contestant(Disposed, () => theirs().Dispose(), null),
                    .. into is null ? [] : new[] { new Contestant(Into, into, null) },
                ]
            )
            {
                Tolerance = 0.01,
            });
    }
}
