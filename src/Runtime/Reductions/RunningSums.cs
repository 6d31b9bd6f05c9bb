using System.Buffers;
using System.Numerics;
using Rankwise.Conversion;

namespace Rankwise.CompilerServices;

/// <summary>The loops behind <c>CumSum</c>.</summary>
/// <typeparam name="T">The element type.</typeparam>
/// <typeparam name="TTotal">What the elements add up in.</typeparam>
/// <typeparam name="TSum">What each total is stored as.</typeparam>
internal static class RunningSums<T, TTotal, TSum>
    where T : INumberBase<T>
    where TTotal : INumberBase<TTotal>
    where TSum : INumberBase<TSum>
{
    private const int ShortestForVectors = 16;

    // This many totals stay in the cache.
    private const int MostLanes = 8192;

    /// <summary>Sums along an axis of a given length, at each position of which lies a slice of consecutive elements.</summary>
    public static void Write(ReadOnlySpan<T> values, Span<TSum> sums, int length, int slice)
    {
        for (int block = length * slice; !sums.IsEmpty; sums = sums[block..], values = values[block..])
        {
            if (slice < ShortestForVectors)
            {
                LaneByLane(values[..block], sums, slice);
            }
            else if (typeof(TTotal) == typeof(TSum))
            {
                FromEarlierSums(values[..block], sums, slice);
            }
            else
            {
                FromWiderTotals(values[..block], sums, slice);
            }
        }
    }

    private static void LaneByLane(ReadOnlySpan<T> values, Span<TSum> sums, int slice)
    {
        for (int lane = 0; lane < slice; lane++)
        {
            TTotal total = TTotal.CreateTruncating(values[lane]);
            sums[lane] = TSum.CreateTruncating(total);
            for (int index = lane + slice; (uint)index < (uint)values.Length; index += slice)
            {
                total += TTotal.CreateTruncating(values[index]);
                sums[index] = TSum.CreateTruncating(total);
            }
        }
    }

    private static void FromEarlierSums(ReadOnlySpan<T> values, Span<TSum> sums, int slice)
    {
        Conversions.Truncating(values[..slice], into: sums[..slice]);
        for (int start = slice; start < values.Length; start += slice)
        {
            RunningSumKernels.Next<T, TSum>(sums.Slice(start - slice, slice), values.Slice(start, slice), into: sums.Slice(start, slice));
        }
    }

    private static void FromWiderTotals(ReadOnlySpan<T> values, Span<TSum> sums, int slice)
    {
        TTotal[] buffer = ArrayPool<TTotal>.Shared.Rent(Math.Min(slice, MostLanes));
        for (int lane = 0, lanes; lane < slice; lane += lanes)
        {
            lanes = Math.Min(slice - lane, MostLanes);
            Span<TTotal> totals = buffer.AsSpan(0, lanes);

            // Negative zero is the one number that changes no other.
            totals.Fill(-TTotal.Zero);
            for (int start = lane; (uint)start < (uint)values.Length; start += slice)
            {
                RunningSumKernels.Add<T, TTotal, TSum>(totals, values.Slice(start, lanes), sums.Slice(start, lanes));
            }
        }

        ArrayPool<TTotal>.Shared.Return(buffer);
    }
}

/// <summary>The kernels behind <see cref="RunningSums{T, TTotal, TSum}"/>.</summary>
internal static partial class RunningSumKernels
{
    [Kernel]
    public static TSum Next<T, TSum>(TSum before, T array)
        where T : INumberBase<T>
        where TSum : INumberBase<TSum> => before + TSum.CreateTruncating(array);

    [Kernel]
    public static void Add<T, TTotal, TSum>(ref TTotal total, T array, out TSum sum)
        where T : INumberBase<T>
        where TTotal : INumberBase<TTotal>
        where TSum : INumberBase<TSum>
    {
        total += TTotal.CreateTruncating(array);
        sum = TSum.CreateTruncating(total);
    }
}
