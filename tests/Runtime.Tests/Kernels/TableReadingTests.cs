using Rankwise.CompilerServices;

namespace Rankwise.Tests.Kernels;

[Trait("Category", "Simd")]
public class TableReadingTests
{
    [Fact]
    public void A_missing_or_empty_table_starts_at_a_zero_and_has_no_strides()
    {
        Assert.Equal(0, Tables.Start(ReadOnlySpan<int>.Empty));
        Assert.Equal(0, Tables.Start((int[]?)null));
        Assert.Equal(0, Tables.Start(Array.Empty<int>()));
        foreach (Array? table in (Array?[])[null, new int[0, 3]])
        {
            Assert.Equal(
                (0, 0, 0, 0),
                (Tables.Start<int>(table), Tables.Length(table, 0), Tables.Stride(table, 0), Tables.Stride(table, 1))
            );
        }

        foreach (NdArray<int>? table in (NdArray<int>?[])[null, ArrayInt.D1.Wrap([1, 2, 3]).Reshape(1, 3).Slice(0, ..0)])
        {
            Assert.Equal((0, 0, 0, 0), (Tables.Start(table), Tables.Length(table, 0), Tables.Stride(table, 0), Tables.Stride(table, 1)));
        }
    }

    [Fact]
    public void An_array_may_be_of_the_other_signedness()
    {
        var table = (int[])(object)new uint[] { 7, 8 };

        Assert.Equal((7, 7, 7), (Tables.Start(table), Tables.Start<int>((Array)table), Tables.Start<int>(table.AsSpan())));
        Assert.Equal((2, 1), (Tables.Length(table, 0), Tables.Stride(table, 0)));
    }

    [Fact]
    public void A_rectangular_array_is_read_by_its_strides()
    {
        var table = new short[2, 3, 4];
        table[1, 2, 1] = 9;
        int position = Tables.Stride(table, 0) + (2 * Tables.Stride(table, 1)) + Tables.Stride(table, 2);

        Assert.Equal(9, Tables.Read<short, short>(in Tables.Start<short>(table), position, 0));
        Assert.Equal([0, 2, 3, 4, 0], Enumerable.Range(-1, 5).Select(axis => Tables.Length(table, axis)));
        Assert.Equal([0, 12, 4, 1, 0], Enumerable.Range(-1, 5).Select(axis => Tables.Stride(table, axis)));
    }

    [Fact]
    public void A_view_is_read_by_its_strides()
    {
        NdArray<int> table = ArrayInt.D1.Wrap([0, 1, 2, 3, 4, 5]).Reshape(2, 3).Flip(0).Transpose();

        Assert.Equal(
            table[2, 1],
            Tables.Read<int, int>(in Tables.Start(table), (2 * Tables.Stride(table, 0)) + Tables.Stride(table, 1), 0)
        );
        Assert.Equal([0, 3, 2, 0], Enumerable.Range(-1, 4).Select(axis => Tables.Length(table, axis)));
        Assert.Equal([0, 1, -3, 0], Enumerable.Range(-1, 4).Select(axis => Tables.Stride(table, axis)));
    }

    [Fact]
    public void One_lower_bound_hides_every_length()
    {
        Array table = Array.CreateInstance(typeof(int), [2, 3], [0, 1]);

        Assert.Equal((0, 0), (Tables.Length(table, 0), Tables.Length(table, 1)));
    }

    [Fact]
    public void A_field_is_reached_by_its_offset()
    {
        var value = new System.Numerics.Complex(1, 2);

        Assert.Equal(2, Fields.Get<System.Numerics.Complex, double>(in value, sizeof(double)));
        Assert.Equal(new(1, 5), Fields.With(value, sizeof(double), 5.0));
    }
}
