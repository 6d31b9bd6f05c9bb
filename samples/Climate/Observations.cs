using Rankwise;
using Rankwise.IO;
using Rankwise.NetCdf;

namespace Climate;

/// <summary>One quantity on a grid of months, latitudes and longitudes. NaN marks a cell without observations.</summary>
[ArrayOf<float>("time lat lon")]
internal sealed partial class Field;

/// <summary>Monthly means over the oceans.</summary>
internal sealed record Observations(Field Temperature, Field Humidity, Field Wind, Field Pressure, ArrayFloat.D1 Latitude)
{
    public static Observations Load(string path)
    {
        Observations data = File.Exists(path)
            ? FromNetCdf(path)
            : From(
                name => Npy.Load<float>(Path.Combine(path, name + ".npy")),
                "air_temperature",
                "specific_humidity",
                "wind_speed",
                "pressure",
                "latitude"
            );
        Shape[] shapes = [data.Temperature.Shape, data.Humidity.Shape, data.Wind.Shape, data.Pressure.Shape];
        return shapes.Distinct().Count() == 1 && data.Latitude.Count == data.Temperature.LatLength && data.Temperature.Count != 0
            ? data
            : throw new InvalidDataException(
                $"The four fields must share one grid that is not empty, but they are {string.Join(", ", shapes)}, with {data.Latitude.Count} latitudes."
            );
    }

    /// <summary>Months that divide the year evenly are taken to start in January.</summary>
    public string MonthName(int time) =>
        12 % Temperature.TimeLength == 0 ? $"{new DateOnly(2000, 1 + (time * 12 / Temperature.TimeLength), 1):MMMM}" : $"Month {time + 1}";

    private static Observations FromNetCdf(string path)
    {
        using NetCdfFile file = NetCdfFile.Open(path);
        return From(
            name =>
                file.Variables.GetValueOrDefault(name)?.ReadUnpacked<float>()
                ?? throw new InvalidDataException($"'{path}' has no variable {name}."),
            "AIRT",
            "SPEH",
            "WSPD",
            "SLP",
            "COADSY"
        );
    }

    private static Observations From(
        Func<string, NdArray<float>> read,
        string temperature,
        string humidity,
        string wind,
        string pressure,
        string latitude
    ) =>
        new(
            Field.Wrap(read(temperature)),
            Field.Wrap(read(humidity)),
            Field.Wrap(read(wind)),
            Field.Wrap(read(pressure)),
            ArrayFloat.D1.Wrap(read(latitude))
        );
}
