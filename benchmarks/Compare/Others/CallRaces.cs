using System.Numerics.Tensors;

namespace Rankwise.Benchmarks;

/// <summary>What a call costs beyond its loop: on short arrays, with a new result, and where threads start to pay.</summary>
internal static class CallRaces
{
    public static IEnumerable<(string Name, Func<Race> Create)> Short() =>
        from n in (int[])[16, 100, 1000]
        select ($"add, {n} elements", (Func<Race>)(() => Add(n)));

    public static IEnumerable<(string Name, Func<Race> Create)> Threads() =>
        from n in (int[])[1 << 14, 1 << 15, 1 << 16, 1 << 17, 1 << 18, 1 << 19, 1 << 20, 1 << 22]
        from isHeavy in (bool[])[false, true]
        let name = $"threads, {(isHeavy ? "silu" : "add")}"
        orderby isHeavy
        select (name, (Func<Race>)(() => Threaded(name, n, isHeavy)));

    /// <summary>The bytes that calls allocate on one thread, beyond their results' elements.</summary>
    public static IEnumerable<string[]> Allocations()
    {
        KernelOptions.MaxThreads = 1;
        var a = ArrayFloat.D2.Wrap(Data.Random<float>(0, 1, 1024, 1024));
        (ArrayFloat.D2 r, ArrayFloat.D2 transposed, ArrayFloat.D1 small) = (a.Copy(), a.Transpose(), new(16));
        yield return ["`into:`, 16 elements", $"{Allocated(() => Formulas.Add(small, small, into: small))}"];
        yield return ["`into:`, 1M elements, one operand transposed", $"{Allocated(() => Formulas.Add(a, transposed, into: r))}"];
        yield return ["A new result of 16 elements", $"{Allocated(() => Formulas.Add(small, small)) - (16 * sizeof(float))}"];
        yield return ["A view of a row", $"{Allocated(() => _ = a[1, ..])}"];
    }

    // The first call fills caches, and a collection during a call inflates the count.
    private static long Allocated(Action call) =>
        Enumerable
            .Range(0, 5)
            .Min(_ =>
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                call();
                return GC.GetAllocatedBytesForCurrentThread() - before;
            });

    private static Race Add(int n)
    {
        NdArray<float> a = Data.Random<float>(0, 1, n),
            b = Data.Random<float>(0, 1, n),
            r = Data.Zeros<float>(n);
        (float[] x, float[] y, float[] z) = (a.ToArray(), b.ToArray(), new float[n]);
        NdArray<float> fresh = r;
        return new Race(
            $"add, {n} elements",
            n,
            [
                new Contestant(Contestant.Rankwise, () => Formulas.Add(a, b, into: r), () => Data.Sample<float>(r.AsSpan())),
                new Contestant("On spans", () => Formulas.Add(x, y, into: z), () => Data.Sample<float>(z)),
                new Contestant("New result", () => fresh = Formulas.Add(a, b), () => Data.Sample<float>(fresh.AsSpan())),
                new Contestant(Contestant.Primitives, () => TensorPrimitives.Add<float>(x, y, z), () => Data.Sample<float>(z)),
            ]
        )
        {
            Reset = () => Array.Clear(z),
        };
    }

    private static Race Threaded(string name, int n, bool isHeavy)
    {
        NdArray<float> a = Data.Random<float>(0, 1, n),
            b = Data.Random<float>(0, 1, n),
            r = Data.Zeros<float>(n);
        return new Lineup<float>(name, n, [a, b], r)
            .Rankwise(isHeavy ? () => Formulas.Silu(a, into: r) : () => Formulas.Add(a, b, into: r))
            .ToRace();
    }
}
