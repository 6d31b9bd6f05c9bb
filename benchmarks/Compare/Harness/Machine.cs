using System.Globalization;
using System.Runtime.InteropServices;

namespace Rankwise.Benchmarks;

/// <summary>What the figures depend on: the hardware, and the versions of the peers.</summary>
internal static class Machine
{
    private const string Unknown = "not found";

    public static void Describe()
    {
        Table.Start("Machine", "Part", "Description");
        Table.Row("Date", DateTime.UtcNow.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));
        Table.Row("Processor", $"{Processor("model name")}, family {Processor("cpu family")}, model {Processor("model")}");
        Table.Row("Cores", $"{Environment.ProcessorCount}, with {KernelOptions.VectorBits}-bit vectors");
        Table.Row("Cache", $"{Processor("cache size")} for each core");
        Table.Row("Memory", $"{GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 1e9:F0} GB");
        Table.Row("System", $"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}");
        Table.Row("C", $"gcc {Scratch.TryRun("gcc", "gcc", "-dumpfullversion")?.Trim() ?? Unknown}, for kernels with `{NativePeer.Flags}`");
        Table.Row("Python", string.Join(", ", ((string[])["numpy", "numba", "scipy", "netCDF4"]).Select(PythonPackage)));
    }

    private static string PythonPackage(string name) =>
        $"{name} {Scratch.TryRun(name, Scratch.Python, "-c", $"import {name}; print({name}.__version__)")?.Trim() ?? Unknown}";

    private static string Processor(string key)
    {
        const string Path = "/proc/cpuinfo";
        IEnumerable<string[]> entries = File.Exists(Path)
            ? File.ReadLines(Path).Select(line => line.Split(':', StringSplitOptions.TrimEntries))
            : [];
        return entries.FirstOrDefault(entry => entry[0] == key)?[1] ?? Unknown;
    }
}
