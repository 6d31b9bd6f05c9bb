using Rankwise;

namespace Climate;

/// <summary>How the weather feels, written for one grid cell. The build adds the overloads for arrays.</summary>
internal static partial class Comfort
{
    /// <summary>Takes °C, g/kg, m/s and hPa, and gives the apparent temperature in °C and the relative humidity in percent.</summary>
    [Kernel]
    public static void Compute(
        float temperature,
        float specificHumidity,
        float wind,
        float pressure,
        out float apparent,
        out float relativeHumidity
    )
    {
        float q = specificHumidity * 0.001f;
        float vapourPressure = q * pressure / (0.622f + (0.378f * q));
        apparent = temperature + (0.33f * vapourPressure) - (0.70f * wind) - 4.0f;
        relativeHumidity = MathF.Min(100, 100 * vapourPressure / SaturationPressure(temperature));
    }

    /// <summary>Counts the cells that have a value.</summary>
    [Kernel(Reduce = Reduce.Sum)]
    public static int CountObserved(float apparent) => float.IsNaN(apparent) ? 0 : 1;

    /// <summary>Sums a quantity over the cells that have an apparent temperature, weighted by their areas.</summary>
    [Kernel(Reduce = Reduce.Sum)]
    public static double AreaSum(float value, float apparent, float latitude) =>
        float.IsNaN(apparent) ? 0 : value * Math.Cos(latitude * (Math.PI / 180));

    private static float SaturationPressure(float temperature) => 6.105f * MathF.Exp(17.27f * temperature / (237.7f + temperature));
}
