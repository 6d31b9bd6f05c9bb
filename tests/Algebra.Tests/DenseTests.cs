namespace Rankwise.Algebra.Tests;

public class DenseTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(17)]
    [InlineData(150)]
    public void Solutions_satisfy_their_equations(int size)
    {
        var random = new Random(size);
        (ArrayDouble.D2 a, ArrayDouble.D2 b, ArrayComplex.D2 z) = (
            ArrayDouble.D2.RandomNormal([size, size], random),
            ArrayDouble.D2.RandomNormal([size, 3], random),
            ArrayComplex.D2.RandomNormal([size, size], random)
        );
        ArrayDouble.D2 before = a.Copy();

        Assert.True(a.MatMul(a.Solve(b)).AllClose(b));
        Assert.True(z.MatMul(z.Inverse()).IsCloseToIdentity());
        Assert.Equal(1, a.Determinant() * a.Inverse().Determinant(), 1e-8);
        Samples.AssertSame(before, a);
    }

    [Fact]
    public void A_singular_matrix_is_an_error_even_where_rounding_hides_it()
    {
        ArrayDouble.D2 dependent = ArrayDouble.Range(1, 10).Reshape(3, 3);

        Assert.Contains("is singular", Assert.Throws<SingularMatrixException>(() => dependent.Inverse()).Message);
        Assert.Throws<SingularMatrixException>(() => (dependent / 10).Solve(new ArrayDouble.D1(3)));
        Assert.Throws<SingularMatrixException>(() => new ArrayComplex32.D2(2, 2).Inverse());
        Assert.Equal(0, new ArrayFloat.D2(2, 2).Determinant());
        Assert.Throws<ShapeException>(() => dependent.Solve(new ArrayDouble.D1(2)));
        Assert.Throws<ShapeException>(() => dependent[..2].Determinant());
    }

    [Fact]
    public void A_row_that_is_the_sum_of_two_others_is_always_noticed() => Property.Holds(400, random =>
        {
            int size = random.Next(3, random.Next(2) == 0 ? 6 : 60);
            ArrayDouble.D2 a = ArrayInt.D2.RandomUniform([size, size], random, -9, 10).CastToDouble();
            a[^1, ..] = a[0, ..] + a[1, ..];

            Assert.Throws<SingularMatrixException>(() => a.Inverse());
            Assert.Throws<SingularMatrixException>(() => a.Transpose().CastToFloat().Solve(new ArrayFloat.D1(size)));
        });

    [Fact]
    public void Badly_scaled_is_not_singular()
    {
        ArrayDouble.D2 scales = ArrayDouble.D2.Identity(4) * ArrayDouble.D1.From([1e200, 1e200, 1e-200, 1e-200]);

        Assert.Equal(1, scales.Determinant(), 1e-14);
        Assert.True(scales.Inverse().MatMul(scales).IsCloseToIdentity());
        Assert.Equal(-1, ArrayDouble.D2.Identity(2).Flip(0).Determinant());
    }

    [Theory]
    [InlineData(1e300)]
    [InlineData(1e-300)]
    [InlineData(5e-324)]
    public void Norms_neither_overflow_nor_underflow(double scale)
    {
        ArrayDouble.D1 sides = ArrayDouble.D1.From([3, -4]) * scale;

        Assert.Equal(5, sides.Norm() / scale, 1e-14);
        Assert.Equal(5, ArrayComplex.D1.From([new(sides[0], sides[1])]).Norm(7) / scale, 1e-14);
        Assert.Equal(10, NdArray.Stack([sides, sides], axis: 1).Norm(p: 2, q: 1) / scale, 1e-14);
    }

    [Fact]
    public void Norms_take_any_number_type()
    {
        Assert.Equal(2147483648.0, ArrayInt.D1.From([int.MinValue]).Norm());
        Assert.Equal(5, NdArray<BigInteger>.Range(3, 5).Norm());
        Assert.Equal(7, ArrayDecimal.D1.From([3, -4]).Norm(1));
        Assert.Equal(0, new ArrayFloat.D1(0).Norm(double.PositiveInfinity));
        Assert.Equal(double.NaN, ArrayFloat.D1.From([1, float.NaN]).Norm());
        Assert.Throws<ArgumentOutOfRangeException>(() => new ArrayFloat.D1(1).Norm(0));
    }

    [Fact]
    public void Properties_tell_matrices_apart()
    {
        ArrayComplex.D2 pauli = ArrayComplex.Parse(["0", "-i", "i", "0"]).Reshape(2, 2);
        ArrayFloat.D2 turn = ArrayFloat.D2.From(
            new[,]
            {
                { MathF.Cos(1), -MathF.Sin(1) },
                { MathF.Sin(1), MathF.Cos(1) },
            }
        );
        ArrayByte.D2 bytes = ArrayByte.D2.From(
            new byte[,]
            {
                { 1, 255 },
                { 0, 1 },
            }
        );

        Assert.Equal((false, true, true, false), (pauli.IsSymmetric(), pauli.IsHermitian(), pauli.IsUnitary(), pauli.IsCloseToIdentity()));
        Assert.Equal((false, true, false), (turn.IsHermitian(), turn.IsUnitary(), (turn * 1.01f).IsUnitary()));
        Assert.Equal((true, false), ((pauli + new Complex(0, 1e-9)).IsHermitian(1e-8), (pauli + new Complex(0, 1e-9)).IsHermitian()));
        Assert.Equal((false, true), (bytes.IsSymmetric(2), bytes.IsSymmetric(255)));
        Assert.Equal((true, false), (ArrayMinPlus.D2.Identity(2).IsCloseToIdentity(), new ArrayMinPlus.D2(2, 2).IsCloseToIdentity()));
        Assert.False(new ArrayFloat.D2(2, 3).IsSymmetric());
        Assert.False(ArrayDouble.D2.Full([1, 1], double.NaN).IsSymmetric(1));
    }

    [Fact]
    public void Zero_and_one_come_from_the_type()
    {
        Assert.Equal([0, double.PositiveInfinity], ArrayMinPlus.D2.Identity(1, 2).ToArray().Select(cost => cost.Value));
        Assert.Equal(MinPlus.Zero, new ArrayMinPlus.D2(0, 0).Trace());
        Assert.Equal(MinPlus.Zero, MinPlus.Zero * double.NegativeInfinity);
        Assert.Equal(
            BigInteger.Parse("354224848179261915075", null),
            ArrayInt
                .D2.From(
                    new[,]
                    {
                        { 1, 1 },
                        { 1, 0 },
                    }
                )
                .Cast<BigInteger>()
                .MatrixPower(100)[0, 1]
        );
    }

    [Fact]
    public void A_conjugate_permutation_moves_and_conjugates()
    {
        ArrayComplex.D3 z = ArrayComplex.D3.RandomNormal([2, 3, 4], new Random(1));

        Assert.Equal(Complex.Conjugate(z[1, 2, 3]), z.ConjugatePermute(2, 0, 1)[3, 1, 2]);
    }
}
