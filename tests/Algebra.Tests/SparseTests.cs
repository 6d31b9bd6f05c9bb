namespace Rankwise.Algebra.Tests;

public class SparseTests
{
    [Fact]
    public void Duplicate_triplets_add_up()
    {
        CooMatrix<double> coo = CooMatrix<double>.FromTriplets(2, 2, [1, 0, 1, 0], [1, 0, 1, 0], [2, 1, 3, 4]);

        Assert.Equal((2, 2), (coo.StoredCount, coo.ToCsr().StoredCount));
        Assert.Equal([5, 0, 0, 5], coo.ToCsr().ToDense().ToArray());
    }

    [Fact]
    public void A_product_overwrites_its_destination_even_if_that_is_the_factor()
    {
        (CsrMatrix<double> identity, ArrayDouble.D1 v) = (
            CsrMatrix<double>.FromDense(ArrayDouble.D2.Identity(2)),
            ArrayDouble.D1.From([1, 2])
        );

        Assert.Equal([1, 2], identity.MatMul(v, into: ArrayDouble.D1.From([9, 9])).ToArray());
        Assert.Equal([2, 1], CooMatrix<double>.FromDense(ArrayDouble.D2.Identity(2).Flip(0)).MatMul(v, into: v).ToArray());
    }

    [Fact]
    public void Every_form_holds_what_a_dense_sum_of_the_triplets_does() => Property.Holds(80, random =>
        {
            (int rows, int columns, int count) = (
                random.Next(1, random.Next(2) == 0 ? 4 : 3000),
                random.Next(1, 12),
                random.Next(random.Next(8) == 0 ? 40_000 : 200)
            );
            (int[] i, int[] j) = (
                ArrayInt.RandomUniform([count], random, 0, rows).ToArray(),
                ArrayInt.RandomUniform([count], random, 0, columns).ToArray()
            );
            float[] values = ArrayFloat.RandomNormal([count], random).ToArray();
            var dense = new ArrayFloat.D2(rows, columns);
            for (int entry = 0; entry < count; entry++)
            {
                dense[i[entry], j[entry]] += values[entry];
            }

            CooMatrix<float> coo = CooMatrix<float>.FromTriplets(rows, columns, i, j, values);
            CooArray<float> array = CooArray<float>.FromEntries(
                [rows, columns],
                [.. i.Zip(j).SelectMany(place => new[] { place.First, place.Second })],
                values
            );
            SparseMatrix<float>[] forms =
            [
                coo,
                coo.ToCsr(),
                CsrMatrix<float>.FromTriplets(rows, columns, i, j, values),
                array.ToCoo(),
                coo.ToCooArray().ToCoo(),
                coo.Transpose().ToCsr().Transpose(),
            ];
            (int row, int column) = (count == 0 ? 0 : i[0], random.Next(columns));

            Assert.All(forms, form => Samples.AssertSame(dense, form.ToDense()));
            Assert.All(forms, form =>
                Assert.Equal((dense[row, column], i.Zip(j).Distinct().Count()), (form[row, column], form.StoredCount))
            );
            Assert.Equal(dense[row, column], array[row, column]);
        });

    [Fact]
    public void Arrays_of_any_rank_go_to_and_from_dense() => Property.Holds(40, random =>
        {
            NdArray<MinPlus> dense = Samples.Of(
                random,
                next => next.Next(3) == 0 ? new MinPlus(next.Next(2)) : MinPlus.Zero,
                RandomViews.Lengths(random)
            );
            CooArray<MinPlus> sparse = CooArray<MinPlus>.FromDense(dense);

            Assert.Equal(dense.ToArray().Count(cost => cost != MinPlus.Zero), sparse.StoredCount);
            Samples.AssertSame(dense, sparse.ToDense());
        });

