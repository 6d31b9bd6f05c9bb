using Climate;
using Rankwise;

if (args is [_, _, ..] or ["-h" or "--help"])
{
    Console.Error.WriteLine(
        "Usage: Climate [FOLDER or FILE]\nFILE is a NetCDF file such as coads_climatology.cdf.\nFOLDER holds air_temperature, specific_humidity, wind_speed, pressure and latitude as float32 .npy files."
    );
    return 2;
}

try
{
    Run(Observations.Load(args.FirstOrDefault() ?? Path.Combine(AppContext.BaseDirectory, "coads")));
    return 0;
}
catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException or ShapeException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

static void Run(Observations data)
{
    var apparent = new Field(data.Temperature.TimeLength, data.Temperature.LatLength, data.Temperature.LonLength);
    Field humidity = apparent.Copy();
    Comfort.Compute(data.Temperature, data.Humidity, data.Wind, data.Pressure, apparent, humidity);

    // A column of latitudes, and a single 1, broadcast over each month's map.
    ArrayFloat.D2 latitude = data.Latitude.Reshape(-1, 1);
    ArrayFloat.D0 one = ArrayFloat.D0.From(1);

    Console.WriteLine($"{"Month", -10}{"Cells", 7}{"Apparent °C", 14}{"Humidity %", 13}");
    for (int time = 0; time < apparent.TimeLength; time++)
    {
        ArrayFloat.D2 month = apparent.AtTime(time);
        double area = Comfort.AreaSum(one, month, latitude);
        double meanApparent = Comfort.AreaSum(month, month, latitude) / area;
        double meanHumidity = Comfort.AreaSum(humidity.AtTime(time), month, latitude) / area;
        Console.WriteLine($"{data.MonthName(time), -10}{Comfort.CountObserved(month), 7}{meanApparent, 14:F2}{meanHumidity, 13:F2}");
    }

    Console.WriteLine();
    Race.Report(data, apparent, humidity);

    string path = Path.GetFullPath("climate.png");
    WorldMap.Save(apparent.AtTime(0), data.Latitude, $"Apparent temperature over the oceans, {data.MonthName(0)}", path);
    Console.WriteLine($"Map: {path}");
}
