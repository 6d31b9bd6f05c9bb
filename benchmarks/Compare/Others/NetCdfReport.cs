using Rankwise.NetCdf;

namespace Rankwise.Benchmarks;

/// <summary>A compressed NetCDF-4 variable that netCDF4-python writes, read whole and point by point. Each read opens the file anew.</summary>
internal static class NetCdfReport
{
    // As in peers.py. The points touch every chunk.
    private const int Points = 200;
    private const int Steps = 100;
    private const int Side = 500;

    public static void Run(Options options)
    {
        string path = Path.Combine(Scratch.Folder, "field.nc");
        if (
            !options.Includes("netcdf")
            || Scratch.TryPython("netCDF4-python", "peers.py", "netcdf", path) is not [var theirWhole, var theirPoints, var total]
        )
        {
            return;
        }

        if (Math.Abs(SumOfPoints(path) - total) > 1e-6)
        {
            throw new InvalidOperationException("netCDF4-python reads other numbers.");
        }

        KernelOptions.MaxThreads = 1;
        Table.Start(
            "A compressed variable of 100 MB: milliseconds, the best of 5",
            "Read",
            "Rankwise",
            "netCDF4-python",
            "Allocated ÷ array"
        );
        Row("Whole", () => ReadWhole(path), theirWhole);
        Row($"{Points} points", () => SumOfPoints(path), theirPoints);
    }

    private static void Row(string name, Action read, double peerTime)
    {
        double allocated = FileReport.AllocatedBytes(read) / (Steps * Side * Side * sizeof(float));
        Table.Row(name, Table.Number(FileReport.Best(read)), Table.Number(peerTime), Table.Number(allocated));
    }

    private static void ReadWhole(string path)
    {
        using var file = NetCdfFile.Open(path);
        _ = file.Variables["field"].Read();
    }

    private static double SumOfPoints(string path)
    {
        using var file = NetCdfFile.Open(path);
        NetCdfVariable field = file.Variables["field"];
        return Enumerable.Range(0, Points).Sum(point => field.Read([point * 37 % Steps, point, 2 * point], [1, 1, 1]).GetDouble(0));
    }
}