    [Fact]
    public void Memory_follows_the_stored_elements()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        CooMatrix<int> huge = CooMatrix<int>
            .FromTriplets(int.MaxValue, int.MaxValue, [int.MaxValue - 1, 5], [7, 2_000_000_000], [1, 2])
            .Transpose();
        Assert.Equal((1, 2, 0), (huge[7, int.MaxValue - 1], huge[2_000_000_000, 5], huge[int.MaxValue - 1, 0]));
        Assert.Equal(
            6,
            CooMatrix<int>.FromTriplets(1, 1, [0], [0], [2]).MatMul(CooMatrix<int>.FromTriplets(1, 50_000_000, [0], [77], [3]))[0, 77]
        );
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100_000);

        const int Side = 1_000_000;
        int[] places = [.. Enumerable.Range(0, Side)];
        CsrMatrix<double> shift = CsrMatrix<double>.FromTriplets(
            Side,
            Side,
            places,
            [.. places[1..], 0],
            ArrayDouble.Full([Side], 2).AsSpan()
        );
        CsrMatrix<double> both = shift.MatMul(shift) + shift.Transpose();
        Assert.Equal((2 * Side, 6.0 * Side), (both.StoredCount, both.MatMul(ArrayDouble.D1.Full([Side], 1)).Sum()));
        Assert.Throws<ShapeException>(both.ToDense);
    }

    [Fact]
    public void Only_stored_elements_are_divided_or_multiplied()
    {
        CsrMatrix<double> sparse = CsrMatrix<double>.FromTriplets(2, 2, [0, 1], [0, 1], [3, 4]);

        Assert.Equal([double.PositiveInfinity, 0, 0, 2], (sparse / ArrayDouble.D1.From([0, 2])).ToDense().ToArray());
        Assert.Equal([3, 0, 0, 4], (
                ArrayDouble.D2.From(
                    new[,]
                    {
                        { 1, double.NaN },
                        { 0, 1 },
                    }
                ) * sparse
            ).ToDense().ToArray());
        Assert.Equal([-3, -4], (-(2 * sparse * 3 / 6)).Values);
        Assert.Equal(0, (sparse - sparse).StoredCount);
    }

    [Fact]
    public void Compound_assignment_changes_the_dense_matrix_itself()
    {
        (var whole, CooMatrix<int> sparse) = (new ArrayInt.D2(2, 3), CooMatrix<int>.FromTriplets(2, 2, [0], [1], [5]));
        (ArrayInt.D2 view, NdArray<int> turned, ArrayInt.D2 repeated) = (
            whole[.., 1..],
            whole[.., ..2].Transpose(),
            whole[0, ..2].BroadcastTo(2, 2)
        );

        view += sparse;
        turned -= sparse;
        whole[.., ..2] += sparse;

        Assert.Throws<ArgumentException>(() => repeated += sparse);
        Assert.Throws<ShapeException>(() => whole += sparse);
        Assert.Equal([0, 5, 5, -5, 0, 0], whole.ToArray());
    }

    [Fact]
    public void Bad_input_is_named()
    {
        CsrMatrix<int> sparse = CsrMatrix<int>.FromTriplets(2, 3, [], [], []);

        Assert.Contains(
            "triplet 1 has the column index 3, which is outside shape (2, 3)",
            Assert.Throws<ArgumentOutOfRangeException>(() => CooMatrix<int>.FromTriplets(2, 3, [0, 1], [2, 3], [1, 1])).Message
        );
        Assert.Contains(
            "row index -1",
            Assert.Throws<ArgumentOutOfRangeException>(() => CsrMatrix<int>.FromTriplets(2, 3, [-1], [0], [1])).Message
        );
        Assert.Contains(
            "row index 0",
            Assert.Throws<ArgumentOutOfRangeException>(() => CsrMatrix<int>.FromTriplets(0, 3, [0], [0], [1])).Message
        );
        Assert.Contains(
            "entry 0 has the index 4 on axis 2",
            Assert.Throws<ArgumentOutOfRangeException>(() => CooArray<int>.FromEntries([2, 3, 4], [0, 0, 4], [1])).Message
        );
        Assert.Throws<ShapeException>(() => CooMatrix<int>.FromTriplets(2, 3, [0], [0, 1], [1]));
        Assert.Throws<ShapeException>(() => CooMatrix<int>.FromTriplets(-2, 3, [], [], []));
        Assert.Throws<ShapeException>(() => sparse.MatMul(new ArrayInt.D1(2)));
        Assert.Throws<ShapeException>(() => sparse.MatMul(sparse));
        Assert.Throws<ShapeException>(() => sparse + sparse.Transpose());
        Assert.Throws<ShapeException>(() => sparse.AddToRows(new ArrayInt.D1(1)));
        Assert.Throws<IndexOutOfRangeException>(() => sparse[0, 3]);
    }
}
