using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>
/// Tests on matrices. A tolerance is the greatest magnitude by which an element may be off. A matrix
/// that is not square passes none of them, and an array that is no matrix is a <see cref="ShapeException"/>.
/// </summary>
public static class MatrixProperties
{
    /// <summary>Whether a matrix equals its transpose exactly.</summary>
    public static bool IsSymmetric<T>([Shape("_ _")] this NdArray<T> matrix) =>
        Require.IsSquare(matrix) && matrix.ContentEquals(matrix.Transpose());

    /// <summary>Whether a matrix is close to its transpose.</summary>
    public static bool IsSymmetric<T>([Shape("_ _")] this NdArray<T> matrix, double tolerance)
        where T : INumberBase<T> => Require.IsSquare(matrix) && AreClose(matrix, matrix.Transpose(), tolerance);

    /// <summary>Whether a matrix equals its conjugate transpose exactly.</summary>
    public static bool IsHermitian<T>([Shape("_ _")] this NdArray<T> matrix) =>
        Require.IsSquare(matrix) && matrix.ContentEquals(matrix.ConjugateTranspose());

    /// <summary>Whether a matrix is close to its conjugate transpose.</summary>
    public static bool IsHermitian<T>([Shape("_ _")] this NdArray<T> matrix, double tolerance)
        where T : INumberBase<T> => Require.IsSquare(matrix) && AreClose(matrix, matrix.ConjugateTranspose(), tolerance);

    /// <summary>Whether a matrix is close to the identity: by default within 1e-8, in single precision 1e-4, and for <see cref="Half"/> 1e-2.</summary>
    public static bool IsCloseToIdentity<T>([Shape("_ _")] this NdArray<T> matrix)
        where T : IAdditiveIdentity<T, T>, IMultiplicativeIdentity<T, T> =>
        Require.IsSquare(matrix)
        && matrix switch
        {
            NdArray<double> numbers => numbers.IsCloseToIdentity(1e-8),
            NdArray<Complex> numbers => numbers.IsCloseToIdentity(1e-8),
            NdArray<decimal> numbers => numbers.IsCloseToIdentity(1e-8),
            NdArray<float> numbers => numbers.IsCloseToIdentity(1e-4),
            NdArray<Complex32> numbers => numbers.IsCloseToIdentity(1e-4),
            NdArray<Half> numbers => numbers.IsCloseToIdentity(1e-2),
            _ => matrix.ContentEquals(NdArray<T>.Identity(matrix.Shape[0])),
        };

    /// <summary>Whether a matrix is close to the identity.</summary>
    public static bool IsCloseToIdentity<T>([Shape("_ _")] this NdArray<T> matrix, double tolerance)
        where T : INumberBase<T> => Require.IsSquare(matrix) && AreClose(matrix, NdArray<T>.Identity(matrix.Shape[0]), tolerance);

    /// <summary>Whether a matrix's conjugate transpose times the matrix is close to the identity. For a real one, that is being orthogonal.</summary>
    public static bool IsUnitary<T>([Shape("_ _")] this NdArray<T> matrix)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T>, IMultiplicativeIdentity<T, T> =>
        Require.IsSquare(matrix) && matrix.ConjugateTranspose().MatMul(matrix).IsCloseToIdentity();

    /// <inheritdoc cref="IsUnitary{T}(NdArray{T})"/>
    public static bool IsUnitary<T>([Shape("_ _")] this NdArray<T> matrix, double tolerance)
        where T : INumberBase<T> => Require.IsSquare(matrix) && matrix.ConjugateTranspose().MatMul(matrix).IsCloseToIdentity(tolerance);

    private static bool AreClose<T>(NdArray<T> left, NdArray<T> right, double tolerance)
        where T : INumberBase<T>
    {
        Require.Tolerance(tolerance);
        ElementEnumerator<T> others = right.GetEnumerator();
        foreach (T element in left)
        {
            // Integers may wrap around in a difference, so their values as doubles have a say too.
            T other = others.MoveNext() ? others.Current : T.Zero;
            bool isClose =
                element == other
                || (
                    Math.Min(Magnitudes.Of(element - other), Magnitudes.Of(other - element)) <= tolerance
                    && Math.Abs(double.CreateSaturating(element) - double.CreateSaturating(other))
                        <= (2 * tolerance) + (1e-15 * Magnitudes.Of(element))
                );
            if (!isClose)
            {
                return false;
            }
        }

        return true;
    }
}
