using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>
/// A power of two for each row and column of a square matrix, which take its units out of it. Afterwards no element is much
/// above 1, and the rows can be so ordered that the diagonal is about 1. Dividing by greatest elements alone would not do that:
/// one column in large units would set the size of every row that has an element there.
/// </summary>
internal sealed class Equilibration
{
    private const double GreatestEvenRatio = 16;

    private readonly int[] rowExponents;
    private readonly int[] columnExponents;

    private Equilibration(HeaviestMatching matching) =>
        (rowExponents, columnExponents) = (Rounded(matching.RowShifts), Rounded(matching.ColumnShifts));

    /// <summary>By which power of two the determinant grows.</summary>
    public long TotalExponent => rowExponents.Concat(columnExponents).Sum(exponent => (long)exponent);

    /// <summary>
    /// The scaling for elements of these sizes, or null if one is not finite or the zeros alone make the matrix singular.
    /// </summary>
    public static Equilibration? Find(NdArray<double> sizes) =>
        HeaviestMatching.Find(sizes.Log() / Math.Log(2)) is { } matching ? new(matching) : null;

    /// <summary>Whether all rows and columns have about one size, which is far from the ends of a type's range.</summary>
    public static bool LooksEven<T>(NdArray<double> sizes)
    {
        if (sizes.Count == 0)
        {
            return true;
        }

        NdArray<double> rows = sizes.Max(1);
        (double least, double greatest) = (Math.Min(rows.Min(), sizes.Max(0).Min()), rows.Max());
        return greatest <= GreatestEvenRatio * least && Math.Abs(PowersOfTwo.ExponentOf(greatest)) < Precision.GreatestExponent<T>() / 4;
    }

    /// <summary>A scaled copy of the matrix.</summary>
    public NdArray<T> Apply<T>(NdArray<T> matrix)
        where T : INumberBase<T> => Scale(matrix.Copy(), rowExponents, columnExponents);

    /// <summary>Solves the original system for each column of a matrix, given the factors of the scaled one.</summary>
    public NdArray<T> Solve<T>(LuFactors<T> factors, NdArray<T> right)
        where T : INumberBase<T>
    {
        int[] centring = [.. Enumerable.Range(0, right.Shape[1]).Select(column => CentringExponent(right.Slice(1, column)))];
        NdArray<T> solution = factors.Solve(Scale(right.Copy(), rowExponents, centring));
        return Scale(solution, columnExponents, Array.ConvertAll(centring, exponent => -exponent));
    }

    private static int[] Rounded(double[] shifts) => Array.ConvertAll(shifts, shift => (int)Math.Round(shift));

    /// <summary>Scales a row-major matrix in place, and returns it.</summary>
    private static NdArray<T> Scale<T>(NdArray<T> matrix, int[] ofRows, int[] ofColumns)
        where T : INumberBase<T>
    {
        for (int row = 0; row < ofRows.Length; row++)
        {
            Span<T> line = matrix.AsSpan().Slice(row * ofColumns.Length, ofColumns.Length);
            for (int column = 0; column < line.Length; column++)
            {
                line[column] = PowersOfTwo.Scale(line[column], ofRows[row] + ofColumns[column]);
            }
        }

        return matrix;
    }

    /// <summary>The exponent that keeps a right side in the middle of its type's range when the rows are scaled.</summary>
    private int CentringExponent<T>(NdArray<T> right)
        where T : INumberBase<T>
    {
        (int lowest, int highest, int row) = (int.MaxValue, int.MinValue, 0);
        foreach (T element in right)
        {
            int exponent = rowExponents[row++] + PowersOfTwo.ExponentOf(Magnitudes.Saturated(element));
            (lowest, highest) = T.IsZero(element) ? (lowest, highest) : (Math.Min(lowest, exponent), Math.Max(highest, exponent));
        }

        if (lowest > highest)
        {
            return 0;
        }

        // Where not all fits, the large elements count more. They are never raised so far that the solution has no room to grow.
        int room = Precision.GreatestExponent<T>() - highest;
        int growth = -Math.ILogB(Precision.Of<T>());
        return Math.Min(-(lowest + highest) / 2, Math.Clamp(0, room - growth, room));
    }
}
