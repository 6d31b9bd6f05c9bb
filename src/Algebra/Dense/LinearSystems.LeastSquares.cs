using System.Numerics;
using static System.FormattableString;

namespace Rankwise.Algebra;

// Systems that have more equations than unknowns.
public static partial class LinearSystems
{
    /// <summary>The <c>x</c> for which <c>matrix.MatMul(x)</c> comes closest to a vector, by Householder reflections.</summary>
    /// <exception cref="ShapeException">The matrix has fewer rows than columns, or the vector does not have one element per row.</exception>
    /// <exception cref="SingularMatrixException">The columns are not independent.</exception>
    [ExactResult(Result.Vector)]
    [return: Shape("n")]
    public static NdArray<T> LeastSquares<T>([Shape("m n")] this NdArray<T> matrix, [Shape("m")] NdArray<T> right)
        where T : IFloatingPointIeee754<T>
    {
        (int rows, int columns) = Require.Rank(matrix, 2).Shape;
        if (Require.Rank(right, 1).Count != rows || rows < columns)
        {
            throw new ShapeException(
                $"LeastSquares: it needs a matrix with no fewer rows than columns and one value per row, not the shapes {matrix.Shape} and {right.Shape}."
            );
        }

        // Each column of the problem is a row here, and the right side is the last.
        NdArray<T> work = NdArray.Concatenate([matrix.Transpose(), right.Unsqueeze(0)]);
        for (int column = 0; column < columns; column++)
        {
            NdArray<T> own = work.Slice(0, column),
                rest = work[column.., column..];
            double norm = own[column..].Norm();
            if (norm <= 4 * Math.Sqrt(rows) * Precision.Of<T>() * own.Norm())
            {
                throw new SingularMatrixException(
                    Invariant(
                        $"LeastSquares: within rounding, column {column} of the matrix of shape {matrix.Shape} is zero or a combination of those before it."
                    )
                );
            }

            NdArray<T> normal = own[column..] / T.CopySign(T.CreateTruncating(norm), own[column]);
            normal[0] += T.One;
            rest -= (rest.MatMul(normal) / normal[0]).Outer(normal);
        }

        NdArray<T> solution = work.Slice(0, columns)[..columns].Copy();
        for (int row = columns - 1; row >= 0; row--)
        {
            solution[row] = (solution[row] - work.Slice(1, row)[(row + 1)..columns].Dot(solution[(row + 1)..])) / work[row, row];
        }

        return solution;
    }
}
