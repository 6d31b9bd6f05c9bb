namespace Rankwise.Algebra;

/// <summary>
/// Pairs each row of a square matrix with a column, so that the weights where they cross have the greatest sum (the Hungarian
/// method). What we want is its proof: a shift for each row and column that takes those weights to zero, and no other above it.
/// </summary>
internal sealed class HeaviestMatching
{
    private const int None = -1;

    private readonly NdArray<double> weights;
    private readonly int size;
    private readonly int[] rowOf;

    // The state of one search, for each column.
    private readonly double[] distances;
    private readonly int[] columnBefore;
    private readonly bool[] isSettled;

    private HeaviestMatching(NdArray<double> weights)
    {
        (this.weights, size) = (weights, weights.Shape[0]);
        (distances, columnBefore, isSettled) = (new double[size], new int[size], new bool[size]);
        rowOf = [.. Enumerable.Repeat(None, size)];
        NdArray<double> rowShifts = -weights.Max(1);
        RowShifts = rowShifts.ToArray();
        ColumnShifts = (-(weights + rowShifts.Unsqueeze(1)).Max(0)).ToArray();
    }

    public double[] RowShifts { get; }

    public double[] ColumnShifts { get; }

    /// <summary>The matching for row-major weights, or null if each one has a weight that is not finite.</summary>
    public static HeaviestMatching? Find(NdArray<double> weights)
    {
        var matching = new HeaviestMatching(weights);
        bool canStart = matching.RowShifts.Concat(matching.ColumnShifts).All(double.IsFinite);
        return canStart && Enumerable.Range(0, matching.size).All(matching.TryAdd) ? matching : null;
    }

    /// <summary>Finds the cheapest chain of rows that each give up their column for another, ending in a free one.</summary>
    private bool TryAdd(int newRow)
    {
        Array.Fill(distances, double.PositiveInfinity);
        Array.Clear(isSettled);
        int column = SettleNearest(newRow, None);
        while (column != None && rowOf[column] != None)
        {
            column = SettleNearest(rowOf[column], column);
        }

        if (column == None)
        {
            return false;
        }

        Shift(newRow, distances[column]);
        for (; column != None; column = columnBefore[column])
        {
            rowOf[column] = columnBefore[column] == None ? newRow : rowOf[columnBefore[column]];
        }

        return true;
    }

    /// <summary>One step of Dijkstra's search, from a row that was reached through its own column.</summary>
    private int SettleNearest(int row, int ownColumn)
    {
        ReadOnlySpan<double> line = weights.AsSpan().Slice(row * size, size);
        double reached = (ownColumn == None ? 0 : distances[ownColumn]) - RowShifts[row];
        (int nearest, double least) = (None, double.MaxValue);
        for (int column = 0; column < line.Length; column++)
        {
            if (isSettled[column])
            {
                continue;
            }

            double distance = reached - line[column] - ColumnShifts[column];
            if (distance < distances[column])
            {
                (distances[column], columnBefore[column]) = (distance, ownColumn);
            }

            // Among equals, a free column ends the search.
            if (distances[column] < least || (distances[column] == least && rowOf[column] == None))
            {
                (nearest, least) = (column, distances[column]);
            }
        }

        if (nearest != None)
        {
            isSettled[nearest] = true;
        }

        return nearest;
    }

    /// <summary>Takes every weight on the chain to zero.</summary>
    private void Shift(int newRow, double chainLength)
    {
        RowShifts[newRow] += chainLength;
        for (int column = 0; column < size; column++)
        {
            if (isSettled[column] && rowOf[column] != None)
            {
                RowShifts[rowOf[column]] += chainLength - distances[column];
                ColumnShifts[column] -= chainLength - distances[column];
            }
        }
    }
}
