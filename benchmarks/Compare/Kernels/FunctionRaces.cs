using System.Numerics.Tensors;
using Climate;
using NumSharp.Backends.Iteration;
using static System.Numerics.Tensors.TensorPrimitives;

namespace Rankwise.Benchmarks;

/// <summary>Kernels that call exp, log, tanh, sin or pow.</summary>
internal static class FunctionRaces
{
    private static readonly double[] NormalSeries = [1.330274429, -1.821255978, 1.781477937, -0.356563782, 0.319381530];

    public static Race Silu(int n)
    {
        NdArray<float> a = Data.Random<float>(-6, 6, n),
            r = Data.Zeros<float>(n);
        return new Lineup<float>("silu", n, [a], r)
            .Rankwise(() => Formulas.Silu(a, into: r))
            .C("silu")
            .ByHand(() => HandWritten.Silu(a.AsSpan(), r.AsSpan()))
            .Scalar(() => ScalarLoops.Silu(a.AsSpan(), r.AsSpan()))
            .Primitives(() =>
            {
                Sigmoid(a.AsSpan(), r.AsSpan());
                Multiply(r.AsSpan(), a.AsSpan(), r.AsSpan());
            })
            .Tensor(x => [x[0] * Tensor.Sigmoid<float>(x[0])])
            .NumSharp((NDExpr[] x) => [x[0] / (1 + NDExpr.Exp(-x[0]))])
            .ToRace();
    }

    public static Race Gelu(int n)
    {
        NdArray<float> a = Data.Random<float>(-6, 6, n),
            r = Data.Zeros<float>(n);
        return new Lineup<float>("gelu", n, [a], r)
            .Rankwise(() => Formulas.Gelu(a, into: r))
            .C("gelu")
            .Scalar(() => ScalarLoops.Gelu(a.AsSpan(), r.AsSpan()))
            .Primitives(() =>
            {
                Multiply(a.AsSpan(), a.AsSpan(), r.AsSpan());
                Multiply(r.AsSpan(), 0.7978846f * 0.044715f, r.AsSpan());
                AddMultiply(r.AsSpan(), 0.7978846f, a.AsSpan(), r.AsSpan());
                Tanh(r.AsSpan(), r.AsSpan());
                AddMultiply(r.AsSpan(), 1, a.AsSpan(), r.AsSpan());
                Multiply(r.AsSpan(), 0.5f, r.AsSpan());
            })
            .Tensor(x => [x[0] * 0.5f * (Tensor.Tanh<float>((x[0] + (x[0] * x[0] * x[0] * 0.044715f)) * 0.7978846f) + 1f)])
            .NumSharp((NDExpr[] x) => [0.5 * x[0] * (1 + NDExpr.Tanh(0.7978846 * (x[0] + (0.044715 * x[0] * x[0] * x[0]))))])
            .ToRace();
    }

    public static Race Wave(int n)
    {
        NdArray<float> amplitude = Data.Random<float>(0, 1, n),
            phase = Data.Random<float>(-100, 100, n),
            r = Data.Zeros<float>(n);
        return new Lineup<float>("sine wave", n, [amplitude, phase], r)
            .Rankwise(() => Formulas.Wave(amplitude, phase, into: r))
            .C("wave")
            .Scalar(() => ScalarLoops.Wave(amplitude.AsSpan(), phase.AsSpan(), r.AsSpan()))
            .Primitives(() =>
            {
                Sin(phase.AsSpan(), r.AsSpan());
                Multiply(r.AsSpan(), amplitude.AsSpan(), r.AsSpan());
            })
            .Tensor(x => [x[0] * Tensor.Sin<float>(x[1])])
            .NumSharp((NDExpr[] x) => [x[0] * NDExpr.Sin(x[1])])
            .ToRace();
    }

