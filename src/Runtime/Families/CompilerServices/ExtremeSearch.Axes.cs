using System.Numerics;

namespace Rankwise.CompilerServices;

// Searches over chosen axes, into a new array unless one is given.
public static partial class ExtremeSearch
{
    /// <summary>The positions in the logical order of the axes, by generic math.</summary>
    public static NdArray<long> ArgMax<T>(NdArray<T> array, AxisChoice choice, NdArray<long>? into)
        where T : IComparisonOperators<T, T, bool> => ArgMax<T, Reduction.AtMost<T>>(array, choice, into);

    /// <summary>The positions in the logical order of the axes, given the type's <c>&lt;=</c>.</summary>
    public static NdArray<long> ArgMax<T, TAtMost>(NdArray<T> array, AxisChoice choice, NdArray<long>? into)
        where TAtMost : IBinaryOperator<T, T, bool> =>
        choice.AsOneAxis(array, into, nameof(ArgMax), ArgMax<T, TAtMost>, ArgMax<T, TAtMost>);

    /// <summary>The positions in the logical order of the axes, by generic math.</summary>
    public static NdArray<long> ArgMin<T>(NdArray<T> array, AxisChoice choice, NdArray<long>? into)
        where T : IComparisonOperators<T, T, bool> => ArgMin<T, Reduction.AtMost<T>>(array, choice, into);

    /// <summary>The positions in the logical order of the axes, given the type's <c>&lt;=</c>.</summary>
    public static NdArray<long> ArgMin<T, TAtMost>(NdArray<T> array, AxisChoice choice, NdArray<long>? into)
        where TAtMost : IBinaryOperator<T, T, bool> =>
        choice.AsOneAxis(array, into, nameof(ArgMin), ArgMin<T, TAtMost>, ArgMin<T, TAtMost>);
}
