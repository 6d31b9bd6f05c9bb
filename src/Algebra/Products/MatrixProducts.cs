using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rankwise.Algebra;

/// <summary>
/// Products of vectors and matrices, for any element type that has <c>+</c>, <c>*</c> and a zero. As in NumPy,
/// an array of rank 3 or more is a stack of matrices, and stacks broadcast.
/// </summary>
public static partial class MatrixProducts
{
    /// <summary>The matrix product. A vector is a row on the left and a column on the right, and that axis is dropped again.</summary>
    /// <exception cref="ShapeException">The inner lengths differ, or the stacks cannot be broadcast together.</exception>
    public static NdArray<T> MatMul<T>(this NdArray<T> left, NdArray<T> right)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        DenseProduct<T>.Multiply(left, right, null);

    /// <summary>Writes the matrix product to an array, which may overlap the factors, and returns that.</summary>
    /// <exception cref="ShapeException">The factors do not fit each other, or the destination has another shape than the product.</exception>
    public static TArray MatMul<T, TArray>(this NdArray<T> left, NdArray<T> right, TArray into)
        where TArray : NdArray<T>
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        (TArray)DenseProduct<T>.Multiply(left, right, into ?? throw new ArgumentNullException(nameof(into)));

    /// <summary>A matrix times a matrix.</summary>
    /// <inheritdoc cref="MatMul{T}(NdArray{T}, NdArray{T})" path="/exception"/>
    [OverloadResolutionPriority(4)]
    [return: Shape("m n")]
    public static TMatrix MatMul<TVector, TMatrix, T>(
        [Shape("m k")] this IMatrixArray<TVector, TMatrix, T> left,
        [Shape("k n")] IMatrixArray<TVector, TMatrix, T> right
    )
        where TMatrix : NdArray<T>, IArrayClass<TMatrix, T>
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        TMatrix.Wrap(MatMul((NdArray<T>)left, (NdArray<T>)right));

    /// <summary>A matrix times a column.</summary>
    /// <inheritdoc cref="MatMul{T}(NdArray{T}, NdArray{T})" path="/exception"/>
    [OverloadResolutionPriority(4)]
    [return: Shape("m")]
    public static TVector MatMul<TVector, TMatrix, T>(
        [Shape("m k")] this IMatrixArray<TVector, TMatrix, T> left,
        [Shape("k")] IVectorArray<TVector, TMatrix, T> right
    )
        where TVector : NdArray<T>, IArrayClass<TVector, T>
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        TVector.Wrap(MatMul((NdArray<T>)left, (NdArray<T>)right));

    /// <summary>A row times a matrix.</summary>
    /// <inheritdoc cref="MatMul{T}(NdArray{T}, NdArray{T})" path="/exception"/>
    [OverloadResolutionPriority(4)]
    [return: Shape("n")]
    public static TVector MatMul<TVector, TMatrix, T>(
        [Shape("k")] this IVectorArray<TVector, TMatrix, T> left,
        [Shape("k n")] IMatrixArray<TVector, TMatrix, T> right
    )
        where TVector : NdArray<T>, IArrayClass<TVector, T>
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        TVector.Wrap(MatMul((NdArray<T>)left, (NdArray<T>)right));

    /// <summary>Each matrix of a stack times a column.</summary>
    /// <inheritdoc cref="MatMul{T}(NdArray{T}, NdArray{T})" path="/exception"/>
    [OverloadResolutionPriority(3)]
    public static TLower MatMul<TLower, TPlain, THigher, TVector, TMatrix, T>(
        this IRankedArray<TLower, TPlain, THigher, T> left,
        IVectorArray<TVector, TMatrix, T> right
    )
        where TLower : NdArray<T>, IArrayClass<TLower, T>
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        TLower.Wrap(MatMul((NdArray<T>)left, (NdArray<T>)right));

    /// <summary>A row times each matrix of a stack.</summary>
    /// <inheritdoc cref="MatMul{T}(NdArray{T}, NdArray{T})" path="/exception"/>
    [OverloadResolutionPriority(2)]
    public static TLower MatMul<TLower, TPlain, THigher, TVector, TMatrix, T>(
        this IVectorArray<TVector, TMatrix, T> left,
        IRankedArray<TLower, TPlain, THigher, T> right
    )
        where TLower : NdArray<T>, IArrayClass<TLower, T>
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        TLower.Wrap(MatMul((NdArray<T>)left, (NdArray<T>)right));

    /// <summary>Each matrix of a stack times a matrix.</summary>
    /// <inheritdoc cref="MatMul{T}(NdArray{T}, NdArray{T})" path="/exception"/>
    [OverloadResolutionPriority(3)]
    public static TPlain MatMul<TLower, TPlain, THigher, TVector, TMatrix, T>(
        this IRankedArray<TLower, TPlain, THigher, T> left,
        IMatrixArray<TVector, TMatrix, T> right
    )
        where TPlain : NdArray<T>, IArrayClass<TPlain, T>
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        TPlain.Wrap(MatMul((NdArray<T>)left, (NdArray<T>)right));

