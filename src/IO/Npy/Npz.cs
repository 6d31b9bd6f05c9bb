using System.IO.Compression;
using System.IO.Hashing;

namespace Rankwise.IO;

/// <summary>NumPy's <c>.npz</c> files: zip archives of named <c>.npy</c> files.</summary>
public static class Npz
{
    private const string Extension = ".npy";

    // Deflate cannot pack tighter than this.
    private const int MostPacked = 1040;

    /// <summary>Reads all arrays of a file. An entry of a type that cannot be read does not keep the others from loading.</summary>
    /// <exception cref="InvalidDataException">It is no zip archive, or is damaged or too large.</exception>
    public static NpzContents Load(string path, ReadOptions? options = null) => Files.Read(path, stream => Load(stream, options));

    /// <summary>Reads all arrays of a stream, and leaves it open. One that cannot seek is first copied to memory.</summary>
    /// <inheritdoc cref="Load(string, ReadOptions)" path="/exception"/>
    public static NpzContents Load(Stream stream, ReadOptions? options = null)
    {
        Reading reading = Reading.Of(stream, options);
        (string source, Stream whole) = (reading.Source, Seekable.From(stream, reading));
        try
        {
            using var archive = new ZipArchive(whole, ZipArchiveMode.Read, leaveOpen: true);
            ZipArchiveEntry[] entries = [.. archive.Entries.Where(entry => !entry.FullName.EndsWith('/'))];

            // Entries that share their data would each vouch for it again.
            if (
                entries.Any(entry => entry.Length < 0 || entry.Length / MostPacked > entry.CompressedLength)
                || entries.Sum(entry => (double)entry.CompressedLength) > whole.Length
            )
            {
                throw reading.Error($"is damaged: its entries claim more bytes than it can hold");
            }

            (var contents, double total, double done) = (new NpzContents(), entries.Sum(entry => (double)entry.Length), 0);
            foreach (ZipArchiveEntry entry in entries)
            {
                reading.Source = $"{source}, entry '{entry.FullName}',";
                ReadEntry(entry, contents, reading, share => (done + (share * entry.Length)) / total);
                done += entry.Length;
            }

            return reading.Finish(contents);
        }
        catch (Exception error)
            when (error is InvalidDataException or NotSupportedException or ArgumentException or IOException
                && !error.Message.StartsWith(source, StringComparison.Ordinal)
            )
        {
            throw reading.Error($"is no zip archive, or is damaged or cut short: {error.Message.TrimEnd('.')}", error);
        }
    }

    /// <summary>Writes named arrays of any layout. A failure leaves an old file whole.</summary>
    /// <exception cref="ArgumentException">A name is empty or repeated, or an array cannot be saved as .npy.</exception>
    public static void Save<TArray>(string path, IEnumerable<KeyValuePair<string, TArray>> arrays, bool compress = false)
        where TArray : NdArray => Files.Replace(path, Prepare(arrays, compress));

    /// <summary>Writes named arrays of any layout, and leaves the stream open.</summary>
    /// <exception cref="ArgumentException">A name is empty or repeated, or an array cannot be saved as .npy.</exception>
    public static void Save<TArray>(Stream stream, IEnumerable<KeyValuePair<string, TArray>> arrays, bool compress = false)
        where TArray : NdArray => Prepare(arrays, compress)(stream ?? throw new ArgumentNullException(nameof(stream)));

    /// <inheritdoc cref="Save{TArray}(string, IEnumerable{KeyValuePair{string, TArray}}, bool)"/>
    public static void Save(string path, IEnumerable<(string Name, NdArray Array)> arrays, bool compress = false) =>
        Save(path, arrays.Select(entry => KeyValuePair.Create(entry.Name, entry.Array)), compress);

    /// <inheritdoc cref="Save{TArray}(Stream, IEnumerable{KeyValuePair{string, TArray}}, bool)"/>
    public static void Save(Stream stream, IEnumerable<(string Name, NdArray Array)> arrays, bool compress = false) =>
        Save(stream, arrays.Select(entry => KeyValuePair.Create(entry.Name, entry.Array)), compress);

    private static Action<Stream> Prepare<TArray>(IEnumerable<KeyValuePair<string, TArray>> arrays, bool compress)
        where TArray : NdArray
    {
        ArgumentNullException.ThrowIfNull(arrays);
        OrderedDictionary<string, Action<Stream>> writers = [];
        foreach ((string name, TArray array) in arrays)
        {
            if (string.IsNullOrEmpty(name) || !writers.TryAdd(name, Npy.Prepare(array, $"Array '{name}'")))
            {
                throw new ArgumentException($"The name '{name}' is empty, or is given twice.", nameof(arrays));
            }
        }

        return stream =>
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
            foreach ((string name, Action<Stream> write) in writers)
            {
                using Stream entry = archive
                    .CreateEntry(name + Extension, compress ? CompressionLevel.Optimal : CompressionLevel.NoCompression)
                    .Open();
                write(entry);
            }
        };
    }

    private static void ReadEntry(ZipArchiveEntry entry, NpzContents contents, Reading reading, Func<double, double> shareOf)
    {
        if (!entry.FullName.EndsWith(Extension, StringComparison.Ordinal))
        {
            contents.Refuse(entry.FullName, reading.Error($"is no .npy file").Message);
            return;
        }

        using Stream packed = entry.Open();
        using var stream = new SummingStream(packed);
        (string name, NpyHeader header) = (entry.FullName[..^Extension.Length], NpyHeader.Read(stream, reading));
        NdArray? array = NpyElement.Find(header.Descriptor) is null
            ? null
            : Npy.ReadElements(stream, header, entry.Length, reading, shareOf);

        // A refused entry is checked too, since damage may be what made its type unknown.
        for (Span<byte> rest = stackalloc byte[4096]; stream.Read(rest) != 0; )
        {
            reading.Reached(null);
        }

        if (stream.Sum != entry.Crc32)
        {
            throw reading.Error($"is damaged: its checksum is wrong");
        }

        if (array is null)
        {
            contents.Refuse(name, NpyElement.Refusal(header.Descriptor, reading).Message);
        }
        else if (!contents.TryAdd(name, array))
        {
            throw reading.Error($"is there twice");
        }
    }

    /// <summary>.NET does not check an entry's checksum.</summary>
    private sealed class SummingStream(Stream source) : ForwardStream
    {
        private readonly Crc32 sum = new();

        public uint Sum => sum.GetCurrentHashAsUInt32();

        public override int Read(Span<byte> buffer)
        {
            int count = source.Read(buffer);
            sum.Append(buffer[..count]);
            return count;
        }
    }
}
