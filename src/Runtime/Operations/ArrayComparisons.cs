using System.Numerics;

namespace Rankwise;

/// <summary>Element-wise tests, and whether whole arrays agree. Numbers compare as <c>==</c> does, so NaN equals nothing.</summary>
public static partial class ArrayComparisons
{
    private const double Relative = 1e-5;
    private const double Absolute = 1e-8;

    /// <summary>Where two arrays are equal, with broadcasting.</summary>
    [ExactResult(Result.SameShape, Broadcasts = true), Into]
    public static ArrayBool EqualTo<T>(this NdArray<T> array, NdArray<T> other) => Compare(array, other, equal: true, into: null);

    /// <summary>Where an array equals a value.</summary>
    [ExactResult(Result.SameShape), Into]
    public static ArrayBool EqualTo<T>(this NdArray<T> array, T value) =>
        Compare(array, CustomOperator.Scalar(value), equal: true, into: null);

    /// <summary>Where two arrays differ, with broadcasting.</summary>
    [ExactResult(Result.SameShape, Broadcasts = true), Into]
    public static ArrayBool NotEqualTo<T>(this NdArray<T> array, NdArray<T> other) => Compare(array, other, equal: false, into: null);

    /// <summary>Where an array differs from a value.</summary>
    [ExactResult(Result.SameShape), Into]
    public static ArrayBool NotEqualTo<T>(this NdArray<T> array, T value) =>
        Compare(array, CustomOperator.Scalar(value), equal: false, into: null);

    /// <summary>Whether two arrays have one shape and equal elements.</summary>
    public static bool ContentEquals<T>(this NdArray<T> array, NdArray<T> other) =>
        array.NotNull().Shape == other.NotNull().Shape && array.EqualTo(other).All();

    /// <summary>A hash of the shape and the elements, whatever the layout. It is that of <see cref="ContentComparer{T}"/>.</summary>
    public static int ContentHashCode<T>(this NdArray<T> array) => new ContentComparer<T>().GetHashCode(array.NotNull());

    /// <summary>Where <c>|array - other| &lt;= absolute + relative * |other|</c>, with broadcasting. Equal infinities are close.</summary>
    [ExactResult(Result.SameShape, Broadcasts = true), Into]
    public static ArrayBool IsClose<T>(
        this NdArray<T> array,
        NdArray<T> other,
        double relative = Relative,
        double absolute = Absolute,
        bool equalNaN = false
    )
        where T : INumber<T> => Kernels.IsClose(array, other, relative, StoredBound.Upper<T>(absolute), equalNaN);

    /// <summary>Whether <c>|array - other| &lt;= absolute + relative * |other|</c> everywhere, with broadcasting. Equal infinities are close.</summary>
    public static bool AllClose<T>(
        this NdArray<T> array,
        NdArray<T> other,
        double relative = Relative,
        double absolute = Absolute,
        bool equalNaN = false
    )
        where T : INumber<T> => Kernels.AllClose(array, other, relative, StoredBound.Upper<T>(absolute), equalNaN);

    /// <summary>Where the elements are NaN.</summary>
    [ExactResult(Result.SameShape), Into]
    public static ArrayBool IsNaN<T>(this NdArray<T> array)
        where T : INumberBase<T> => Kernels.IsNaN(array);

    /// <summary>Where the elements are neither NaN nor infinite.</summary>
    [ExactResult(Result.SameShape), Into]
    public static ArrayBool IsFinite<T>(this NdArray<T> array)
        where T : INumberBase<T> => Kernels.IsFinite(array);

    /// <summary>Where the elements are infinite.</summary>
    [ExactResult(Result.SameShape), Into]
    public static ArrayBool IsInfinity<T>(this NdArray<T> array)
        where T : INumberBase<T> => Kernels.IsInfinity(array);

    /// <summary>Where the elements have a minus sign, as a negative zero has.</summary>
    [ExactResult(Result.SameShape), Into]
    public static ArrayBool IsNegative<T>(this NdArray<T> array)
        where T : INumber<T> => Kernels.IsNegative(array);

    /// <summary>Whether any element is true.</summary>
    public static bool Any(this NdArray<bool> array) => ArrayReductions.Fold(array, Reduction.Any());

