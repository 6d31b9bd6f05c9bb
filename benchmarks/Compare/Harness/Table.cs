namespace Rankwise.Benchmarks;

/// <summary>Prints Markdown tables a row at a time, so that a long run shows its progress.</summary>
internal static class Table
{
    private static readonly List<string> Lines = [];

    /// <summary>All that has been printed.</summary>
    public static IReadOnlyList<string> Printed => Lines;

    public static void Start(string title, params IEnumerable<string> columns)
    {
        Print($"\n## {title}\n");
        Row(
            columns.Select(column =>
                column.Contains('<', StringComparison.Ordinal) || column.Contains('[', StringComparison.Ordinal) ? $"`{column}`" : column
            )
        );
        Print("|---|" + string.Concat(columns.Skip(1).Select(_ => "--:|")));
    }

    public static void Row(params IEnumerable<string> cells) => Print($"| {string.Join(" | ", cells)} |");

    public static void Print(string line)
    {
        Lines.Add(line);
        Console.WriteLine(line);
    }

    public static string Number(double value) =>
        double.IsNaN(value)
            ? ""
            : value.ToString(
                value < 0.1 ? "F3"
                    : value < 10 ? "F2"
                    : value < 100 ? "F1"
                    : "F0",
                null
            );

    public static string Size(int elements) =>
        elements % (1 << 20) == 0 ? $"{elements >> 20}M"
        : elements > 4096 && elements % 1024 == 0 && elements % 1000 != 0 ? $"{elements >> 10}K"
        : $"{elements:N0}";

    public static double GeometricMean(IEnumerable<double> ratios) =>
        Math.Exp(ratios.Where(double.IsFinite).Select(ratio => Math.Log(ratio)).DefaultIfEmpty(double.NaN).Average());
}
