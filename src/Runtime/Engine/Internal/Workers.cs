using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Rankwise.Internal;

/// <summary>Work made of numbered units that may run in any order, on any thread.</summary>
internal interface IDivisibleWork
{
    void Run(long firstUnit, long endUnit);
}

/// <summary>
/// Shares work between the caller and the thread pool. The caller works too, and waits only for chunks
/// that a helper has already begun, so a busy pool can slow a call to one thread but never block it.
/// </summary>
internal static unsafe class Workers
{
    /// <summary>The estimated nanoseconds from which work is shared.</summary>
    public const double ShortestShared = 2 * NanosecondsPerThread;

    // Waking a helper costs some microseconds; each thread must get clearly more than that to do.
    private const double NanosecondsPerThread = 12_000;
    private const int ChunksPerThread = 8;

    /// <summary>How many threads work of an estimated duration is worth.</summary>
    public static int ThreadsFor(double nanoseconds) =>
        nanoseconds < ShortestShared ? 1 : (int)Math.Min(KernelOptions.MaxThreads, nanoseconds / NanosecondsPerThread);

    public static void Run<TWork>(InitializerWatch initializers, TWork work, long units, double nanoseconds)
        where TWork : struct, IDivisibleWork
    {
        int threads = (int)Math.Min(ThreadsFor(nanoseconds), units);
        if (threads <= 1 || initializers.CouldBlockHelpers())
        {
            work.Run(0, units);
            return;
        }

        new Job(Unsafe.AsPointer(ref work), &RunUnits<TWork>, units, (int)Math.Min(units, (long)threads * ChunksPerThread)).RunWith(
            threads - 1
        );
    }

    private static void RunUnits<TWork>(void* work, long firstUnit, long endUnit)
        where TWork : struct, IDivisibleWork => Unsafe.AsRef<TWork>(work).Run(firstUnit, endUnit);

    /// <summary>The work is on the caller's stack, so a helper touches it only while it holds an unfinished chunk.</summary>
    private sealed class Job(void* work, delegate* <void*, long, long, void> run, long units, int chunks)
    {
        private int claimed;
        private int claimedByHelpers;
        private int finished;
        private ExceptionDispatchInfo? failure;

        public void RunWith(int helpers)
        {
            for (int helper = 0; helper < helpers; helper++)
            {
                ThreadPool.QueueUserWorkItem(static job => job.Help(), this, preferLocal: false);
            }

            // The caller works from the front and helpers from the back, so that in repeated calls
            // each tends to meet the data that its own cache still holds.
            for (int chunk = 0; TryClaim(); chunk++)
            {
                RunChunk(chunk);
            }

            WaitForHelpers();
            failure?.Throw();
        }

        private void Help()
        {
            while (TryClaim())
            {
                RunChunk(chunks - Interlocked.Increment(ref claimedByHelpers));
            }
        }

        private bool TryClaim() => Interlocked.Increment(ref claimed) <= chunks;

        private void RunChunk(int chunk)
        {
            try
            {
                if (Volatile.Read(ref failure) is null)
                {
                    run(work, FirstUnit(chunk), FirstUnit(chunk + 1));
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }

            Interlocked.Increment(ref finished);
        }

        private long FirstUnit(int chunk) => (units / chunks * chunk) + Math.Min(chunk, units % chunks);

        private void WaitForHelpers()
        {
            // Sleeping would overshoot short chunks by a millisecond, so it starts only after a long spin.
            const int SpinsBeforeSleep = 20_000;
            SpinWait spinner = default;
            while (Volatile.Read(ref finished) < chunks)
            {
                try
                {
                    spinner.SpinOnce(SpinsBeforeSleep);
                }
                catch (ThreadInterruptedException interruption)
                {
                    // Helpers still use this stack, so the caller may not leave yet.
                    Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(interruption), null);
                }
            }
        }
    }
}
