using System.Globalization;
using Rankwise.NetCdf;
using static Rankwise.IO.Tests.NetCdfFixtures;

namespace Rankwise.IO.Tests;

/// <summary>What the comparison with cftime does not cover.</summary>
public class TimeTests
{
    [Theory]
    [InlineData("hours since 1-1-1 00:00:0.0", null, 17_067_072, "1948-01-01")]
    [InlineData("hours since 1-1-1", "proleptic_gregorian", 17_067_072, "1948-01-03")]
    [InlineData("days since 1582-10-04", "Gregorian", 1, "1582-10-15")]
    [InlineData("days since 1582-10-04", "proleptic_gregorian", 1, "1582-10-05")]
    [InlineData("days since -4713-01-01 12:00", null, 2_451_545, "2000-01-01 12:00")]
    [InlineData("days since 1900-01-01", null, 45_000 + (1 / 24.0), "2023-03-17 01:00")]
    [InlineData(" Weeks  SINCE 2000-2 ", null, -0.5, "2000-01-28 12:00")]
    [InlineData("s since 1992-10-8 15:15:42.5 -6:00", null, 0, "1992-10-08 21:15:42.5")]
    [InlineData("min since 2000-01-01 00:00:00 0:00", null, 1, "2000-01-01 00:01")]
    [InlineData("h since 2000-01-01T06+0130", null, 0, "2000-01-01 04:30")]
    public void A_count_becomes_an_instant(string units, string? calendar, double count, string expected)
    {
        DateTime time = Time(ArrayDouble.D1.From([count]), units, calendar).ReadDates()[0];

        Assert.Equal((DateTime.Parse(expected, CultureInfo.InvariantCulture), DateTimeKind.Utc), (time, time.Kind));
    }

    [Theory]
    [InlineData("days since 2000-01-01", "360_day", 0, "has the calendar '360_day', whose dates DateTime cannot hold")]
    [InlineData("days since 2000-01-01", "noleap", 0, "has the calendar 'noleap'")]
    [InlineData("days since 2000-01-01", "julian", 0, "has the calendar 'julian'")]
    [InlineData("days since 1582-10-15", null, -0.5, "the standard calendar is the Julian one")]
    [InlineData("days since 1582-10-10", null, 100, "counts from '1582-10-10'")]
    [InlineData("hour since 0000-01-01 00:00:00", null, 366, "counts from '0000-01-01 00:00:00'")]
    [InlineData("days since 1900-02-29", null, 0, "counts from")]
    [InlineData("days since 2000-01-01 00:00 EST", null, 0, "counts from")]
    [InlineData("days since 20000101", null, 0, "counts from")]
    [InlineData("months since 2000-01-01", null, 1, "counts 'months', which is no unit of fixed length")]
    [InlineData("degC", null, 1, "has the units 'degC'")]
    [InlineData("weeks since 2000-01-01", null, 1e300, "outside the years 1 to 9999")]
    [InlineData("days since 1-1-1", "proleptic_gregorian", -1, "outside the years 1 to 9999")]
    public void What_DateTime_cannot_hold_is_refused(string units, string? calendar, double count, string cause) =>
        Assert.Contains(cause, Refusal(() => Time(ArrayDouble.D1.From([count]), units, calendar).ReadDates()));

    [Fact]
    public void A_64_bit_count_is_not_rounded()
    {
        NetCdfVariable time = Time(
            ArrayLong.D1.From([0, 1_700_000_000_123_456_700, -9223372036854775806]),
            "nanoseconds since 1970-01-01",
            null
        );

        Assert.Equal([DateTime.UnixEpoch.AddTicks(17_000_000_001_234_567), DateTime.MinValue], time.ReadDates([1], [2]).ToArray());
    }

    [Fact]
    public void Bounds_take_the_units_of_their_coordinate_and_packed_counts_are_unpacked()
    {
        var builder = new NetCdfBuilder();
        IDictionary<string, NetCdfAttribute> time = builder.AddVariable("time", [], ArrayLong.D0.From(3));
        (time["units"], time["bounds"], time["scale_factor"]) = ("days since 2000-01-01", "edges", 0.5);
        builder.AddVariable("edges", ["two"], ArrayInt.D1.From([1, 2]));
        builder.AddVariable("other", [], ArrayInt.D0.From(1));
        using NetCdfFile file = Reopened(builder, NetCdfFormat.Cdf5);

        Assert.Equal([new(2000, 1, 2, 12, 0, 0)], file.Variables["time"].ReadDates().ToArray());
        Assert.Equal([new(2000, 1, 2), new(2000, 1, 3)], file.Variables["edges"].ReadDates().ToArray());
        Assert.Contains("has no units", Refusal(() => file.Variables["other"].ReadDates()));
    }

    private static NetCdfVariable Time(NdArray counts, string units, string? calendar)
    {
        var builder = new NetCdfBuilder();
        IDictionary<string, NetCdfAttribute> attributes = builder.AddVariable("time", ["time"], counts);
        attributes["units"] = units;
        if (calendar is not null)
        {
            attributes["calendar"] = calendar;
        }

        return Reopened(builder, NetCdfFormat.Cdf5).Variables["time"];
    }
}
