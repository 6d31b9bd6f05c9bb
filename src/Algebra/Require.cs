using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace Rankwise.Algebra;

/// <summary>Checks that many operations start with.</summary>
internal static class Require
{
    public static NdArray<T> Rank<T>(
        NdArray<T> array,
        int rank,
        [CallerMemberName] string operation = "",
        [CallerArgumentExpression(nameof(array))] string? name = null
    ) =>
        (array ?? throw new ArgumentNullException(name)).Rank == rank
            ? array
            : throw new ShapeException(Invariant($"{operation}: '{name}' must have rank {rank}, but has shape {array.Shape}."));

    /// <summary>The number of rows of a square matrix.</summary>
    public static int Square<T>(NdArray<T> matrix, [CallerMemberName] string operation = "") =>
        IsSquare(matrix, operation)
            ? matrix.Shape[0]
            : throw new ShapeException($"{operation}: it needs a square matrix, not one of shape {matrix.Shape}.");

    public static bool IsSquare<T>(NdArray<T> matrix, [CallerMemberName] string operation = "") =>
        Rank(matrix, 2, operation).Shape[0] == matrix.Shape[1];

    public static void SameShape(Shape left, Shape right, [CallerMemberName] string operation = "")
    {
        if (left != right)
        {
            throw new ShapeException($"{operation}: the shapes {left} and {right} must be the same.");
        }
    }

    /// <summary>Checks that the left factor has as many columns as the right one has rows.</summary>
    public static void Factors(Shape left, Shape right)
    {
        if (left.Rank == 0 || right.Rank == 0)
        {
            throw new ShapeException($"MatMul: of the shapes {left} and {right}, one has no axis. Use * to multiply by a number.");
        }

        int rows = right[right.Rank == 1 ? 0 : -2];
        if (left[-1] != rows)
        {
            throw new ShapeException(
                Invariant($"MatMul: the shapes {left} and {right} have the inner lengths {left[-1]} and {rows}, which must be the same.")
            );
        }
    }

    public static void Into(NdArray into, Shape result)
    {
        if (into.Shape != result)
        {
            throw new ShapeException($"MatMul: the product has shape {result}, but 'into' has {into.Shape}.");
        }
    }

    public static void Tolerance(double tolerance) => ArgumentOutOfRangeException.ThrowIfLessThan(tolerance, 0);
}
