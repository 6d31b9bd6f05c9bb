using System.Numerics;
using System.Numerics.Tensors;
using NumSharp.Backends.Iteration;
using static System.Numerics.Tensors.TensorPrimitives;

namespace Rankwise.Benchmarks;

/// <summary>Kernels of plain floating-point arithmetic.</summary>
internal static class ArithmeticRaces
{
    public static Race Poly<T>(int n)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        NdArray<T> a = Data.Random<T>(0, 1, n),
            b = Data.Random<T>(0, 1, n),
            c = Data.Random<T>(0, 1, n),
            r = Data.Zeros<T>(n),
            t = Data.Zeros<T>(n);
        T half = T.CreateTruncating(0.5);
        return new Lineup<T>(typeof(T) == typeof(float) ? "poly" : "poly (double)", n, [a, b, c], r)
            .Rankwise(() => Formulas.Poly(a, b, c, into: r))
            .C("poly_" + typeof(T).Name)
            .ByHand(() => HandWritten.Poly<T>(a.AsSpan(), b.AsSpan(), c.AsSpan(), r.AsSpan()))
            .Scalar(() => ScalarLoops.Poly<T>(a.AsSpan(), b.AsSpan(), c.AsSpan(), r.AsSpan()))
            .Primitives(() =>
            {
                Subtract(a.AsSpan(), b.AsSpan(), t.AsSpan());
                AddMultiply(a.AsSpan(), b.AsSpan(), t.AsSpan(), t.AsSpan());
                Multiply(c.AsSpan(), a.AsSpan(), r.AsSpan());
                MultiplyAdd(t.AsSpan(), half, r.AsSpan(), r.AsSpan());
            })
            .Tensor(x => [((x[0] - x[1]) * (x[0] + x[1]) * half) + (x[2] * x[0])])
            .NumSharp((NDExpr[] x) => [((x[0] - x[1]) * (x[0] + x[1]) * 0.5) + (x[2] * x[0])])
            .ToRace();
    }

    public static void ChainAdam(NdArray<float> g, NdArray<float> m, NdArray<float> v, NdArray<float> p, NdArray<float> t)
    {
        Lerp(m.AsSpan(), g.AsSpan(), 0.1f, m.AsSpan());
        Multiply(g.AsSpan(), g.AsSpan(), t.AsSpan());
        Lerp(v.AsSpan(), t.AsSpan(), 0.001f, v.AsSpan());
        Sqrt(v.AsSpan(), t.AsSpan());
        Add(t.AsSpan(), 1e-8f, t.AsSpan());
        Divide(m.AsSpan(), t.AsSpan(), t.AsSpan());
        MultiplyAdd(t.AsSpan(), -0.001f, p.AsSpan(), p.AsSpan());
    }

    public static Race Adam(int n)
    {
        NdArray<float> g = Data.Random<float>(0.1, 1, n),
            m = Data.Zeros<float>(n),
            v = Data.Zeros<float>(n),
            p = Data.Zeros<float>(n),
            t = Data.Zeros<float>(n);
        return new Lineup<float>("adam", n, [g], m, v, p)
            .Rankwise(() => Formulas.Adam(g, m, v, p))
            .C("adam")
            .ByHand(() => HandWritten.Adam(g.AsSpan(), m.AsSpan(), v.AsSpan(), p.AsSpan()))
            .Scalar(() => ScalarLoops.Adam(g.AsSpan(), m.AsSpan(), v.AsSpan(), p.AsSpan()))
            .Primitives(() => ChainAdam(g, m, v, p, t))
            .Tensor(x =>
            {
                (Tensor<float> mean, Tensor<float> variance) = (x[1] + ((x[0] - x[1]) * 0.1f), x[2] + (((x[0] * x[0]) - x[2]) * 0.001f));
                return [mean, variance, x[3] - (mean * 0.001f / (Tensor.Sqrt<float>(variance) + 1e-8f))];
            })
            .NumSharp(
                (NDExpr[] x) =>
                    [
                        x[1] + (0.1 * (x[0] - x[1])),
                        x[2] + (0.001 * ((x[0] * x[0]) - x[2])),
                        x[3] - (0.001 * x[1] / (NDExpr.Sqrt(x[2]) + 1e-8)),
                    ]
            )
            .ToRace();
    }

    public static Race Huber(int n)
    {
        NdArray<float> a = Data.Random<float>(0, 1, n),
            b = Data.Random<float>(0, 1, n),
            r = Data.Zeros<float>(n),
            t = Data.Zeros<float>(n);

        // The chains have no select, but with c = min(d, 0.3) the loss is c (d - c / 2).
        return new Lineup<float>("huber", n, [a, b], r)
            .Rankwise(() => Formulas.Huber(a, b, into: r))
            .C("huber")
            .ByHand(() => HandWritten.Huber(a.AsSpan(), b.AsSpan(), r.AsSpan()))
            .Scalar(() => ScalarLoops.Huber(a.AsSpan(), b.AsSpan(), r.AsSpan()))
            .Primitives(() =>
            {
                Subtract(a.AsSpan(), b.AsSpan(), r.AsSpan());
                Abs(r.AsSpan(), r.AsSpan());
                Min(r.AsSpan(), 0.3f, t.AsSpan());
                MultiplyAdd(t.AsSpan(), -0.5f, r.AsSpan(), r.AsSpan());
                Multiply(r.AsSpan(), t.AsSpan(), r.AsSpan());
            })
            .Tensor(x => Tensor.Abs<float>(x[0] - x[1]) is var d && Tensor.Min<float>(d, 0.3f) is var c ? [c * (d - (c * 0.5f))] : [])
            .NumSharp((NDExpr[] x) => NDExpr.Abs(x[0] - x[1]) is var d ? [NDExpr.Where(d <= 0.3, 0.5 * d * d, 0.3 * (d - 0.15))] : [])
            .ToRace();
    }

    public static Race Distance(int n)
    {
        NdArray<float> a = Data.Random<float>(0, 1, n),
            b = Data.Random<float>(0, 1, n),
            w = Data.Random<float>(0, 1, n),
            t = Data.Zeros<float>(n);
        var r = ArrayFloat.D0.Wrap(Data.Zeros<float>());

        // The peers that add in one long chain lose a few digits at the largest size.
        return new Lineup<float>("weighted distance", n, [a, b, w], r)
            .Rankwise(() => r.Value = Formulas.Distance(a, b, w))
            .C("distance")
            .Scalar(() => r.Value = ScalarLoops.Distance(a.AsSpan(), b.AsSpan(), w.AsSpan()))
            .Primitives(() =>
            {
                Subtract(a.AsSpan(), b.AsSpan(), t.AsSpan());
                Multiply(t.AsSpan(), t.AsSpan(), t.AsSpan());
                r.Value = Dot(t.AsSpan(), w.AsSpan());
            })
            .Tensor(x => x[0] - x[1] is var d ? [Tensor.Create([Tensor.Sum<float>(x[2] * d * d)])] : [])
            .NumSharp((NDExpr[] x) => [NDExpr.Sum(x[2] * NDExpr.Square(x[0] - x[1]))])
            .ToRace(tolerance: 0.02);
    }

    public static Race Stencil(int n)
    {
        int side = (int)Math.Sqrt(n);
        ArrayFloat.D2 u = ArrayFloat.D2.Wrap(Data.Random<float>(0, 1, side + 2, side + 2)),
            next = ArrayFloat.D2.Wrap(Data.Zeros<float>(side + 2, side + 2));
        ArrayFloat.D2 centre = u[1..^1, 1..^1],
            north = u[..^2, 1..^1],
            south = u[2.., 1..^1],
            west = u[1..^1, ..^2],
            east = u[1..^1, 2..],
            inside = next[1..^1, 1..^1];
        return new Lineup<float>("stencil", n, [u], next)
            .Rankwise(() => Formulas.Diffuse(centre, north, south, west, east, into: inside))
            .C("diffuse")
            .Scalar(() => ScalarLoops.Diffuse(u.AsSpan(), next.AsSpan(), side + 2))
            .Primitives(() =>
            {
                for (int row = 1; row <= side; row++)
                {
                    Span<float> result = next.RowSpan(row)[1..^1];
                    Add(u.RowSpan(row - 1)[1..^1], u.RowSpan(row + 1)[1..^1], result);
                    Add(result, u.RowSpan(row)[..^2], result);
                    AddMultiply(result, u.RowSpan(row)[2..], 0.1f, result);
                    MultiplyAdd(u.RowSpan(row)[1..^1], 0.6f, result, result);
                }
            })
            .Tensor(x =>
            {
                x[1][1..^1, 1..^1] =
                    (x[0][1..^1, 1..^1] * 0.6f) + ((x[0][..^2, 1..^1] + x[0][2.., 1..^1] + x[0][1..^1, ..^2] + x[0][1..^1, 2..]) * 0.1f);
                return [x[1]];
            })
            .NumSharp(
                (NumSharp.NDArray[] x) =>
                    [
                        (
                            (0.6 * NDExpr.Arr(x[0]["1:-1, 1:-1"]))
                                + (0.1 * (NDExpr.Arr(x[0][":-2, 1:-1"]) + x[0]["2:, 1:-1"] + x[0]["1:-1, :-2"] + x[0]["1:-1, 2:"])),
                            x[1]["1:-1, 1:-1"]
                        ),
                    ]
            )
            .ToRace();
    }
}
