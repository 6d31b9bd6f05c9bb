using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>Estimates how much a matrix magnifies errors, once its rows and columns are scaled to one size so that their units do not matter.</summary>
internal sealed class Conditioning<T>
    where T : INumberBase<T>
{
    private const int Probes = 4;

    private readonly NdArray<T> rowSizes;
    private readonly NdArray<T> columnSizes;
    private readonly double typicalRow;

    public Conditioning(NdArray<T> matrix)
    {
        NdArray<double> sizes = matrix.Map(Magnitudes.Of);
        NdArray<double> rows = sizes.Max(1).Unsqueeze(1);
        sizes /= rows;
        NdArray<double> columns = sizes.Max(0);
        sizes /= columns;
        (rowSizes, columnSizes, typicalRow) = (
            rows.Map(T.CreateTruncating),
            columns.Unsqueeze(1).Map(T.CreateTruncating),
            sizes.Norm() / Math.Sqrt(matrix.Shape[0])
        );
    }

    /// <summary>The inverse stretches random vectors by about its own norm. They are the same in every run.</summary>
    public double Estimate(Func<NdArray<T>, NdArray<T>> solve)
    {
        NdArray<T> probes = ArrayDouble.RandomNormal([rowSizes.Shape[0], Probes], new Random(1)).Map(T.CreateTruncating);
        return (solve(probes * rowSizes) * columnSizes).Norm() / Math.Sqrt(Probes) * typicalRow;
    }
}
