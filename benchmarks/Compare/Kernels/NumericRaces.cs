using System.Numerics;
using System.Runtime.CompilerServices;
using static Rankwise.Benchmarks.NumericFormulas;

namespace Rankwise.Benchmarks;

/// <summary>The kernels of <see cref="NumericFormulas"/>, in cache, beside C and a C# loop over the scalar method.</summary>
internal static class NumericRaces
{
    private const int Count = 4096;
    private const int Side = 64;

    // peers.c has these too.
    private const int Limit = 200;
    private const int CurvePoints = 256;
    private const int Coefficients = 12;

    private static readonly Func<Race>[] All = [Escape, CubeRoot, Distance, Curve, Horner, Map, Light, Mix, Silu];

    public static void Run(Options options)
    {
        if (!options.Includes("numeric"))
        {
            return;
        }

        string[] columns = [Contestant.Rankwise, Contestant.C, Contestant.Scalar];
        Func<Outcome, double>[] ratios =
        [
            outcome => outcome[Contestant.Rankwise] / outcome[Contestant.C],
            outcome => outcome[Contestant.Scalar] / outcome[Contestant.Rankwise],
        ];
        Table.Start("Loops, tables and structs: nanoseconds per element", ["Kernel", .. columns, "÷ C", "Scalar C# ÷"]);
        List<Outcome> outcomes = [];
        foreach (Outcome outcome in All.Select(create => options.Time(create())))
        {
            outcomes.Add(outcome);
            Table.Row([
                outcome.Name,
                .. columns.Select(column => Table.Number(outcome[column] / Count)),
                .. ratios.Select(ratio => Table.Number(ratio(outcome))),
            ]);
        }

        Table.Row([
            "Geometric mean",
            .. columns.Select(_ => ""),
            .. ratios.Select(ratio => Table.Number(Table.GeometricMean(outcomes.Select(ratio)))),
        ]);
    }

    /// <summary>A race whose last array is the result, compared as numbers of one type.</summary>
    private static unsafe Race Of<TNumber>(
        string name,
        Action kernel,
        Action loop,
        string function,
        Block[] arrays,
        double tolerance = 1e-4
    )
        where TNumber : unmanaged, INumber<TNumber>
    {
        Array results = arrays[^1].Owner;
        int numbers = results.Length * RuntimeHelpers.SizeOf(results.GetType().GetElementType()!.TypeHandle) / sizeof(TNumber);
        double[] Result() => Data.Sample(new ReadOnlySpan<TNumber>((void*)arrays[^1].Start, numbers));
        (string Name, Action? Run)[] entries =
        [
            (Contestant.Rankwise, kernel),
            (Contestant.C, NativePeer.Bind(function, Count, [.. arrays.Select(array => array.Start)])),
            (Contestant.Scalar, loop),
        ];
        return new Race(
            name,
            Count,
            [.. entries.Where(entry => entry.Run is not null).Select(entry => new Contestant(entry.Name, entry.Run!, Result))]
        )
        {
            Reset = () => Array.Clear(results),
            Tolerance = tolerance,
        };
    }

    private static T[] Pinned<T>(Func<int, T> element, int count = Count)
    {
        T[] array = GC.AllocateArray<T>(count, pinned: true);
        Enumerable.Range(0, count).Select(element).ToArray().CopyTo(array, 0);
        return array;
    }

    private static unsafe Block Address<T>(T[] array) => new(array, (nint)Unsafe.AsPointer(ref array[0]));

    private static double Between(double low, double high) => low + ((high - low) * Random.Shared.NextDouble());

    private static Vector3 Direction() => new((float)Between(-1, 1), (float)Between(-1, 1), (float)Between(0.1, 1));

    // The counts at the set's edge depend on every rounding, and C rounds differently, so only their mean has to agree.
    private static Race Escape()
    {
        (float[] x, float[] y, int[] r) = (
            Pinned(i => -2 + (2.6f * (i % Side) / Side)),
            Pinned(i => -1.2f + (2.4f * (i / Side) / Side)),
            Pinned(_ => 0)
        );
        Race race = Of<int>(
            "Mandelbrot",
            () => Mandelbrot(x, y, Limit, into: r),
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            () =>
            {
                for (int i = 0; i < r.Length; i++)
                {
                    r[i] = Mandelbrot(x[i], y[i], Limit);
                }
            },
            "mandelbrot",
            [Address(x), Address(y), Address(r)],
            tolerance: 0.005
        );
        return race with { Contestants = [.. race.Contestants.Select(contestant => contestant with { Result = () => [r.Average()] })] };
    }

