using System.Numerics;

namespace Rankwise.CompilerServices;

// Running sums and products.
public static partial class ArrayReductions
{
    /// <summary>The running sums in logical order, as <typeparamref name="TSum"/>.</summary>
    public static NdArray<TSum> CumSum<T, TSum>(NdArray<T> array)
        where T : INumberBase<T>
        where TSum : INumberBase<TSum> => CumSum<T, TSum>(array, null, null);

    /// <summary>The running sums along an axis, as <typeparamref name="TSum"/>.</summary>
    public static NdArray<TSum> CumSum<T, TSum>(NdArray<T> array, int axis)
        where T : INumberBase<T>
        where TSum : INumberBase<TSum> => CumSum<T, TSum>(array, axis, null);

    /// <summary>The running sums along an axis or in logical order, into a new array unless one is given.</summary>
    public static NdArray<TSum> CumSum<T, TSum>(NdArray<T> array, int? axis, NdArray<TSum>? into)
        where T : INumberBase<T>
        where TSum : INumberBase<TSum> => Running(array, axis, into, nameof(CumSum));

    /// <summary>The running products along an axis or in logical order, into a new array unless one is given.</summary>
    public static NdArray<TProduct> CumProduct<T, TProduct>(NdArray<T> array, int? axis, NdArray<TProduct>? into)
        where T : INumberBase<T>
        where TProduct : INumberBase<TProduct> => Running(array, axis, into, nameof(CumProduct));

    private static NdArray<TResult> Running<T, TResult>(NdArray<T> array, int? along, NdArray<TResult>? into, string operation)
        where T : INumberBase<T>
        where TResult : INumberBase<TResult>
    {
        array = along is null ? array.NotNull().Reshape([Guard.Length(array.Count, operation)]) : array;
        int axis = array.Axis(along ?? 0, operation);
        if (!array.FitsSpan)
        {
            return RunningInSlabs(array, axis, into, operation);
        }

        NdArray<TResult> result = Destination.IfDirect(into, array.Shape, operation, array)
            ?? ArrayFamily.Uninitialized<TResult>(array.Layout.AsRowMajor(operation));
        int slice = result.Count == 0 ? 0 : (int)Layout.Product(array.Shape.AsSpan()[(axis + 1)..]);
        ReadOnlySpan<T> values = array.ToContiguous().AsSpan();
        bool multiplies = operation == nameof(CumProduct);

        // Half would stop counting at 2,048.
        if (typeof(TResult) == typeof(Half))
        {
            RunningTotals<T, double, TResult>.Write(values, result.AsSpan(), array.Shape[axis], slice, multiplies);
        }
        else
        {
            RunningTotals<T, TResult, TResult>.Write(values, result.AsSpan(), array.Shape[axis], slice, multiplies);
        }

        GC.KeepAlive(array);
        return result.DeliverTo(into, operation);
    }

    private static NdArray<TResult> RunningInSlabs<T, TResult>(NdArray<T> array, int axis, NdArray<TResult>? into, string operation)
        where T : INumberBase<T>
        where TResult : INumberBase<TResult>
    {
        into = into is null ? null : Destination.Checked(into, array.Shape, operation);
        return Slabs
            .ByLines(array, axis, array.Shape[axis], operation, (part, along) => Running<T, TResult>(part, along, null, operation))
            .DeliverTo(into, operation);
    }
}
