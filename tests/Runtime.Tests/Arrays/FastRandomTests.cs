namespace Rankwise.Tests.Arrays;

public class FastRandomTests
{
    private const int Draws = 2_000_000;

    [Fact]
    public void It_follows_the_published_recurrences()
    {
        // SplitMix64's first four numbers for the seed 0.
        ulong[] s = [0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454F, 0xF88BB8A8724C81EC];
        var random = new FastRandom(0);
        byte[] word = new byte[8];
        for (int draw = 0; draw < 100; draw++)
        {
            random.NextBytes(word);
            Assert.Equal(ulong.RotateLeft(s[0] + s[3], 23) + s[0], BitConverter.ToUInt64(word));
            ulong shifted = s[1] << 17;
            s[2] ^= s[0];
            s[3] ^= s[1];
            s[1] ^= s[2];
            s[0] ^= s[3];
            (s[2], s[3]) = (s[2] ^ shifted, ulong.RotateLeft(s[3], 45));
        }
    }

    [Fact]
    public void Normal_numbers_fill_each_bin_as_the_bell_curve_says()
    {
        const int Bins = 90;
        ArrayDouble.D1 below = (ArrayDouble.Linspace(-4.5, 4.5, Bins + 1) / Math.Sqrt(2)).Erf() / 2;

        ArrayLong.D1 counts = ArrayDouble.D1.RandomNormal([Draws], new FastRandom(1), 3, 2).Histogram(Bins, -6, 12);

        AssertLikely(counts, (below[1..] - below[..^1]) * Draws);
    }

    [Fact]
    public void Uniform_numbers_fill_each_bin_alike()
    {
        ArrayDouble.D1 even = ArrayDouble.D1.Full([100], Draws / 100);

        AssertLikely(ArrayDouble.D1.RandomUniform([Draws], new FastRandom(2)).Histogram(100, 0, 1), even);
        AssertLikely(ArrayInt.D1.RandomUniform([Draws], new FastRandom(3), -50, 50).Histogram(100, -50.5, 49.5), even);
    }

    [Fact]
    public void Bounds_mean_what_they_do_for_Random()
    {
        var random = new FastRandom(4);

        Assert.Equal((0, 7, -3L), (random.Next(0), random.Next(7, 7), random.NextInt64(-3, -2)));
        Assert.Equal([0, 1, 2], Enumerable.Range(0, 99).Select(_ => random.Next(3)).Distinct().Order());
        Assert.Equal(
            [-1, 1],
            Enumerable.Range(0, 99).Select(_ => Math.Sign(random.NextInt64(long.MinValue, long.MaxValue))).Distinct().Order()
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => random.Next(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => random.Next(2, 1));
    }

    /// <summary>Chi-squared is within four standard deviations of its mean.</summary>
    private static void AssertLikely(ArrayLong.D1 counts, ArrayDouble.D1 expected) =>
        Assert.InRange(
            (((counts.CastToDouble() - expected).Pow(2) / expected).Sum() - counts.Count) / Math.Sqrt(2.0 * counts.Count),
            -4,
            4
        );
}
