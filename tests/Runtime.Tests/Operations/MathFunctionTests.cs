namespace Rankwise.Tests.Operations;

/// <summary>The expected values come from mpmath.</summary>
public class MathFunctionTests
{
    private const double ErfOfHalf = 0.5204998778130465;
    private const double ErfcOfHalf = 0.4795001221869535;

    [Fact]
    public void Each_array_method_applies_its_own_function()
    {
        ArrayDouble.D1 a = ArrayDouble.D1.Wrap([0.5, -0.25]);

        AssertClose([1.4142135623730951, 0.8408964152537145], a.Exp2());
        AssertClose([0.6487212707001282, -0.22119921692859512], a.ExpM1());
        AssertClose([0.4054651081081644, -0.2876820724517809], a.LogP1());
        AssertClose([0.48121182505960347, -0.24746646154726346], a.Asinh());
        AssertClose([1.566799236972411, 1.158810360429947], (a + 2).Acosh());
        AssertClose([0.5493061443340549, -0.25541281188299536], a.Atanh());
        AssertClose([ErfOfHalf, -0.27632639016823696], a.Erf());
        AssertClose([ErfcOfHalf, 1.276326390168237], a.Erfc());
    }

    [Fact]
    public void Hypot_broadcasts()
    {
        var heights = ArrayFloat.D1.Wrap([12, 0]).Unsqueeze(1);

        ArrayFloat lengths = heights.Hypot(ArrayFloat.D1.Wrap([5, -9, 16]));

        Assert.Equal([13, 15, 20, 5, 9, 16], lengths.ToArray());
    }

    [Fact]
    public void Numbers_have_the_error_function_under_each_familiar_name()
    {
        Assert.All([Math.Erf(0.5), double.Erf(0.5), SpecialFunctions.Erf<double>(0.5)], erf => Assert.Equal(ErfOfHalf, erf, 1e-15));
        Assert.All([Math.Erfc(0.5), double.Erfc(0.5)], erfc => Assert.Equal(ErfcOfHalf, erfc, 1e-15));
        Assert.All([MathF.Erf(0.5f), float.Erf(0.5f)], erf => Assert.Equal(ErfOfHalf, erf, 2e-7));
        Assert.All([MathF.Erfc(0.5f), float.Erfc(0.5f)], erfc => Assert.Equal(ErfcOfHalf, erfc, 2e-7));
        Assert.Equal((Half)ErfOfHalf, Half.Erf((Half)0.5));
        Assert.Equal((Half)ErfcOfHalf, Half.Erfc((Half)0.5));
    }

    [Fact]
    public void Erfc_keeps_its_digits_far_out() => Assert.Equal(1, Math.Erfc(20) / 5.395865611607901e-176, 1e-15);

    private static void AssertClose(double[] expected, ArrayDouble.D1 actual) =>
        Assert.Equal(expected, actual.ToArray(), (left, right) => Math.Abs(left - right) < 1e-15);
}
