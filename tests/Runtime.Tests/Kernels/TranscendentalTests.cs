using System.Numerics;
using Rankwise.Tests.Simd;

namespace Rankwise.Tests.Kernels;

/// <summary>The math functions as a user reaches them: through a kernel, at the width that this machine runs.</summary>
[Trait("Category", "Simd")]
public partial class TranscendentalTests
{
    public static TheoryData<string> Functions => [.. Names];

    /// <summary>Those whose scalar form in .NET is accurate enough to compare with, in the order of the kernel's cases.</summary>
    private static string[] Names { get; } =
        "Exp Log Pow Sin Cos Tanh Tan Asin Acos Atan Atan2 Sinh Cosh Asinh Acosh Atanh Log2 Log10 Exp2 Exp10 Cbrt Hypot Erf Erfc".Split(
            ' '
        );

    [Theory]
    [MemberData(nameof(Functions))]
    public void Calls_are_within_4_ulp_and_do_not_depend_on_position(string function)
    {
        Check<float>(function);
        Check<double>(function);
    }

    [Kernel]
    private static T Apply<T>(T x, T y, [Uniform] int function)
        where T : IFloatingPointIeee754<T> =>
        function switch
        {
            0 => T.Exp(x),
            1 => T.Log(x),
            2 => T.Pow(x, y),
            3 => T.SinCos(x).Sin,
            4 => T.Cos(x),
            5 => T.Tanh(x),
            6 => T.Tan(x),
            7 => T.Asin(x),
            8 => T.Acos(x),
            9 => T.Atan(x),
            10 => T.Atan2(x, y),
            11 => T.Sinh(x),
            12 => T.Cosh(x),
            13 => T.Asinh(x),
            14 => T.Acosh(x),
            15 => T.Atanh(x),
            16 => T.Log2(x),
            17 => T.Log10(x),
            18 => T.Exp2(x),
            19 => T.Exp10(x),
            20 => T.Cbrt(x),
            21 => T.Hypot(x, y),
            22 => SpecialFunctions.Erf(x),
            _ => SpecialFunctions.Erfc(x),
        };

    private static void Check<T>(string function)
        where T : IBinaryFloatingPointIeee754<T>, IMinMaxValue<T>
    {
        var inputs = new MathInputs<T>(seed: 3);
        int choice = Array.IndexOf(Names, function);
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

        Apply<T>(x, y, choice, into: all);

        for (int i = 0; i < pairs.Length; i++)
        {
            T expected = Apply(x[i], y[i], choice);
            T ulp = T.BitIncrement(T.Abs(expected)) - T.Abs(expected);
            Assert.True(
                expected.Equals(all[i]) || T.Abs(expected - all[i]) <= T.CreateChecked(4) * ulp,
                $"{function}{pairs[i]} is {all[i]}, not {expected}"
            );
            Apply<T>([x[i]], [y[i]], choice, into: alone);
            Assert.Equal(all[i], alone[0]);
        }
    }
}
