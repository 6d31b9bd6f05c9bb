using System.Numerics;

namespace Rankwise.Algebra;

// Systems that have more equations than unknowns.
public static partial class LinearSystems
{
    /// <summary>
    /// The <c>x</c> for which <c>matrix.MatMul(x)</c> comes closest to a vector, by Householder reflections in double precision.
    /// </summary>
    /// <exception cref="ShapeException">The matrix has fewer rows than columns, or the vector does not have one element per row.</exception>
    /// <exception cref="SingularMatrixException">Within the rounding of their elements, the columns are not independent.</exception>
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

        var factors = new QrFactors(Kernels.Widen(matrix.Transpose()), Precision.Of<T>());
        return factors.Fit(Kernels.Widen(right)).Map(T.CreateTruncating);
    }

    private static partial class Kernels
    {
        [Kernel]
        public static double Widen<T>(T array)
            where T : INumberBase<T> => double.CreateTruncating(array);
    }
}
