using System.Runtime.ExceptionServices;

namespace Rankwise.Algebra;

/// <summary>Shares independent parts of a product among threads, within <see cref="KernelOptions.MaxThreads"/>.</summary>
/// <typeparam name="T">The element type.</typeparam>
internal static class Shares<T>
{
    // Waking a thread costs some microseconds.
    private const double NanosecondsPerThread = 25_000;
    private const int PartsPerThread = 4;

    public static int ThreadsFor(double nanoseconds) => (int)Math.Clamp(nanoseconds / NanosecondsPerThread, 1, KernelOptions.MaxThreads);

    /// <summary>Runs work on ranges that together make up 0 to a count.</summary>
    public static void Run<TState>(int count, double nanoseconds, TState state, Action<TState, int, int> work)
    {
        int threads = Math.Min(ThreadsFor(nanoseconds), count);
        // The user's own operators may wait for an initializer that is running on this very thread.
        if (threads <= 1 || (!typeof(T).IsPrimitive && TypeInitializers.AreRunningOnThisThread()))
        {
            work(state, 0, count);
        }
        else
        {
            RunOn(threads, count, state, work);
        }
    }

    private static void RunOn<TState>(int threads, long count, TState state, Action<TState, int, int> work)
    {
        int parts = (int)Math.Min(count, (long)threads * PartsPerThread);
        try
        {
            Parallel.For(0, parts, new ParallelOptions { MaxDegreeOfParallelism = threads }, part =>
                work(state, (int)(count * part / parts), (int)(count * (part + 1) / parts))
            );
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
