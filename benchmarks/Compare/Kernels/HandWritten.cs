using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.Benchmarks;

/// <summary>Vector loops as an expert writes them, with no checks at all. Every length is a whole number of vectors.</summary>
internal static class HandWritten
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Poly<T>(Span<T> a, Span<T> b, Span<T> c, Span<T> result)
        where T : INumber<T>
    {
        ref T firstA = ref a[0],
            firstB = ref b[0],
            firstC = ref c[0],
            firstResult = ref result[0];
        var half = Vector512.Create(T.CreateTruncating(0.5));
        for (nuint i = 0; i < (nuint)a.Length; i += (nuint)Vector512<T>.Count)
        {
            (Vector512<T> x, Vector512<T> y) = (Vector512.LoadUnsafe(ref firstA, i), Vector512.LoadUnsafe(ref firstB, i));
            (((x - y) * (x + y) * half) + (Vector512.LoadUnsafe(ref firstC, i) * x)).StoreUnsafe(ref firstResult, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Adam(Span<float> g, Span<float> m, Span<float> v, Span<float> p)
    {
        ref float firstG = ref g[0],
            firstM = ref m[0],
            firstV = ref v[0],
            firstP = ref p[0];
        for (nuint i = 0; i < (nuint)g.Length; i += 16)
        {
            (Vector512<float> gradient, Vector512<float> mean, Vector512<float> variance) = (
                Vector512.LoadUnsafe(ref firstG, i),
                Vector512.LoadUnsafe(ref firstM, i),
                Vector512.LoadUnsafe(ref firstV, i)
            );
            (mean += 0.1f * (gradient - mean)).StoreUnsafe(ref firstM, i);
            (variance += 0.001f * ((gradient * gradient) - variance)).StoreUnsafe(ref firstV, i);
            (Vector512.LoadUnsafe(ref firstP, i) - (0.001f * mean / (Vector512.Sqrt(variance) + Vector512.Create(1e-8f)))).StoreUnsafe(
                ref firstP,
                i
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Huber(Span<float> a, Span<float> b, Span<float> result)
    {
        ref float firstA = ref a[0],
            firstB = ref b[0],
            firstResult = ref result[0];
        for (nuint i = 0; i < (nuint)a.Length; i += 16)
        {
            Vector512<float> d = Vector512.Abs(Vector512.LoadUnsafe(ref firstA, i) - Vector512.LoadUnsafe(ref firstB, i));
            Vector512
                .ConditionalSelect(Vector512.LessThanOrEqual(d, Vector512.Create(0.3f)), 0.5f * d * d, 0.3f * (d - Vector512.Create(0.15f)))
                .StoreUnsafe(ref firstResult, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Silu(Span<float> a, Span<float> result)
    {
        ref float firstA = ref a[0],
            firstResult = ref result[0];
        for (nuint i = 0; i < (nuint)a.Length; i += 16)
        {
            Vector512<float> x = Vector512.LoadUnsafe(ref firstA, i);
            (x / (Vector512<float>.One + Exp(-x))).StoreUnsafe(ref firstResult, i);
        }
    }

    /// <summary>Several times faster than <c>Vector512.Exp</c>, and blind to special values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> Exp(Vector512<float> x)
    {
        Vector512<float> n = Vector512.Round(x * 1.442695f);
        Vector512<float> r = Vector512.FusedMultiplyAdd(
            n,
            Vector512.Create(2.1219444e-4f),
            Vector512.FusedMultiplyAdd(n, Vector512.Create(-0.693359375f), x)
        );
        Vector512<float> series = Vector512.FusedMultiplyAdd(r, Vector512.Create(1f / 720), Vector512.Create(1f / 120));
        series = Vector512.FusedMultiplyAdd(Vector512.FusedMultiplyAdd(series, r, Vector512.Create(1f / 24)), r, Vector512.Create(1f / 6));
        series = Vector512.FusedMultiplyAdd(Vector512.FusedMultiplyAdd(series, r, Vector512.Create(0.5f)), r, Vector512<float>.One);
        return Avx512F.Scale(Vector512.FusedMultiplyAdd(series, r, Vector512<float>.One), n);
    }
}
