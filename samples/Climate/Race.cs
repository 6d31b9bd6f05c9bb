using System.Diagnostics;
using System.Runtime.CompilerServices;
using Rankwise;

namespace Climate;

/// <summary>Times the kernel beside a plain loop over the same scalar method.</summary>
internal static class Race
{
    private static readonly TimeSpan Duration = TimeSpan.FromSeconds(0.5);

    public static void Report(Observations data, Field apparent, Field humidity)
    {
        float[][] flat =
        [
            .. new[] { data.Temperature, data.Humidity, data.Wind, data.Pressure, apparent, humidity }.Select(field => field.ToArray()),
        ];
        double loop = BestMicroseconds(() => PlainLoop(flat[0], flat[1], flat[2], flat[3], flat[4], flat[5]));
        double kernel = BestMicroseconds(() =>
            Comfort.Compute(data.Temperature, data.Humidity, data.Wind, data.Pressure, apparent, humidity)
        );

        string width = KernelOptions.VectorBits == 0 ? "no SIMD" : $"{KernelOptions.VectorBits}-bit vectors";
        Console.WriteLine(
            $"Kernel:        {kernel, 7:F1} µs for {apparent.Count} cells ({width}, thread limit {KernelOptions.MaxThreads})"
        );
        Console.WriteLine($"Plain C# loop: {loop, 7:F1} µs ({loop / kernel:F1} times as long)");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void PlainLoop(
        float[] temperature,
        float[] specificHumidity,
        float[] wind,
        float[] pressure,
        float[] apparent,
        float[] humidity
    )
    {
        for (int i = 0; i < temperature.Length; i++)
        {
            Comfort.Compute(temperature[i], specificHumidity[i], wind[i], pressure[i], out apparent[i], out humidity[i]);
        }
    }

    private static double BestMicroseconds(Action work)
    {
        double best = double.MaxValue;
        for (var total = Stopwatch.StartNew(); total.Elapsed < Duration; )
        {
            long start = Stopwatch.GetTimestamp();
            work();
            best = Math.Min(best, Stopwatch.GetElapsedTime(start).TotalMicroseconds);
        }

        return best;
    }
}
