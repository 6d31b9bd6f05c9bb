using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Rankwise.IO;

/// <summary>The start of a .npy file: a magic string, a version, and a Python dictionary that describes the array.</summary>
/// <param name="Descriptor">The element type, such as <c>&lt;f4</c>. For records, the list of their fields.</param>
/// <param name="IsFortranOrder">Whether the first axis varies fastest.</param>
/// <param name="Shape">The lengths.</param>
/// <param name="Count">The number of elements.</param>
internal sealed partial record NpyHeader(string Descriptor, bool IsFortranOrder, Shape Shape, long Count)
{
    private const int LongestDictionary = 1 << 20;
    private const int HighestRank = 64;

    private static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    public static NpyHeader Read(Stream stream, string source)
    {
        string dictionary = ReadDictionary(stream, source);
        string Entry(Regex entry, string key) => entry.Match(dictionary) is { Success: true } match
            ? match.Groups["value"].Value
            : throw new InvalidDataException($"{source} has a damaged header: it gives no valid '{key}'.");

        string shape = Entry(ShapeEntry(), "shape");
        int[] lengths = [.. shape.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(length => int.TryParse(length.TrimEnd('L'), NumberStyles.None, CultureInfo.InvariantCulture, out int parsed) ? parsed : -1)];
        double count = lengths.Contains(0) ? 0 : lengths.Aggregate(1.0, (product, length) => product * length);
        return lengths.Contains(-1) || lengths.Length > HighestRank || count > Array.MaxLength
            ? throw new InvalidDataException($"{source} has the shape ({shape}), but an array holds at most {Array.MaxLength} elements on {HighestRank} axes.")
            : new NpyHeader(Entry(DescriptorEntry(), "descr"), Entry(OrderEntry(), "fortran_order") == "True", new Shape(lengths), (long)count);
    }

    private static string ReadDictionary(Stream stream, string source)
    {
        Span<byte> start = stackalloc byte[Magic.Length + 2];
        if (stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) < start.Length || !start.StartsWith(Magic))
        {
            throw new InvalidDataException($"{source} is no .npy file: {(start.StartsWith("PK"u8) ? "it is a zip archive, such as a .npz file" : "it does not start with NumPy's magic string")}.");
        }

        (byte major, byte minor) = (start[^2], start[^1]);
        if (major is < 1 or > 3 || minor != 0)
        {
            throw new NotSupportedException($"{source} has .npy version {major}.{minor}, but only 1.0, 2.0 and 3.0 can be read.");
        }

        Span<byte> field = [0, 0, 0, 0];
        stream.ReadExactly(field[..(major == 1 ? 2 : 4)]);
        uint length = BinaryPrimitives.ReadUInt32LittleEndian(field);
        byte[] text = length <= LongestDictionary ? new byte[length] : throw new InvalidDataException($"{source} has a damaged header: it claims to be {length} bytes long.");
        stream.ReadExactly(text);
        return (major == 3 ? Encoding.UTF8 : Encoding.Latin1).GetString(text);
    }

    [GeneratedRegex("""['"]descr['"]\s*:\s*(['"](?<value>[^'"]+)['"]|(?<value>\[.*\]))""")]
    private static partial Regex DescriptorEntry();

    [GeneratedRegex("""['"]fortran_order['"]\s*:\s*(?<value>True|False)""")]
    private static partial Regex OrderEntry();

    [GeneratedRegex("""['"]shape['"]\s*:\s*\((?<value>[0-9L,\s]*)\)""")]
    private static partial Regex ShapeEntry();
}
