using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.Tests.Arrays;

public sealed class RecyclingTests : IDisposable
{
    private const int Length = 1_000_000;
    private const long Bytes = Length * sizeof(double);
    private const int Turns = 150;

    private static ArrayDouble.D1? revived;

    private readonly long limit = KernelOptions.MaxRecycledBytes;

    public RecyclingTests()
    {
        KernelOptions.MaxRecycledBytes = 0;
        KernelOptions.MaxRecycledBytes = 1L << 32;
    }

    public void Dispose() => KernelOptions.MaxRecycledBytes = limit;

    // The larger the test host's heap, the more buffers are made before the first collection pays.
    [Fact]
    public void New_arrays_reuse_memory_and_are_zero() => Assert.Contains(Enumerable.Range(0, 8), _ => Churn() < Turns * Bytes / 2);

    [Fact]
    public void A_limit_of_zero_turns_it_off()
    {
        KernelOptions.MaxRecycledBytes = 0;

        Assert.InRange(Churn(), Turns * Bytes, long.MaxValue);
        Assert.Throws<ArgumentOutOfRangeException>(() => KernelOptions.MaxRecycledBytes = -1);
    }

    [Fact]
    public void Whatever_still_reaches_a_buffer_keeps_it()
    {
        ArrayDouble.D1 view = Made(array => array[^9..].Flip(0));
        NdArray<long> bits = Made(array => array.Reinterpret<long>());
        Memory<double> memory = Made(array => array.AsMemory());
        var tensor = Made(array => array.AsTensor());
        Span<double> span = Made(array => array.AsSpan());
        ref double element = ref MemoryMarshal.GetReference(Made(array => array.AsSpan()[5..]));

        Churn();

        Assert.Equal(
            [7, 7, 7, 7, 7, 7],
            new[] { view[0], BitConverter.Int64BitsToDouble(bits[0]), memory.Span[0], tensor[0], span[0], element }
        );
    }

    [Fact]
    public void An_array_that_finalizers_revive_again_and_again_is_kept()
    {
        revived = Made(array => array);
        for (int life = 0; life < 4; life++)
        {
            LeaveToFinalizer();
            Churn();
            GC.Collect();
            GC.WaitForPendingFinalizers();
            Assert.Equal((7, 7), RangeOfRevived());
        }
    }

    [Fact]
    public void Threads_never_share_a_buffer() => Parallel.For(0, 4, thread =>
        {
            for (int turn = 0; turn < Turns; turn++)
            {
                int value = (thread * Turns) + turn;
                Span<int> mine = (new ArrayInt.D1(200_000 + turn) + value).AsSpan();
                Thread.Yield();
                Assert.False(mine.ContainsAnyExcept(value));
            }
        });

    /// <summary>Makes and spoils many arrays, and returns how many bytes that allocated.</summary>
    private static long Churn()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int turn = 0; turn < Turns; turn++)
        {
            Span<double> elements = new ArrayDouble.D1(Length).AsSpan();
            Assert.Equal(0, elements[0] + elements[5] + elements[^1]);
            (elements[0], elements[5], elements[^1]) = (-1, -1, -1);
        }

        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TPart Made<TPart>(Func<ArrayDouble.D1, TPart> take)
        where TPart : allows ref struct => take(ArrayDouble.D1.Full([Length], 7));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void LeaveToFinalizer() => _ = new Reviver(Interlocked.Exchange(ref revived, null)!);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (double, double) RangeOfRevived() => (revived!.Min(), revived!.Max());

    private sealed class Reviver(ArrayDouble.D1 array)
    {
        ~Reviver() => revived = array;
    }
}
