using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>Identities, traces and conjugate transposes. Zero and one are the element type's own identities.</summary>
public static partial class Matrices
{
    /// <summary>The sum of the diagonal. The matrix need not be square.</summary>
    /// <exception cref="ShapeException">The array is no matrix.</exception>
    public static T Trace<T>([Shape("_ _")] this NdArray<T> matrix)
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T>
    {
        NdArray<T> diagonal = Require.Rank(matrix, 2).Diagonal();
        if (typeof(T) == typeof(Half))
        {
            // Half would stop counting at 2,048.
            return (T)(object)((NdArray<Half>)(NdArray)diagonal).Sum();
        }

        T sum = T.AdditiveIdentity;
        foreach (T element in diagonal)
        {
            sum += element;
        }

        return sum;
    }

    /// <summary>A copy with every element conjugated.</summary>
    [ExactResult(Result.SameShape)]
    public static NdArray<T> Conjugate<T>(this NdArray<T> array) =>
        (array ?? throw new ArgumentNullException(nameof(array))) switch
        {
            NdArray<Complex> => ComplexParts<T, double>.Conjugate(array),
            NdArray<Complex32> => ComplexParts<T, float>.Conjugate(array),
            _ when default(T) is null or IConjugable<T> => array.Map(element => element is IConjugable<T> own ? own.Conjugate() : element),
            _ => array.Copy(),
        };

    /// <summary>A conjugated copy with the axes in reverse order.</summary>
    [ExactResult(Result.SameRank)]
    public static NdArray<T> ConjugateTranspose<T>(this NdArray<T> array) => array.Transpose().Conjugate();

    /// <summary>A conjugated copy with two axes exchanged. For a stack of matrices, they are -2 and -1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such axis.</exception>
    [ExactResult(Result.SameRank)]
    public static NdArray<T> ConjugateTranspose<T>(this NdArray<T> array, int first, int second) =>
        array.SwapAxes(first, second).Conjugate();

    /// <summary>A conjugated copy with the axes in another order.</summary>
    /// <exception cref="ShapeException">The order does not name each axis once.</exception>
    [ExactResult(Result.SameRank)]
    public static NdArray<T> ConjugatePermute<T>(this NdArray<T> array, params ReadOnlySpan<int> axes) => array.Permute(axes).Conjugate();

    /// <summary>The square matrix with ones on its diagonal and zeros elsewhere.</summary>
    [ExactResult(Result.SameShape)]
    [return: Shape("size size")]
    internal static NdArray<T> NewIdentity<T>(int size)
        where T : IAdditiveIdentity<T, T>, IMultiplicativeIdentity<T, T> => NewIdentity<T>(size, size);

    /// <summary>A matrix with ones on its diagonal and zeros elsewhere.</summary>
    [ExactResult(Result.SameShape)]
    [return: Shape("rows columns")]
    internal static NdArray<T> NewIdentity<T>(int rows, int columns)
        where T : IAdditiveIdentity<T, T>, IMultiplicativeIdentity<T, T>
    {
        NdArray<T> identity = NdArray<T>.Full([rows, columns], T.AdditiveIdentity);
        identity.Diagonal().Fill(T.MultiplicativeIdentity);
        return identity;
    }
}
