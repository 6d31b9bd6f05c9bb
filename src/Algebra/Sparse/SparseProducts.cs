using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rankwise.Algebra;

/// <summary>Matrix products with a sparse factor, over any semiring. Elements that are not stored take no part, even against NaN.</summary>
public static class SparseProducts
{
    /// <summary>The product of two sparse matrices. It stores no zeros.</summary>
    /// <exception cref="ShapeException">The inner lengths differ.</exception>
    [return: Shape("m n")]
    public static CsrMatrix<T> MatMul<T>([Shape("m k")] this SparseMatrix<T> left, [Shape("k n")] SparseMatrix<T> right)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        SparseProduct<T>.Multiply(SparseArithmetic<T>.Rows(left), SparseArithmetic<T>.Rows(right));

    /// <summary>A sparse matrix times a dense vector or matrix.</summary>
    /// <exception cref="ShapeException">The inner lengths differ, or the dense factor is neither a vector nor a matrix.</exception>
    public static NdArray<T> MatMul<T>(this SparseMatrix<T> left, NdArray<T> right)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        SparseProduct<T>.Multiply(SparseArithmetic<T>.Rows(left), right, null);

    /// <summary>Overwrites an array, which may overlap the dense factor, with the product, and returns it.</summary>
    /// <exception cref="ShapeException">The factors do not fit each other, or the destination has another shape than the product.</exception>
    public static TArray MatMul<T, TArray>(this SparseMatrix<T> left, NdArray<T> right, TArray into)
        where TArray : NdArray<T>
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        (TArray)SparseProduct<T>.Multiply(SparseArithmetic<T>.Rows(left), right, into ?? throw new ArgumentNullException(nameof(into)));

    /// <summary>A dense vector or matrix times a sparse matrix.</summary>
    /// <exception cref="ShapeException">The inner lengths differ, or the dense factor is neither a vector nor a matrix.</exception>
    public static NdArray<T> MatMul<T>(this NdArray<T> left, SparseMatrix<T> right)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        SparseProduct<T>.Multiply(left, SparseArithmetic<T>.Rows(right));

    /// <inheritdoc cref="MatMul{T}(SparseMatrix{T}, NdArray{T})"/>
    [OverloadResolutionPriority(1)]
    [return: Shape("m")]
    public static TVector MatMul<TVector, TMatrix, T>(
        [Shape("m k")] this SparseMatrix<T> left,
        [Shape("k")] IVectorArray<TVector, TMatrix, T> right
    )
        where TVector : NdArray<T>, IArrayClass<TVector, T>
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        TVector.Wrap(MatMul(left, (NdArray<T>)right));

    /// <inheritdoc cref="MatMul{T}(NdArray{T}, SparseMatrix{T})"/>
    [OverloadResolutionPriority(1)]
    [return: Shape("n")]
    public static TVector MatMul<TVector, TMatrix, T>(
        [Shape("k")] this IVectorArray<TVector, TMatrix, T> left,
        [Shape("k n")] SparseMatrix<T> right
    )
        where TVector : NdArray<T>, IArrayClass<TVector, T>
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        TVector.Wrap(MatMul((NdArray<T>)left, right));

    /// <inheritdoc cref="MatMul{T}(SparseMatrix{T}, NdArray{T})"/>
    [OverloadResolutionPriority(1)]
    [return: Shape("m n")]
    public static TMatrix MatMul<TVector, TMatrix, T>(
        [Shape("m k")] this SparseMatrix<T> left,
        [Shape("k n")] IMatrixArray<TVector, TMatrix, T> right
    )
        where TMatrix : NdArray<T>, IArrayClass<TMatrix, T>
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        TMatrix.Wrap(MatMul(left, (NdArray<T>)right));

    /// <inheritdoc cref="MatMul{T}(NdArray{T}, SparseMatrix{T})"/>
    [OverloadResolutionPriority(1)]
    [return: Shape("m n")]
    public static TMatrix MatMul<TVector, TMatrix, T>(
        [Shape("m k")] this IMatrixArray<TVector, TMatrix, T> left,
        [Shape("k n")] SparseMatrix<T> right
    )
        where TMatrix : NdArray<T>, IArrayClass<TMatrix, T>
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        TMatrix.Wrap(MatMul((NdArray<T>)left, right));
}
