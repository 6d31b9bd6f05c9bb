using System.Text;

namespace Rankwise.NetCdf;

/// <summary>Names as a classic file allows them.</summary>
internal static class ClassicNames
{
    private const int LongestName = 256;

    public static string Check(string name) =>
        IsValid(name)
            ? name.Normalize(NormalizationForm.FormC)
            : throw new ArgumentException(
                $"'{name}' is no NetCDF name: it must start with a letter, a digit or _, must not end in a space, and must hold no / and at most {LongestName} bytes.",
                nameof(name)
            );

    private static bool IsValid(string name) =>
        name is [var first, ..] and [.., not ' ']
        && (char.IsAsciiLetterOrDigit(first) || first is '_' or > '\u007F')
        && !name.Any(letter => letter == '/' || char.IsControl(letter))
        && Encoding.UTF8.GetByteCount(name) <= LongestName;
}

/// <summary>Arrays in the types that the classic formats have.</summary>
internal static class ClassicValues
{
    /// <param name="values">The array.</param>
    /// <param name="subject">What a message calls it.</param>
    /// <param name="leastWidth">How many characters strings are padded to at least.</param>
    public static (NetCdfType Type, NdArray Values) Store(NdArray values, string subject, int leastWidth) =>
        values switch
        {
            NdArray<char> letters when (letters.Cast<int>() <= byte.MaxValue).All() => (NetCdfType.Char, letters.Cast<byte>()),
            NdArray<string> strings when !strings.ToArray().Contains(null) => (NetCdfType.Char, Characters(strings, leastWidth)),
            NdArray<char> or NdArray<string> => throw new ArgumentException(
                $"{subject} has a null string, or a character beyond Latin-1. Strings may hold any characters.",
                nameof(values)
            ),
            _ => (
                NetCdfType.Of(values.ElementType)
                    ?? throw new ArgumentException(
                        $"{subject} holds {values.ElementType.Name}, for which a classic NetCDF file has no type. Cast it first.",
                        nameof(values)
                    ),
                values
            ),
        };

    /// <summary>CDF-5 has all types. The other formats store the bits of an unsigned number as a signed one, and have no 64-bit integers.</summary>
    public static (NetCdfType Type, NdArray Values) Narrow(NetCdfType type, NdArray values, NetCdfFormat format, string subject) =>
        values switch
        {
            _ when type.IsClassic || format == NetCdfFormat.Cdf5 => (type, values),
            NdArray<byte> unsigned => Store(unsigned.Reinterpret<sbyte>(), subject, 0),
            NdArray<ushort> unsigned => Store(unsigned.Reinterpret<short>(), subject, 0),
            NdArray<uint> unsigned => Store(unsigned.Reinterpret<int>(), subject, 0),
            _ => throw new ArgumentException(
                $"{subject} holds {values.ElementType.Name}, for which the format {format} has no type. Save as NetCdfFormat.Cdf5, or cast it first.",
                nameof(format)
            ),
        };

    private static ArrayByte Characters(NdArray<string> strings, int leastWidth)
    {
        byte[][] texts = Array.ConvertAll(strings.ToArray(), Encoding.UTF8.GetBytes);
        int width = texts.Aggregate(Math.Max(leastWidth, 1), (widest, text) => Math.Max(widest, text.Length));
        ArrayByte bytes = ArrayByte.Zeros([.. strings.Shape, width]);
        for (int index = 0; index < texts.Length; index++)
        {
            texts[index].CopyTo(bytes.AsSpan()[(index * width)..]);
        }

        return bytes;
    }
}
