using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>Triangular systems. Halving makes most of the work matrix products.</summary>
internal static class Triangles
{
    /// <summary>
    /// Overwrites a matrix of right sides with the solutions. A lower triangle has ones on its diagonal, whatever is stored there.
    /// </summary>
    public static void Substitute<T>(NdArray<T> triangle, NdArray<T> right, bool isUpper)
        where T : INumberBase<T>
    {
        int count = triangle.Shape[0];
        if (count == 1 && isUpper)
        {
            right /= triangle[0, 0];
        }
        else if (count > 1)
        {
            (Range first, Range second) = isUpper ? ((count / 2).., ..(count / 2)) : (..(count / 2), (count / 2)..);
            Substitute(triangle[first, first], right[first], isUpper);
            SubtractProduct(right[second], triangle[second, first], right[first]);
            Substitute(triangle[second, second], right[second], isUpper);
        }
    }

    public static void SubtractProduct<T>(NdArray<T> target, NdArray<T> left, NdArray<T> right)
        where T : INumberBase<T> => target -= left.MatMul(right);
}
