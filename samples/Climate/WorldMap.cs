using Rankwise;
using ScottPlot;
using SkiaSharp;

namespace Climate;

/// <summary>Draws a field whose columns go once around the globe from 20°E, as those of COADS do.</summary>
internal static class WorldMap
{
    private const double WesternEdge = 20;

    public static void Save(ArrayFloat.D2 celsius, ArrayFloat.D1 latitude, string title, string path)
    {
        if (SKFontManager.Default.FontFamilyCount == 0)
        {
            Console.Error.WriteLine("No fonts are installed, so the map has no labels.");
        }

        // An image starts with its top row.
        ArrayFloat.D2 northFirst = latitude[0] < latitude[^1] ? celsius.Flip(0) : celsius;
        double[,] cells = ArrayDouble.D2.Wrap(northFirst.Cast<double>()).ToRectangular();

        double halfCell = (latitude.Max() - latitude.Min()) / Math.Max(latitude.Count - 1, 1) / 2;
        var extent = new CoordinateRect(WesternEdge, WesternEdge + 360, latitude.Min() - halfCell, latitude.Max() + halfCell);

        using var plot = new Plot();
        var heatmap = plot.Add.Heatmap(cells);
        heatmap.Position = extent;
        heatmap.Colormap = new ScottPlot.Colormaps.Turbo();
        plot.Add.ColorBar(heatmap).Label = "°C";
        plot.DataBackground.Color = Colors.LightGray;
        plot.Title(title);
        plot.XLabel("Longitude (grey: land, or no observations)");
        plot.YLabel("Latitude");
        plot.Axes.Bottom.SetTicks([60, 120, 180, 240, 300, 360], ["60°E", "120°E", "180°", "120°W", "60°W", "0°"]);
        plot.Axes.Left.SetTicks([-60, -30, 0, 30, 60], ["60°S", "30°S", "0°", "30°N", "60°N"]);
        plot.Axes.SetLimits(extent);
        plot.HideGrid();
        plot.SavePng(path, 1100, 580);
    }
}
