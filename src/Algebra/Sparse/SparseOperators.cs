using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rankwise.Algebra;

/// <summary>Element-wise arithmetic with sparse matrices. Each operator exists where the element type has it. Shapes that do not fit are a <see cref="ShapeException"/>.</summary>
public static class SparseOperators
{
    extension<T>(SparseMatrix<T>)
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
    {
        /// <summary>The sum of two sparse matrices. It stores no zeros.</summary>
        [return: Shape("m n")]
        public static CsrMatrix<T> operator +([Shape("m n")] SparseMatrix<T> left, [Shape("m n")] SparseMatrix<T> right) =>
            SparseArithmetic<T>.Merge(left, right, static (x, y) => x + y, needsBoth: false, "Add");

        /// <summary>The sum, which is dense.</summary>
        [return: Shape("m n")]
        public static NdArray<T> operator +([Shape("m n")] NdArray<T> left, [Shape("m n")] SparseMatrix<T> right) =>
            SparseArithmetic<T>.Update(left.Copy(), right, static (x, y) => x + y, "Add");

        /// <summary>The sum, which is dense.</summary>
        [return: Shape("m n")]
        public static NdArray<T> operator +([Shape("m n")] SparseMatrix<T> left, [Shape("m n")] NdArray<T> right) =>
            SparseArithmetic<T>.Update(right.Copy(), left, static (x, y) => y + x, "Add");
    }

    extension<TVector, TMatrix, T>(SparseMatrix<T>)
        where TMatrix : NdArray<T>, IArrayClass<TMatrix, T>
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
    {
        /// <summary>The sum, which is dense.</summary>
        [OverloadResolutionPriority(1)]
        [return: Shape("m n")]
        public static TMatrix operator +([Shape("m n")] IMatrixArray<TVector, TMatrix, T> left, [Shape("m n")] SparseMatrix<T> right) =>
            TMatrix.Wrap((NdArray<T>)left + right);

        /// <summary>The sum, which is dense.</summary>
        [OverloadResolutionPriority(1)]
        [return: Shape("m n")]
        public static TMatrix operator +([Shape("m n")] SparseMatrix<T> left, [Shape("m n")] IMatrixArray<TVector, TMatrix, T> right) =>
            TMatrix.Wrap(left + (NdArray<T>)right);
    }

    extension<T>(NdArray<T> dense)
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
    {
        /// <summary>Adds a sparse matrix of the same shape, in place.</summary>
        public void operator +=(SparseMatrix<T> sparse) => SparseArithmetic<T>.Update(dense, sparse, static (x, y) => x + y, "Add");
    }

    extension<T>(SparseMatrix<T>)
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>, ISubtractionOperators<T, T, T>
    {
        /// <summary>The difference of two sparse matrices. It stores no zeros.</summary>
        [return: Shape("m n")]
        public static CsrMatrix<T> operator -([Shape("m n")] SparseMatrix<T> left, [Shape("m n")] SparseMatrix<T> right) =>
            SparseArithmetic<T>.Merge(left, right, static (x, y) => x - y, needsBoth: false, "Subtract");

        /// <summary>The difference, which is dense.</summary>
        [return: Shape("m n")]
        public static NdArray<T> operator -([Shape("m n")] NdArray<T> left, [Shape("m n")] SparseMatrix<T> right) =>
            SparseArithmetic<T>.Update(left.Copy(), right, static (x, y) => x - y, "Subtract");

        /// <summary>The difference, which is dense.</summary>
        [return: Shape("m n")]
        public static NdArray<T> operator -([Shape("m n")] SparseMatrix<T> left, [Shape("m n")] NdArray<T> right) =>
            SparseArithmetic<T>.Update(T.AdditiveIdentity - right, left, static (x, y) => y + x, "Subtract");
    }

    extension<TVector, TMatrix, T>(SparseMatrix<T>)
        where TMatrix : NdArray<T>, IArrayClass<TMatrix, T>
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>, ISubtractionOperators<T, T, T>
    {
        /// <summary>The difference, which is dense.</summary>
        [OverloadResolutionPriority(1)]
        [return: Shape("m n")]
        public static TMatrix operator -([Shape("m n")] IMatrixArray<TVector, TMatrix, T> left, [Shape("m n")] SparseMatrix<T> right) =>
            TMatrix.Wrap((NdArray<T>)left - right);

        /// <summary>The difference, which is dense.</summary>
        [OverloadResolutionPriority(1)]
        [return: Shape("m n")]
        public static TMatrix operator -([Shape("m n")] SparseMatrix<T> left, [Shape("m n")] IMatrixArray<TVector, TMatrix, T> right) =>
            TMatrix.Wrap(left - (NdArray<T>)right);
    }

