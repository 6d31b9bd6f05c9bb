using System.Globalization;

namespace Rankwise.IO.Tests;

public class CsvDialectTests
{
    /// <summary>The readings that the manual says are taken without asking are left out.</summary>
    [Fact]
    public void A_random_table_in_a_random_dialect_is_read_rightly_or_refused()
    {
        const int Cases = 4000;
        int refused = 0;
        Property.Holds(Cases, random =>
        {
            bool Sometimes() => random.Next(3) == 0;
            (string separator, int rows, int columns) = (
                random.GetItems([",", ", ", ";", "\t", "|", "   "], 1)[0],
                random.Next(1, 7),
                random.Next(2, 5)
            );
            (bool hasHeader, bool hasLabels, bool quotes, bool hasGaps, bool trails) = (
                !Sometimes(),
                Sometimes(),
                Sometimes(),
                Sometimes(),
                Sometimes()
            );
            bool commas = (separator[0] != ',' || quotes) && Sometimes();
            double[][] values =
            [
                .. Enumerable
                    .Range(0, rows)
                    .Select(_ =>
                        Enumerable
                            .Range(0, columns)
                            .Select(column =>
                                hasGaps && column < columns - 1 && Sometimes()
                                    ? double.NaN
                                    : Math.Round((random.NextDouble() - 0.3) * Math.Pow(10, random.Next(5)), random.Next(5)) + 0.0
                            )
                            .ToArray()
                    ),
            ];

            string Cell(double value) =>
                double.IsNaN(value)
                    ? (separator[0] == ' ' || Sometimes() ? "NA" : "")
                    : value.ToString("0.####", CultureInfo.InvariantCulture).Replace('.', commas ? ',' : '.');
            string Label() => random.GetItems(["Oslo", "2024-01-02", "A7", "12", separator[0] == ' ' && !quotes ? "x" : "Plot 3"], 1)[0];
            string Line(string label, IEnumerable<string> cells) =>
                string.Join(separator, (hasLabels ? cells.Prepend(label) : cells).Select(cell => quotes ? $"\"{cell}\"" : cell))
                + (trails ? separator : "");
            string[] names = [.. Enumerable.Range(0, columns).Select(column => $"value{column}")];
            string[] titles =
                hasHeader && Sometimes() ? [random.GetItems(["Results", "Survey of 2024", "Rain, by day", "# from the logger"], 1)[0]] : [];
            string text = string.Join(
                "\n",
                [
                    .. titles,
                    .. hasHeader ? [Line("site", names)] : Array.Empty<string>(),
                    .. values.Select(row => Line(Label(), row.Select(Cell)) + (random.Next(8) == 0 ? "\n" : "")),
                ]
            );
            CsvOptions options =
                !hasLabels ? new()
                : hasHeader && Sometimes() ? new() { Columns = names }
                : new() { ColumnIndices = [.. Enumerable.Range(1, columns)] };

            try
            {
                double[][] loaded = Csv.Load<double>(Text(text), options).Values.ToJagged();
                Assert.True(
                    loaded.Length == rows && loaded.Zip(values).All(pair => pair.First.SequenceEqual(pair.Second)),
                    $"{text}\n{NdArray.From(loaded)}"
                );
            }
            catch (InvalidDataException)
            {
                refused++;
            }
        });
        Assert.InRange(refused, 0, Cases / 25);
    }
}
