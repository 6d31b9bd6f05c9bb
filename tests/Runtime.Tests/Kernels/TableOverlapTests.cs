namespace Rankwise.Tests.Kernels;

/// <summary>A uniform array is an input too, and so is read as it was before the pass.</summary>
public partial class TableOverlapTests
{
    private static readonly float[] Reversed = [40, 30, 20, 10];

    private readonly float[] buffer = [10, 20, 30, 40];
    private readonly int[] backward = [3, 2, 1, 0];

    private ArrayFloat.D1 Table => ArrayFloat.D1.Wrap(buffer);

    private ArrayInt.D1 Backward => ArrayInt.D1.Wrap(backward);

    [Fact]
    public void One_of_our_arrays() => Assert.Equal(Reversed, Take(Backward, Table, into: Table).ToArray());

    [Fact]
    public void A_reversed_view_of_the_destination() =>
        Assert.Equal(Reversed, Take(ArrayInt.D1.From([0, 1, 2, 3]), Table.Flip(0), into: Table).ToArray());

    [Fact]
    public void A_plain_array_behind_a_span()
    {
        TakePlain(backward, buffer, into: buffer);
        Assert.Equal(Reversed, buffer);
    }

    [Fact]
    public void Memory_and_an_out_parameter()
    {
        TakeOut(Backward, buffer, Table);
        Assert.Equal(Reversed, buffer);
    }

    [Fact]
    public void Columns() => Assert.Equal(Reversed, TakeColumn(Backward, (Cells.D1)Cells.Wrap(Table), into: Table).ToArray());

    [Fact]
    public void A_reduction_along_an_axis() => Assert.Equal(Reversed, Total(Backward.Reshape(4, 1), Table, axis: 1, into: Table).ToArray());

    [Fact]
    public void A_table_beside_the_destination_is_not_copied()
    {
        ArrayFloat.D1 front = Table[..2];
        Assert.Equal([1, 1], IsSame(new ArrayInt.D1(2), front, front, into: Table[2..]).ToArray());
        Assert.Equal([0, 0], IsSame(new ArrayInt.D1(2), front, front, into: Table[1..3]).ToArray());
    }

    [Kernel]
    private static float Take(int i, [Uniform] ArrayFloat.D1 table) => table[i];

    [Kernel]
    private static float TakePlain(int i, [Uniform] float[] table) => table[i];

    [Kernel]
    private static void TakeOut(int i, [Uniform] ReadOnlyMemory<float> table, out float value) => value = table.Span[i];

    [Kernel(Vectorize = false)]
    private static float TakeColumn(int i, [Uniform] Cells.D1 table) => table[i].Level;

    [Kernel(Reduce = Reduce.Sum)]
    private static float Total(int i, [Uniform] ArrayFloat.D1 table) => table[i];

    [Kernel(Vectorize = false)]
    private static float IsSame(int i, [Uniform] ArrayFloat.D1 table, [Uniform] object original) =>
        ReferenceEquals(table, original) ? 1 : i;

    private record struct Cell(float Level);

    [ColumnsOf<Cell>]
    private partial class Cells;
}
