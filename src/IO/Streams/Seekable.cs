namespace Rankwise.IO;

/// <summary>For the formats that cannot be read from start to end.</summary>
internal static class Seekable
{
    /// <summary>The stream itself if it can seek and stands at its start, and else the rest of it in memory.</summary>
    public static Stream From(Stream stream, Reading reading)
    {
        if (stream is { CanSeek: true, Position: 0 })
        {
            return stream;
        }

        (var copy, var chunk) = (new MemoryStream(), new byte[1 << 16]);
        for (int count; (count = stream.Read(chunk)) != 0; )
        {
            reading.Reached(null);
            reading.Claim(count, 1);
            copy.Write(
                chunk,
                0,
                copy.Length + count <= Array.MaxLength
                    ? count
                    : throw reading.Error($"cannot seek, and is too long to hold in memory. Copy it to a file first")
            );
        }

        copy.Position = 0;
        return copy;
    }
}
