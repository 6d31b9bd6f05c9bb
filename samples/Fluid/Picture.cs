using Rankwise;
using ScottPlot;

namespace Fluid;

/// <summary>Draws the flow, and its centre line beside the published one.</summary>
internal static class Picture
{
    // The positive levels are the weak eddies in the lower corners, which turn the other way.
    private static readonly double[] StreamLevels = [-0.1, -0.09, -0.07, -0.05, -0.03, -0.01, -1e-3, -1e-4, 1e-7, 1e-6, 8e-6];

    public static void Save(Cavity cavity, string path)
    {
        var figure = new Multiplot { Layout = new ScottPlot.MultiplotLayouts.Columns() };
        figure.AddPlots(2);
        double[] positions = ArrayDouble.Linspace(0, 1, Cavity.Cells + 1).ToArray();
        DrawFlow(figure.Subplots.GetPlot(0), cavity, positions);
        DrawCentreLine(figure.Subplots.GetPlot(1), cavity, positions);
        figure.SavePng(path, 1100, 520);
    }

    private static void DrawFlow(Plot plot, Cavity cavity, double[] positions)
    {
        var speed = plot.Add.Heatmap(cavity.Speed().Flip(0).ToRectangular());
        (speed.Extent, speed.Smooth) = (new CoordinateRect(0, 1, 0, 1), true);
        plot.Add.ColorBar(speed);

        var points = new Coordinates3d[positions.Length, positions.Length];
        for (int row = 0; row < positions.Length; row++)
        {
            for (int column = 0; column < positions.Length; column++)
            {
                points[row, column] = new(positions[column], positions[row], cavity.Stream[row, column]);
            }
        }

        var lines = plot.Add.ContourLines(points);
        (lines.ContourLineLevels, lines.LineColor, lines.LabelStyle.IsVisible) = (StreamLevels, Colors.White, false);
        lines.Update(points);
        plot.Axes.SetLimits(0, 1, 0, 1);
        plot.Title($"Speed and streamlines, Re = {Cavity.Reynolds}");
    }

    private static void DrawCentreLine(Plot plot, Cavity cavity, double[] positions)
    {
        plot.Add.ScatterLine(cavity.CentreLine().ToArray(), positions).LegendText = "Computed";
        var published = plot.Add.ScatterPoints(Published.Velocities.ToArray(), Array.ConvertAll(Published.Rows, row => positions[row]));
        (published.LegendText, published.MarkerSize) = ("Ghia, Ghia and Shin (1982)", 8);
        plot.XLabel("Horizontal velocity");
        plot.YLabel("y");
        plot.Title("Along x = 0.5");
    }
}