    public static Race Gamma(int n)
    {
        NdArray<float> level = Data.Random<float>(0.001, 1, n),
            exponent = Data.Random<float>(0.4, 2.4, n),
            r = Data.Zeros<float>(n);
        return new Lineup<float>("pow", n, [level, exponent], r)
            .Rankwise(() => Formulas.Gamma(level, exponent, into: r))
            .C("gamma_curve")
            .Scalar(() => ScalarLoops.Gamma(level.AsSpan(), exponent.AsSpan(), r.AsSpan()))
            .Primitives(() => Pow<float>(level.AsSpan(), exponent.AsSpan(), r.AsSpan()))
            .Tensor(x => [Tensor.Pow<float>(x[0], x[1])])
            .NumSharp((NDExpr[] x) => [NDExpr.Power(x[0], x[1])])
            .ToRace();
    }

    public static Race Climate(int n)
    {
        NdArray<float> t = Data.Random<float>(-10, 30, n),
            humidity = Data.Random<float>(1, 20, n),
            wind = Data.Random<float>(0, 15, n),
            pressure = Data.Random<float>(980, 1030, n);
        NdArray<float> apparent = Data.Zeros<float>(n),
            relative = Data.Zeros<float>(n),
            e = Data.Zeros<float>(n);
        return new Lineup<float>("climate", n, [t, humidity, wind, pressure], apparent, relative)
            .Rankwise(() => Comfort.Compute(t, humidity, wind, pressure, apparent, relative))
            .C("climate")
            .Scalar(() =>
                ScalarLoops.Climate(t.AsSpan(), humidity.AsSpan(), wind.AsSpan(), pressure.AsSpan(), apparent.AsSpan(), relative.AsSpan())
            )
            .Primitives(() =>
            {
                Span<float> vapour = e.AsSpan(),
                    felt = apparent.AsSpan(),
                    share = relative.AsSpan();
                Add(humidity.AsSpan(), 622 / 0.378f, vapour);
                Divide(humidity.AsSpan(), vapour, vapour);
                Multiply(vapour, pressure.AsSpan(), vapour);
                MultiplyAdd(vapour, 0.33f / 0.378f, t.AsSpan(), felt);
                MultiplyAdd(wind.AsSpan(), -0.70f, felt, felt);
                Subtract(felt, 4, felt);
                Add(t.AsSpan(), 237.7f, share);
                Divide(t.AsSpan(), share, share);
                Multiply(share, -17.27f, share);
                Exp(share, share);
                Multiply(share, vapour, share);
                Multiply(share, 100 / 6.105f / 0.378f, share);
                Min(share, 100, share);
            })
            .Tensor(x =>
                x[1] * x[3] / ((x[1] * 0.378f) + 622f) is var vapour
                    ?
                    [
                        x[0] + (vapour * 0.33f) - (x[2] * 0.70f) - 4f,
                        Tensor.Min<float>(vapour * (100 / 6.105f) / Tensor.Exp<float>(x[0] * 17.27f / (x[0] + 237.7f)), 100f),
                    ]
                    : []
            )
            .NumSharp(
                (NDExpr[] x) =>
                    x[1] * x[3] / (622 + (0.378 * x[1])) is var vapour
                        ?
                        [
                            x[0] + (0.33 * vapour) - (0.70 * x[2]) - 4,
                            NDExpr.Minimum(100 / 6.105 * vapour / NDExpr.Exp(17.27 * x[0] / (237.7 + x[0])), 100),
                        ]
                        : []
            )
            .ToRace();
    }

