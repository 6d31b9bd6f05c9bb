namespace Rankwise.Tests.Arrays;

public class ShapeAssertTests
{
    [Theory]
    [InlineData("3 n", 3, 7)]
    [InlineData("n, n", 4, 4)]
    [InlineData("n+1 2*n", 4, 6)]
    [InlineData("h*w h w", 12, 3, 4)]
    [InlineData("h*w", 7)]
    [InlineData("n-2 _", 0, 9)]
    [InlineData("a ... a", 2, 5, 6, 2)]
    [InlineData("...")]
    [InlineData("")]
    public void A_fitting_array_is_returned(string axes, params int[] lengths)
    {
        ArrayFloat array = ArrayFloat.Zeros(lengths);

        Assert.Same(array, Shape.Reveal(Shape.Assert(array, axes)));
    }

    [Theory]
    [InlineData("3 n", "'array' has shape (4, 7), but must be (3, n): axis 0 has length 4, which is not 3.", 4, 7)]
    [InlineData("n n", "axis 1 has length 5, which is not n with n = 4", 4, 5)]
    [InlineData("n+1 2*n", "which is not 2*n with n = 3", 4, 8)]
    [InlineData("2*n", "which is not 2*n", 5)]
    [InlineData("n+1", "which is not n+1", 0)]
    [InlineData("... 3", "axis 2 has length 4", 3, 3, 4)]
    [InlineData("a b ...", "it has rank 1", 3)]
    public void A_mismatch_names_the_axis(string axes, string expected, params int[] lengths)
    {
        ArrayFloat array = ArrayFloat.Zeros(lengths);

        Assert.Contains(expected, Assert.Throws<ShapeException>(() => Shape.Assert(array, axes)).Message);
    }

    [Theory]
    [InlineData("n + 1")]
    [InlineData("... ...")]
    [InlineData("99999999999")]
    public void A_malformed_shape_is_refused(string axes) => Assert.Throws<FormatException>(() => Shape.Assert(new ArrayFloat.D0(), axes));
}
