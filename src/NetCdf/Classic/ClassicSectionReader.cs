using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Rankwise.IO;

namespace Rankwise.NetCdf;

/// <summary>Reads a section of a classic variable, in as few and as long runs as its steps allow.</summary>
internal sealed class ClassicSectionReader(Stream stream, long begin, long[] strides, Section section, Reading reading) : IStoredVisitor
{
    private const int GatherBytes = 1 << 16;

    private byte[]? gathered;

    public NdArray Visit<TStored>(TStored defaultFill)
        where TStored : unmanaged, INumber<TStored>
    {
        NdArray<TStored> result = NdArray<TStored>.Zeros(section.Lengths);
        int size = Unsafe.SizeOf<TStored>();
        List<(int Length, long Stride)> axes = MergedAxes(size);
        (int run, long gap) = axes[0];
        long first = begin + section.Origin.Zip(strides, (index, stride) => index * stride).Sum();
        try
        {
            for (int done = 0, count, reported = -1; done < result.Count; done += count)
            {
                if (done / (Reading.ChunkBytes / size) is var megabytes && megabytes != reported)
                {
                    reading.Reached((double)done / result.Count);
                    reported = megabytes;
                }

                (long position, int rest) = (first, done);
                foreach ((int length, long stride) in axes)
                {
                    (position, rest) = (position + (rest % length * stride), rest / length);
                }

                count = (int)Math.Min(run - (done % run), gap == size ? Reading.ChunkBytes / size : Math.Max(GatherBytes / gap, 1));
                ReadRun(position, gap, result.AsSpan().Slice(done, count));
            }
        }
        catch (EndOfStreamException end)
        {
            throw reading.Error($"is cut short: the file has shrunk since it was opened", end);
        }

        return result;
    }

    /// <summary>The axes from the last to the first. One that merely continues the axis behind it becomes part of that.</summary>
    private List<(int Length, long Stride)> MergedAxes(int size)
    {
        List<(int Length, long Stride)> axes = [(1, size)];
        for (int axis = strides.Length - 1; axis >= 0; axis--)
        {
            (int length, long stride) = (section.Lengths[axis], strides[axis] * section.Steps[axis]);
            if (length > 1 && (axes[^1].Length == 1 || stride == axes[^1].Length * axes[^1].Stride))
            {
                axes[^1] = (axes[^1].Length * length, axes[^1].Length == 1 ? stride : axes[^1].Stride);
            }
            else if (length > 1)
            {
                axes.Add((length, stride));
            }
        }

        return axes;
    }

    private void ReadRun<TStored>(long position, long gap, Span<TStored> values)
        where TStored : unmanaged
    {
        int size = Unsafe.SizeOf<TStored>();
        stream.Position = position;
        if (gap == size)
        {
            stream.ReadExactly(MemoryMarshal.AsBytes(values));
        }
        else
        {
            stream.ReadExactly(gathered ??= new byte[GatherBytes], 0, (int)((values.Length - 1) * gap) + size);
            for (int index = 0; index < values.Length; index++)
            {
                values[index] = MemoryMarshal.Read<TStored>(gathered.AsSpan((int)(index * gap)));
            }
        }

        Binary.Reorder(MemoryMarshal.AsBytes(values), size, isBigEndian: true);
    }
}
