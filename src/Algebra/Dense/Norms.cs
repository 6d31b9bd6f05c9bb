using System.Numerics;
using System.Runtime.Intrinsics;

namespace Rankwise.Algebra;

/// <summary>Norms, computed in double precision. They overflow or underflow only where the result itself does.</summary>
public static partial class Norms
{
    /// <summary>The p-norm of all elements. For a matrix and p = 2 that is the Frobenius norm. With an infinite p it is the greatest magnitude.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="p"/> is not positive.</exception>
    public static double Norm<T>(this NdArray<T> array, double p = 2)
        where T : INumberBase<T>
    {
        ArgumentNullException.ThrowIfNull(array);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(p, 0);
        return array.Count == 0 ? 0
            : Vector128<T>.IsSupported ? OfReal(array, p)
            : OfReal(array.Map(Magnitudes.Of), p);
    }

    /// <summary>The entry-wise L(p,q) norm of a matrix: the q-norm of its columns' p-norms.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="p"/> or <paramref name="q"/> is not positive.</exception>
    /// <exception cref="ShapeException">The array is no matrix.</exception>
    public static double Norm<T>([Shape("_ _")] this NdArray<T> matrix, double p, double q)
        where T : INumberBase<T>
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(p, 0);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(q, 0);
        var columns = new ArrayDouble.D1(Require.Rank(matrix, 2).Shape[1]);
        for (int column = 0; column < columns.Count; column++)
        {
            columns[column] = matrix.Slice(1, column).Norm(p);
        }

        return columns.Norm(q);
    }

    private static double OfReal<T>(NdArray<T> array, double p)
        where T : INumberBase<T>
    {
        if (p == 1)
        {
            return Kernels.Total(array);
        }

        double greatest = Kernels.Greatest(array);
        if (double.IsInfinity(p) || greatest == 0 || !double.IsFinite(greatest))
        {
            return greatest;
        }

        // A power of two scales without rounding.
        double scale = Math.ScaleB(1, -Math.Clamp(Math.ILogB(greatest), -1000, 1000));
        return p == 2 ? Math.Sqrt(Kernels.Squares(array, scale)) / scale : greatest * Math.Pow(Kernels.Powers(array, greatest, p), 1 / p);
    }

    private static partial class Kernels
    {
        [Kernel(Reduce = Reduce.Sum)]
        public static double Total<T>(T array)
            where T : INumberBase<T> => Math.Abs(double.CreateTruncating(array));

        [Kernel(Reduce = Reduce.Max)]
        public static double Greatest<T>(T array)
            where T : INumberBase<T> => Total(array);

        [Kernel(Reduce = Reduce.Sum)]
        public static double Squares<T>(T array, [Uniform] double scale)
            where T : INumberBase<T> => Total(array) * scale * (Total(array) * scale);

        [Kernel(Reduce = Reduce.Sum)]
        public static double Powers<T>(T array, [Uniform] double greatest, [Uniform] double p)
            where T : INumberBase<T> => Math.Pow(Total(array) / greatest, p);
    }
}
