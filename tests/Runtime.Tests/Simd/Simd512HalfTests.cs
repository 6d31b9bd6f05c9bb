using System.Runtime.Intrinsics;
using Rankwise.CompilerServices;
using Rankwise.Internal;

namespace Rankwise.Tests.Simd;

[AllWidths]
[Trait("Category", "Simd")]
public class Simd512HalfTests
{
    [Fact]
    public void Every_Half_widens_as_its_cast_does()
    {
        for (int first = 0; first <= ushort.MaxValue; first += Vector512<float>.Count)
        {
            Vector512<ushort> bits = Vector512.CreateSequence((ushort)first, (ushort)1);
            Vector512<float> values = Simd512.FromHalf(bits);
            for (int lane = 0; lane < Vector512<float>.Count; lane++)
            {
                AssertSame(BitConverter.UInt16BitsToHalf(bits[lane]), values[lane], bits[lane]);
            }
        }
    }

    [Fact]
    public void Floats_round_as_their_cast_does()
    {
        float[] values =
        [
            .. Edges().Select(edge => (float)edge).SelectMany(edge => new[] { edge, float.BitDecrement(edge), float.BitIncrement(edge) }),
        ];
        for (int first = 0; first + Vector512<float>.Count <= values.Length; first += Vector512<float>.Count)
        {
            Vector512<float> vector = Vector512.Create(values, first);
            Vector512<float> rounded = Simd512.RoundToHalf(vector);
            Vector512<ushort> bits = Simd512.ToHalf(vector);
            for (int lane = 0; lane < Vector512<float>.Count; lane++)
            {
                AssertSame((Half)vector[lane], rounded[lane], vector[lane]);
                AssertSame((Half)vector[lane], (float)BitConverter.UInt16BitsToHalf(bits[lane]), vector[lane]);
            }
        }
    }

    [Fact]
    public void Doubles_round_only_once()
    {
        double[] values = [.. Edges().SelectMany(edge => new[] { edge, double.BitDecrement(edge), double.BitIncrement(edge) })];
        for (int first = 0; first + Vector512<double>.Count <= values.Length; first += Vector512<double>.Count)
        {
            Vector512<double> vector = Vector512.Create(values, first);
            Vector512<float> rounded = Simd512.RoundToHalf(vector);
            for (int lane = 0; lane < Vector512<double>.Count; lane++)
            {
                AssertSame((Half)vector[lane], rounded[lane], vector[lane]);
            }
        }
    }

    /// <summary>Every power of two, some Halves and the ties beside them, with both signs.</summary>
    private static IEnumerable<double> Edges()
    {
        static double ValueOf(int bits) => (double)BitConverter.UInt16BitsToHalf((ushort)bits);

        IEnumerable<int> halves = Enumerable.Range(0, 0x7C00).Where(bits => bits % 1024 is < 3 or > 1020 || bits % 13 == 0);
        double[] magnitudes =
        [
            double.NaN,
            double.PositiveInfinity,
            65520,
            .. Enumerable.Range(-1074, 2098).Select(exponent => double.ScaleB(1, exponent)),
            .. halves.SelectMany(bits => new[] { ValueOf(bits), (ValueOf(bits) + ValueOf(bits + 1)) / 2 }),
        ];
        return magnitudes.SelectMany(magnitude => new[] { magnitude, -magnitude });
    }

    private static void AssertSame(Half expected, float actual, double input)
    {
        if (
            Half.IsNaN(expected)
                ? !float.IsNaN(actual)
                : BitConverter.SingleToInt32Bits((float)expected) != BitConverter.SingleToInt32Bits(actual)
        )
        {
            Assert.Fail($"{input:R} gave {actual:R}, not {(float)expected:R}.");
        }
    }
}
