using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.IO;

/// <summary>One of NumPy's element types, and how to read a row-major array of it.</summary>
/// <param name="Type">The type that it is read as.</param>
/// <param name="Size">Its size in the file, in bytes.</param>
/// <param name="Read">Reads an array of a shape, swapping bytes if asked.</param>
internal sealed partial record NpyElement(Type Type, int Size, Func<Stream, Shape, bool, NdArray> Read)
{
    // A span of bytes cannot cover the largest arrays.
    private const int ChunkElements = 1 << 20;

    private static readonly Dictionary<string, NpyElement> ByCode = new()
    {
        ["b1"] = new(typeof(bool), 1, (stream, shape, _) => IsSet(Fill(ArrayByte.Zeros(shape), stream, 1))),
        ["i1"] = Plain(ArraySByte.Zeros),
        ["u1"] = Plain(ArrayByte.Zeros),
        ["i2"] = Plain(ArrayShort.Zeros),
        ["u2"] = Plain(ArrayUShort.Zeros),
        ["i4"] = Plain(ArrayInt.Zeros),
        ["u4"] = Plain(ArrayUInt.Zeros),
        ["i8"] = Plain(ArrayLong.Zeros),
        ["u8"] = Plain(ArrayULong.Zeros),
        ["f2"] = Plain(ArrayHalf.Zeros),
        ["f4"] = Plain(ArrayFloat.Zeros),
        ["f8"] = Plain(ArrayDouble.Zeros),
        ["c16"] = new(typeof(Complex), 16, (stream, shape, swapsBytes) => Fill(ArrayComplex.Zeros(shape), stream, swapsBytes ? sizeof(double) : 1)),
    };

    public static NpyElement? Find(string descriptor) => ByCode.GetValueOrDefault(Code(descriptor));

    /// <summary>Names a type that cannot be read.</summary>
    public static string Describe(string descriptor) => Code(descriptor) switch
    {
        ['[', ..] => "records",
        ['O', ..] => "pickled Python objects",
        ['U' or 'S', ..] => "strings",
        ['M' or 'm', ..] => "dates or durations",
        _ => "elements of an unsupported type",
    } + $" ({descriptor})";

    private static string Code(string descriptor) => descriptor.TrimStart('<', '>', '|', '=');

    // .NET's logical operators need true to be exactly 1, and a file may hold any byte.
    [Kernel]
    private static bool IsSet(byte value) => value != 0;

    private static NpyElement Plain<T>(Func<ReadOnlySpan<int>, NdArray<T>> zeros)
        where T : unmanaged => new(typeof(T), Unsafe.SizeOf<T>(), (stream, shape, swapsBytes) => Fill(zeros(shape), stream, swapsBytes ? Unsafe.SizeOf<T>() : 1));

    private static NdArray<T> Fill<T>(NdArray<T> array, Stream stream, int bytesToReverse)
        where T : unmanaged
    {
        for (Span<T> rest = array.AsSpan(); !rest.IsEmpty; rest = rest[Math.Min(rest.Length, ChunkElements)..])
        {
            Span<byte> chunk = MemoryMarshal.AsBytes(rest[..Math.Min(rest.Length, ChunkElements)]);
            stream.ReadExactly(chunk);
            ReverseEach(chunk, bytesToReverse);
        }

        return array;
    }

    private static void ReverseEach(Span<byte> bytes, int size)
    {
        switch (size)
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
