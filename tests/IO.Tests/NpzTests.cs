using Rankwise.Optimizers;

namespace Rankwise.IO.Tests;

public class NpzTests
{
    [Theory]
    [InlineData("stored.npz")]
    [InlineData("deflated.npz")]
    [InlineData("zip64.npz")]
    public void A_pickled_entry_does_not_block_the_others(string name)
    {
        NpzContents all = Npz.Load(Unseekable(File.ReadAllBytes(PathOf(name))));

        Assert.Equal(["counts", "größe"], all.Keys);
        Assert.Equal([1, 4, 2, 5, 3, 6], all.Get<long>("counts").ToArray());
        Assert.Equal(["objects"], all.Refused.Keys);
        Assert.Contains("entry 'objects.npy', holds pickled", Assert.Throws<InvalidDataException>(() => all["objects"]).Message);
        Assert.Contains("It has: counts, größe", Assert.Throws<KeyNotFoundException>(() => all["other"]).Message);
        Assert.Contains("holds Double", Assert.Throws<InvalidDataException>(() => all.Get<float>("größe")).Message);
    }

    [Fact]
    public void A_changed_value_fails_the_checksum()
    {
        byte[] bytes = Written(stream => Npz.Save(stream, new Dictionary<string, ArrayByte> { ["a"] = ArrayByte.Full([4], 77) }));
        bytes[bytes.AsSpan().IndexOf("MMMM"u8)]++;

        Assert.Contains("checksum", Assert.Throws<InvalidDataException>(() => Npz.Load(new MemoryStream(bytes))).Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_optimizer_resumes_from_an_archive(bool compress)
    {
        (ArrayFloat.D2 unbroken, var resumed, ArrayFloat.D2 gradient) = (
            new ArrayFloat.D2(3, 2).Transpose(),
            new ArrayFloat.D2(2, 3),
            ArrayFloat.D2.RandomNormal([2, 3], new Random(1))
        );
        (var first, var second) = (new Adam<float>([unbroken]), new Adam<float>([resumed]));
        first.Step(gradient);

        second.ImportState(Npz.Load(new MemoryStream(Written(stream => Npz.Save(stream, first.ExportState(), compress)))));
        first.Step(gradient.Flip(0));
        second.Step(gradient.Flip(0));

        AssertSame(unbroken, resumed);
    }
}