    /// <summary>A matrix times each matrix of a stack.</summary>
    /// <inheritdoc cref="MatMul{T}(NdArray{T}, NdArray{T})" path="/exception"/>
    [OverloadResolutionPriority(2)]
    public static TPlain MatMul<TLower, TPlain, THigher, TVector, TMatrix, T>(
        this IMatrixArray<TVector, TMatrix, T> left,
        IRankedArray<TLower, TPlain, THigher, T> right
    )
        where TPlain : NdArray<T>, IArrayClass<TPlain, T>
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        TPlain.Wrap(MatMul((NdArray<T>)left, (NdArray<T>)right));

    /// <summary>The products of two stacks of one rank.</summary>
    /// <inheritdoc cref="MatMul{T}(NdArray{T}, NdArray{T})" path="/exception"/>
    [OverloadResolutionPriority(2)]
    public static TPlain MatMul<TLower, TPlain, THigher, T>(
        this IRankedArray<TLower, TPlain, THigher, T> left,
        IRankedArray<TLower, TPlain, THigher, T> right
    )
        where TPlain : NdArray<T>, IArrayClass<TPlain, T>
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        TPlain.Wrap(MatMul((NdArray<T>)left, (NdArray<T>)right));

    /// <summary>The matrix product, where only the family is known.</summary>
    /// <inheritdoc cref="MatMul{T}(NdArray{T}, NdArray{T})" path="/exception"/>
    [OverloadResolutionPriority(1)]
    public static TFamily MatMul<TFamily, TVector, T>(this IFamilyArray<TFamily, TVector, T> left, NdArray<T> right)
        where TFamily : NdArray<T>, IArrayClass<TFamily, T>
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        TFamily.Wrap(MatMul((NdArray<T>)left, (NdArray<T>)right));

    /// <summary>The sum of the products of two vectors' elements. It conjugates neither.</summary>
    /// <exception cref="ShapeException">They are no vectors of one length.</exception>
    public static T Dot<T>([Shape("n")] this NdArray<T> left, [Shape("n")] NdArray<T> right)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T>
    {
        Require.SameShape(Require.Rank(left, 1).Shape, Require.Rank(right, 1).Shape);
        return typeof(T) == typeof(double) ? DotAs<T, double>(left, right)
            : typeof(T) == typeof(float) ? DotAs<T, float>(left, right)
            : typeof(T) == typeof(int) ? DotAs<T, int>(left, right)
            : typeof(T) == typeof(long) ? DotAs<T, long>(left, right)
            : left.MatMul(right).AsSpan()[0];
    }

    /// <summary>The matrix of the products of every element of one vector with every element of another.</summary>
    /// <exception cref="ShapeException">One is no vector.</exception>
    [ExactResult(Result.HigherRank)]
    [return: Shape("m n")]
    public static NdArray<T> Outer<T>([Shape("m")] this NdArray<T> left, [Shape("n")] NdArray<T> right)
        where T : IMultiplyOperators<T, T, T> => Require.Rank(left, 1).Unsqueeze(1) * Require.Rank(right, 1);

    /// <summary>A square matrix multiplied by itself, by repeated squaring. The power 0 is the identity.</summary>
    /// <exception cref="ShapeException">The matrix is not square.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The exponent is negative.</exception>
    [ExactResult(Result.SameShape)]
    [return: Shape("n n")]
    public static NdArray<T> MatrixPower<T>([Shape("n n")] this NdArray<T> matrix, long exponent)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T>, IMultiplicativeIdentity<T, T>
    {
        int size = Require.Square(matrix);
        if (exponent <= 0)
        {
            return exponent == 0
                ? NdArray<T>.Identity(size)
                : throw new ArgumentOutOfRangeException(
                    nameof(exponent),
                    exponent,
                    "MatrixPower: for a negative exponent, take the power of the Inverse()."
                );
        }

        if (typeof(T) == typeof(Half))
        {
            // Each squaring would double the rounding errors of those before it.
            return matrix.Cast<double>().MatrixPower(exponent).Cast<T>();
        }

        NdArray<T> power = matrix;
        for (long bit = (1L << BitOperations.Log2((ulong)exponent)) >> 1; bit != 0; bit >>= 1)
        {
            power = power.MatMul(power);
            power = (exponent & bit) == 0 ? power : power.MatMul(matrix);
        }

        return exponent == 1 ? matrix.Copy() : power;
    }

    private static T DotAs<T, TNumber>(NdArray left, NdArray right)
        where TNumber : INumberBase<TNumber> =>
        Unsafe.BitCast<TNumber, T>(ProductKernels.Dot((NdArray<TNumber>)left, (NdArray<TNumber>)right));
}
