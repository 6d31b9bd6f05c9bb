using Rankwise;
using Rankwise.IO;

namespace Climate;

/// <summary>One quantity on a grid of months, latitudes and longitudes. NaN marks a cell without observations.</summary>
[ArrayOf<float>("time lat lon")]
internal sealed partial class Field;

/// <summary>Monthly means over the oceans.</summary>
internal sealed record Observations(Field Temperature, Field Humidity, Field Wind, Field Pressure, ArrayFloat.D1 Latitude)
{
    public static Observations Load(string folder)
    {
        NdArray<float> Read(string name) => Npy.Load<float>(Path.Combine(folder, name + ".npy"));

        var data = new Observations(
            Field.Wrap(Read("air_temperature")),
            Field.Wrap(Read("specific_humidity")),
            Field.Wrap(Read("wind_speed")),
            Field.Wrap(Read("pressure")),
            ArrayFloat.D1.Wrap(Read("latitude")));

        Shape[] shapes = [data.Temperature.Shape, data.Humidity.Shape, data.Wind.Shape, data.Pressure.Shape];
        return shapes.Distinct().Count() == 1 && data.Latitude.Count == data.Temperature.LatLength && data.Temperature.Count != 0
            ? data
            : throw new InvalidDataException($"The four fields must share one grid that is not empty, but they are {string.Join(", ", shapes)}, with {data.Latitude.Count} latitudes.");
    }

    /// <summary>Months that divide the year evenly are taken to start in January.</summary>
    public string MonthName(int time) =>
        12 % Temperature.TimeLength == 0 ? $"{new DateOnly(2000, 1 + (time * 12 / Temperature.TimeLength), 1):MMMM}" : $"Month {time + 1}";
}
