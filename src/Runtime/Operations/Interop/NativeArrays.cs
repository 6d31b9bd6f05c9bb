using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise;

/// <summary>To .NET's own arrays and memory. The classes of ranks 1 to 7 have overloads with exact types.</summary>
public static partial class NativeArrays
{
    /// <summary>A copy as a rectangular .NET array, such as a <c>float[,]</c>.</summary>
    /// <exception cref="ShapeException">The rank is not 1 to 7.</exception>
    public static Array ToRectangular(this NdArray array) => array.NotNull().Accept(new Exporter(isJagged: false));

    /// <summary>A copy as an array of arrays, such as a <c>float[][]</c>.</summary>
    /// <exception cref="ShapeException">The rank is not 1 to 7.</exception>
    public static Array ToJagged(this NdArray array) => array.NotNull().Accept(new Exporter(isJagged: true));

    /// <summary>The elements of a contiguous array, in logical order and without a copy.</summary>
    /// <exception cref="InvalidOperationException">The array is not contiguous, or has more elements than a span holds.</exception>
    public static Memory<T> AsMemory<T>(this NdArray<T> array) =>
        array.NotNull().AsSpan().IsEmpty ? default
        : array.Storage.ShareBuffer() is var (buffer, start) ? buffer.AsMemory(start, (int)array.Count)
        : new ArrayMemory<T>(array).Memory;

    /// <summary>Keeps the elements of any view in place, and gives their address and strides for a native call. Dispose of the result.</summary>
    public static PinnedArray Pin<T>(this NdArray<T> array)
        where T : unmanaged => PinnedArray.Of(array.NotNull());

    private static TRow[] Nest<T, TRow>(NdArray<T> array, Func<NdArray<T>, TRow> convert) =>
        [.. Enumerable.Range(0, array.Shape[0]).Select(index => convert(array.Slice(0, index)))];

    private static ShapeException UnsupportedRank(NdArray array) =>
        new($"Only ranks 1 to 7 convert to .NET arrays, and this array has shape {array.Shape}.");

    private sealed class Exporter(bool isJagged) : IArrayVisitor<Array>
    {
        public Array Visit<T>(NdArray<T> array)
        {
            Layout layout = array.Layout.AsRowMajor(isJagged ? nameof(ToJagged) : nameof(ToRectangular));
            if (isJagged)
            {
                return NewJagged(array);
            }

            // A rectangular array counts its elements in 32 bits.
            Array result =
                array.Count <= uint.MaxValue
                    ? NewRectangular(array)
                    : throw new ShapeException(
                        FormattableString.Invariant(
                            $"ToRectangular: shape {array.Shape} has {array.Count} elements, and a .NET array holds at most {uint.MaxValue}."
                        )
                    );
            ref T first = ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(result));
            PlainPass.Copy(CopyKernel<T>.CopyTo, Operand.Of(array), Operand.Of(ref first, layout));
            return result;
        }
    }
}
