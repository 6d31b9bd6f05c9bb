using System.Numerics;
using System.Text;
using Rankwise.Algebra;

namespace Rankwise.IO.Tests;

public class MatrixMarketTests
{
    private const string Banner = "%%MatrixMarket matrix ";

    [Theory]
    [InlineData("general", MatrixSymmetry.General, "1.5 0 2 0 -3 0")]
    [InlineData("symmetric", MatrixSymmetry.Symmetric, "1 1 0 1 1 4 0 4 1")]
    [InlineData("skew", MatrixSymmetry.SkewSymmetric, "0 -1 0 1 0 -4 0 4 0")]
    [InlineData("hermitian", MatrixSymmetry.Hermitian, "1 1-2i 0 1+2i 1 4+3i 0 4-3i 1")]
    public void What_SciPy_wrote_loads_and_round_trips(string name, MatrixSymmetry symmetry, string values)
    {
        ArrayComplex.D2 expected = ArrayComplex.Parse(values.Split(' ')).Reshape(-1, 3);
        CooMatrix<Complex> sparse = MatrixMarket.Load<Complex>(PathOf($"{name}_coordinate.mtx"));

        AssertSame(expected, sparse.ToDense());
        AssertSame(expected, MatrixMarket.Load<Complex>(PathOf($"{name}_array.mtx")).ToDense());
        AssertSame(
            expected,
            MatrixMarket.Load<Complex>(new MemoryStream(Written(stream => MatrixMarket.Save(stream, sparse.ToCsr(), symmetry)))).ToDense()
        );
        AssertSame(
            expected,
            MatrixMarket.LoadDense<Complex>(new MemoryStream(Written(stream => MatrixMarket.Save(stream, expected, symmetry))))
        );
    }

    [Fact]
    public void Patterns_integers_and_views_keep_their_kind()
    {
        CooMatrix<int> pattern = MatrixMarket.Load<int>(PathOf("pattern.mtx"));

        Assert.Equal([1, 1, 0, 1, 1, 1, 0, 1, 1], pattern.ToDense().ToArray());
        Assert.Equal(
            Banner + "coordinate pattern symmetric\n3 3 5\n1 1\n2 1\n2 2\n3 2\n3 3\n",
            Saved(stream => MatrixMarket.Save(stream, pattern, MatrixSymmetry.Symmetric, asPattern: true))
        );
        Assert.Equal(
            Banner + "array integer general\n2 1\n2\n4\n",
            Saved(stream =>
                MatrixMarket.Save(
                    stream,
                    ArrayInt.D2.From(
                        new[,]
                        {
                            { 1, 2 },
                            { 3, 4 },
                        }
                    )[.., 1]
                )
            )
        );
        Assert.Equal(
            "",
            Saved(stream =>
                Assert.Contains(
                    "not SkewSymmetric",
                    Assert.Throws<ArgumentException>(() => MatrixMarket.Save(stream, pattern, MatrixSymmetry.SkewSymmetric)).Message
                )
            )
        );
    }

    [Fact]
    public void Case_spacing_comments_and_a_huge_shape_are_no_obstacle() =>
        Assert.Equal(
            250,
            MatrixMarket.Load<float>(
                Text(
                    "\uFEFF%%matrixmarket MATRIX Coordinate Real General\r\n% é\r\n\r\n 2000000000\t2000000000  1 \r\n7 2000000000 2.5D+2\r\n\r\n"
                )
            )[6, 1_999_999_999]
        );

    [Theory]
    [InlineData("coordinate real", "is no Matrix Market file")]
    [InlineData("coordinate complex general\n1 1 0", "holds complex numbers")]
    [InlineData("coordinate real general\n2 2 2\n1 1 5", "cut short: it ends before the last of its 2 entries")]
    [InlineData("coordinate real general\n2 2 1\n1 1 5\n2 2 5", "line 4 is one too many")]
    [InlineData("coordinate real general\n2 2 1\n1 3 5", "the column '3' in line 3, which must be from 1 to 2")]
    [InlineData("coordinate real general\n2 2 1\n0 1 5", "the row '0'")]
    [InlineData("coordinate real general\n2 2 1\n1 1 1,5", "'1,5' in line 3")]
    [InlineData("coordinate real general\n2 2 1\n1 1", "where 3 numbers belong")]
    [InlineData("coordinate real symmetric\n2 2 2\n2 1 5\n1 2 5", "other triangle")]
    [InlineData("coordinate real skew-symmetric\n2 2 1\n1 1 5", "diagonal")]
    [InlineData("array real symmetric\n2 3", "2 rows and 3 columns")]
    [InlineData("array real general\n20000 20000\n1", "cut short")]
    public void Mistakes_are_named(string rest, string expected) =>
        Assert.Contains(expected, Assert.Throws<InvalidDataException>(() => MatrixMarket.Load<double>(Text(Banner + rest))).Message);

    private static string Saved(Action<Stream> save) => Encoding.ASCII.GetString(Written(save));
}
