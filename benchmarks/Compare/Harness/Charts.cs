using System.Globalization;
using ScottPlot;

namespace Rankwise.Benchmarks;

/// <summary>Draws the manual's charts from a report's tables, so that the two cannot disagree.</summary>
internal sealed class Charts(string reportPath)
{
    /// <summary>The first argument of a process that only draws.</summary>
    public const string DrawOnly = "--draw";

    private static readonly double[] Ticks = [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100];
    private static readonly Look Ours = new("#0072B2", MarkerShape.FilledCircle);
    private static readonly Look OursToo = new("#56B4E9", MarkerShape.FilledSquare);
    private static readonly Look[] Peers =
    [
        new("#D55E00", MarkerShape.OpenTriangleUp),
        new("#555555", MarkerShape.OpenDiamond),
        new("#009E73", MarkerShape.Eks),
    ];

    private readonly string[] sections = File.ReadAllText(reportPath).ReplaceLineEndings("\n").Split("\n## ");

    public void Draw()
    {
        Draw(
            "programs",
            "Whole programs: time ÷ C's",
            Rows("Whole programs"),
            row => row["Program"],
            "C",
            [
                new("Loops", "Rankwise, index loops", Ours),
                new("Whole arrays", "Rankwise, array expressions", OursToo),
                new("NumPy", "NumPy", Peers[0]),
                new("Numba", "Numba", Peers[1]),
            ]
        );
        Draw(
            "kernels",
            "Kernels on 4,096 elements: time ÷ C's",
            Rows("Kernels: nanoseconds").Where(row => row["Elements"] == "4,096"),
            row => row["Kernel"],
            Contestant.C,
            [Rankwise, .. ((string[])[Contestant.Primitives, Contestant.NumSharp, Contestant.Scalar]).Zip(Peers, Series.Named)]
        );
        Draw("everyday", "Everyday calls: time ÷ NumPy's", Rows("Everyday calls"), row => row["Call"], "NumPy", [Rankwise]);
        Draw(
            "factorizations",
            "Factorizations of 1024 x 1024: time ÷ NumPy's",
            Rows("Factorizations").Where(row => row["Shape"] == "1024 x 1024"),
            row => row["Work"],
            "NumPy",
            [Rankwise]
        );
    }

    private static Series Rankwise => Series.Named(Contestant.Rankwise, Ours);

    private static double Number(string cell) =>
        double.TryParse(cell, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;

    private IEnumerable<Dictionary<string, string>> Rows(string title)
    {
        string section = sections.FirstOrDefault(section => section.StartsWith(title, StringComparison.Ordinal)) ?? "";
        string[][] lines =
        [
            .. section.Split('\n').Where(line => line.StartsWith("| ", StringComparison.Ordinal)).Select(line => line[2..^2].Split(" | ")),
        ];
        return lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary());
    }

    /// <summary>One column of dots for each row, on a logarithmic scale, from the first series' best row to its worst.</summary>
    private void Draw(
        string name,
        string title,
        IEnumerable<Dictionary<string, string>> table,
        Func<Dictionary<string, string>, string> label,
        string yardstick,
        Series[] all
    )
    {
        double Height(Dictionary<string, string> row, Series series) => Math.Log10(Number(row[series.Column]) / Number(row[yardstick]));

        Dictionary<string, string>[] rows =
        [
            .. table.Where(row => double.IsFinite(Height(row, all[0]))).OrderBy(row => Height(row, all[0])),
        ];
        if (rows.Length == 0)
        {
            return;
        }

        using var plot = new Plot();
        bool isCrowded = rows.Length > 30;
        double[] places = [.. Enumerable.Range(0, rows.Length).Select(place => (double)place)];
        plot.Add.HorizontalLine(0, width: 1, color: Colors.Black).LegendText = yardstick;
        foreach (Series series in all)
        {
            var dots = plot.Add.ScatterPoints(places, [.. rows.Select(row => Height(row, series))], Color.FromHex(series.Look.Colour));
            (dots.MarkerShape, dots.MarkerSize, dots.MarkerLineWidth, dots.LegendText) = (
                series.Look.Shape,
                isCrowded ? 6 : 9,
                1.5f,
                series.Label
            );
        }

        plot.Axes.Bottom.SetTicks(places, [.. rows.Select(label)]);
        (LabelStyle names, plot.Axes.Bottom.MinimumSize) = (plot.Axes.Bottom.TickLabelStyle, 125);
        (names.Rotation, names.Alignment, names.FontSize) = (isCrowded ? -90 : -35, Alignment.MiddleRight, isCrowded ? 10 : 12);
        plot.Axes.Left.SetTicks([.. Ticks.Select(Math.Log10)], [.. Ticks.Select(tick => tick.ToString(CultureInfo.InvariantCulture))]);
        plot.Title($"{title}, on one thread");
        plot.YLabel("Lower is faster");
        plot.ShowLegend(Edge.Right);
        string folder = Directory.CreateDirectory(Path.Combine(Path.GetDirectoryName(Path.GetFullPath(reportPath))!, "images")).FullName;
        plot.SavePng(Path.Combine(folder, $"{name}.png"), isCrowded ? 1200 : 960, 420);
    }

    private sealed record Look(string Colour, MarkerShape Shape);

    private sealed record Series(string Column, string Label, Look Look)
    {
        public static Series Named(string column, Look look) => new(column, column, look);
    }
}
