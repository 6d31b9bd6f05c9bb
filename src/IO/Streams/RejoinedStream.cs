namespace Rankwise.IO;

/// <summary>Pieces that were read ahead, and then the rest of their stream, which it leaves open.</summary>
internal sealed class RejoinedStream(IEnumerable<byte[]> ahead, Stream rest) : ForwardStream
{
    private readonly Queue<byte[]> pieces = new(ahead);
    private ReadOnlyMemory<byte> current;

    public override int Read(Span<byte> buffer)
    {
        while (current.IsEmpty && pieces.TryDequeue(out byte[]? next))
        {
            current = next;
        }

        if (current.IsEmpty)
        {
            return rest.Read(buffer);
        }

        int count = Math.Min(buffer.Length, current.Length);
        current.Span[..count].CopyTo(buffer);
        current = current[count..];
        return count;
    }
}
