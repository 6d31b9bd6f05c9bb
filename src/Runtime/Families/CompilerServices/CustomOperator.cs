using System.ComponentModel;
using System.Numerics;

namespace Rankwise.CompilerServices;

/// <summary>Applies an element type's own operator to arrays. A unary operator ignores its right operand. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CustomOperator
{
    /// <summary>A value as an array of rank 0.</summary>
    public static NdArray<T> Scalar<T>(T value) => ArrayFamily.Create(ArrayStorage.From([value], []));

    /// <summary>Applies the operator, into a new array unless one is given.</summary>
    public static NdArray<TResult> Apply<TOperator, TLeft, TRight, TResult>(
        NdArray<TLeft> left,
        NdArray<TRight> right,
        NdArray<TResult>? into = null
    )
        where TOperator : IBinaryOperator<TLeft, TRight, TResult>
    {
        into ??= KernelCall.NewResult<TResult>(Kernel<TOperator, TLeft, TRight, TResult>.Signature, left, right);
        bool isMixed =
            (typeof(TLeft) == typeof(Complex) && typeof(TRight) == typeof(double))
            || (typeof(TLeft) == typeof(double) && typeof(TRight) == typeof(Complex));
        if (!isMixed || RealComplexOperators.Apply(TOperator.Name, left, right, into) is null)
        {
            KernelCall.Run(default(Kernel<TOperator, TLeft, TRight, TResult>), Operand.Of(left), Operand.Of(right), Operand.Of(into));
        }

        return into;
    }

    private readonly struct Kernel<TOperator, TLeft, TRight, TResult> : IKernel
        where TOperator : IBinaryOperator<TLeft, TRight, TResult>
    {
        public static KernelSignature Signature { get; } =
            new(
                TOperator.Name,
                [KernelParameter.In<TLeft>("left"), KernelParameter.In<TRight>("right"), KernelParameter.Out<TResult>("into")],
                widestElement: 0,
                cost: 12
            );

        public void RunScalar(Tile tile, int row, nuint start, nuint limit)
        {
            TileRow<TLeft> left = tile.Row<TLeft>(0, row);
            TileRow<TRight> right = tile.Row<TRight>(1, row);
            TileRow<TResult> result = tile.Row<TResult>(2, row);
            if (ComplexArithmetic.IsComplex<TResult>() && typeof(TLeft) == typeof(TResult) && typeof(TRight) == typeof(TResult))
            {
                start += ComplexArithmetic.ApplyToFront<TOperator, TResult>(
                    tile.Row<TResult>(0, row),
                    tile.Row<TResult>(1, row),
                    result,
                    start,
                    limit
                );
            }

            for (nuint column = start; column < limit; column++)
            {
                result[column] = TOperator.Invoke(left[column], right[column]);
            }
        }
    }
}