    extension<T>(NdArray<T> dense)
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>, ISubtractionOperators<T, T, T>
    {
        /// <summary>Subtracts a sparse matrix of the same shape, in place.</summary>
        public void operator -=(SparseMatrix<T> sparse) => SparseArithmetic<T>.Update(dense, sparse, static (x, y) => x - y, "Subtract");
    }

    extension<T>(SparseMatrix<T>)
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>, IMultiplyOperators<T, T, T>
    {
        /// <summary>The element-wise product of two sparse matrices. It stores no zeros.</summary>
        [return: Shape("m n")]
        public static CsrMatrix<T> operator *([Shape("m n")] SparseMatrix<T> left, [Shape("m n")] SparseMatrix<T> right) =>
            SparseArithmetic<T>.Merge(left, right, static (x, y) => x * y, needsBoth: true, "Multiply");

        /// <summary>The stored elements times those of a dense array, which is broadcast.</summary>
        public static CsrMatrix<T> operator *(SparseMatrix<T> left, NdArray<T> right) =>
            SparseArithmetic<T>.AtStored(left, right, static (x, y) => x * y);

        /// <summary>The elements of a dense array, which is broadcast, times the stored ones.</summary>
        public static CsrMatrix<T> operator *(NdArray<T> left, SparseMatrix<T> right) =>
            SparseArithmetic<T>.AtStored(right, left, static (x, y) => y * x);

        /// <summary>The stored elements times a number.</summary>
        public static CsrMatrix<T> operator *(SparseMatrix<T> left, T right) =>
            SparseArithmetic<T>.Rows(left).Map((_, _, value) => value * right);

        /// <summary>A number times the stored elements.</summary>
        public static CsrMatrix<T> operator *(T left, SparseMatrix<T> right) =>
            SparseArithmetic<T>.Rows(right).Map((_, _, value) => left * value);
    }

    extension<T>(SparseMatrix<T>)
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>, IDivisionOperators<T, T, T>
    {
        /// <summary>The stored elements over those of a dense array, which is broadcast. The others stay zero, even over zero.</summary>
        public static CsrMatrix<T> operator /(SparseMatrix<T> left, NdArray<T> right) =>
            SparseArithmetic<T>.AtStored(left, right, static (x, y) => x / y);

        /// <summary>The stored elements over a number.</summary>
        public static CsrMatrix<T> operator /(SparseMatrix<T> left, T right) =>
            SparseArithmetic<T>.Rows(left).Map((_, _, value) => value / right);
    }

    extension<T>(SparseMatrix<T>)
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>, IUnaryNegationOperators<T, T>
    {
        /// <summary>The stored elements, negated.</summary>
        public static CsrMatrix<T> operator -(SparseMatrix<T> matrix) =>
            SparseArithmetic<T>.Rows(matrix).Map(static (_, _, value) => -value);
    }

    /// <summary>A vector added to each row, which gives a dense matrix.</summary>
    /// <exception cref="ShapeException">The vector is not as long as a row.</exception>
    [return: Shape("m n")]
    public static NdArray<T> AddToRows<T>([Shape("m n")] this SparseMatrix<T> matrix, [Shape("n")] NdArray<T> vector)
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
    {
        ArgumentNullException.ThrowIfNull(matrix);
        Require.SameShape(Require.Rank(vector, 1).Shape, [matrix.Shape[1]]);
        return matrix + vector.BroadcastTo(matrix.Shape);
    }

    /// <summary>A vector added to each column, which gives a dense matrix.</summary>
    /// <exception cref="ShapeException">The vector is not as long as a column.</exception>
    [return: Shape("m n")]
    public static NdArray<T> AddToColumns<T>([Shape("m n")] this SparseMatrix<T> matrix, [Shape("m")] NdArray<T> vector)
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
    {
        ArgumentNullException.ThrowIfNull(matrix);
        Require.SameShape(Require.Rank(vector, 1).Shape, [matrix.Shape[0]]);
        return matrix + vector.Unsqueeze(1).BroadcastTo(matrix.Shape);
    }
}
