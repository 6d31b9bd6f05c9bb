using System.Globalization;

namespace Rankwise.Benchmarks;

/// <summary>Runs the Probe program in new processes: for the first call, under Native AOT, and as a Debug build.</summary>
internal static class ProbeReport
{
    private static readonly string Project = Path.Combine(Scratch.Repository, "benchmarks", "Probe");
    private static readonly string Jitted = Path.Combine(Project, "bin", "Release", "net10.0", "Probe.dll");

    public static void Run(Options options)
    {
        if (options.Includes("start"))
        {
            Table.Start("The first call in a process: silu on 16M elements, milliseconds", "Run", "First", "Warm", "Difference");
            foreach (int run in Enumerable.Range(1, 3))
            {
                if (Read("the first call", "dotnet", Jitted, "start") is { } times)
                {
                    Table.Row([
                        $"{run}",
                        .. new[] { times["first"], times["warm"], times["first"] - times["warm"] }.Select(time => Table.Number(time / 1e6)),
                    ]);
                }
            }
        }

        if (options.Includes("aot") && Read("Native AOT", "dotnet", Jitted) is { } jit)
        {
            Dictionary<string, double>? aot = Build("Native AOT", "-p:Aot=true");
            Dictionary<string, double>? debug = Build("the Debug build", "-p:Unoptimized=true");
            Table.Start(
                "Other builds: nanoseconds per element, 64K elements",
                "Kernel",
                "JIT",
                "Native AOT",
                "AOT ÷ JIT",
                "Debug",
                "Debug ÷ JIT"
            );
            foreach ((string name, double time) in jit)
            {
                (double native, double slow) = (aot?[name] ?? double.NaN, debug?[name] ?? double.NaN);
                Table.Row([name, .. new[] { time, native, native / time, slow, slow / time }.Select(Table.Number)]);
            }
        }
    }

    private static Dictionary<string, double>? Build(string purpose, string setting)
    {
        string folder = Path.Combine(Scratch.Folder, purpose.Replace(' ', '-'));
        return
            Scratch.TryRun(purpose, "dotnet", "publish", Project, "-c", "Release", "-p:BuildProjectReferences=false", setting, "-o", folder)
                is null
            ? null
            : Read(purpose, Path.Combine(folder, "Probe"));
    }

    private static Dictionary<string, double>? Read(string purpose, string program, params string[] arguments) =>
        Scratch
            .TryRun(purpose, program, arguments)
            ?.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split('\t'))
            .ToDictionary(cells => cells[0], cells => double.Parse(cells[1], CultureInfo.InvariantCulture));
}
