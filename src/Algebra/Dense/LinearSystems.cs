using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rankwise.Algebra;

/// <summary>
/// Linear systems of real or complex floating-point numbers, by LU decomposition with partial pivoting. Rows and columns may have
/// any units.
/// </summary>
public static partial class LinearSystems
{
    /// <summary>The <c>x</c> for which <c>matrix.MatMul(x)</c> is a given vector or matrix.</summary>
    /// <exception cref="ShapeException">The matrix is not square, or the right side has another number of rows.</exception>
    /// <exception cref="SingularMatrixException">The matrix is singular.</exception>
    [return: Shape("n ...")]
    public static NdArray<T> Solve<T>([Shape("n n")] this NdArray<T> matrix, [Shape("n ...")] NdArray<T> right)
        where T : IFloatingPointIeee754<T> => SquareSystem<T>.Solve(matrix, right);

    /// <inheritdoc cref="Solve{T}(NdArray{T}, NdArray{T})"/>
    [OverloadResolutionPriority(1)]
    [return: Shape("n")]
    public static TVector Solve<TVector, TMatrix, T>(
        [Shape("n n")] this NdArray<T> matrix,
        [Shape("n")] IVectorArray<TVector, TMatrix, T> right
    )
        where TVector : NdArray<T>, IArrayClass<TVector, T>
        where T : IFloatingPointIeee754<T> => TVector.Wrap(matrix.Solve((NdArray<T>)right));

    /// <inheritdoc cref="Solve{T}(NdArray{T}, NdArray{T})"/>
    [OverloadResolutionPriority(1)]
    [return: Shape("n m")]
    public static TMatrix Solve<TVector, TMatrix, T>(
        [Shape("n n")] this NdArray<T> matrix,
        [Shape("n m")] IMatrixArray<TVector, TMatrix, T> right
    )
        where TMatrix : NdArray<T>, IArrayClass<TMatrix, T>
        where T : IFloatingPointIeee754<T> => TMatrix.Wrap(matrix.Solve((NdArray<T>)right));

    /// <inheritdoc cref="Solve{T}(NdArray{T}, NdArray{T})"/>
    [return: Shape("n ...")]
    public static NdArray<Complex> Solve([Shape("n n")] this NdArray<Complex> matrix, [Shape("n ...")] NdArray<Complex> right) =>
        SquareSystem<Complex>.Solve(matrix, right);

    /// <inheritdoc cref="Solve{T}(NdArray{T}, NdArray{T})"/>
    [OverloadResolutionPriority(1)]
    [return: Shape("n")]
    public static ArrayComplex.D1 Solve([Shape("n n")] this NdArray<Complex> matrix, [Shape("n")] ArrayComplex.D1 right) =>
        ArrayComplex.D1.Wrap(matrix.Solve((NdArray<Complex>)right));

    /// <inheritdoc cref="Solve{T}(NdArray{T}, NdArray{T})"/>
    [OverloadResolutionPriority(1)]
    [return: Shape("n m")]
    public static ArrayComplex.D2 Solve([Shape("n n")] this NdArray<Complex> matrix, [Shape("n m")] ArrayComplex.D2 right) =>
        ArrayComplex.D2.Wrap(matrix.Solve((NdArray<Complex>)right));

    /// <inheritdoc cref="Solve{T}(NdArray{T}, NdArray{T})"/>
    [return: Shape("n ...")]
    public static NdArray<Complex32> Solve([Shape("n n")] this NdArray<Complex32> matrix, [Shape("n ...")] NdArray<Complex32> right) =>
        SquareSystem<Complex32>.Solve(matrix, right);

    /// <inheritdoc cref="Solve{T}(NdArray{T}, NdArray{T})"/>
    [OverloadResolutionPriority(1)]
    [return: Shape("n")]
    public static ArrayComplex32.D1 Solve([Shape("n n")] this NdArray<Complex32> matrix, [Shape("n")] ArrayComplex32.D1 right) =>
        ArrayComplex32.D1.Wrap(matrix.Solve((NdArray<Complex32>)right));

    /// <inheritdoc cref="Solve{T}(NdArray{T}, NdArray{T})"/>
    [OverloadResolutionPriority(1)]
    [return: Shape("n m")]
    public static ArrayComplex32.D2 Solve([Shape("n n")] this NdArray<Complex32> matrix, [Shape("n m")] ArrayComplex32.D2 right) =>
        ArrayComplex32.D2.Wrap(matrix.Solve((NdArray<Complex32>)right));

    /// <summary>The inverse. To apply it to a vector, <c>Solve</c> is faster and more accurate.</summary>
    /// <exception cref="ShapeException">The matrix is not square.</exception>
    /// <exception cref="SingularMatrixException">The matrix is singular.</exception>
    [ExactResult(Result.SameRank)]
    [return: Shape("n n")]
    public static NdArray<T> Inverse<T>([Shape("n n")] this NdArray<T> matrix)
        where T : IFloatingPointIeee754<T> => SquareSystem<T>.Inverse(matrix);

    /// <inheritdoc cref="Inverse{T}(NdArray{T})"/>
    [ExactResult(Result.SameRank)]
    [return: Shape("n n")]
    public static NdArray<Complex> Inverse([Shape("n n")] this NdArray<Complex> matrix) => SquareSystem<Complex>.Inverse(matrix);

    /// <inheritdoc cref="Inverse{T}(NdArray{T})"/>
    [ExactResult(Result.SameRank)]
    [return: Shape("n n")]
    public static NdArray<Complex32> Inverse([Shape("n n")] this NdArray<Complex32> matrix) => SquareSystem<Complex32>.Inverse(matrix);

    /// <summary>The determinant.</summary>
    /// <exception cref="ShapeException">The matrix is not square.</exception>
    public static T Determinant<T>([Shape("n n")] this NdArray<T> matrix)
        where T : IFloatingPointIeee754<T> => SquareSystem<T>.Determinant(matrix);

    /// <inheritdoc cref="Determinant{T}(NdArray{T})"/>
    public static Complex Determinant([Shape("n n")] this NdArray<Complex> matrix) => SquareSystem<Complex>.Determinant(matrix);

    /// <inheritdoc cref="Determinant{T}(NdArray{T})"/>
    public static Complex32 Determinant([Shape("n n")] this NdArray<Complex32> matrix) => SquareSystem<Complex32>.Determinant(matrix);
}