    public static Race BlackScholes(int n)
    {
        const double Drift = Formulas.Rate + (Formulas.Volatility * Formulas.Volatility / 2);
        NdArray<double> spot = Data.Random<double>(50, 150, n),
            strike = Data.Random<double>(50, 150, n),
            years = Data.Random<double>(0.1, 3, n),
            r = Data.Zeros<double>(n);
        (double[] d1, double[] d2, double[] t, double[] series) = (new double[n], new double[n], new double[n], new double[n]);

        return new Lineup<double>("Black-Scholes (double)", n, [spot, strike, years], r)
            .Rankwise(() => Formulas.BlackScholes(spot, strike, years, into: r))
            .C("black_scholes")
            .Scalar(() => ScalarLoops.BlackScholes(spot.AsSpan(), strike.AsSpan(), years.AsSpan(), r.AsSpan()))
            .Primitives(() =>
            {
                Sqrt<double>(years.AsSpan(), d2);
                Multiply<double>(d2, Formulas.Volatility, d2);
                Divide<double>(spot.AsSpan(), strike.AsSpan(), d1);
                Log<double>(d1, d1);
                MultiplyAdd<double>(years.AsSpan(), Drift, d1, d1);
                Divide<double>(d1, d2, d1);
                Subtract<double>(d1, d2, d2);
                NormalInPlace(d1, t, series);
                NormalInPlace(d2, t, series);
                Multiply<double>(years.AsSpan(), -Formulas.Rate, t);
                Exp<double>(t, t);
                Multiply<double>(t, strike.AsSpan(), t);
                Multiply<double>(t, d2, t);
                Multiply<double>(spot.AsSpan(), d1, d1);
                Subtract<double>(d1, t, r.AsSpan());
            })
            .Tensor(x =>
                Tensor.Sqrt<double>(x[2]) * Formulas.Volatility is var spread
                && (Tensor.Log<double>(x[0] / x[1]) + (x[2] * Drift)) / spread is var d
                    ? [(x[0] * Normal(d)) - (x[1] * Tensor.Exp<double>(x[2] * -Formulas.Rate) * Normal(d - spread))]
                    : []
            )
            .NumSharp(
                (NumSharp.NDArray[] x) =>
                {
                    // An expression is a tree, so d1 and d2 are stored rather than computed at every mention.
                    (NumSharp.NDArray first, NumSharp.NDArray second) = (x[3].copy(), x[3].copy());
                    NDExpr spread = Formulas.Volatility * NDExpr.Sqrt(x[2]);
                    return
                    [
                        ((NDExpr.Log(NDExpr.Arr(x[0]) / x[1]) + (Drift * NDExpr.Arr(x[2]))) / spread, first),
                        (first - spread, second),
                        ((x[0] * Normal(first)) - (x[1] * NDExpr.Exp(-Formulas.Rate * NDExpr.Arr(x[2])) * Normal(second)), x[3]),
                    ];
                }
            )
            .ToRace(tolerance: 1e-9);
    }

    private static void NormalInPlace(Span<double> x, Span<double> t, Span<double> series)
    {
        Abs(x, t);
        Add(t, 1 / 0.2316419, t);
        Divide(1 / 0.2316419, t, t);
        Multiply(t, NormalSeries[0], series);
        foreach (double coefficient in NormalSeries.AsSpan(1))
        {
            AddMultiply(series, coefficient, t, series);
        }

        Multiply(x, x, t);
        Multiply(t, -0.5, t);
        Exp(t, t);
        Multiply(t, series, t);
        Multiply(t, -0.3989422804014327, t);
        Add(t, 0.5, t);
        CopySign(t, x, x);
        Add(x, 0.5, x);
    }

    private static Tensor<double> Normal(Tensor<double> x)
    {
        Tensor<double> t = 1.0 / ((Tensor.Abs<double>(x) * 0.2316419) + 1.0);
        Tensor<double> series = NormalSeries[1..].Aggregate(t * NormalSeries[0], (sum, coefficient) => (sum + coefficient) * t);
        return Tensor.CopySign<double>(0.5 - (Tensor.Exp<double>(x * x * -0.5) * series * 0.3989422804014327), x) + 0.5;
    }

    private static NDExpr Normal(NDExpr x)
    {
        NDExpr t = 1 / (1 + (0.2316419 * NDExpr.Abs(x)));
        NDExpr series = NormalSeries[1..].Aggregate(t * NormalSeries[0], (sum, coefficient) => (sum + coefficient) * t);
        return NDExpr.CopySign(0.5 - (NDExpr.Exp(-0.5 * x * x) * series * 0.3989422804014327), x) + 0.5;
    }
}
