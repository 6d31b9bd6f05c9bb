using System.Collections.Concurrent;
using Rankwise.Tests.Support;

namespace Rankwise.Tests.Kernels;

public class ThreadingTests
{
    private readonly ArrayInt.D1 numbers = ArrayInt.D1.Wrap([.. Enumerable.Range(0, 200_000)]);

    [Fact]
    public void Large_inputs_use_several_threads()
    {
        using var cap = new Threads(2);
        using var bothArrived = new CountdownEvent(2);
        var threads = new ConcurrentDictionary<int, bool>();

        ArrayInt.D1 same = Loss.Invoke(numbers, value =>
        {
            if (threads.TryAdd(Environment.CurrentManagedThreadId, true))
            {
                bothArrived.Signal();
                bothArrived.Wait(TimeSpan.FromSeconds(60));
            }

            return value;
        });

        Assert.Equal(2, threads.Count);
        Assert.True(numbers.AsSpan().SequenceEqual(same.AsSpan()));
    }

    [Fact]
    public void A_cap_of_one_keeps_the_work_on_the_caller()
    {
        using var cap = new Threads(1);

        ArrayInt.D1 threads = Loss.Invoke(numbers, _ => Environment.CurrentManagedThreadId);

        Assert.Equal((Environment.CurrentManagedThreadId, Environment.CurrentManagedThreadId), (threads.Min(), threads.Max()));
        Assert.Throws<ArgumentOutOfRangeException>(() => KernelOptions.MaxThreads = 0);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(199_999)]
    public void An_exception_reaches_the_caller_as_itself(int position)
    {
        using var cap = new Threads(4);
        var thrown = new FormatException();

        Assert.Same(thrown, Assert.Throws<FormatException>(() => Loss.Invoke(numbers, value => value == position ? throw thrown : value)));
        Assert.Throws<DivideByZeroException>(() => Loss.Quotient(numbers.BroadcastTo(20, 200_000), numbers - position));
    }

    [Fact]
    public void Calls_from_a_saturated_pool_and_from_inside_kernels_finish()
    {
        using var cap = new Threads(4);
        long[] sums = new long[32];

        Parallel.For(0, sums.Length, index =>
            sums[index] = Loss.Invoke(numbers, value => value == 7 ? Loss.Invoke(numbers, inner => inner).Max() : 0).Sum()
        );

        Assert.All(sums, sum => Assert.Equal(199_999, sum));
    }

    [Fact]
    public void References_survive_collections_during_a_pass()
    {
        using var cap = new Threads(2);

        ArrayString labels = Loss.Label(ArrayString.D0.From("n"), numbers);
        GC.Collect();

        Assert.Equal(numbers.ToArray().Select(number => $"n{number}"), labels.ToArray());
    }
}
