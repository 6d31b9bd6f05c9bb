using System.Numerics;
using static System.FormattableString;

namespace Rankwise.Algebra;

/// <summary>A square matrix with its rows exchanged, as a lower triangle with ones on its diagonal times an upper one. Halving makes most of the work matrix products.</summary>
internal sealed class LuFactors<T>
    where T : INumberBase<T>
{
    private const int NarrowestSplit = 16;

    private readonly NdArray<T> matrix;
    private readonly NdArray<T> factors;
    private readonly int[] rowOrder;
    private readonly int size;
    private readonly string operation;
    private bool isOddOrder;

    public LuFactors(NdArray<T> matrix, string operation)
    {
        size = Require.Square(matrix, operation);
        (this.matrix, factors, rowOrder, this.operation) = (matrix, matrix.Copy(), [.. Enumerable.Range(0, size)], operation);
        Factor(0, size);
    }

    public T Determinant()
    {
        // Large and small pivots take turns, so that the product overflows only if the result does.
        T[] pivots = [.. factors.Diagonal().ToArray().OrderBy(Magnitudes.Of)];
        T product = isOddOrder ? -T.One : T.One;
        for (int low = 0, high = size - 1; low <= high; )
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
            throw new ShapeException(
                Invariant(
                    $"{operation}: a matrix of shape {factors.Shape} needs a vector or a matrix of {size} rows on the right, not shape {right.Shape}."
                )
            );
        }

        RequireRegular();
        return Substitute(right);
    }

    private NdArray<T> Substitute(NdArray<T> right)
    {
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

    /// <summary>Rounding hides most zero pivots, but leaves the matrix so ill-conditioned that no digit of a solution holds.</summary>
    private void RequireRegular()
    {
        const double Margin = 4;
        if (Array.FindIndex(factors.Diagonal().ToArray(), T.IsZero) is >= 0 and int column)
        {
            throw new SingularMatrixException(
                Invariant(
                    $"{operation}: the matrix of shape {factors.Shape} is singular: column {column} is zero or a combination of those before it."
                )
            );
        }

        if (size != 0 && new Conditioning<T>(matrix).Estimate(Substitute) is var condition && Margin * condition * Precision.Of<T>() >= 1)
        {
            throw new SingularMatrixException(
                Invariant(
                    $"{operation}: the matrix of shape {factors.Shape} is singular, as far as {typeof(T).Name} can tell: its condition number is about {condition:G2}."
                )
            );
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

        Span<T> top = all.Slice(column * size, size),
            other = all.Slice(best * size, size);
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
