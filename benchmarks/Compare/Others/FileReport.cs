using System.Diagnostics;
using System.Numerics;
using Rankwise.IO;

namespace Rankwise.Benchmarks;

/// <summary>Reading files that the system has cached, at two sizes. One read takes long enough for a stopwatch.</summary>
internal static class FileReport
{
    private const int Columns = 10;

    public static void Run(Options options)
    {
        if (!options.Includes("files"))
        {
            return;
        }

        Table.Start("Files: milliseconds, the best of 5 reads", "File", "Rankwise", "Peer", "Peer's time", "÷ Peer", "Allocated ÷ array");
        foreach (int count in (int[])[10_000_000, 100_000_000])
        {
            string path = Saved("values.npy", file => Npy.Save(file, ArrayFloat.Range(count)));
            Row(path, () => Npy.Load<float>(path), "`File.ReadAllBytes`", Best(() => File.ReadAllBytes(path)));
        }

        foreach (int rows in (int[])[50_000, 500_000])
        {
            string path = Saved("values.csv", file => Csv.Save(file, ArrayDouble.RandomNormal([rows, Columns], new Random(1))));
            double[] theirs = Scratch.TryPython("NumPy", "peers.py", "csv", path) ?? [double.NaN, double.NaN];
            if (Math.Abs(Csv.Load<double>(path).Values.Sum() - theirs[1]) > 1e-6)
            {
                throw new InvalidOperationException("NumPy reads other numbers from the CSV file.");
            }

            Row(path, () => Csv.Load<double>(path).Values, "`numpy.loadtxt`", theirs[0]);
        }
    }

    private static string Saved(string name, Action<string> save)
    {
        save(Path.Combine(Scratch.Folder, name));
        return Path.Combine(Scratch.Folder, name);
    }

    private static void Row<T>(string path, Func<NdArray<T>> load, string peer, double peerTime)
        where T : INumber<T>
    {
        double time = Best(() => load());
        double allocated = AllocatedBytes(() => load()) / load().SizeInBytes;
        Table.Row(
            $"{new FileInfo(path).Length / 1e6:F0} MB {Path.GetExtension(path)}",
            Table.Number(time),
            peer,
            Table.Number(peerTime),
            Table.Number(time / peerTime),
            Table.Number(allocated)
        );
    }

    public static double AllocatedBytes(Action read)
    {
        // Recycled buffers would hide allocations.
        (long limit, KernelOptions.MaxRecycledBytes) = (KernelOptions.MaxRecycledBytes, 0);
        long before = GC.GetTotalAllocatedBytes(precise: true);
        read();
        long allocated = GC.GetTotalAllocatedBytes(precise: true) - before;
        KernelOptions.MaxRecycledBytes = limit;
        return allocated;
    }

    public static double Best(Action read) =>
        Enumerable
            .Range(0, 5)
            .Min(_ =>
            {
                GC.Collect();
                var clock = Stopwatch.StartNew();
                read();
                return clock.Elapsed.TotalMilliseconds;
            });
}
