using System.Numerics;
using Climate;

namespace Rankwise.Benchmarks;

/// <summary>Plain loops over the scalar methods.</summary>
internal static class ScalarLoops
{
    public static void Poly<T>(ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<T> c, Span<T> result)
        where T : INumber<T>
    {
        for (int i = 0; i < a.Length; i++)
        {
            result[i] = Formulas.Poly(a[i], b[i], c[i]);
        }
    }

    public static void Adam(ReadOnlySpan<float> g, Span<float> m, Span<float> v, Span<float> p)
    {
        for (int i = 0; i < g.Length; i++)
        {
            Formulas.Adam(g[i], ref m[i], ref v[i], ref p[i]);
        }
    }

    public static void Huber(ReadOnlySpan<float> a, ReadOnlySpan<float> b, Span<float> result)
    {
        for (int i = 0; i < a.Length; i++)
        {
            result[i] = Formulas.Huber(a[i], b[i]);
        }
    }

    public static void Silu(ReadOnlySpan<float> a, Span<float> result)
    {
        for (int i = 0; i < a.Length; i++)
        {
            result[i] = Formulas.Silu(a[i]);
        }
    }

    public static void Gelu(ReadOnlySpan<float> a, Span<float> result)
    {
        for (int i = 0; i < a.Length; i++)
        {
            result[i] = Formulas.Gelu(a[i]);
        }
    }

    public static void Wave(ReadOnlySpan<float> amplitude, ReadOnlySpan<float> phase, Span<float> result)
    {
        for (int i = 0; i < amplitude.Length; i++)
        {
            result[i] = Formulas.Wave(amplitude[i], phase[i]);
        }
    }

    public static void Gamma(ReadOnlySpan<float> level, ReadOnlySpan<float> exponent, Span<float> result)
    {
        for (int i = 0; i < level.Length; i++)
        {
            result[i] = Formulas.Gamma(level[i], exponent[i]);
        }
    }

    public static void BlackScholes(ReadOnlySpan<double> spot, ReadOnlySpan<double> strike, ReadOnlySpan<double> years, Span<double> result)
    {
        for (int i = 0; i < spot.Length; i++)
        {
            result[i] = Formulas.BlackScholes(spot[i], strike[i], years[i]);
        }
    }

    public static void Grey(ReadOnlySpan<byte> red, ReadOnlySpan<byte> green, ReadOnlySpan<byte> blue, Span<byte> result)
    {
        for (int i = 0; i < red.Length; i++)
        {
            result[i] = Formulas.Grey(red[i], green[i], blue[i]);
        }
    }

    public static void Brighten(ReadOnlySpan<byte> a, ReadOnlySpan<byte> b, Span<byte> result)
    {
        for (int i = 0; i < a.Length; i++)
        {
            result[i] = Formulas.Brighten(a[i], b[i]);
        }
    }

    public static void Climate(
        ReadOnlySpan<float> t,
        ReadOnlySpan<float> humidity,
        ReadOnlySpan<float> wind,
        ReadOnlySpan<float> pressure,
        Span<float> apparent,
        Span<float> relative
    )
    {
        for (int i = 0; i < t.Length; i++)
        {
            Comfort.Compute(t[i], humidity[i], wind[i], pressure[i], out apparent[i], out relative[i]);
        }
    }

    public static float Distance(ReadOnlySpan<float> a, ReadOnlySpan<float> b, ReadOnlySpan<float> weight)
    {
        // A float would stop growing long before the end.
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += Formulas.Distance(a[i], b[i], weight[i]);
        }

        return (float)sum;
    }

    public static void Diffuse(ReadOnlySpan<float> u, Span<float> next, int width)
    {
        for (int row = 1; row < width - 1; row++)
        {
            for (int i = (row * width) + 1; i < ((row + 1) * width) - 1; i++)
            {
                next[i] = Formulas.Diffuse(u[i], u[i - width], u[i + width], u[i - 1], u[i + 1]);
            }
        }
    }
}
