using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>A square matrix with its rows exchanged, as a lower triangle with ones on its diagonal times an upper one. Halving makes most of the work matrix products.</summary>
internal sealed partial class LuFactors<T>
    where T : INumberBase<T>
{
    private const int NarrowestSplit = 16;

    private readonly NdArray<T> factors;
    private readonly int[] rowOrder;
    private readonly int size;
    private bool isOddOrder;

    public LuFactors(NdArray<T> matrix)
    {
        size = matrix.Shape[0];
        (factors, rowOrder) = (matrix.Copy(), [.. Enumerable.Range(0, size)]);
        Factor(0, size);
    }

    public T[] Pivots() => factors.Diagonal().ToArray();

    /// <summary>The determinant times two to a power. The exponents add up apart, so that it overflows only if the result does.</summary>
    public T Determinant(long exponent)
    {
        const int BeyondAnyRange = 100_000;
        T product = isOddOrder ? -T.One : T.One;
        foreach (T pivot in Pivots())
        {
            product *= pivot;
            int excess = PowersOfTwo.ExponentOf(Magnitudes.Of(product));
            product = PowersOfTwo.Scale(product, -excess);
            exponent += excess;
        }

        product = PowersOfTwo.Scale(product, (int)Math.Clamp(exponent, -BeyondAnyRange, BeyondAnyRange));
        return T.IsZero(product) ? T.Zero : product;
    }

    /// <summary>Solves for each column of a matrix.</summary>
    public NdArray<T> Solve(NdArray<T> right)
    {
        NdArray<T> solution = right.Take(rowOrder);
        Triangles.Substitute(factors, solution, isUpper: false);
        Triangles.Substitute(factors, solution, isUpper: true);
        return solution;
    }

    private void Factor(int start, int end)
    {
        if (end - start <= NarrowestSplit)
        {
            for (int column = start; column < end; column++)
            {
                Eliminate(column, end);
            }

            return;
        }

        int middle = (start + end) / 2;
        Factor(start, middle);
        Triangles.Substitute(factors[start..middle, start..middle], factors[start..middle, middle..end], isUpper: false);
        Triangles.SubtractProduct(factors[middle.., middle..end], factors[middle.., start..middle], factors[start..middle, middle..end]);
        Factor(middle, end);
    }

    /// <summary>Brings the column's largest element onto the diagonal, and clears what is below it in the columns up to an end.</summary>
    [Specialize]
    private void Eliminate(int column, int end)
    {
        (int best, double largest) = (column, 0);
        for (int row = column; row < size; row++)
        {
            double magnitude = Magnitudes.Of(factors[row, column]);
            (best, largest) = magnitude > largest || double.IsNaN(magnitude) ? (row, magnitude) : (best, largest);
        }

        for (int index = 0; index < size; index++)
        {
            (factors[column, index], factors[best, index]) = (factors[best, index], factors[column, index]);
        }

        (rowOrder[column], rowOrder[best], isOddOrder) = (rowOrder[best], rowOrder[column], isOddOrder ^ (best != column));
        if (largest == 0)
        {
            return;
        }

        for (int row = column + 1; row < size; row++)
        {
            T multiple = factors[row, column] /= factors[column, column];
            for (int index = column + 1; index < end; index++)
            {
                factors[row, index] -= multiple * factors[column, index];
            }
        }
    }
}
