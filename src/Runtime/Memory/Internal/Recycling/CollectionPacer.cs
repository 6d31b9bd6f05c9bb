using System.Diagnostics;
using System.Runtime;

namespace Rankwise.Internal;

/// <summary>Decides when a forced collection costs less than the page faults that recycled buffers avoid.</summary>
internal sealed class CollectionPacer
{
    // The buffers that take turns should fit in the last cache, beside the operands.
    private const long ShortestInterval = 12 << 20;

    // Low estimates for touching fresh memory, and for the cheapest work on recycled memory.
    private const double FaultNanosecondsPerByte = 0.125;
    private const double WorkNanosecondsPerByte = 0.05;

    // A high one for tracing small objects.
    private const double TraceNanosecondsPerByte = 0.5;
    private const int MostDoublings = 6;

    // Near the point of breaking even, filling the pool first costs more than it ever saves.
    private const int Margin = 2;

    // The least of these counts, since another process can stretch any one.
    private readonly double[] lastPauses = new double[3];
    private int pauses;
    private int fruitless;
    private int collectionsSeen;
    private double nanoseconds;
    private long lent;

    /// <summary>Counts a buffer that is lent.</summary>
    public void Count(long bytes) => lent += bytes;

    /// <summary>Whether collecting can pay at all, given how many bytes can be kept.</summary>
    public bool CanPay(long room)
    {
        if (GC.CollectionCount(0) is var collections && collections != collectionsSeen)
        {
            (collectionsSeen, nanoseconds) = (collections, Math.Max(lastPauses.Min(), SmallObjectBytes() * TraceNanosecondsPerByte));
        }

        return LongestInterval(room) * FaultNanosecondsPerByte >= Margin * nanoseconds
            && GCSettings.LatencyMode is GCLatencyMode.Interactive or GCLatencyMode.Batch;
    }

    /// <summary>Whether to collect before lending more. A program that keeps what it makes is asked ever less often.</summary>
    public bool IsDue(long bytes, long room)
    {
        double leastToPay = Math.Min(nanoseconds / WorkNanosecondsPerByte, LongestInterval(room));
        long mostToLend = Math.Min(ShortestInterval, LongestInterval(room));
        long counted = lent >> fruitless;
        return counted > leastToPay && counted + bytes > mostToLend;
    }

    /// <summary>Runs a collection, which tells whether it freed a buffer.</summary>
    public void Run(Func<bool> collect)
    {
        long start = Stopwatch.GetTimestamp();
        fruitless = collect() ? 0 : Math.Min(fruitless + 1, MostDoublings);
        lastPauses[pauses] = Stopwatch.GetElapsedTime(start).TotalNanoseconds;
        (pauses, lent) = ((pauses + 1) % lastPauses.Length, 0);
    }

    /// <summary>Some buffers are still in use at a collection, and come back only after the next.</summary>
    private static long LongestInterval(long room) => room / 3;

    private static long SmallObjectBytes()
    {
        ReadOnlySpan<GCGenerationInfo> generations = GC.GetGCMemoryInfo().GenerationInfo;
        long bytes = 0;
        foreach (GCGenerationInfo generation in generations[..Math.Min(generations.Length, GC.MaxGeneration + 1)])
        {
            bytes += generation.SizeAfterBytes - generation.FragmentationAfterBytes;
        }

        return bytes;
    }
}
