using System.Numerics;
using System.Text;
using Rankwise.NetCdf;

namespace Rankwise.IO.Tests;

/// <summary>What holds for every format.</summary>
public sealed class SafetyTests : IDisposable
{
    private const long MostAllocated = 8 << 20;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public static TheoryData<string> Originals =>
        [
            "f8_big.npy",
            "fortran_v2.npy",
            "unicode.npy",
            "dates_10s.npy",
            "stored.npz",
            "deflated.npz",
            "zip64.npz",
            "classic.nc",
            "offset64.nc",
            "cdf5.nc",
            "hermitian_coordinate.mtx",
            "skew_array.mtx",
            "pattern.mtx",
            "table.csv",
        ];

    public void Dispose() => folder.Delete(recursive: true);

    [Theory(Timeout = 120_000)]
    [MemberData(nameof(Originals))]
    public Task A_damaged_file_loads_or_gives_the_one_exception_and_allocates_little(string name) =>
        Task.Run(() =>
        {
            byte[] original =
                name == "table.csv"
                    ? "Title\n# note\n\"a\";b c;\n1,5;NA;\n\"2\";-3e1;\n4.000,5;6;\n"u8.ToArray()
                    : File.ReadAllBytes(PathOf(name));
            Load(name, new MemoryStream(original), null);
            int refused = 0;
            Property.Holds(1500, random =>
            {
                byte[] bytes = Mutate(original, random);
                using Stream stream = random.Next(4) == 0 ? Unseekable(bytes) : new MemoryStream(bytes);
                long before = GC.GetAllocatedBytesForCurrentThread();

                Exception? error = Record.Exception(() => Load(name, stream, null));

                Assert.True(error is null or InvalidDataException { Message: ['T', 'h', 'e', ' ', 's', ..] }, $"{error}");
                Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostAllocated);
                refused += error is null ? 0 : 1;
            });
            Assert.InRange(refused, 100, 1499);
        });

    [Theory]
    [InlineData("deflated.npz")]
    [InlineData("classic.nc")]
    [InlineData("netcdf4.nc")]
    [InlineData("general_array.mtx")]
    public void A_file_that_is_cut_short_is_named(string name)
    {
        (byte[] bytes, string path) = (File.ReadAllBytes(PathOf(name)), Path.Combine(folder.FullName, name));
        File.WriteAllBytes(path, bytes[..(bytes.Length * 2 / 3)]);
        using FileStream stream = File.OpenRead(path);

        Assert.StartsWith($"'{path}'", Assert.Throws<InvalidDataException>(() => Load(name, stream, null)).Message);
    }

    [Fact]
    public void A_stream_of_unknown_length_cannot_claim_gigabytes()
    {
        byte[] dictionary = Encoding.ASCII.GetBytes("{'descr': '<f8', 'fortran_order': False, 'shape': (400000000,)}\n");
        using Stream stream = Unseekable([0x93, .. "NUMPY"u8, 1, 0, (byte)dictionary.Length, 0, .. dictionary, 1, 2, 3]);
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Contains("cut short", Assert.Throws<InvalidDataException>(() => Npy.Load(stream)).Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostAllocated);
    }

    [Theory]
    [InlineData(".npy")]
    [InlineData(".npz")]
    [InlineData(".csv")]
    [InlineData(".mtx")]
    [InlineData(".nc")]
    public void Long_reads_report_progress_and_respect_the_token_and_the_limit(string kind)
    {
        string path = Save(kind, ArrayDouble.RandomUniform([100_000, 4], new Random(1)));
        List<double> shares = [];
        using var cancellation = new CancellationTokenSource();
        void Read(CsvOptions options)
        {
            using FileStream stream = File.OpenRead(path);
            Load(kind, stream, options);
        }

        Read(new() { Progress = new Reporter(shares.Add) });
        Assert.Equal(shares.Order(), shares);
        Assert.True(shares is [_, _, _, .., 1] && shares[1] is > 0 and < 0.5, string.Join(' ', shares));
        Assert.Throws<OperationCanceledException>(() =>
            Read(new() { CancellationToken = cancellation.Token, Progress = new Reporter(_ => cancellation.Cancel()) })
        );
        Assert.Contains(
            "raise ReadOptions.MaxBytes",
            Assert.Throws<InvalidDataException>(() => Read(new() { MaxBytes = 3_000_000 })).Message
        );
    }

    [Fact]
    public void A_failed_save_leaves_the_old_file_whole_and_nothing_else()
    {
        string path = Save(".npz", ArrayDouble.Range(4).Reshape(2, 2));
        byte[] before = File.ReadAllBytes(path);

        // Zip refuses a name this long only once the first entry has been written.
        Assert.ThrowsAny<Exception>(() =>
            Npz.Save(
                path,
                new Dictionary<string, NdArray> { ["a"] = ArrayInt.Range(100_000), [new string('x', 70_000)] = ArrayInt.Range(1) }
            )
        );

        Assert.Equal(before, File.ReadAllBytes(path));
        Assert.Single(folder.GetFiles());
    }

    [Fact]
    public void Saving_through_a_link_keeps_the_link_and_the_permissions()
    {
        string path = Save(".npy", new ArrayDouble.D2(1, 1));
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
            Npy.Save(File.CreateSymbolicLink(path + ".link", path).FullName, new ArrayDouble.D2(2, 2));
            Assert.Equal((4, UnixFileMode.UserRead | UnixFileMode.UserWrite), (Npy.Load(path).Count, File.GetUnixFileMode(path)));
        }

        Assert.Contains(
            "there is no folder",
            Assert
                .Throws<DirectoryNotFoundException>(() => Npy.Save(Path.Combine(folder.FullName, "none", "a.npy"), new ArrayInt.D0()))
                .Message
        );
    }

    private static byte[] Mutate(byte[] original, Random random)
    {
        List<byte> bytes = [.. original];
        for (int changes = random.Next(1, 4); changes > 0 && bytes.Count != 0; changes--)
        {
            int at = random.Next(bytes.Count);
            switch (random.Next(8))
            {
                case 0:
                    bytes.RemoveRange(at, random.Next(2) == 0 ? 1 : bytes.Count - at);
                    break;
                case 1:
                    bytes.InsertRange(at, random.GetItems("0123456789"u8, random.Next(1, 12)));
                    break;
                case 2:
                    bytes.InsertRange(at, random.GetItems("\"\n,; \t#-."u8, random.Next(1, 4)));
                    break;
                default:
                    bytes[at] =
                        random.Next(2) == 0 ? (byte)random.Next() : random.GetItems<byte>([0, 1, 0x7F, 0x80, 0xFF, (byte)'9'], 1)[0];
                    break;
            }
        }

        return [.. bytes];
    }

    private static void Load(string name, Stream stream, CsvOptions? options) =>
        _ = Path.GetExtension(name) switch
        {
            ".npy" => Npy.Load(stream, options),
            ".npz" => Npz.Load(stream, options),
            ".csv" => Csv.Load<double>(stream, options),
            ".mtx" => MatrixMarket.Load<Complex>(stream, options),
            _ => (object)
                NetCdfFile
                    .Open(stream, options)
                    .Variables.Values.Where(variable => variable.ElementType != typeof(object))
                    .Select(
                        NdArray (variable) =>
                            variable.ElementType == typeof(char) ? variable.ReadStrings() : variable.ReadUnpacked<double>()
                    )
                    .ToList(),
        };

    private string Save(string kind, NdArray<double> values)
    {
        (string path, var builder) = (Path.Combine(folder.FullName, "values" + kind), new NetCdfBuilder());
        builder.AddVariable("values", ["y", "x"], values);
        Action<string> save = kind switch
        {
            ".npy" => file => Npy.Save(file, values),
            ".npz" => file => Npz.Save(file, new Dictionary<string, NdArray> { ["values"] = values }),
            ".csv" => file => Csv.Save(file, values),
            ".mtx" => file => MatrixMarket.Save(file, values),
            _ => file => builder.Save(file),
        };
        save(path);
        return path;
    }

    private sealed class Reporter(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
