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

    /// <summary>
    /// Whether a matrix is close to the identity as <c>AllClose</c> has it: <c>|x - y| &lt;= 1e-8 + 1e-5 * |y|</c>.
    /// In single precision 1e-4 takes the place of 1e-8, and for <see cref="Half"/> 1e-2.
    /// </summary>
    public static bool IsCloseToIdentity<T>([Shape("_ _")] this NdArray<T> matrix)
        where T : IAdditiveIdentity<T, T>, IMultiplicativeIdentity<T, T> =>
        Require.IsSquare(matrix)
        && matrix switch
        {
            NdArray<double> numbers => IsAllCloseToIdentity(numbers, 1e-8),
            NdArray<Complex> numbers => IsAllCloseToIdentity(numbers, 1e-8),
            NdArray<decimal> numbers => IsAllCloseToIdentity(numbers, 1e-8),
            NdArray<float> numbers => IsAllCloseToIdentity(numbers, 1e-4),
            NdArray<Complex32> numbers => IsAllCloseToIdentity(numbers, 1e-4),
            NdArray<Half> numbers => IsAllCloseToIdentity(numbers, 1e-2),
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

    private static bool IsAllCloseToIdentity<T>(NdArray<T> matrix, double absolute)
        where T : INumberBase<T> => AreClose(matrix, NdArray<T>.Identity(matrix.Shape[0]), absolute, relative: 1e-5);

    private static bool AreClose<T>(NdArray<T> left, NdArray<T> right, double tolerance, double relative = 0)
        where T : INumberBase<T>
    {
        Require.Tolerance(tolerance);
        double absolute = StoredBound.Upper<T>(tolerance);
        ElementEnumerator<T> others = right.GetEnumerator();
        foreach (T element in left)
        {
            T other = others.MoveNext() ? others.Current : T.Zero;
            if (element != other && !IsWithin(element, other, relative == 0 ? absolute : absolute + (relative * Magnitudes.Of(other))))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsWithin<T>(T one, T other, double tolerance)
        where T : INumberBase<T>
    {
        // Integers may wrap around in a difference, so their values as doubles have a say too, give or take their rounding.
        double distance = Math.Min(Magnitudes.Of(one - other), Magnitudes.Of(other - one));
        double roughDistance = Math.Abs(double.CreateSaturating(one) - double.CreateSaturating(other));
        return distance <= tolerance && roughDistance <= tolerance + (1e-15 * (tolerance + Magnitudes.Of(one)));
    }
}
