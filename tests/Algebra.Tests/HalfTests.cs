namespace Rankwise.Algebra.Tests;

/// <summary>In its own type, a sum of ones stops at 2,048.</summary>
public class HalfTests
{
    private const int Count = 5000;
    private static readonly Half Total = (Half)Count;
    private readonly ArrayHalf.D1 ones = ArrayHalf.D1.Full([Count], Half.One);

    [Fact]
    public void A_trace_keeps_counting() => Assert.Equal(Total, ones.BroadcastTo(Count, Count).Trace());

    [Fact]
    public void Sparse_products_keep_counting()
    {
        var row = CsrMatrix<Half>.FromDense(ones.Unsqueeze(0));

        Assert.Equal([Total], row.MatMul(ones).ToArray());
        Assert.Equal([Total, Total], row.MatMul(ones.BroadcastTo(2, Count).Transpose(), into: new ArrayHalf.D2(1, 2)).ToArray());
        Assert.Equal([Total], ones.MatMul(row.Transpose()).ToArray());
        Assert.Equal(Total, row.MatMul(row.Transpose())[0, 0]);
    }

    [Fact]
    public void A_sparse_product_stores_nothing_that_rounds_to_zero()
    {
        var tiny = CsrMatrix<Half>.FromTriplets(1, 1, [0], [0], [Half.Epsilon]);

        Assert.Equal(0, tiny.MatMul(tiny).StoredCount);
    }

    [Fact]
    public void Duplicate_entries_keep_counting()
    {
        var zeros = new int[Count];

        Assert.Equal(Total, CooMatrix<Half>.FromTriplets(1, 1, zeros, zeros, ones.AsSpan())[0, 0]);
        Assert.Equal(Total, CooArray<Half>.FromEntries([1], zeros, ones.AsSpan())[0]);
    }

    [Fact]
    public void A_matrix_power_is_rounded_once() =>
        Assert.Equal(
            (Half)Math.Pow(1 + (1.0 / 1024), 4096),
            ArrayHalf.D2.Full([1, 1], Half.BitIncrement(Half.One)).MatrixPower(4096)[0, 0]
        );
}
