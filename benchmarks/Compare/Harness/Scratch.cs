using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Reflection;

namespace Rankwise.Benchmarks;

/// <summary>A temporary folder, and the programs that run in it.</summary>
internal static class Scratch
{
    public static string Folder { get; } = Directory.CreateTempSubdirectory("rankwise-").FullName;

    public static string Repository { get; } =
        typeof(Scratch).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "RepositoryRoot").Value!;

    /// <summary>A system's own Python is the likeliest to have the packages.</summary>
    public static string Python { get; } = File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3";

    /// <summary>The numbers that a script prints.</summary>
    public static double[]? TryPython(string purpose, string script, params string[] arguments) =>
        TryRun(purpose, Python, [Path.Combine(AppContext.BaseDirectory, script), .. arguments])
            ?.Split(' ')
            .Select(word => double.Parse(word, CultureInfo.InvariantCulture))
            .ToArray();

    /// <summary>A program's output; or null, with a message about what is skipped, if it is missing or fails.</summary>
    public static string? TryRun(string purpose, string program, params string[] arguments)
    {
        try
        {
            var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, WorkingDirectory = Folder };
            if (program == Python)
            {
                // By default glibc hands NumPy's temporaries back to the system. The page faults then cost more than the arithmetic.
                (start.Environment["MALLOC_MMAP_MAX_"], start.Environment["MALLOC_TRIM_THRESHOLD_"]) = ("0", "2000000000");
            }

            using Process process = Process.Start(start)!;
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            if (process.ExitCode == 0)
            {
                return output;
            }

            Console.Error.WriteLine($"Skipping {purpose}: {program} failed. {output[Math.Max(0, output.Length - 600)..]}");
        }
        catch (Win32Exception)
        {
            Console.Error.WriteLine($"Skipping {purpose}: there is no {program}.");
        }

        return null;
    }
}
