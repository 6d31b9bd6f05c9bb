using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace Rankwise;

/// <summary>The order of the bytes within a number.</summary>
public enum ByteOrder
{
    /// <summary>The least significant byte first, as x64 and ARM64 hold numbers.</summary>
    LittleEndian,

    /// <summary>The most significant byte first.</summary>
    BigEndian,
}

/// <summary>Arrays of numbers, Booleans, characters and enums as bytes, in logical order.</summary>
public static partial class ArrayBytes
{
    /// <summary>A copy of the elements as bytes.</summary>
    /// <exception cref="NotSupportedException">The element type has no defined byte order.</exception>
    /// <exception cref="ShapeException">There are more bytes than a .NET array holds.</exception>
    public static byte[] ToBytes<T>(this NdArray<T> array, ByteOrder order = ByteOrder.LittleEndian)
        where T : unmanaged
    {
        int word = WordSize<T>();
        byte[] bytes = GC.AllocateUninitializedArray<byte>(Guard.ArrayLength(array.NotNull().SizeInBytes));
        MemoryMarshal.AsBytes(array.ToContiguous().AsSpan()).CopyTo(bytes);
        GC.KeepAlive(array);
        Reorder(bytes, word, order);
        return bytes;
    }

    /// <summary>A new array read from bytes.</summary>
    /// <exception cref="ShapeException">The shape needs another number of bytes.</exception>
    /// <exception cref="NotSupportedException">The element type has no defined byte order.</exception>
    [ExactResult(Result.SameShape)]
    internal static NdArray<T> NewFromBytes<T>(
        ReadOnlySpan<byte> bytes,
        ReadOnlySpan<int> lengths,
        ByteOrder order = ByteOrder.LittleEndian
    )
        where T : unmanaged
    {
        int word = WordSize<T>();
        Layout layout = Layout.RowMajor(lengths, "FromBytes");
        Int128 needed = (Int128)layout.Count * Unsafe.SizeOf<T>();
        if (needed != bytes.Length)
        {
            throw new ShapeException(
                Invariant($"FromBytes: shape {layout} of {typeof(T).Name} needs {needed} bytes, but there are {bytes.Length}.")
            );
        }

        NdArray<T> array = ArrayFamily.Uninitialized<T>(layout);
        Span<byte> own = MemoryMarshal.AsBytes(array.AsSpan());
        bytes.CopyTo(own);
        Reorder(own, word, order);
        if (typeof(T) == typeof(bool))
        {
            // .NET's logical operators need true to be exactly 1.
            Conversions.ToBoolean<byte>(own, into: MemoryMarshal.Cast<byte, bool>(own));
        }

        return array;
    }

    private static int WordSize<T>() =>
        typeof(T).IsPrimitive || typeof(T).IsEnum || typeof(T) == typeof(Half) ? Unsafe.SizeOf<T>()
        : typeof(T) == typeof(Complex) ? sizeof(double)
        : typeof(T) == typeof(Complex32) ? sizeof(float)
        : throw new NotSupportedException(
            $"{typeof(T).Name} has no defined byte order. MemoryMarshal.AsBytes(array.AsSpan()) shows its bytes as they lie in memory."
        );

    private static void Reorder(Span<byte> bytes, int word, ByteOrder order)
    {
        switch (BitConverter.IsLittleEndian == (order == ByteOrder.LittleEndian) ? 1 : word)
        {
            case sizeof(short):
                BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, short>(bytes), MemoryMarshal.Cast<byte, short>(bytes));
                break;
            case sizeof(int):
                BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, int>(bytes), MemoryMarshal.Cast<byte, int>(bytes));
                break;
            case sizeof(long):
                BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, long>(bytes), MemoryMarshal.Cast<byte, long>(bytes));
                break;
        }
    }
}
