using System.Numerics.Tensors;
using NumSharp;
using NumSharp.Backends.Iteration;

namespace Rankwise.Benchmarks;

/// <summary>Operands that are not contiguous, each beside the same work on contiguous copies.</summary>
internal static class LayoutRaces
{
    public const string Contiguous = "Contiguous";

    private const int Side = 2000;

    public static IEnumerable<(string Name, Func<Race> Create)> All()
    {
        yield return Binary(
            "a + b.T, 2000 x 2000",
            [Side, Side],
            [Side, Side],
            (a, b, r) => (a, b.Transpose(), r),
            (a, b, r) => (a, b.T, r)
        );
        yield return Binary(
            "a + b.T, 2048 x 2048",
            [2048, 2048],
            [2048, 2048],
            (a, b, r) => (a, b.Transpose(), r),
            (a, b, r) => (a, b.T, r)
        );
        yield return Binary("(1080, 1920, 3) * (3)", [1080, 1920, 3], [3], (a, b, r) => (a, b, r), (a, b, r) => (a, b, r));
        yield return Binary("(2000, 1) + (1, 2000)", [Side, 1], [1, Side], (a, b, r) => (a, b, r), (a, b, r) => (a, b, r));
        yield return Binary("a + b flipped", [Side, Side], [Side, Side], (a, b, r) => (a, b.Flip(1), r), (a, b, r) => (a, b[":, ::-1"], r));
        yield return Binary(
            "a flipped + b flipped",
            [Side, Side],
            [Side, Side],
            (a, b, r) => (a.Flip(0).Flip(1), b.Flip(1), r),
            (a, b, r) => (a["::-1, ::-1"], b[":, ::-1"], r)
        );
        yield return Binary(
            "a.T + b.T into c.T",
            [Side, Side],
            [Side, Side],
            (a, b, r) => (a.Transpose(), b.Transpose(), r.Transpose()),
            (a, b, r) => (a.T, b.T, r.T)
        );
        yield return ("RGB to grey, interleaved", InterleavedGrey);
    }

    public static IEnumerable<(string Name, Func<Race> Create)> Sums() =>
        from lengths in (int[][])
            [
                [64, 64],
                [512, 512],
                [4096, 4096],
            ]
        select ($"sum, {lengths[0]} x {lengths[1]}", (Func<Race>)(() => Sum(lengths)));

    private static (string, Func<Race>) Binary(
        string name,
        int[] leftShape,
        int[] rightShape,
        Func<NdArray<float>, NdArray<float>, NdArray<float>, (NdArray<float>, NdArray<float>, NdArray<float>)> ourViews,
        Func<NDArray, NDArray, NDArray, (NDArray, NDArray, NDArray)> theirViews
    ) => (name, () =>
        {
            bool multiplies = name.Contains('*', StringComparison.Ordinal);
            NdArray<float> left = Data.Random<float>(0, 1, leftShape),
                right = Data.Random<float>(0, 1, rightShape),
                result = Data.Zeros<float>([.. (left + right).Shape]);
            (NdArray<float> a, NdArray<float> b, NdArray<float> into) = ourViews(left, right, result);
            NdArray<float> flatA = Data.Zeros<float>([.. into.Shape]),
                flatB = Data.Zeros<float>([.. into.Shape]);
            a.CopyTo(flatA);
            b.CopyTo(flatB);

            Race race = new Lineup<float>(name, (int)result.Count, [left, right], result)
                .Rankwise(multiplies ? () => Formulas.Multiply(a, b, into) : () => Formulas.Add(a, b, into))
                .NumSharp(
                    (NDArray[] x) =>
                        theirViews(x[0], x[1], x[2]) is var (first, second, third)
                            ? [(multiplies ? NDExpr.Arr(first) * second : NDExpr.Arr(first) + second, third)]
                            : []
                )
                .ToRace();
            return race with
            {
                Contestants = [.. race.Contestants, new Contestant(Contiguous, () => Formulas.Add(flatA, flatB, result), null)],
            };
        });

    private static Race InterleavedGrey()
    {
        var image = ArrayByte.D3.Wrap(Data.Random<byte>(0, 256, 1080, 1920, 3));
        NdArray<byte> red = image[.., .., 0],
            green = image[.., .., 1],
            blue = image[.., .., 2],
            grey = Data.Zeros<byte>(1080, 1920);
        NdArray<byte>[] planes = [red.Copy(), green.Copy(), blue.Copy()];
        Race race = new Lineup<byte>("RGB to grey, interleaved", (int)grey.Count, [image], grey)
            .Rankwise(() => Formulas.Grey(red, green, blue, grey))
            .C("grey_interleaved")
            .ToRace(tolerance: 0);
        return race with
        {
            Contestants =
            [
                .. race.Contestants,
                new Contestant(Contiguous, () => Formulas.Grey(planes[0], planes[1], planes[2], grey), null),
            ],
        };
    }

    private static Race Sum(int[] lengths)
    {
        var array = ArrayFloat.D2.Wrap(Data.Random<float>(0, 1, lengths));
        (float total, ArrayFloat.D1 sums) = (0, new(0));
        return new Race(
            $"sum, {lengths[0]} x {lengths[1]}",
            (int)array.Count,
            [
                new Contestant(Contestant.Rankwise, () => total = array.Sum(), () => [total]),
                new Contestant("First axis", () => sums = array.Sum(0), () => [sums.Sum()]),
                new Contestant("Last axis", () => sums = array.Sum(1), () => [sums.Sum()]),
                new Contestant(Contestant.Primitives, () => total = TensorPrimitives.Sum<float>(array.AsSpan()), () => [total]),
            ]
        )
        {
            Tolerance = 0.01,
        };
    }
}
