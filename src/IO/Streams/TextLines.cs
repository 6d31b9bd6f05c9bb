using System.Text;
using System.Text.Unicode;

namespace Rankwise.IO;

/// <summary>The lines of a text file in UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends.</summary>
internal sealed class TextLines : IDisposable
{
    private readonly Stream stream;
    private readonly StreamReader reader;
    private readonly Reading reading;
    private readonly bool isUnmarked;
    private readonly long? length;
    private long unreported = Reading.ChunkBytes;

    public TextLines(Stream stream, Reading reading, Encoding? encoding = null)
    {
        (this.stream, this.reading, length) = (stream, reading, Reading.Remaining(stream));
        var start = new byte[256];
        start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        if (start is [(byte)'P', (byte)'K', 3, 4, ..] or [0x1F, 0x8B, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw reading.Error($"is no text file, but an archive or a workbook. Unpack it, or export it as text");
        }

        // Latin-1 keeps the bytes, so that each line can be decoded by what it holds.
        encoding ??= WideEncoding(start) ?? (start is [0xEF, 0xBB, 0xBF, ..] ? Encoding.UTF8 : null);
        isUnmarked = encoding is null;
        reader = new StreamReader(
            new RejoinedStream([start], stream),
            encoding ?? Encoding.Latin1,
            detectEncodingFromByteOrderMarks: false,
            bufferSize: 1 << 16
        );
    }

    /// <summary>The number of the line that was read last, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>The next line, or null at the end.</summary>
    public string? Next()
    {
        if (unreported >= Reading.ChunkBytes)
        {
            reading.Reached(1 - ((double?)Reading.Remaining(stream) / length));
            unreported = 0;
        }

        if (reader.ReadLine() is not { } line)
        {
            return null;
        }

        (Number, unreported) = (Number + 1, unreported + line.Length + 1);

        // A byte-order mark also turns up where files were joined, and DOS ended files with Ctrl-Z.
        line = (isUnmarked && !Ascii.IsValid(line) ? Decode(Encoding.Latin1.GetBytes(line)) : line).TrimStart('\uFEFF').TrimEnd('\u001A');
        return line.Contains('\0') ? throw reading.Error($"is no text file, or is damaged: line {Number} has a zero byte") : line;
    }

    public void Dispose() => reader.Dispose();

    private static string Decode(byte[] bytes) =>
        (Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!).GetString(bytes);

    private static Encoding? WideEncoding(byte[] start) =>
        start switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [> 0, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, > 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,

            // Without a mark, the digits of UTF-16 show by their zero bytes.
            _ when start.Count(value => value == 0) * 4 > start.Length => start
                .Where((value, index) => value == 0 && index % 2 == 1)
                .Count() * 2
            > start.Count(value => value == 0)
                ? Encoding.Unicode
                : Encoding.BigEndianUnicode,
            _ => null,
        };
}
