using System.IO.Compression;
using System.Text;

namespace Rankwise.IO.Tests;

internal static class Streams
{
    public static string PathOf(string fixture) => Path.Combine(AppContext.BaseDirectory, "Fixtures", fixture);

    public static MemoryStream Text(string text) => new(Encoding.UTF8.GetBytes(text));

    public static byte[] Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }

    public static DeflateStream Unseekable(byte[] bytes) =>
        new(
            new MemoryStream(
                Written(packed =>
                {
                    using var packer = new DeflateStream(packed, CompressionMode.Compress, leaveOpen: true);
                    packer.Write(bytes);
                })
            ),
            CompressionMode.Decompress
        );

    public static void AssertSame(NdArray expected, NdArray actual)
    {
        Assert.Equal((expected.ElementType, expected.Shape), (actual.ElementType, actual.Shape));
        Assert.True(
            expected.Cast<object>().ToArray().SequenceEqual(actual.Cast<object>().ToArray()),
            $"Expected:\n{expected}\nActual:\n{actual}"
        );
    }
}
