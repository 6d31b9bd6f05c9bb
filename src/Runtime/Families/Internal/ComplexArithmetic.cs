using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.Internal;

/// <summary>Vector loops for the operators of the complex types, which the kernel compiler cannot see into.</summary>
internal static class ComplexArithmetic
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsComplex<T>() => typeof(T) == typeof(Complex) || typeof(T) == typeof(Complex32);

    /// <summary>Does the front of a row, if its strides allow, and says how many elements that was.</summary>
    public static nuint ApplyToFront<TOperator, T>(TileRow<T> left, TileRow<T> right, TileRow<T> result, nuint start, nuint limit)
        where TOperator : INamedOperator
    {
        int size = Unsafe.SizeOf<T>();
        bool isDense =
            start < limit
            && result.Stride == size
            && (left.Stride == size || left.Stride == 0)
            && (right.Stride == size || right.Stride == 0);
        return !isDense || TOperator.Name == "Plus" ? 0
            : typeof(T) == typeof(Complex) ? Apply<TOperator, T, double>(left, right, result, start, limit)
            : Apply<TOperator, T, float>(left, right, result, start, limit);
    }

    private static nuint Apply<TOperator, T, TPart>(TileRow<T> left, TileRow<T> right, TileRow<T> result, nuint start, nuint limit)
        where TOperator : INamedOperator =>
        Vector512.IsHardwareAccelerated ? ComplexSimd512.Apply<TOperator, T, TPart>(left, right, result, start, limit)
        : Vector256.IsHardwareAccelerated ? ComplexSimd256.Apply<TOperator, T, TPart>(left, right, result, start, limit)
        : Vector128.IsHardwareAccelerated ? ComplexSimd128.Apply<TOperator, T, TPart>(left, right, result, start, limit)
        : 0;

    /// <summary>The product for arrays known only as <c>NdArray&lt;T&gt;</c>.</summary>
    public static NdArray<T> Multiply<T>(NdArray<T> left, NdArray<T> right, NdArray<T>? into = null)
        where T : IMultiplyOperators<T, T, T> => CustomOperator.Apply<Product<T>, T, T, T>(left, right, into);

    /// <summary>The quotient for arrays known only as <c>NdArray&lt;T&gt;</c>.</summary>
    public static NdArray<T> Divide<T>(NdArray<T> left, NdArray<T> right, NdArray<T>? into = null)
        where T : IDivisionOperators<T, T, T> => CustomOperator.Apply<Quotient<T>, T, T, T>(left, right, into);

    private readonly struct Product<T> : IBinaryOperator<T, T, T>
        where T : IMultiplyOperators<T, T, T>
    {
        public static string Name => nameof(Multiply);

        public static T Invoke(T left, T right) => left * right;
    }

    private readonly struct Quotient<T> : IBinaryOperator<T, T, T>
        where T : IDivisionOperators<T, T, T>
    {
        public static string Name => nameof(Divide);

        public static T Invoke(T left, T right) => left / right;
    }
}
