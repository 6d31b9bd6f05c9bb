using System.Diagnostics;
using Rankwise;
using ScottPlot;

const int Width = 1200;
const int Height = 800;
const int Limit = 1000;

// A row of real parts and a column of imaginary ones broadcast to the whole picture.
ArrayDouble.D1 x = ArrayDouble.Linspace(-0.7530, -0.7380, Width);
ArrayDouble.D1 y = ArrayDouble.Linspace(0.1180, 0.1080, Height);
(var byKernel, var byLoop, var bySpecialized) = (new ArrayDouble.D2(Height, Width), new double[Height, Width], new double[Height, Width]);

// A method group names the method as written, as if it had no attribute.
Action<ArrayDouble.D1, ArrayDouble.D1, int, double[,]> plain = Mandelbrot.Draw;
double loop = Milliseconds(() => plain(x, y, Limit, byLoop));
Console.WriteLine($"Plain C# loop:    {loop, 6:F0} ms");

foreach (int threads in new SortedSet<int> { 1, KernelOptions.MaxThreads })
{
    KernelOptions.MaxThreads = threads;
    Report("Specialized loop:", Milliseconds(() => Mandelbrot.Draw(x, y, Limit, bySpecialized)));
    Report("Kernel:", Milliseconds(() => Mandelbrot.Escape(x, y.Unsqueeze(1), Limit, into: byKernel)));
}

bool agree = new[] { byLoop, bySpecialized }.All(other => byKernel.AllClose(ArrayDouble.D2.From(other), equalNaN: true));
Console.WriteLine($"The pictures agree: {agree}");

using var plot = new Plot();
var picture = plot.Add.Heatmap(byKernel.Log().ToRectangular());
picture.Colormap = new ScottPlot.Colormaps.Turbo();
plot.DataBackground.Color = Colors.Black;
plot.Axes.Margins(0, 0);
plot.Layout.Frameless();
plot.HideGrid();
plot.SavePng("fractal.png", Width, Height);
Console.WriteLine("Wrote fractal.png");

void Report(string way, double time) =>
    Console.WriteLine(
        $"{way, -17} {time, 6:F0} ms, {loop / time:F1} times as fast ({KernelOptions.VectorBits}-bit vectors, threads: {KernelOptions.MaxThreads})"
    );

// The better of two runs, since the first one also compiles.
static double Milliseconds(Action work) =>
    Enumerable
        .Range(0, 2)
        .Min(_ =>
        {
            long start = Stopwatch.GetTimestamp();
            work();
            return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        });
