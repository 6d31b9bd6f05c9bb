using System.Runtime.CompilerServices;

namespace Rankwise;

/// <summary>
/// Single elements of an array whose type is known only at run time, converted as <see cref="NdArray.CastChecked"/> does.
/// <c>GetDouble</c>, <c>SetObject</c> and their kin are shorthands for these.
/// </summary>
public static partial class ElementAccess
{
    /// <summary>The element at a position in logical (row-major) order, converted.</summary>
    /// <exception cref="IndexOutOfRangeException">There is no such position.</exception>
    /// <exception cref="InvalidCastException">The conversion has no meaning.</exception>
    /// <exception cref="OverflowException">The value is out of range.</exception>
    [OverloadResolutionPriority(1)]
    public static TValue Get<TValue>(this NdArray array, long position) => array.NotNull().Read<TValue>(array.Layout.OffsetAt(position));

    /// <summary>The element at one index per axis, converted.</summary>
    /// <exception cref="IndexOutOfRangeException">An index is outside its axis.</exception>
    /// <exception cref="InvalidCastException">The conversion has no meaning.</exception>
    /// <exception cref="OverflowException">The value is out of range.</exception>
    public static TValue Get<TValue>(this NdArray array, params ReadOnlySpan<int> indices) =>
        array.NotNull().Read<TValue>(array.Layout.OffsetOf(indices));

    /// <summary>Converts a value, and stores it at a position in logical (row-major) order.</summary>
    /// <inheritdoc cref="Get{TValue}(NdArray, long)" path="/exception"/>
    public static void Set<TValue>(this NdArray array, long position, TValue value) =>
        array.NotNull().Write(array.Layout.OffsetAt(position), value);

    /// <summary>Converts a value, and stores it at one index per axis.</summary>
    /// <inheritdoc cref="Get{TValue}(NdArray, ReadOnlySpan{int})" path="/exception"/>
    public static void Set<TValue>(this NdArray array, ReadOnlySpan<int> indices, TValue value) =>
        array.NotNull().Write(array.Layout.OffsetOf(indices), value);

    /// <summary>A new array of a function's results. The function is called on this thread, in logical order; a <c>[Kernel]</c> is far faster.</summary>
    [Into]
    public static NdArray<TResult> Map<T, TResult>(this NdArray<T> array, Func<T, TResult> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        NdArray<TResult> result = ArrayFamily.Uninitialized<TResult>(array.NotNull().Layout.AsRowMajor(nameof(Map)));
        nint next = 0;
        foreach (T value in array)
        {
            result.At(next++) = function(value);
        }

        return result;
    }
}
