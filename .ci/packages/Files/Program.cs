using System;
using System.IO;
using Rankwise;
using Rankwise.IO;
using Rankwise.NetCdf;

using NetCdfFile file = NetCdfFile.Open(args[0]);
using var table = new MemoryStream();
Csv.Save(table, Own.Half(file.Variables["lat"].ReadUnpacked<double>()));
table.Position = 0;
ArrayDouble.D2 values = Csv.Load<double>(table).Values;
Console.WriteLine(values);

internal static partial class Own
{
    [Kernel]
    public static double Half(double x) => x / 2;
}
