namespace Rankwise.Tests.Kernels;

[Trait("Category", "Simd")]
public partial class ChoiceTests
{
    [Fact]
    public void Choosing_between_compared_values_keeps_NaN_and_the_sign_of_zero()
    {
        ArrayFloat.D1 values = ArrayFloat.D1.From([0f, -0f, float.NaN, 1, -1, float.PositiveInfinity]);
        (float[] x, float[] y) = (values.BroadcastTo(6, 6).ToArray(), values.BroadcastTo(6, 6).Transpose().ToArray());
        ArrayFloat.D2 results = new(6, x.Length);

        Choose(
            x,
            y,
            results.RowSpan(0),
            results.RowSpan(1),
            results.RowSpan(2),
            results.RowSpan(3),
            results.RowSpan(4),
            results.RowSpan(5)
        );

        Assert.All(Enumerable.Range(0, x.Length), index =>
        {
            var expected = new float[6];
            Choose(
                x[index],
                y[index],
                out expected[0],
                out expected[1],
                out expected[2],
                out expected[3],
                out expected[4],
                out expected[5]
            );
            Assert.Equal(string.Join(' ', expected), string.Join(' ', results[.., index].ToArray()));
        });
    }

    [Kernel]
    private static void Choose(float x, float y, out float a, out float b, out float c, out float d, out float e, out float f)
    {
        a = x > y ? x : y;
        b = x > y ? y : x;
        c = x < y ? x : y;
        d = x < y ? y : x;
        e = x > 0 ? x : 0;
        f = x > 0 ? 0 : x;
    }
}
