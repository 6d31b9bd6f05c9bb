using Rankwise.NetCdf;
using static Rankwise.IO.Tests.NetCdfFixtures;

namespace Rankwise.IO.Tests;

/// <summary>Holds the reader against what netCDF4-python, h5py and cftime have read from the same files.</summary>
public class AgreementTests
{
    public static TheoryData<string> Files =>
        [.. Names().Where(name => name.EndsWith(".npz", StringComparison.Ordinal)).Select(name => name[..^4])];

    [Theory]
    [MemberData(nameof(Files))]
    public void Names_order_and_values_are_those_that_Python_reads(string name)
    {
        NpzContents expected = Npz.Load(new MemoryStream(BytesOf(name + ".npz")));
        using NetCdfFile file = Open(name);
        bool isNetCdf = name.EndsWith(".nc", StringComparison.Ordinal);

        (string Key, NdArray Values)[] found = [.. Groups(file).SelectMany(entry => Contents(entry.Path, entry.Group, isNetCdf))];

        // h5py mixes groups and datasets in one list.
        IEnumerable<string> Listed(IEnumerable<string> keys) => isNetCdf ? keys : keys.Order(StringComparer.Ordinal);
        Assert.Equal(Listed(expected.Keys), Listed(found.Select(entry => entry.Key)));
        Assert.All(found, entry => AssertAgrees(expected[entry.Key], entry.Values));
        Assert.All(Groups(file), entry => Assert.Empty(entry.Group.Refused));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void A_section_is_that_part_of_the_whole(string name)
    {
        using NetCdfFile file = Open(name);
        (NetCdfVariable Variable, NdArray Whole)[] variables =
        [
            .. file.Variables.Values.Where(IsReadable).Select(variable => (variable, variable.Read())),
        ];

        Property.Holds(100, random =>
        {
            (NetCdfVariable variable, NdArray whole) = variables[random.Next(variables.Length)];
            int[] origin = [.. whole.Shape.Select(length => random.Next(2) * random.Next(length))];
            int[] steps = random.GetItems([1, 1, 2, 3, 1000], whole.Rank);
            int[] lengths =
            [
                .. whole.Shape.Select((length, axis) => Math.Min((length - origin[axis] + steps[axis] - 1) / steps[axis], random.Next(20))),
            ];

            AssertSame(whole.Section(origin, lengths, steps), variable.Read(origin, lengths, steps));
            if (whole is not (NdArray<char> or NdArray<string>) && whole.Count < 10_000)
            {
                AssertSame(
                    variable.ReadUnpacked<float>().Section(origin, lengths, steps),
                    variable.ReadUnpacked<float>(origin, lengths, steps)
                );
            }
        });
    }

    private static bool IsReadable(NetCdfVariable variable) => variable.ElementType != typeof(object);

    private static void AssertAgrees(NdArray expected, NdArray actual)
    {
        if (actual is NdArray<DateTime> times)
        {
            // cftime multiplies in 64 bits, so it may round to the other microsecond.
            Assert.Equal(((NdArray<DateTime>)expected).ToArray(), times.ToArray(), (one, other) =>
                (one - other).Duration().TotalMicroseconds <= 1
            );
            return;
        }

        AssertSame(expected, actual is NdArray<char> letters ? letters.Map(letter => $"{letter}".TrimEnd('\0')) : actual);
    }

    /// <summary>The entries of tools/compare_files.py, in its order.</summary>
    private static IEnumerable<(string, NdArray)> Contents(string path, NetCdfGroup group, bool isNetCdf) =>
        [
            .. Attributes(path, group.Attributes),
            .. group
                .Dimensions.Values.Where(_ => isNetCdf)
                .Select(axis => ($"{path}{axis.Name}:length", (NdArray)ArrayLong.D1.From([axis.Length, axis.IsUnlimited ? 1 : 0]))),
            .. group.Variables.Values.Where(IsReadable).SelectMany(variable => Readings(path + variable.Name, variable, isNetCdf)),
        ];

    private static IEnumerable<(string, NdArray)> Readings(string path, NetCdfVariable variable, bool isNetCdf)
    {
        List<(string, NdArray)> readings = [];
        if (isNetCdf && variable.ElementType != typeof(char) && variable.ElementType != typeof(string))
        {
            readings.Add(($"{path}:unpacked", variable.ReadUnpacked<double>()));
        }

        if (variable.Attributes.ContainsKey("calendar"))
        {
            readings.Add(($"{path}:times", variable.ReadDates()));
        }

        readings.Add((path, variable.Read()));
        if (isNetCdf)
        {
            readings.Add(($"{path}:dimensions", ArrayString.D1.From([.. variable.Dimensions.Select(axis => axis.Name)])));
        }

        return readings.Concat(Attributes(path, variable.Attributes));
    }

    private static IEnumerable<(string, NdArray)> Attributes(string path, IReadOnlyDictionary<string, NetCdfAttribute> attributes) =>
        attributes.Select(attribute => ($"{path}@{attribute.Key}", attribute.Value.Values));
}
