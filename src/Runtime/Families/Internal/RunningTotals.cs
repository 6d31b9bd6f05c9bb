using System.Buffers;
using System.Numerics;

namespace Rankwise.Internal;

/// <summary>The loops behind <c>CumSum</c> and <c>CumProduct</c>.</summary>
/// <typeparam name="T">The element type.</typeparam>
/// <typeparam name="TTotal">What the elements are combined in.</typeparam>
/// <typeparam name="TResult">What each total is stored as.</typeparam>
internal static class RunningTotals<T, TTotal, TResult>
    where T : INumberBase<T>
    where TTotal : INumberBase<TTotal>
    where TResult : INumberBase<TResult>
{
    private const int ShortestForVectors = 16;

    // This many totals stay in the cache.
    private const int MostLanes = 8192;

    /// <summary>Adds or multiplies along an axis of a given length, at each position of which lies a slice of consecutive elements.</summary>
    public static void Write(ReadOnlySpan<T> values, Span<TResult> results, int length, int slice, bool multiplies)
    {
        for (int block = length * slice; !results.IsEmpty; results = results[block..], values = values[block..])
        {
            if (slice < ShortestForVectors)
            {
                LaneByLane(values[..block], results, slice, multiplies);
            }
            else if (typeof(TTotal) == typeof(TResult))
            {
                FromEarlierResults(values[..block], results, slice, multiplies);
            }
            else
            {
                FromWiderTotals(values[..block], results, slice, multiplies);
            }
        }
    }

    private static void LaneByLane(ReadOnlySpan<T> values, Span<TResult> results, int slice, bool multiplies)
    {
        for (int lane = 0; lane < slice; lane++)
        {
            TTotal total = TTotal.CreateTruncating(values[lane]);
            results[lane] = TResult.CreateTruncating(total);
            for (int index = lane + slice; (uint)index < (uint)values.Length; index += slice)
            {
                total = RunningTotalKernels.Next(total, values[index], multiplies);
                results[index] = TResult.CreateTruncating(total);
            }
        }
    }

    private static void FromEarlierResults(ReadOnlySpan<T> values, Span<TResult> results, int slice, bool multiplies)
    {
        Conversions.Truncating(values[..slice], into: results[..slice]);
        for (int start = slice; start < values.Length; start += slice)
        {
            RunningTotalKernels.Next<T, TResult>(
                results.Slice(start - slice, slice),
                values.Slice(start, slice),
                multiplies,
                into: results.Slice(start, slice)
            );
        }
    }

    private static void FromWiderTotals(ReadOnlySpan<T> values, Span<TResult> results, int slice, bool multiplies)
    {
        TTotal[] buffer = ArrayPool<TTotal>.Shared.Rent(Math.Min(slice, MostLanes));
        for (int lane = 0, lanes; lane < slice; lane += lanes)
        {
            lanes = Math.Min(slice - lane, MostLanes);
            Span<TTotal> totals = buffer.AsSpan(0, lanes);

            // Negative zero is the one term that changes no other.
            totals.Fill(multiplies ? TTotal.One : -TTotal.Zero);
            for (int start = lane; (uint)start < (uint)values.Length; start += slice)
            {
                RunningTotalKernels.Include<T, TTotal, TResult>(
                    totals,
                    values.Slice(start, lanes),
                    results.Slice(start, lanes),
                    multiplies
                );
            }
        }

        ArrayPool<TTotal>.Shared.Return(buffer);
    }
}

/// <summary>The kernels behind <see cref="RunningTotals{T, TTotal, TResult}"/>.</summary>
internal static partial class RunningTotalKernels
{
    [Kernel]
    public static TResult Next<T, TResult>(TResult before, T array, [Uniform] bool multiplies)
        where T : INumberBase<T>
        where TResult : INumberBase<TResult> =>
        multiplies ? before * TResult.CreateTruncating(array) : before + TResult.CreateTruncating(array);

    [Kernel]
    public static void Include<T, TTotal, TResult>(ref TTotal total, T array, out TResult result, [Uniform] bool multiplies)
        where T : INumberBase<T>
        where TTotal : INumberBase<TTotal>
        where TResult : INumberBase<TResult>
    {
        total = Next(total, array, multiplies);
        result = TResult.CreateTruncating(total);
    }
}
