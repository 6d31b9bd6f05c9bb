using System.ComponentModel;
using System.Numerics;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

/// <summary>The ways to combine values. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Reduction
{
    /// <summary>Addition by generic math.</summary>
    public static Reduction<T> Sum<T>()
        where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T> =>
        Shared<T, Add<T>>.Instance ??= new Reduction<T, Add<T>>(nameof(Sum), T.AdditiveIdentity);

    /// <summary>Multiplication by generic math.</summary>
    public static Reduction<T> Product<T>()
        where T : IMultiplyOperators<T, T, T>, IMultiplicativeIdentity<T, T> =>
        Shared<T, Multiply<T>>.Instance ??= new Reduction<T, Multiply<T>>(nameof(Product), T.MultiplicativeIdentity);

    /// <summary>The least value by generic math.</summary>
    public static Reduction<T> Min<T>()
        where T : IComparisonOperators<T, T, bool> => Min<T, AtMost<T>>();

    /// <summary>The greatest value by generic math.</summary>
    public static Reduction<T> Max<T>()
        where T : IComparisonOperators<T, T, bool> => Max<T, AtMost<T>>();

    /// <summary>Logical or.</summary>
    public static Reduction<bool> Any() => Shared<bool, Or>.Instance ??= new Reduction<bool, Or>(nameof(Any), false);

    /// <summary>Logical and.</summary>
    public static Reduction<bool> All() => Shared<bool, And>.Instance ??= new Reduction<bool, And>(nameof(All), true);

    /// <summary>Any associative and commutative operator, and its result for no elements.</summary>
    public static Reduction<T> Of<T, TOperator>(string name, T identity)
        where TOperator : IBinaryOperator<T, T, T> =>
        Shared<T, Custom<T, TOperator>>.Instance ??= new Reduction<T, Custom<T, TOperator>>(name, identity);

    /// <summary>The least value, given the type's <c>&lt;=</c>.</summary>
    public static Reduction<T> Min<T, TAtMost>()
        where TAtMost : IBinaryOperator<T, T, bool> =>
        Shared<T, Least<T, TAtMost>>.Instance ??= new Reduction<T, Least<T, TAtMost>>(nameof(Min));

    /// <summary>The greatest value, given the type's <c>&lt;=</c>.</summary>
    public static Reduction<T> Max<T, TAtMost>()
        where TAtMost : IBinaryOperator<T, T, bool> =>
        Shared<T, Greatest<T, TAtMost>>.Instance ??= new Reduction<T, Greatest<T, TAtMost>>(nameof(Max));

    /// <summary>A type's zero, which it may implement explicitly.</summary>
    public static T AdditiveIdentity<T>()
        where T : IAdditiveIdentity<T, T> => T.AdditiveIdentity;

    /// <summary>A type's one, which it may implement explicitly.</summary>
    public static T MultiplicativeIdentity<T>()
        where T : IMultiplicativeIdentity<T, T> => T.MultiplicativeIdentity;

    internal readonly struct AtMost<T> : IBinaryOperator<T, T, bool>
        where T : IComparisonOperators<T, T, bool>
    {
        public static string Name => "LessThanOrEqual";

        public static bool Invoke(T left, T right) => left <= right;
    }

    private static class Shared<T, TCombiner>
    {
        public static Reduction<T>? Instance;
    }

    private readonly struct Add<T> : ICombiner<T>
        where T : IAdditionOperators<T, T, T>
    {
        public static Reduce VectorForm => Vector128<T>.IsSupported ? Reduce.Sum : Reduce.None;

        public static T Combine(T left, T right) => left + right;
    }

    private readonly struct Multiply<T> : ICombiner<T>
        where T : IMultiplyOperators<T, T, T>
    {
        public static Reduce VectorForm => Vector128<T>.IsSupported ? Reduce.Product : Reduce.None;

        public static T Combine(T left, T right) => left * right;
    }

    // A value that is not at most itself is NaN, and wins.
    private readonly struct Least<T, TAtMost> : ICombiner<T>
        where TAtMost : IBinaryOperator<T, T, bool>
    {
        public static Reduce VectorForm => Vector128<T>.IsSupported ? Reduce.Min : Reduce.None;

        public static T Combine(T left, T right) =>
            Vector128<T>.IsSupported ? Vector128.Min(Vector128.CreateScalar(left), Vector128.CreateScalar(right)).ToScalar()
            : TAtMost.Invoke(left, right) || !TAtMost.Invoke(left, left) ? left
            : right;
    }

    private readonly struct Greatest<T, TAtMost> : ICombiner<T>
        where TAtMost : IBinaryOperator<T, T, bool>
    {
        public static Reduce VectorForm => Vector128<T>.IsSupported ? Reduce.Max : Reduce.None;

        public static T Combine(T left, T right) =>
            Vector128<T>.IsSupported ? Vector128.Max(Vector128.CreateScalar(left), Vector128.CreateScalar(right)).ToScalar()
            : TAtMost.Invoke(right, left) || !TAtMost.Invoke(left, left) ? left
            : right;
    }

    private readonly struct Or : ICombiner<bool>
    {
        public static Reduce VectorForm => Reduce.Max;

        public static bool Combine(bool left, bool right) => left | right;
    }

    private readonly struct And : ICombiner<bool>
    {
        public static Reduce VectorForm => Reduce.Min;

        public static bool Combine(bool left, bool right) => left & right;
    }

    private readonly struct Custom<T, TOperator> : ICombiner<T>
        where TOperator : IBinaryOperator<T, T, T>
    {
        public static Reduce VectorForm => Reduce.None;

        public static T Combine(T left, T right) => TOperator.Invoke(left, right);
    }
}
