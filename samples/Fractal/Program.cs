using System.Diagnostics;
using Rankwise;
using ScottPlot;

const int Width = 1200;
const int Height = 800;
const int Limit = 1000;

// A row of real parts and a column of imaginary ones broadcast to the whole picture.
ArrayDouble.D1 x = ArrayDouble.Linspace(-0.7530, -0.7380, Width);
ArrayDouble.D1 y = ArrayDouble.Linspace(0.1180, 0.1080, Height);
(var byKernel, var byLoop) = (new ArrayDouble.D2(Height, Width), new double[Height, Width]);

double loop = Milliseconds(() =>
{
    for (int row = 0; row < Height; row++)
    {
        for (int column = 0; column < Width; column++)
        {
            byLoop[row, column] = Mandelbrot.Escape(x[column], y[row], Limit);
        }
    }
});
Console.WriteLine($"Plain C# loop: {loop, 6:F0} ms");

foreach (int threads in new SortedSet<int> { 1, KernelOptions.MaxThreads })
{
    KernelOptions.MaxThreads = threads;
    double kernel = Milliseconds(() => Mandelbrot.Escape(x, y.Unsqueeze(1), Limit, into: byKernel));
    Console.WriteLine(
        $"Kernel:        {kernel, 6:F0} ms, {loop / kernel:F1} times as fast ({KernelOptions.VectorBits}-bit vectors, threads: {threads})"
    );
}

Console.WriteLine($"The pictures agree: {byKernel.AllClose(ArrayDouble.D2.From(byLoop), equalNaN: true)}");

using var plot = new Plot();
var picture = plot.Add.Heatmap(byKernel.Log().ToRectangular());
picture.Colormap = new ScottPlot.Colormaps.Turbo();
plot.DataBackground.Color = Colors.Black;
plot.Axes.Margins(0, 0);
plot.Layout.Frameless();
plot.HideGrid();
plot.SavePng("fractal.png", Width, Height);
Console.WriteLine("Wrote fractal.png");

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
