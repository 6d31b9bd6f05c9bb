using System.Numerics;
using static System.FormattableString;

namespace Rankwise.Algebra;

/// <summary>A square matrix with its rows exchanged, as a lower triangle with ones on its diagonal times an upper one. Halving makes most of the work matrix products.</summary>
internal sealed class LuFactors<T>
    where T : INumberBase<T>
{
    private const int NarrowestSplit = 16;

    private readonly NdArray<T> factors;
    private readonly int[] rowOrder;
    private readonly int size;
    private readonly string operation;
    private bool isOddOrder;

    public LuFactors(NdArray<T> matrix, string operation)
    {
        size = Require.Square(matrix, operation);
        (factors, rowOrder, this.operation) = (matrix.Copy(), [.. Enumerable.Range(0, size)], operation);
        Factor(0, size);
    }

    // The distance from 1 to the next number.
    private static double Precision => typeof(T) == typeof(float) || typeof(T) == typeof(Complex32) ? Math.ScaleB(1, -23) : Math.ScaleB(1, typeof(T) == typeof(Half) ? -10 : -52);

    public T Determinant()
    {
        // Large and small pivots take turns, so that the product overflows only if the result does.
        T[] pivots = [.. factors.Diagonal().ToArray().OrderBy(Magnitudes.Of)];
        T product = isOddOrder ? -T.One : T.One;
        for (int low = 0, high = size - 1; low <= high;)
        {
            product *= pivots[Magnitudes.Of(product) >= 1 ? low++ : high--];
        }

        return T.IsZero(product) ? T.Zero : product;
    }

    /// <summary>Solves for a vector, or for each column of a matrix.</summary>
    public NdArray<T> Solve(NdArray<T> right)
    {
        ArgumentNullException.ThrowIfNull(right);
        if (right.Rank is not (1 or 2) || right.Shape[0] != size)
        {
            throw new ShapeException(Invariant($"{operation}: a matrix of shape {factors.Shape} needs a vector or a matrix of {size} rows on the right, not shape {right.Shape}."));
        }

        RequireRegular();
        NdArray<T> solution = right.Take(rowOrder);
        NdArray<T> columns = solution.Rank == 1 ? solution.Unsqueeze(1) : solution;
        Substitute(factors, columns, isUpper: false);
        Substitute(factors, columns, isUpper: true);
        return solution;
    }

    /// <summary>Overwrites the right side with the solution for a triangle.</summary>
    private static void Substitute(NdArray<T> triangle, NdArray<T> right, bool isUpper)
    {
        int count = triangle.Shape[0];
        if (count == 1 && isUpper)
        {
            right /= triangle[0, 0];
        }
        else if (count > 1)
        {
            (Range first, Range second) = isUpper ? ((count / 2).., ..(count / 2)) : (..(count / 2), (count / 2)..);
            Substitute(triangle[first, first], right[first], isUpper);
            SubtractProduct(right[second], triangle[second, first], right[first]);
            Substitute(triangle[second, second], right[second], isUpper);
        }
    }

    private static void SubtractProduct(NdArray<T> target, NdArray<T> left, NdArray<T> right) => target -= left.MatMul(right);

    /// <summary>
    /// A pivot is what is left when products are subtracted from an element. If it is no larger than their rounding errors,
    /// it may as well be zero. Unlike a comparison with the whole matrix, this does not depend on the units of rows and columns.
    /// </summary>
    private void RequireRegular()
    {
        ReadOnlySpan<T> all = factors.AsSpan();
        for (int pivot = 0; pivot < size; pivot++)
        {
            double noise = 0;
            for (int inner = 0; inner < pivot; inner++)
            {
                noise += Precision * Magnitudes.Of(all[(pivot * size) + inner]) * Magnitudes.Of(all[(inner * size) + pivot]);
            }

            if (Magnitudes.Of(all[(pivot * size) + pivot]) <= noise && double.IsFinite(noise))
            {
                throw new SingularMatrixException(Invariant($"{operation}: the matrix of shape {factors.Shape} is singular: within rounding, column {pivot} is zero or a combination of those before it."));
            }
        }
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
        Substitute(factors[start..middle, start..middle], factors[start..middle, middle..end], isUpper: false);
        SubtractProduct(factors[middle.., middle..end], factors[middle.., start..middle], factors[start..middle, middle..end]);
        Factor(middle, end);
    }

    /// <summary>Brings the column's largest element onto the diagonal, and clears what is below it in the columns up to an end.</summary>
    private void Eliminate(int column, int end)
    {
        Span<T> all = factors.AsSpan();
        (int best, double largest) = (column, 0);
        for (int row = column; row < size; row++)
        {
            double magnitude = Magnitudes.Of(all[(row * size) + column]);
            (best, largest) = magnitude > largest || double.IsNaN(magnitude) ? (row, magnitude) : (best, largest);
        }

        Span<T> top = all.Slice(column * size, size), other = all.Slice(best * size, size);
        for (int index = 0; best != column && index < size; index++)
        {
            (top[index], other[index]) = (other[index], top[index]);
        }

        (rowOrder[column], rowOrder[best], isOddOrder) = (rowOrder[best], rowOrder[column], isOddOrder ^ (best != column));
        for (int row = column + 1; row < size && largest != 0; row++)
        {
            Span<T> below = all.Slice(row * size, end);
            T multiple = below[column] /= top[column];
            for (int index = column + 1; index < below.Length; index++)
            {
                below[index] -= multiple * top[index];
            }
        }
    }
}
