using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Rankwise.IO;

namespace Rankwise.Benchmarks.Programs;

/// <summary>Times whole programs on one thread. Each run starts from the same arrays, and each contestant keeps its best.</summary>
internal static unsafe class ProgramReport
{
    /// <summary>Strict floats: no multiply is fused with an add, and only errno is given up.</summary>
    private const string Flags = "-O3 -march=native -ffp-contract=off -fno-math-errno";
    private const int Rounds = 4;
    private const double SecondsPerRound = 0.15;

    private static readonly Lazy<nint> Library = new(() => NativePeer.Build("programs", Flags));

    public static IEnumerable<string> Names => Workload.All.Select(workload => workload.Name);

    public static void Run(Options options)
    {
        Workload[] chosen = [.. Workload.All.Where(workload => options.Includes("programs", workload.Name))];
        if (chosen.Length == 0)
        {
            return;
        }

        KernelOptions.MaxThreads = 1;
        Table.Start(
            $"Whole programs: milliseconds on one thread. C is gcc {Flags}",
            "Program",
            "Whole arrays",
            "NumPy",
            "NumPy ÷ ours",
            "Loops",
            "C",
            "Numba",
            "Spans",
            "Loops ÷ C",
            "Bytes allocated"
        );
        List<(double OverNumPy, double OfC)> ratios = [];
        foreach (Workload workload in chosen)
        {
            (double whole, double loops, double c, double spans, long bytes) = TimeHere(workload, options.OnlyChecks);
            (double numpy, double numba) = (
                Python(workload, "numpy", options),
                options.OnlyChecks ? double.NaN : Python(workload, "numba", options)
            );
            ratios.Add((numpy / whole, loops / c));
            Table.Row([
                workload.Name,
                .. new[] { whole, numpy, numpy / whole, loops, c, numba, spans, loops / c }.Select(Table.Number),
                $"{bytes}",
            ]);
        }

        Table.Row(
            "Geometric mean",
            "",
            "",
            Table.Number(Table.GeometricMean(ratios.Select(ratio => ratio.OverNumPy))),
            "",
            "",
            "",
            "",
            Table.Number(Table.GeometricMean(ratios.Select(ratio => ratio.OfC))),
            ""
        );
    }

    private static (double Whole, double Loops, double C, double Spans, long Bytes) TimeHere(Workload workload, bool onlyChecks)
    {
        (NdArray[] start, Operands arrays, NdArray[] expected) = (workload.Arrays(), new Operands(workload.Arrays()), Expected(workload));
        Workload.Form?[] forms = [workload.Whole, workload.Loops, Library.Value == 0 ? null : InC(workload.Name), workload.Spans];
        double[] best = [.. forms.Select(_ => double.NaN)];
        long[] bytes = new long[forms.Length];
        for (int round = 0; round < (onlyChecks ? 1 : Rounds); round++)
        {
            foreach (int form in Enumerable.Range(0, forms.Length).Where(form => forms[form] is not null))
            {
                var clock = Stopwatch.StartNew();
                do
                {
                    Array.ForEach([.. start.Zip(arrays.All)], pair => Bytes(pair.First).CopyTo(Bytes(pair.Second)));
                    (long allocated, long began) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
                    forms[form]!(arrays, workload.Steps);
                    best[form] = double.MinNumber(best[form], Stopwatch.GetElapsedTime(began).TotalMilliseconds);
                    bytes[form] = GC.GetAllocatedBytesForCurrentThread() - allocated;
                } while (!onlyChecks && clock.Elapsed.TotalSeconds < SecondsPerRound);

                Check(workload, $"form {form + 1}", arrays.All, expected);
            }
        }

        return (best[0], best[1], best[2], best[3], Math.Max(bytes[0], bytes[1]));
    }

    private static Span<byte> Bytes(NdArray array) =>
        array switch
        {
            NdArray<double> doubles => MemoryMarshal.AsBytes(doubles.AsSpan()),
            NdArray<float> floats => MemoryMarshal.AsBytes(floats.AsSpan()),
            _ => MemoryMarshal.AsBytes(((NdArray<int>)array).AsSpan()),
        };

    /// <summary>What plain C# computes.</summary>
    private static NdArray[] Expected(Workload workload)
    {
        NdArray[] arrays = workload.Arrays();
        workload.Spans(new Operands(arrays), workload.Steps);
        return arrays;
    }

    private static void Check(Workload workload, string contestant, IEnumerable<NdArray> actual, NdArray[] expected)
    {
        if (
            !actual
                .Zip(expected)
                .All(pair => pair.First.CastToDouble().AllClose(pair.Second.CastToDouble(), workload.Tolerance, workload.Tolerance))
        )
        {
            throw new InvalidOperationException($"{workload.Name}: {contestant} gets other results than the loop over spans.");
        }
    }

    /// <summary>Nothing moves the arrays, since the call keeps the collector out.</summary>
    private static Workload.Form InC(string name)
    {
        nint address = NativeLibrary.GetExport(Library.Value, name);
        return (arrays, steps) =>
        {
            const int Axes = 4;
            void** starts = stackalloc void*[arrays.All.Length];
            int* shapes = stackalloc int[Axes * arrays.All.Length];
            for (int position = 0; position < arrays.All.Length; position++)
            {
                starts[position] = Unsafe.AsPointer(ref Bytes(arrays.All[position])[0]);
                arrays.All[position].Shape.AsSpan().CopyTo(new Span<int>(shapes + (Axes * position), Axes));
            }

            ((delegate* unmanaged[SuppressGCTransition]<void**, int*, int, void>)address)(starts, shapes, steps);
        };
    }

    private static double Python(Workload workload, string library, Options options)
    {
        string path = Path.Combine(Scratch.Folder, "arrays.npz");
        Npz.Save(path, workload.Arrays().Index().ToDictionary(entry => $"a{entry.Index}", entry => entry.Item));
        string seconds = (options.OnlyChecks ? 0 : Rounds * SecondsPerRound).ToString(CultureInfo.InvariantCulture);
        if (
            options.SkipsSlowPeers
            || Scratch.TryPython(library, "programs.py", library, workload.Name, $"{workload.Steps}", path, seconds)
                is not [var milliseconds]
        )
        {
            return double.NaN;
        }

        Check(
            workload,
            library,
            Npz.Load(path).OrderBy(entry => entry.Key, StringComparer.Ordinal).Select(entry => entry.Value),
            Expected(workload)
        );
        return milliseconds;
    }
}
