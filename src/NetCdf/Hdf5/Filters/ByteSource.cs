using Rankwise.IO;

namespace Rankwise.NetCdf.Hdf5;

/// <summary>The bytes of a chunk as they pass from one filter to the next. It is a stream because the decompressors read those.</summary>
internal abstract class ByteSource(Hdf5File file) : ForwardStream
{
    protected Hdf5File File => file;

    public void Fill(Span<byte> buffer)
    {
        if (ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) < buffer.Length)
        {
            throw file.Damaged($"it has fewer bytes than its shape needs");
        }
    }

    /// <summary>Passes over bytes, with a buffer that it may overwrite.</summary>
    public virtual void Skip(long count, Span<byte> scratch)
    {
        for (; count > 0; count -= scratch.Length)
        {
            file.Budget.Reading.Reached(null);
            Fill(scratch[..(int)Math.Min(count, scratch.Length)]);
        }
    }

    /// <summary>Makes sure that nothing is left. Only then have all checksums been verified.</summary>
    public virtual void Finish()
    {
        if (Read(stackalloc byte[1]) != 0)
        {
            throw file.Damaged($"it has more bytes than its shape needs");
        }
    }
}
