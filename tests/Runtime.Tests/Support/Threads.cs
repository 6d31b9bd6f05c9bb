[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Rankwise.Tests.Support;

/// <summary>Caps the threads for a scope. The cap is global, which is why these tests run one at a time.</summary>
internal sealed class Threads : IDisposable
{
    private readonly int before = KernelOptions.MaxThreads;

    public Threads(int count) => KernelOptions.MaxThreads = count;

    public void Dispose() => KernelOptions.MaxThreads = before;
}