    /// <summary>Whether any element is true, along an axis.</summary>
    [ExactResult(Result.LowerRank)]
    public static ArrayBool Any(this NdArray<bool> array, int axis) => ArrayBool.Wrap(ArrayReductions.Fold(array, Reduction.Any(), axis));

    /// <summary>Whether every element is true.</summary>
    public static bool All(this NdArray<bool> array) => ArrayReductions.Fold(array, Reduction.All());

    /// <summary>Whether every element is true, along an axis.</summary>
    [ExactResult(Result.LowerRank)]
    public static ArrayBool All(this NdArray<bool> array, int axis) => ArrayBool.Wrap(ArrayReductions.Fold(array, Reduction.All(), axis));

    /// <summary>Whether any element is true.</summary>
    [AxisForms]
    private static ArrayBool Any(NdArray<bool> array, AxisChoice choice, NdArray<bool>? into) =>
        ArrayBool.Wrap(ArrayReductions.Fold(array, Reduction.Any(), choice, into));

    /// <summary>Whether every element is true.</summary>
    [AxisForms]
    private static ArrayBool All(NdArray<bool> array, AxisChoice choice, NdArray<bool>? into) =>
        ArrayBool.Wrap(ArrayReductions.Fold(array, Reduction.All(), choice, into));

    private static ArrayBool Compare<T>(NdArray<T> array, NdArray<T> other, bool equal, NdArray<bool>? into) =>
        ArrayBool.Wrap(Equality<T>.Run(array.NotNull(), other.NotNull(), equal, into));

    private delegate NdArray<bool> Comparer<T>(NdArray<T> array, NdArray<T> other, bool equal, NdArray<bool>? into);

    private readonly struct Equality<T> : INumberVisitor<Comparer<T>>
    {
        public static Comparer<T> Run { get; } =
            Numbers.Visit<T, Equality<T>, Comparer<T>>()
            ?? (
                (array, other, equal, into) =>
                    into is null ? Kernels.Equality(array, other, equal) : Kernels.Equality(array, other, equal, into)
            );

        public static Comparer<T> Visit<TNumber>()
            where TNumber : INumberBase<TNumber> =>
            (array, other, equal, into) =>
            {
                (NdArray<TNumber> left, NdArray<TNumber> right) = (Numbers.As<T, TNumber>(array), Numbers.As<T, TNumber>(other));
                return into is null ? Kernels.EqualTo(left, right, equal) : Kernels.EqualTo(left, right, equal, into);
            };
    }

    private static partial class Kernels
    {
        [Kernel]
        public static bool EqualTo<T>(T array, T other, [Uniform] bool equal)
            where T : INumberBase<T> => (array == other) == equal;

        [Kernel(Vectorize = false)]
        public static bool Equality<T>(T array, T other, [Uniform] bool equal) => EqualityComparer<T>.Default.Equals(array, other) == equal;

        [Kernel]
        public static bool IsClose<T>(T array, T other, [Uniform] double relative, [Uniform] double absolute, [Uniform] bool equalNaN)
            where T : INumber<T>
        {
            (double x, double y) = (double.CreateTruncating(array), double.CreateTruncating(other));
            return x == y
                || (double.IsFinite(y) && Math.Abs(x - y) <= absolute + (relative * Math.Abs(y)))
                || (equalNaN && double.IsNaN(x) && double.IsNaN(y));
        }

        [Kernel(Reduce = Reduce.All)]
        public static bool AllClose<T>(T array, T other, [Uniform] double relative, [Uniform] double absolute, [Uniform] bool equalNaN)
            where T : INumber<T> => IsClose(array, other, relative, absolute, equalNaN);

        [Kernel]
        public static bool IsNaN<T>(T array)
            where T : INumberBase<T> => T.IsNaN(array);

        [Kernel]
        public static bool IsNegative<T>(T array)
            where T : INumber<T> => T.IsNegative(array);

        [Kernel]
        public static bool IsFinite<T>(T array)
            where T : INumberBase<T> => T.IsFinite(array);

        [Kernel]
        public static bool IsInfinity<T>(T array)
            where T : INumberBase<T> => T.IsInfinity(array);
    }
}
