using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>A sum of <see cref="Half"/> values would stop counting at 2,048, so sparse arrays add them up as doubles.</summary>
/// <typeparam name="T"><see cref="Half"/>, as generic code knows it.</typeparam>
internal static class SparseHalves<T>
    where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
{
    public static double[] Widen(ReadOnlySpan<T> values) => Array.ConvertAll(values.ToArray(), value => (double)(Half)(object)value);

    public static CsrMatrix<double> Widen(CsrMatrix<T> matrix) => new(matrix.Shape, matrix.Starts, matrix.Columns, Widen(matrix.Values));

    public static T[] Round(ReadOnlySpan<double> sums) => Array.ConvertAll(sums.ToArray(), Round);

    public static CooMatrix<T> Round(CooMatrix<double> sums) =>
        new(sums.Shape, sums.RowIndices.ToArray(), sums.Columns, Round(sums.Values), sums.StoredCount);

    /// <summary>It leaves out what rounds to zero.</summary>
    public static CsrMatrix<T> Round(CsrMatrix<double> sums)
    {
        var result = new RowBuilder<T>(sums.Shape);
        for (int row = 0, entry = 0; row < sums.Shape[0]; row++)
        {
            for (; entry < sums.Starts[row + 1]; entry++)
            {
                result.Add(sums.Columns[entry], Round(sums.Entries[entry]));
            }

            result.EndRow();
        }

        return result.Finish();
    }

    private static T Round(double sum) => (T)(object)(Half)sum;
}
