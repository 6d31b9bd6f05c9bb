using System.Numerics;

namespace Rankwise.Algebra;

/// <summary>The element-wise steps of products. Each keeps its factors' order, since a semiring need not commute.</summary>
internal static partial class ProductKernels
{
    [Kernel]
    public static void AddMultiple<T>(ref T sum, [Uniform] T left, T right)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T> => sum += left * right;

    [Kernel(Reduce = Reduce.Sum)]
    public static T Dot<T>(T left, T right)
        where T : INumberBase<T> => left * right;
}
