using System.Numerics;
using System.Text;

namespace Rankwise.IO.Tests;

public class NpyTests
{
    [Theory]
    [InlineData("little")]
    [InlineData("big")]
    public void Every_number_type_loads_into_its_class(string byteOrder)
    {
        void Check<TArray, T>(string code)
            where TArray : NdArray<T>
            where T : INumber<T>
        {
            TArray array = Assert.IsType<TArray>(Npy.Load(Fixture($"{code}_{byteOrder}")));
            Assert.Equal(new Shape(2, 3), array.Shape);
            Assert.Equal(Enumerable.Range(1, 6).Select(T.CreateChecked), array.ToArray());
        }

        Check<ArraySByte.D2, sbyte>("i1");
        Check<ArrayByte.D2, byte>("u1");
        Check<ArrayShort.D2, short>("i2");
        Check<ArrayUShort.D2, ushort>("u2");
        Check<ArrayInt.D2, int>("i4");
        Check<ArrayUInt.D2, uint>("u4");
        Check<ArrayLong.D2, long>("i8");
        Check<ArrayULong.D2, ulong>("u8");
        Check<ArrayHalf.D2, Half>("f2");
        Check<ArrayFloat.D2, float>("f4");
        Check<ArrayDouble.D2, double>("f8");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Fortran_order_loads_in_every_header_version(int version) =>
        Assert.Equal("[[1 3 5]\n [2 4 6]]", Npy.Load<short>(Fixture($"fortran_v{version}")).ToString());

    [Fact]
    public void Complex_bool_scalar_and_empty_arrays_load()
    {
        Assert.Equal([new Complex(1, 2), new Complex(0, -3.5)], Npy.Load<Complex>(Fixture("complex_big")).ToArray());
        Assert.Equal([false, true, true], Npy.Load<bool>(Fixture("bool")).ToArray());
        Assert.Equal(2.5, Assert.IsType<ArrayDouble.D0>(Npy.Load(Fixture("rank0"))).Value);
        Assert.Equal(new Shape(0, 3), Npy.Load(Fixture("empty")).Shape);
    }

    [Fact]
    public void Arrays_follow_one_another_in_a_stream_that_cannot_seek()
    {
        using Stream stream = Unseekable([.. File.ReadAllBytes(Fixture("rank0")), .. File.ReadAllBytes(Fixture("i4_big"))]);

        Assert.Equal("2.5", Npy.Load(stream).ToString());
        Assert.Equal(21, Npy.Load<int>(stream).Sum());
    }

    [Fact]
    public void Another_element_type_is_named()
    {
        Assert.Contains(
            "holds Single ('<f4'), not Double",
            Assert.Throws<InvalidDataException>(() => Npy.Load<double>(Fixture("f4_little"))).Message
        );
        Assert.Contains("pickled", Assert.Throws<InvalidDataException>(() => Npy.Load(Fixture("objects"))).Message);
        Assert.Contains("holds records", Assert.Throws<InvalidDataException>(() => Npy.Load(Fixture("records"))).Message);
    }

    [Fact]
    public void A_file_cut_at_any_byte_is_refused()
    {
        byte[] whole = File.ReadAllBytes(Fixture("f4_little"));

        Assert.All(Enumerable.Range(0, whole.Length), length =>
        {
            Assert.Throws<InvalidDataException>(() => Npy.Load(new MemoryStream(whole[..length])));
            Assert.Throws<InvalidDataException>(() => Npy.Load(Unseekable(whole[..length])));
        });
    }

    [Theory]
    [InlineData("'shape': (2000000000,)", "needs 16000000000 bytes")]
    [InlineData("'shape': (65536, 65536)", "cut short")]
    [InlineData("'shape': (99999999999999999999,)", "at most")]
    [InlineData("'shape': (-1,)", "no valid 'shape'")]
    public void A_damaged_shape_is_refused_before_any_allocation(string shape, string expected)
    {
        byte[] dictionary = Encoding.ASCII.GetBytes($"{{'descr': '<f8', 'fortran_order': False, {shape}}}\n");
        using var stream = new MemoryStream([0x93, .. "NUMPY"u8, 1, 0, (byte)dictionary.Length, 0, .. dictionary]);

        Assert.Contains(expected, Assert.Throws<InvalidDataException>(() => Npy.Load(stream)).Message);
    }

    [Fact]
    public void Strings_and_single_precision_complex_numbers_load()
    {
        Assert.Equal(
            [
                ["", "a b"],
                ["Zürich", "😀"],
            ],
            Assert.IsType<ArrayString.D2>(Npy.Load(Fixture("unicode"))).ToJagged()
        );
        Assert.Equal(["ab", ""], Npy.Load<string>(Fixture("bytes")).ToArray());
        Assert.Equal([new(1, 2), new(0, -3.5f)], Npy.Load<Complex32>(Fixture("complex_single")).ToArray());
    }

    [Theory]
    [InlineData("Y", "1969-01-01T00:00:00 2024-01-01T00:00:00")]
    [InlineData("months", "1969-07-01T00:00:00 2024-02-01T00:00:00")]
    [InlineData("W", "1969-07-17T00:00:00 2024-02-29T00:00:00")]
    [InlineData("D", "1969-07-20T00:00:00 2024-02-29T00:00:00")]
    [InlineData("h", "1969-07-20T20:00:00 2024-02-29T12:00:00")]
    [InlineData("m", "1969-07-20T20:17:00 2024-02-29T12:00:00")]
    [InlineData("10s", "1969-07-20T20:17:40 2024-02-29T12:00:00")]
    [InlineData("s", "1969-07-20T20:17:40 2024-02-29T12:00:00")]
    [InlineData("ms", "1969-07-20T20:17:40.123 2024-02-29T12:00:00")]
    [InlineData("us", "1969-07-20T20:17:40.123456 2024-02-29T12:00:00")]
    [InlineData("ns", "1969-07-20T20:17:40.1234567 2024-02-29T12:00:00")]
    public void Dates_load_in_every_unit(string unit, string expected) =>
        Assert.Equal(
            [.. ArrayDate.Parse(expected.Split(' ')).ToArray(), DateTime.MinValue],
            Npy.Load<DateTime>(Fixture($"dates_{unit}")).ToArray()
        );

    [Theory]
    [InlineData("i1_little")]
    [InlineData("u8_little")]
    [InlineData("f2_little")]
    [InlineData("f8_little")]
    [InlineData("rank0")]
    [InlineData("empty")]
    public void Saving_gives_the_bytes_that_NumPy_writes(string name) =>
        Assert.Equal(File.ReadAllBytes(Fixture(name)), Written(stream => Npy.Save(stream, Npy.Load(Fixture(name)))));

    [Fact]
    public void Views_and_every_other_type_round_trip()
    {
        NdArray[] arrays =
        [
            ArrayInt.D2.From(
                new[,]
                {
                    { 1, 2 },
                    { 3, 4 },
                }
            )[.., 1],
            ArrayFloat.Range(600_000).Reshape(300, -1).Transpose().Flip(0),
            ArrayBool.Constant([2, 2], true),
            ArrayComplex.Parse(["1+i"]),
            ArrayComplex32.Parse(["2-i"]),
            Npy.Load(Fixture("unicode")).Transpose(),
            new ArrayString.D1(0),
            Npy.Load(Fixture("dates_s")),
            Npy.Load(Fixture("dates_ns")),
            Npy.Load<DateTime>(Fixture("dates_ns"))[..2],
        ];

        Assert.All(arrays, array => AssertSame(array, Npy.Load(Unseekable(Written(stream => Npy.Save(stream, array))))));
    }

    [Fact]
    public void What_NumPy_cannot_hold_is_refused_before_anything_is_written() =>
        Assert.Empty(
            Written(stream =>
            {
                Assert.Contains("Decimal", Assert.Throws<ArgumentException>(() => Npy.Save(stream, new ArrayDecimal.D1(1))).Message);
                Assert.Contains(
                    "position 1 is null",
                    Assert.Throws<ArgumentException>(() => Npy.Save(stream, ArrayString.D1.From(["a", null!]))).Message
                );
                Assert.Contains(
                    "no valid Unicode",
                    Assert.Throws<ArgumentException>(() => Npy.Save(stream, ArrayChar.D1.From("\ud800"))).Message
                );
            })
        );

    private static string Fixture(string name) => PathOf(name + ".npy");
}
