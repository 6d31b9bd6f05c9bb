using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise;

/// <summary>To and from <see cref="Tensor{T}"/>, without a copy.</summary>
public static partial class TensorInterop
{
    /// <summary>A tensor that shares this array's elements.</summary>
    /// <exception cref="InvalidOperationException">A tensor cannot express the view: it has rank 0, is flipped, or overlaps itself other than by broadcasting.</exception>
    public static Tensor<T> AsTensor<T>(this NdArray<T> array)
    {
        Layout layout = array.NotNull().Layout;
        nint[] lengths = [.. layout.Lengths.Select(length => (nint)length)];

        // A tensor wants the stride 0 on an axis of length 1.
        nint[] strides = [.. layout.Strides.Select((stride, axis) => lengths[axis] == 1 ? 0 : stride)];
        string? obstacle =
            array.Rank == 0 ? "has no axis; call Reshape(1) first"
            : strides.Any(stride => stride < 0) && array.Count != 0 ? "runs backward; call Copy() first"
            : null;
        try
        {
            return obstacle is not null ? throw Inexpressible(array, obstacle, null)
                : array.Count == 0 ? Tensor.CreateFromShape<T>(lengths)
                : array.Storage.ShareBuffer() is var (buffer, start) ? Tensor.Create(buffer, start, lengths, strides)
                : throw Inexpressible(array, $"lies in no {typeof(T).Name}[], as a tensor must; call Copy() first", null);
        }
        catch (ArgumentException refusal)
        {
            throw Inexpressible(array, "has strides that a tensor refuses; call Copy() first", refusal);
        }
    }

    /// <summary>A tensor span over this array's elements.</summary>
    /// <inheritdoc cref="AsTensor" path="/exception"/>
    public static TensorSpan<T> AsTensorSpan<T>(this NdArray<T> array) => array.AsTensor().AsTensorSpan();

    /// <summary>An array that shares a tensor's elements.</summary>
    /// <exception cref="ShapeException">The tensor's shape does not suit this class.</exception>
    [ExactResult(Result.SameShape)]
    internal static NdArray<T> NewWrap<T>(Tensor<T> tensor)
    {
        ArgumentNullException.ThrowIfNull(tensor);
        int[] lengths = [.. tensor.Lengths.ToArray().Select(length => Guard.Length(length, "Wrap"))];
        if (tensor.FlattenedLength == 0)
        {
            return ArrayFamily.Zeros<T>(lengths.Length == 0 ? [0] : lengths);
        }

        T[] buffer = Private<T>.Values(tensor);

        // GetPinnableReference ignores where a slice starts.
        ref T first = ref tensor[new nint[lengths.Length]];
        nint offset = Unsafe.ByteOffset(ref MemoryMarshal.GetArrayDataReference(buffer), ref first) / Unsafe.SizeOf<T>();
        return ArrayFamily.Create(ForeignStorage.Within<T>(buffer, (int)offset, Layout.Strided(lengths, tensor.Strides, "Wrap")));
    }

    private static InvalidOperationException Inexpressible(NdArray array, string reason, Exception? cause) =>
        new($"AsTensor: this view of shape {array.Shape} {reason}.", cause);

    // A tensor has no public way to its buffer. The runtime binds this without reflection, under Native AOT too.
    private static class Private<T>
    {
        [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_values")]
        public static extern ref T[] Values(Tensor<T> tensor);
    }
}