    private static Race CubeRoot()
    {
        (double[] a, double[] r) = (Pinned(_ => Between(1, 100)), Pinned(_ => 0.0));
        return Of<double>(
            "Newton's method",
            () => Newton(a, into: r),
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            () =>
            {
                for (int i = 0; i < r.Length; i++)
                {
                    r[i] = Newton(a[i]);
                }
            },
            "newton",
            [Address(a), Address(r)]
        );
    }

    private static Race Distance()
    {
        (double[] lat1, double[] lon1, double[] lat2, double[] lon2) = (
            Pinned(_ => Between(-1.5, 1.5)),
            Pinned(_ => Between(-3, 3)),
            Pinned(_ => Between(-1.5, 1.5)),
            Pinned(_ => Between(-3, 3))
        );
        double[] r = Pinned(_ => 0.0);
        return Of<double>(
            "Haversine",
            () => Haversine(lat1, lon1, lat2, lon2, into: r),
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            () =>
            {
                for (int i = 0; i < r.Length; i++)
                {
                    r[i] = Haversine(lat1[i], lon1[i], lat2[i], lon2[i]);
                }
            },
            "haversine",
            [Address(lat1), Address(lon1), Address(lat2), Address(lon2), Address(r)]
        );
    }

    private static Race Curve()
    {
        (float[] level, float[] curve, float[] r) = (
            Pinned(_ => (float)Between(0, 0.999)),
            Pinned(i => MathF.Sqrt(i), CurvePoints),
            Pinned(_ => 0f)
        );
        return Of<float>(
            "Tone curve",
            () => Tone(level, curve, into: r),
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            () =>
            {
                for (int i = 0; i < r.Length; i++)
                {
                    r[i] = Tone(level[i], curve);
                }
            },
            "tone",
            [Address(level), Address(curve), Address(r)]
        );
    }

    private static Race Horner()
    {
        (float[] x, float[] terms, float[] r) = (
            Pinned(_ => (float)Between(-1, 1)),
            Pinned(_ => (float)Between(-1, 1), Coefficients),
            Pinned(_ => 0f)
        );
        return Of<float>(
            "Polynomial of run-time degree",
            () => Polynomial(x, terms, into: r),
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            () =>
            {
                for (int i = 0; i < r.Length; i++)
                {
                    r[i] = Polynomial(x[i], terms);
                }
            },
            "polynomial",
            [Address(x), Address(terms), Address(Pinned(_ => Coefficients, 1)), Address(r)]
        );
    }

    private static Race Map()
    {
        static Complex Point(int index) => new(Between(0.1, 2), Between(-2, 2));
        (Complex[] z, Complex[] c, Complex[] r) = (Pinned(Point), Pinned(Point), Pinned(_ => Complex.Zero));
        return Of<double>(
            "Complex map",
            () => ComplexMap(z, c, into: r),
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            () =>
            {
                for (int i = 0; i < r.Length; i++)
                {
                    r[i] = ComplexMap(z[i], c[i]);
                }
            },
            "complex_map",
            [Address(z), Address(c), Address(r)]
        );
    }

    private static Race Light()
    {
        (Vector3[] normal, Vector3[] colour, Vector3[] r) = (
            Pinned(_ => Direction()),
            Pinned(_ => Vector3.Abs(Direction())),
            Pinned(_ => Vector3.Zero)
        );
        Vector3 light = Vector3.Normalize(Direction());
        return Of<float>(
            "Shading with Vector3",
            () => Shade(normal, colour, light, into: r),
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            () =>
            {
                for (int i = 0; i < r.Length; i++)
                {
                    r[i] = Shade(normal[i], colour[i], light);
                }
            },
            "shade",
            [Address(normal), Address(colour), Address(Pinned(_ => light, 1)), Address(r)]
        );
    }

    private static Race Mix()
    {
        (ulong[] key, ulong[] r) = (Pinned(_ => (ulong)Random.Shared.NextInt64()), Pinned(_ => 0UL));
        return Of<uint>(
            "64-bit hash",
            () => Hash(key, into: r),
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            () =>
            {
                for (int i = 0; i < r.Length; i++)
                {
                    r[i] = Hash(key[i]);
                }
            },
            "hash",
            [Address(key), Address(r)],
            tolerance: 0
        );
    }

    /// <summary>A pinned array, and its address for C.</summary>
    private sealed record Block(Array Owner, nint Start);

    private static Race Silu()
    {
        (Half[] x, Half[] r) = (Pinned(_ => (Half)Between(-6, 6)), Pinned(_ => Half.Zero));
        return Of<Half>(
            "Half activation",
            () => Activation(x, into: r),
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            () =>
            {
                for (int i = 0; i < r.Length; i++)
                {
                    r[i] = Activation(x[i]);
                }
            },
            "activation",
            [Address(x), Address(r)],
            tolerance: 2e-3
        );
    }
}
