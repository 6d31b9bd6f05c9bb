using System.Diagnostics;
using System.Security.Cryptography;
using Heat;
using Rankwise;

const int StepsPerCheck = 100;
const double Settled = 1e-3;

using var ranks = new Ranks();
int[] numbers = [.. args.Select(argument => int.TryParse(argument, out int number) ? number : -1)];
(int side, int mostSteps) = (numbers.FirstOrDefault(512), numbers.Skip(1).FirstOrDefault(2000));
if (numbers.Length > 2 || side < ranks.Count || side > 40_000 || mostSteps < 1)
{
    Console.Error.Write(
        ranks.Own == 0 ? "Usage: [mpiexec -n RANKS] Heat [SIDE [STEPS]]\nSIDE is from the number of ranks to 40000.\n" : ""
    );
    return 2;
}

// The ranks already use the cores.
KernelOptions.MaxThreads = ranks.Count > 1 ? 1 : KernelOptions.MaxThreads;
var plate = new Plate(side, ranks);
(var computing, var exchanging, int steps, double residual) = (new Stopwatch(), new Stopwatch(), 0, double.PositiveInfinity);
while (steps < mostSteps && residual > Settled)
{
    exchanging.Start();
    plate.ExchangeHalos();
    exchanging.Stop();
    computing.Start();
    plate.Step();
    computing.Stop();
    residual = ++steps % StepsPerCheck == 0 || steps == mostSteps ? plate.Residual() : residual;
}

(double compute, double exchange) = (
    ranks.Max(computing.Elapsed.TotalMicroseconds / steps),
    ranks.Max(exchanging.Elapsed.TotalMicroseconds / steps)
);
ArrayDouble.D2 whole = plate.Gather();
if (ranks.Own == 0)
{
    Console.WriteLine(
        $"{side} x {side} cells after {steps} steps: residual {residual:E3}, hottest {whole.Max():F2}, SHA-256 {Convert.ToHexStringLower(SHA256.HashData(whole.ToBytes()))[..16]}"
    );
    Console.WriteLine(
        $"Ranks: {ranks.Count}. Per step, the slowest computes for {compute:F1} µs, and exchanges or waits for {exchange:F1} µs."
    );

    using var plot = new ScottPlot.Plot();
    var map = plot.Add.Heatmap(whole.ToRectangular());
    map.Colormap = new ScottPlot.Colormaps.Inferno();
    plot.Add.ColorBar(map).Label = "Degrees";
    plot.Axes.Margins(0, 0);
    Console.WriteLine($"Map: {Path.GetFullPath(plot.SavePng("heat.png", 580, 480).Path)}");
}

return 0;
