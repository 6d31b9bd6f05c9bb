using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.IO;

/// <summary>The elements of a .npy file, whose size has been checked.</summary>
internal sealed record NpySource(Stream Stream, bool IsBigEndian, Reading Reading, Func<double, double> ShareOf)
{
    /// <summary>Reads straight into a new array.</summary>
    public NdArray<T> Read<T>(Shape shape, int numberSize)
        where T : unmanaged
    {
        NdArray<T> array = NdArray<T>.Zeros(shape);
        for (Span<T> rest = array.AsSpan(); !rest.IsEmpty; )
        {
            int count = Math.Min(rest.Length, Reading.ChunkBytes / Unsafe.SizeOf<T>());
            Fill(MemoryMarshal.AsBytes(rest[..count]), numberSize, 1 - ((double)rest.Length / array.Count));
            rest = rest[count..];
        }

        return array;
    }

    /// <summary>Reads elements of a width, and converts each.</summary>
    public NdArray<T> Read<T>(Shape shape, int width, int numberSize, Func<ReadOnlySpan<byte>, T> convert)
    {
        NdArray<T> array = NdArray<T>.Zeros(shape);
        int most = (int)Math.Min(array.Count, Math.Max(Reading.ChunkBytes / Math.Max(width, 1), 1));
        var chunk = new byte[most * width];
        for (Span<T> rest = array.AsSpan(); !rest.IsEmpty; )
        {
            int count = Math.Min(rest.Length, most);
            Fill(chunk.AsSpan(0, count * width), numberSize, 1 - ((double)rest.Length / array.Count));
            for (int index = 0; index < count; index++)
            {
                rest[index] = convert(chunk.AsSpan(index * width, width));
            }

            rest = rest[count..];
        }

        return array;
    }

    private void Fill(Span<byte> bytes, int numberSize, double done)
    {
        Reading.Reached(ShareOf(done));
        Stream.ReadExactly(bytes);
        Binary.Reorder(bytes, numberSize, IsBigEndian);
    }
}
