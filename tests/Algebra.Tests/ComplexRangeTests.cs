namespace Rankwise.Algebra.Tests;

/// <summary>Complex functions overflow or underflow only where their results do.</summary>
public class ComplexRangeTests
{
    private const double Infinity = double.PositiveInfinity;
    private static readonly Complex Greatest = new(1.7e308, 1.7e308);

    [Fact]
    public void A_power_that_overflows_keeps_its_direction()
    {
        Assert.Equal(new Complex(Infinity, 0), Of(1e200).Pow(2).Value);
        Assert.Equal(new Complex(0, -Infinity), Of(new(0, 1e200)).Pow(3).Value);
        Assert.Equal(new Complex(Infinity, 0), Of(1e200).Pow(2.5).Value);
        Assert.Equal(new Complex(-Infinity, 0), Of(-1e200).Pow(101).Value);
        Assert.Equal(new Complex(Infinity, 0), Of(1e-200).Pow(-2).Value);
        Assert.Equal(new Complex(Infinity, 0), Of(Infinity).Pow(2).Value);
        Assert.Equal(Complex.Zero, Of(1e200).Pow(-2).Value);
        Assert.Equal(new Complex32(float.PositiveInfinity, 0), ArrayComplex32.D0.From(1e30f).Pow(20).Value);
    }

    [Fact]
    public void A_result_in_range_is_found()
    {
        AssertClose(new(710.0734104835083, Math.PI / 4), Of(Greatest).Log().Value);
        AssertClose(new(1.5796728482882015e308, 1.5796728482882015e308), Of(new(710, Math.PI / 4)).Exp().Value);
        AssertClose(Of(Greatest).Sqrt().Value, Of(Greatest).Pow(0.5).Value);
        AssertClose(new(0.5 / 1.7e308, -0.5 / 1.7e308), Of(Greatest).Reciprocal().Value);
        Assert.Equal(new Complex32(0.5f / 3e38f, -0.5f / 3e38f), ArrayComplex32.D0.From(new(3e38f, 3e38f)).Reciprocal().Value);
    }

    [Fact]
    public void Magnitudes_that_overflow_still_compare()
    {
        Assert.Equal(1, Of(Greatest).Compare(Of(Greatest * 0.9), ComplexOrder.Magnitude).Value);
        Assert.Equal((false, true), (Of(0).AllClose(Of(Greatest)), Of(Greatest * 0.9999999).AllClose(Of(Greatest))));
    }

    [Fact]
    public void Single_precision_parts_written_as_the_tolerance_are_within_it()
    {
        ArrayComplex32.D1 z = ArrayComplex32.D1.From([0.1f, new(0, 0.1f)]);

        Assert.All([z.IsNearZero(0.1), z.IsReal(0.1), z.IsImaginary(0.1), z.IsInteger(0.1)], (NdArray<bool> passes) =>
            Assert.True(passes.All())
        );
        Assert.True(z.AllClose(new ArrayComplex32.D1(2), absolute: 0.1));
    }

    [Fact]
    public void Logarithms_roots_and_powers_follow_a_scale() => Property.Holds(500, random =>
        {
            // Small whole parts stay exact among the subnormal numbers.
            var z = new Complex(random.Next(-15, 16), random.Next(1, 16));
            int half = random.GetItems([-537, 510, random.Next(-537, 511)], 1)[0];
            int power = random.Next(-6, 7);
            ArrayComplex.D0 scaled = Of(Scale(z, 2 * half));

            AssertClose(Complex.Log(z) + (2 * half * Math.Log(2)), scaled.Log().Value);
            AssertClose(Scale(Complex.Sqrt(z), half), scaled.Sqrt().Value);
            AssertClose(Scale(Complex.Pow(z, -0.5), -half), scaled.Pow(-0.5).Value);
            AssertClose(Scale(Of(z).Pow(power).Value, 2 * half * power), scaled.Pow(power).Value);
        });

    private static ArrayComplex.D0 Of(Complex value) => ArrayComplex.D0.From(value);

    private static Complex Scale(Complex value, int exponent) =>
        new(Math.ScaleB(value.Real, exponent), Math.ScaleB(value.Imaginary, exponent));

    private static void AssertClose(Complex expected, Complex actual)
    {
        double allowed = (1e-12 * (expected / 2).Magnitude) + (8 * double.Epsilon);
        Assert.True(
            expected == actual || (Complex.IsFinite(expected) && (expected - actual).Magnitude <= allowed),
            $"Expected {expected}, not {actual}."
        );
    }
}
