using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Rankwise.IO;

/// <summary>The start of a .npy file: a magic string, a version, and a Python dictionary that describes the array.</summary>
/// <param name="Descriptor">The element type, such as <c>&lt;f4</c>. For records, the list of their fields.</param>
/// <param name="IsFortranOrder">Whether the first axis varies fastest.</param>
/// <param name="Shape">The lengths.</param>
internal sealed partial record NpyHeader(string Descriptor, bool IsFortranOrder, Shape Shape)
{
    private const int LongestDictionary = 1 << 20;
    private const int Alignment = 64;

    private static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    public static NpyHeader Read(Stream stream, Reading reading)
    {
        string dictionary = ReadDictionary(stream, reading);
        string Entry(Regex entry, string key) =>
            entry.Match(dictionary) is { Success: true } match
                ? match.Groups["value"].Value
                : throw reading.Error($"has a damaged header: it gives no valid '{key}'");

        long[] lengths =
        [
            .. Entry(ShapeEntry(), "shape")
                .Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Select(length =>
                    long.TryParse(length.TrimEnd('L'), NumberStyles.None, CultureInfo.InvariantCulture, out long parsed)
                        ? parsed
                        : long.MaxValue
                ),
        ];
        return new NpyHeader(Entry(DescriptorEntry(), "descr"), Entry(OrderEntry(), "fortran_order") == "True", reading.ShapeOf(lengths));
    }

    /// <summary>Writes version 1, which has room for any shape.</summary>
    public void Write(Stream stream)
    {
        string dictionary =
            $"{{'descr': '{Descriptor}', 'fortran_order': {IsFortranOrder}, 'shape': {(Shape.Rank == 1 ? Shape.ToString().Replace(")", ",)") : Shape)}, }}";
        int prefix = Magic.Length + 4;
        int length = ((prefix + dictionary.Length + Alignment) / Alignment * Alignment) - prefix;
        stream.Write([
            .. Magic,
            1,
            0,
            (byte)length,
            (byte)(length >> 8),
            .. Encoding.ASCII.GetBytes(dictionary.PadRight(length - 1) + "\n"),
        ]);
    }

    private static string ReadDictionary(Stream stream, Reading reading)
    {
        Span<byte> start = stackalloc byte[Magic.Length + 2];
        if (stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) < start.Length || !start.StartsWith(Magic))
        {
            throw reading.Error(
                $"is no .npy file: {(start.StartsWith("PK"u8) ? "it is a zip archive. Call Npz.Load" : "it does not start with NumPy's magic string")}"
            );
        }

        (byte major, byte minor) = (start[^2], start[^1]);
        if (major is < 1 or > 3 || minor != 0)
        {
            throw reading.Error($"has .npy version {major}.{minor}, but only 1.0, 2.0 and 3.0 can be read");
        }

        byte[] Next(int count) =>
            new byte[count] is var bytes && stream.ReadAtLeast(bytes, count, throwOnEndOfStream: false) == count
                ? bytes
                : throw reading.Error($"is cut short: it ends in its header");
        uint length = major == 1 ? BinaryPrimitives.ReadUInt16LittleEndian(Next(2)) : BinaryPrimitives.ReadUInt32LittleEndian(Next(4));
        return length <= LongestDictionary
            ? (major == 3 ? Encoding.UTF8 : Encoding.Latin1).GetString(Next((int)length))
            : throw reading.Error($"has a damaged header: it claims to be {length} bytes long");
    }

    [GeneratedRegex("""['"]descr['"]\s*:\s*(['"](?<value>[^'"]+)['"]|(?<value>\[[^\]]{0,200}))""")]
    private static partial Regex DescriptorEntry();

    [GeneratedRegex("""['"]fortran_order['"]\s*:\s*(?<value>True|False)""")]
    private static partial Regex OrderEntry();

    [GeneratedRegex("""['"]shape['"]\s*:\s*\((?<value>[0-9L,\s]*)\)""")]
    private static partial Regex ShapeEntry();
}
