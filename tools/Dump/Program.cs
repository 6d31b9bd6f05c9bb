using Rankwise;
using Rankwise.Algebra;
using Rankwise.IO;
using Rankwise.NetCdf;

// Reads a file and writes it again, so that tools/compare_files.py can hold both against other libraries.
if (args is not [string input, string output])
{
    Console.Error.WriteLine(
        "Usage: Dump INPUT OUTPUT\nThe extensions give the formats. A NetCDF file can be written as .npz or as .nc, and any other as its own kind."
    );
    return 2;
}

try
{
    Convert(input, output);
    return 0;
}
catch (InvalidDataException error)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

static void Convert(string input, string output)
{
    switch (Path.GetExtension(input).ToLowerInvariant())
    {
        case ".npy":
            Npy.Save(output, Npy.Load(input));
            return;
        case ".npz":
            Npz.Save(output, Npz.Load(input), compress: true);
            return;
        case ".mtx":
            CooMatrix<System.Numerics.Complex> matrix = MatrixMarket.Load<System.Numerics.Complex>(input);
            MatrixMarket.Save(output, matrix, matrix.ToDense().IsHermitian() ? MatrixSymmetry.Hermitian : MatrixSymmetry.General);
            return;
        case ".csv" or ".tsv" or ".txt":
            CsvTable<double> table = Csv.Load<double>(input);
            Csv.Save(output, table.Values, table.ColumnNames.Count == 0 ? null : table.ColumnNames);
            return;
    }

    using NetCdfFile file = NetCdfFile.Open(input);
    if (Path.GetExtension(output) == ".npz")
    {
        Npz.Save(output, Contents(file, "").ToDictionary());
        return;
    }

    var builder = new NetCdfBuilder
    {
        UnlimitedDimension = file.Dimensions.Values.FirstOrDefault(dimension => dimension.IsUnlimited)?.Name,
    };
    file.Attributes.ToList().ForEach(builder.Attributes.Add);
    foreach (NetCdfVariable variable in file.Variables.Values)
    {
        variable
            .Attributes.ToList()
            .ForEach(builder.AddVariable(variable.Name, [.. variable.Dimensions.Select(dimension => dimension.Name)], variable.Read()).Add);
    }

    builder.Save(output, file.Format == NetCdfFormat.NetCdf4 ? NetCdfFormat.Cdf5 : file.Format);
}

static IEnumerable<(string, NdArray)> Contents(NetCdfGroup group, string path) =>
    [
        .. group.Attributes.Select(attribute => ($"{path}@{attribute.Key}", attribute.Value.Values)),
        .. group.Dimensions.Values.Select(dimension =>
            ($"{path}{dimension.Name}:length", (NdArray)ArrayInt.D1.From([dimension.Length, dimension.IsUnlimited ? 1 : 0]))
        ),
        .. group
            .Variables.Values.Where(variable => variable.ElementType != typeof(object))
            .SelectMany(variable => Readings(variable).Select(reading => (path + variable.Name + reading.Suffix, reading.Array))),
        .. group.Groups.Values.SelectMany(inner => Contents(inner, $"{path}{inner.Name}/")),
    ];

static IEnumerable<(string Suffix, NdArray Array)> Readings(NetCdfVariable variable) =>
    [
        ("", variable.Read()),
        (":dimensions", ArrayString.D1.From([.. variable.Dimensions.Select(dimension => dimension.Name)])),
        (
            ":section",
            variable.Read(
                [.. variable.Shape.Select(length => Math.Min(length, 1))],
                [.. variable.Shape.Select(length => (length + 1) / 3)],
                [.. variable.Shape.Select(_ => 3)]
            )
        ),
        .. variable.ElementType == typeof(char) || variable.ElementType == typeof(string)
            ? []
            : new (string, NdArray)[] { (":unpacked", variable.ReadUnpacked<double>()) },
        .. DateTimes(variable),
        .. variable.Attributes.Select(attribute => ($"@{attribute.Key}", attribute.Value.Values)),
    ];

// A refusal shows as an entry that only the other library has.
static IEnumerable<(string, NdArray)> DateTimes(NetCdfVariable variable)
{
    try
    {
        return variable.Attributes.ContainsKey("units") ? [(":times", variable.ReadDates())] : [];
    }
    catch (InvalidDataException)
    {
        return [];
    }
}
