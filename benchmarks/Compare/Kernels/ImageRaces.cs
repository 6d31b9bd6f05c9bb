using System.Numerics.Tensors;
using NumSharp;
using NumSharp.Backends.Iteration;
using static System.Numerics.Tensors.TensorPrimitives;

namespace Rankwise.Benchmarks;

/// <summary>Kernels on bytes.</summary>
internal static class ImageRaces
{
    public static Race Grey(int n)
    {
        NdArray<byte> red = Data.Random<byte>(0, 256, n),
            green = Data.Random<byte>(0, 256, n),
            blue = Data.Random<byte>(0, 256, n),
            r = Data.Zeros<byte>(n);
        (ushort[] sum, ushort[] wide) = (new ushort[n], new ushort[n]);
        static Tensor<ushort> Widen(Tensor<byte> channel) => Tensor.ConvertTruncating<byte, ushort>(channel);

        return new Lineup<byte>("RGB to grey (byte)", n, [red, green, blue], r)
            .Rankwise(() => Formulas.Grey(red, green, blue, into: r))
            .C("grey")
            .Scalar(() => ScalarLoops.Grey(red.AsSpan(), green.AsSpan(), blue.AsSpan(), r.AsSpan()))
            .Primitives(() =>
            {
                ConvertTruncating<byte, ushort>(red.AsSpan(), sum);
                Multiply<ushort>(sum, 77, sum);
                ConvertTruncating<byte, ushort>(green.AsSpan(), wide);
                MultiplyAdd<ushort>(wide, 150, sum, sum);
                ConvertTruncating<byte, ushort>(blue.AsSpan(), wide);
                MultiplyAdd<ushort>(wide, 29, sum, sum);
                ShiftRightLogical<ushort>(sum, 8, sum);
                ConvertTruncating<ushort, byte>(sum, r.AsSpan());
            })
            .Tensor(x =>
                [
                    Tensor.ConvertTruncating<ushort, byte>(
                        ((Widen(x[0]) * (ushort)77) + (Widen(x[1]) * (ushort)150) + (Widen(x[2]) * (ushort)29)) >> 8
                    ),
                ]
            )
            .NumSharp((NDExpr[] x) => [NDExpr.RightShift((77 * Wide(x[0])) + (150 * Wide(x[1])) + (29 * Wide(x[2])), 8)])
            .ToRace(tolerance: 0);
    }

    public static Race Brighten(int n)
    {
        NdArray<byte> a = Data.Random<byte>(0, 256, n),
            b = Data.Random<byte>(0, 256, n),
            r = Data.Zeros<byte>(n);

        // Within bytes, a saturating sum is a + min(b, 255 - a).
        return new Lineup<byte>("saturating add (byte)", n, [a, b], r)
            .Rankwise(() => Formulas.Brighten(a, b, into: r))
            .C("brighten")
            .Scalar(() => ScalarLoops.Brighten(a.AsSpan(), b.AsSpan(), r.AsSpan()))
            .Primitives(() =>
            {
                OnesComplement<byte>(a.AsSpan(), r.AsSpan());
                Min<byte>(r.AsSpan(), b.AsSpan(), r.AsSpan());
                Add<byte>(r.AsSpan(), a.AsSpan(), r.AsSpan());
            })
            .Tensor(x => [x[0] + Tensor.Min<byte>(~x[0], x[1])])
            .NumSharp((NDExpr[] x) => [x[0] + NDExpr.Minimum(~x[0], x[1])])
            .ToRace(tolerance: 0);
    }

    private static NDExpr Wide(NDExpr channel) => NDExpr.Cast(channel, np.uint16);
}
