using System.Globalization;

namespace Rankwise.IO;

/// <summary>NumPy's <c>datetime64</c>: a count of some unit since 1970.</summary>
internal static class NpyDates
{
    private const long NotATime = long.MinValue;

    // Months have no fixed length, and stand here as negative numbers.
    private static readonly Dictionary<string, long> Nanoseconds = new()
    {
        ["Y"] = -12,
        ["M"] = -1,
        ["W"] = 7 * 86_400_000_000_000,
        ["D"] = 86_400_000_000_000,
        ["h"] = 3_600_000_000_000,
        ["m"] = 60_000_000_000,
        ["s"] = 1_000_000_000,
        ["ms"] = 1_000_000,
        ["us"] = 1000,
        ["ns"] = 1,
    };

    private static long Epoch => DateTime.UnixEpoch.Ticks;

    /// <summary>The type for a unit such as <c>D</c> or <c>10ms</c>, or null.</summary>
    public static NpyElement? Element(string unit)
    {
        string name = unit.TrimStart([.. "0123456789"]);
        return
            Nanoseconds.TryGetValue(name, out long length)
            && ushort.TryParse(name == unit ? "1" : unit[..^name.Length], CultureInfo.InvariantCulture, out ushort multiple)
            ? new(typeof(DateTime), 8, (source, shape) =>
                source.Read(shape, 8, 8, bytes => ToDate(BitConverter.ToInt64(bytes), (Int128)length * multiple, unit, source.Reading))
            )
            : null;
    }

    /// <summary>Writes in the most usual unit that loses nothing.</summary>
    public static (string Descriptor, Action<Stream> Write) Prepare(NdArray<DateTime> dates)
    {
        NdArray<long> ticks = dates.Map(date => date.Ticks - Epoch);
        (string unit, NdArray<long> counts) =
            (ticks % 10L).EqualTo(0).All() ? ("us", ticks / 10L)
            : ticks.Abs().Max() < long.MaxValue / 100 ? ("ns", ticks * 100L)
            : ("100ns", ticks);
        return ($"<M8[{unit}]", stream => Binary.Write(stream, counts, 8, isBigEndian: false));
    }

    private static DateTime ToDate(long count, Int128 length, string unit, Reading reading)
    {
        if (count == NotATime)
        {
            return DateTime.MinValue;
        }

        // The estimate keeps the exact product from overflowing.
        Int128 amount = Math.Abs(count * (double)length) < 1e30 ? count * Int128.Abs(length) : Int128.MaxValue / 2;
        (Int128 months, Int128 nanoseconds) = (amount + (1969 * 12), amount + ((Int128)Epoch * 100));
        return length < 0 && months >= 0 && months < 9999 * 12 ? DateTime.MinValue.AddMonths((int)months)
            : length >= 0 && nanoseconds >= 0 && nanoseconds / 100 <= DateTime.MaxValue.Ticks ? new DateTime((long)(nanoseconds / 100))
            : throw reading.Error($"holds the date {count} [{unit}] after 1970, which is outside the years 1 to 9999");
    }
}
