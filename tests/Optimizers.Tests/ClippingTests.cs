namespace Rankwise.Optimizers.Tests;

public class ClippingTests
{
    [Theory]
    [InlineData(float.NaN, null, 1.0)]
    [InlineData(float.NaN, 1.0, null)]
    [InlineData(float.PositiveInfinity, null, 1.0)]
    [InlineData(float.NegativeInfinity, 1.0, null)]
    public void A_gradient_without_a_norm_is_refused_and_changes_nothing(float bad, double? clipNorm, double? clipGlobalNorm)
    {
        (var good, var spoilt) = (new ArrayFloat.D1(1), new ArrayFloat.D1(2));
        var options = new SgdOptions { ClipNorm = clipNorm, ClipGlobalNorm = clipGlobalNorm };
        var sgd = new Sgd<float>([good, spoilt], options, names: ["good", "spoilt"]);
        NdArray<float>[] gradients = [ArrayFloat.D1.From([1e6f]), ArrayFloat.D1.From([1e6f, bad])];

        Assert.Contains("'spoilt' is not finite", Assert.Throws<ArgumentException>(() => sgd.Step(gradients)).Message);
        Assert.False(new Sgd<float>([good, spoilt], options with { LossScaling = LossScaling.Dynamic() }).Step(gradients));
        Assert.Equal((0, 0, 0, default(TrainingState)), (good[0], spoilt[0], spoilt[1], sgd.State));
    }

    [Fact]
    public void A_norm_beyond_the_doubles_is_refused()
    {
        var sgd = new Sgd<double>([new ArrayDouble.D1(4)], new SgdOptions { ClipGlobalNorm = 1 });

        Assert.Contains("too large", Assert.Throws<ArgumentException>(() => sgd.Step(ArrayDouble.Full([4], 1e308))).Message);
    }

    [Fact]
    public void A_clipped_step_has_the_length_of_the_limit_at_any_scale() => Property.Holds(100, random =>
        {
            double size = Math.Pow(10, random.Next(-290, 300));
            double limit = size * 1e-6;
            (var a, var b) = (new ArrayDouble.D1(3), new ArrayDouble.D1(4));

            new Sgd<double>([a, b], new SgdOptions { LearningRate = 1, ClipGlobalNorm = limit }).Step(
                ArrayDouble.RandomNormal([3], random, standardDeviation: size),
                ArrayDouble.RandomNormal([4], random, standardDeviation: size)
            );

            Assert.Equal(1, a.ToArray().Concat(b.ToArray()).Aggregate(0.0, double.Hypot) / limit, 1e-12);
        });
}
