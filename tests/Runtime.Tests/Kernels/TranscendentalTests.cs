using System.Numerics;
using Rankwise.Tests.Simd;

namespace Rankwise.Tests.Kernels;

/// <summary>The math functions as a user reaches them: through a kernel, at the width that this machine runs.</summary>
[Trait("Category", "Simd")]
public partial class TranscendentalTests
{
    [Theory]
    [InlineData("Exp")]
    [InlineData("Log")]
    [InlineData("Sin")]
    [InlineData("Cos")]
    [InlineData("Tanh")]
    [InlineData("Pow")]
    public void Calls_are_within_4_ulp_and_do_not_depend_on_position(string function)
    {
        Check<float>(function);
        Check<double>(function);
    }

    [Kernel]
    private static T Apply<T>(T x, T y, [Uniform] char function)
        where T : IFloatingPointIeee754<T> =>
        function switch
        {
            'E' => T.Exp(x),
            'L' => T.Log(x),
            'P' => T.Pow(x, y),
            'S' => T.Sin(x),
            'C' => T.Cos(x),
            _ => T.Tanh(x),
        };

    private static void Check<T>(string function)
        where T : IBinaryFloatingPointIeee754<T>, IMinMaxValue<T>
    {
        var inputs = new MathInputs<T>(seed: 3);
        (T X, T Y)[] pairs =
        [
            .. Enumerable.Range(0, 2000).Select(_ => inputs.Next(function)),
            .. new[] { T.NaN, T.NegativeInfinity, T.PositiveInfinity, T.NegativeZero }.Select(x => (x, -T.One)),
        ];
        (T[] x, T[] y, T[] all, T[] alone) = (
            [.. pairs.Select(pair => pair.X)],
            [.. pairs.Select(pair => pair.Y)],
            new T[pairs.Length],
            new T[1]
        );

        Apply<T>(x, y, function[0], into: all);

        for (int i = 0; i < pairs.Length; i++)
        {
            T expected = Apply(x[i], y[i], function[0]);
            T ulp = T.BitIncrement(T.Abs(expected)) - T.Abs(expected);
            Assert.True(
                expected.Equals(all[i]) || T.Abs(expected - all[i]) <= T.CreateChecked(4) * ulp,
                $"{function}{pairs[i]} is {all[i]}, not {expected}"
            );
            Apply<T>([x[i]], [y[i]], function[0], into: alone);
            Assert.Equal(all[i], alone[0]);
        }
    }
}
