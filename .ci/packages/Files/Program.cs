using System;
using System.IO;
using System.IO.Compression;
using Rankwise;
using Rankwise.IO;
using Rankwise.NetCdf;

using NetCdfFile file = NetCdfFile.Open(args[0]);
using var table = new MemoryStream();
Csv.Save(table, Own.Half(file.Variables["lat"].ReadUnpacked<double>()));
table.Position = 0;
ArrayDouble.D2 values = Csv.Load<double>(table).Values;
Console.WriteLine(values);
Console.WriteLine(file.Variables["grid"].Read([2, 4, 4], [1, 1, 3]));
Console.WriteLine(file.Groups["inner"].Groups["most"].Variables["labels"].ReadStrings()[0].Length);

// The last variable is shuffled, compressed with Zstandard, and has checksums.
using ZipArchive fixtures = ZipFile.OpenRead(Path.Combine(Path.GetDirectoryName(args[0]), "netcdf.zip"));
using NetCdfFile matrix = NetCdfFile.Open(fixtures.GetEntry("agreed/matrix_i2.nc").Open());
NpzContents expected = Npz.Load(fixtures.GetEntry("agreed/matrix_i2.nc.npz").Open());
Console.WriteLine(matrix.Variables["v9"].Read<short>().ContentEquals(expected.Get<short>("v9")));

var builder = new NetCdfBuilder();
builder.AddVariable("time", ["time"], ArrayLong.D1.From([17_067_072]))["units"] = "hours since 1-1-1";
using var written = new MemoryStream();
builder.Save(written, NetCdfFormat.Cdf5);
written.Position = 0;
Console.WriteLine($"{NetCdfFile.Open(written).Variables["time"].ReadDates()[0]:O}");

internal static partial class Own
{
    [Kernel]
    public static double Half(double x) => x / 2;
}
