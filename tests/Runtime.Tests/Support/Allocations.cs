namespace Rankwise.Tests.Support;

internal static class Allocations
{
    /// <summary>The bytes that a call allocates. A collection in the background can add kilobytes to the count, so this is the least of several.</summary>
    public static long Of(Action call) =>
        Enumerable
            .Range(0, 5)
            .Min(_ =>
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                call();
                return GC.GetAllocatedBytesForCurrentThread() - before;
            });
}
