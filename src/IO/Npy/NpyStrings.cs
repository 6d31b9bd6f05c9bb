using System.Text;
using static System.FormattableString;

namespace Rankwise.IO;

/// <summary>NumPy's strings: bytes or UTF-32 of one width, padded with zeros.</summary>
internal static class NpyStrings
{
    public const int Widest = 1 << 28;

    private static readonly UTF32Encoding Strict = new(bigEndian: false, byteOrderMark: false, throwOnInvalidCharacters: true);

    public static NpyElement Element(int width, bool isUnicode) =>
        isUnicode
            ? new(typeof(string), 4 * width, (source, shape) => source.Read(shape, 4 * width, 4, bytes => Decode(bytes, source.Reading)))
            : new(typeof(string), width, (source, shape) => source.Read(shape, width, 1, Binary.Text));

    public static (string Descriptor, Action<Stream> Write) Prepare(NdArray<string> strings, string subject)
    {
        (int size, long position) = (4, 0);
        foreach (string? text in strings)
        {
            string? fault =
                text is null ? "is null"
                : text.EndsWith('\0') ? "ends in a zero character"
                : Encoding.UTF32.GetString(Encoding.UTF32.GetBytes(text)) != text ? "is no valid Unicode"
                : null;
            size = fault is null
                ? Math.Max(size, Strict.GetByteCount(text!))
                : throw new ArgumentException(
                    Invariant($"{subject} cannot be saved: its string at position {position} {fault}."),
                    nameof(strings)
                );
            position++;
        }

        void Write(Stream stream)
        {
            var padded = new byte[size];
            foreach (string text in strings)
            {
                padded.AsSpan(Strict.GetBytes(text, padded)).Clear();
                stream.Write(padded);
            }
        }

        return (Invariant($"<U{size / 4}"), Write);
    }

    private static string Decode(ReadOnlySpan<byte> bytes, Reading reading)
    {
        try
        {
            return Strict.GetString(bytes).TrimEnd('\0');
        }
        catch (DecoderFallbackException invalid)
        {
            throw reading.Error($"is damaged: one of its strings is no valid Unicode", invalid);
        }
    }
}
