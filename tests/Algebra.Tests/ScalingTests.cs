namespace Rankwise.Algebra.Tests;

/// <summary>Systems whose units, or whose length, tempt a solver into a wrong result or a wrong refusal.</summary>
public class ScalingTests
{
    [Fact]
    public void Years_and_their_count_are_collinear_with_a_constant()
    {
        ArrayDouble.D1 counts = ArrayDouble.Range(1, 6);
        ArrayDouble.D2 a = NdArray.Stack([ArrayDouble.D1.Full([5], 1), counts + 2000, counts], axis: 1);

        Assert.Contains(
            "column 2",
            Assert.Throws<SingularMatrixException>(() => a.LeastSquares(ArrayDouble.D1.From([1, 3, 2, 5, 4]))).Message
        );
    }

    [Fact]
    public void Many_rows_do_not_make_columns_dependent()
    {
        ArrayFloat.D1 x = ArrayFloat.Linspace(1000, 1001, 1_000_000);
        ArrayHalf.D1 ones = ArrayHalf.D1.Full([70_000], Half.One);

        Assert.Equal([-2000, 2], NdArray.Stack([ArrayFloat.D1.Full(x.Shape, 1), x], axis: 1).LeastSquares((x - 1000) * 2).ToArray());
        Assert.Equal([Half.One], ones.Unsqueeze(1).LeastSquares(ones).ToArray());
    }

    [Fact]
    public void A_row_in_large_units_drowns_no_other()
    {
        (ArrayDouble.D2 a, ArrayDouble.D1 b) = (Square(2, 2e20, 1, 1), ArrayDouble.D1.From([2e20, 2]));

        Assert.Equal([1, 1], a.Solve(b).ToArray());
        Assert.Equal([1, 1, 1, 1], a.Solve(NdArray.Stack([b, b], axis: 1)).ToArray());
        Assert.Equal([1, 1], a.Cast<Complex>().Solve(b.Cast<Complex>()).ToArray());
        Assert.Equal([1, 1], a.Cast<Complex32>().Solve(b.Cast<Complex32>()).ToArray());
        Assert.True(a.LeastSquares(b).AllClose(ArrayDouble.D1.From([1, 1]), relative: 1e-14, absolute: 0));
        Assert.Equal(-5e-21, a.Inverse()[0, 0], 1e-35);
    }

    [Fact]
    public void A_large_unknown_drowns_no_other() =>
        Assert.Equal([1, 1e20], Square(2, 2, 1, 1e-20).Solve(ArrayDouble.D1.From([2e20, 2])).ToArray());

    [Fact]
    public void Units_that_hide_behind_greatest_elements_are_found()
    {
        ArrayDouble.D2 hidden = Square(1, 1, 1, 1, 1e-30, 0, 1, 0, 1e-30);

        Assert.True(hidden.Solve(ArrayDouble.D1.From([2, 2e-30, 2e-30])).AllClose(ArrayDouble.D1.From([1e-30, 1, 1]), 1e-14, 0));
        Assert.Equal(-2e-30, hidden.Determinant(), 1e-44);
    }

    [Fact]
    public void The_ends_of_the_range_are_no_obstacle()
    {
        ArrayDouble.D2 huge = Square(1e308, 1e308, 1e308, -1e308);

        Assert.Equal([0.5, 0.5], huge.Solve(ArrayDouble.D1.From([1e308, 0])).ToArray());
        Assert.True(huge.LeastSquares(ArrayDouble.D1.From([1e308, 0])).AllClose(ArrayDouble.D1.From([0.5, 0.5])));
        Assert.Equal([0, 1e-200], Square(1e200, 1, 1e200, 2).Solve(ArrayDouble.D1.From([1e-200, 2e-200])).ToArray());
        Assert.Equal(1, Square(1e200, 1e200, 1e-200, 2e-200).Determinant(), 1e-15);
        Assert.Equal(new Complex(double.PositiveInfinity, 0), Square(1e200, 0, 0, 0, 1e200, 0, 0, 0, 1e200).Cast<Complex>().Determinant());
    }

    [Fact]
    public void NaN_goes_through_and_nothing_fits_nothing()
    {
        ArrayDouble.D2 spoilt = Square(1, double.NaN, 2, 3);

        Assert.True(spoilt.Solve(new ArrayDouble.D1(2)).IsNaN().All());
        Assert.True(spoilt.LeastSquares(new ArrayDouble.D1(2)).IsNaN().All());
        Assert.Equal(double.NaN, spoilt.Determinant());
        Assert.Empty(new ArrayFloat.D2(3, 0).LeastSquares(new ArrayFloat.D1(3)).ToArray());
    }

    [Fact]
    public void Closeness_to_the_identity_is_that_of_AllClose() => Property.Holds(100, random =>
        {
            ArrayDouble.D2 a = ArrayDouble.D2.Identity(2);
            a[random.Next(2), random.Next(2)] += Math.Pow(10, random.Next(-10, -3));

            Assert.Equal(a.AllClose(ArrayDouble.D2.Identity(2)), a.IsCloseToIdentity());
            Assert.Equal(a.IsCloseToIdentity(), a.Cast<Complex>().IsCloseToIdentity());
        });

    [Fact]
    public void Tolerances_hold_as_they_are_written()
    {
        Assert.True(Square(1 + 1e-6, 0, 0, 1 + 1e-6).IsCloseToIdentity());
        Assert.True(Square(1 + 1e-6, 0, 0, 1).IsUnitary());
        Assert.False(Square(1 + 1e-6, 0, 0, 1).IsCloseToIdentity(1e-8));
        Assert.True(Square(1, 0.1, 0, 1).CastToFloat().IsSymmetric(0.1));
        Assert.False(Square(1, 255, 0, 1).CastToByte().IsSymmetric(200));
    }

    private static ArrayDouble.D2 Square(params double[] elements) =>
        ArrayDouble.D1.From(elements).Reshape((int)Math.Sqrt(elements.Length), -1);
}
