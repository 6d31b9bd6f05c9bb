using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>
/// Reuses the large buffers of arrays that are gone. The collector would give their pages back to the system, and faulting those in
/// again takes longer than most operations. A buffer that is forgotten here is an ordinary object, so forgetting is always safe.
/// </summary>
internal static class BufferRecycler
{
    /// <summary>Smaller buffers are no large objects, and the collector reuses their memory itself.</summary>
    public const int SmallestBytes = 85_000;

    private const int MostBuffers = 1024;
    private const int IdleMilliseconds = 4000;
    private const long GreatestDefaultLimit = 1L << 30;
    private const int DefaultShareOfMemory = 16;

    private static readonly Lock Gate = new();

    // The longest unused comes first.
    private static readonly List<TrackedBuffer> Buffers = [];

    private static CollectionPacer pacer = new();
    private static long limit = Math.Min(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / DefaultShareOfMemory, GreatestDefaultLimit);
    private static long trackedBytes;

    private static bool isUnderPressure;
    private static Timer? idleTimer;

    /// <summary>The most bytes that are tracked, whether in use or free.</summary>
    public static long Limit
    {
        get => Volatile.Read(ref limit);
        set
        {
            lock (Gate)
            {
                (limit, pacer) = (value, new());
                ForgetBeyond(value);
            }
        }
    }

    /// <summary>A buffer of at least a length, for elements without references. Whatever stores it must store the lease too.</summary>
    public static T[] Allocate<T>(int length, bool zeroed, out Lease? lease)
    {
        long bytes = (long)length * Unsafe.SizeOf<T>();
        if (TryReuse(typeof(T[]), bytes) is var (found, token))
        {
            (var reused, lease) = (Unsafe.As<T[]>(found), token);
            reused.AsSpan(0, zeroed ? length : 0).Clear();
            return reused;
        }

        T[] fresh;
        try
        {
            fresh = LargeBuffers.Allocate<T>(length, zeroed);
        }
        catch (OutOfMemoryException) when (Volatile.Read(ref trackedBytes) != 0)
        {
            ForgetAll();
            fresh = LargeBuffers.Allocate<T>(length, zeroed);
        }

        lease = Track(fresh, bytes);
        return fresh;
    }

    private static (Array Buffer, Lease Lease)? TryReuse(Type arrayType, long bytes)
    {
        lock (Gate)
        {
            if (!MayTrack(bytes))
            {
                // Buffers that no collection will free would only make the collector wait longer for its own.
                ForgetBeyond(pacer.CanPay(limit) ? limit : 0);
                return null;
            }

            // It collects even while some are free, so that a few buffers take turns and stay in the cache.
            if (pacer.IsDue(bytes, RoomFor(bytes)))
            {
                pacer.Run(Collect);
            }

            pacer.Count(bytes);
            int index = Find(arrayType, bytes);
            if (index < 0)
            {
                return null;
            }

            TrackedBuffer buffer = Buffers[index];
            Buffers.RemoveAt(index);
            Buffers.Add(buffer);
            return buffer.Lend();
        }
    }

    /// <summary>A loop needs room for its last result and its next.</summary>
    private static bool MayTrack(long bytes) => bytes <= limit / 2 && !isUnderPressure && pacer.CanPay(RoomFor(bytes));

    private static long RoomFor(long bytes) => Math.Min(limit, MostBuffers * bytes);

    /// <summary>The last one used is the likeliest to be in the cache.</summary>
    private static int Find(Type arrayType, long bytes)
    {
        int index = Buffers.Count - 1;
        while (index >= 0 && !Buffers[index].Fits(arrayType, bytes))
        {
            index--;
        }

        return index;
    }

    private static Lease? Track(Array fresh, long bytes)
    {
        lock (Gate)
        {
            if (!MayTrack(bytes))
            {
                return null;
            }

            ForgetBeyond(limit - bytes);
            Open();
            Buffers.Add(new TrackedBuffer(fresh, bytes));
            trackedBytes += bytes;
            return Buffers[^1].Lend().Lease;
        }
    }

    /// <summary>Tells whether it freed a buffer.</summary>
    private static bool Collect()
    {
        int before = Buffers.Count(buffer => buffer.IsFree);
        Quarantine.Inspect(Buffers, CheckPressure);
        Buffers.RemoveAll(buffer => buffer.IsLost);

        // Another thread can lose a buffer at any time, so only those that remain can be counted.
        trackedBytes = Buffers.Sum(buffer => buffer.Bytes);
        return Buffers.Count(buffer => buffer.IsFree) > before;
    }

    private static void Open()
    {
        if (idleTimer is null)
        {
            // The timer must not keep the caller's async locals alive.
            using AsyncFlowControl? flow = ExecutionContext.IsFlowSuppressed() ? null : ExecutionContext.SuppressFlow();
            idleTimer = new Timer(static _ => ForgetIdle(), null, IdleMilliseconds / 4, IdleMilliseconds / 4);
        }
    }

    private static void CheckPressure()
    {
        GCMemoryInfo memory = GC.GetGCMemoryInfo();
        bool isShort =
            memory.MemoryLoadBytes >= memory.HighMemoryLoadThresholdBytes
            || memory.HeapSizeBytes - memory.FragmentedBytes >= memory.TotalAvailableMemoryBytes / 4 * 3;
        if (isShort || isUnderPressure)
        {
            lock (Gate)
            {
                isUnderPressure = isShort && idleTimer is not null;
                ForgetBeyond(isShort ? 0 : limit);
            }
        }
    }

    private static void ForgetIdle()
    {
        CheckPressure();
        lock (Gate)
        {
            while (Buffers.Count != 0 && Environment.TickCount64 - Buffers[0].LentAt >= IdleMilliseconds)
            {
                ForgetOldest();
            }

            if (Buffers.Count == 0 && !isUnderPressure)
            {
                idleTimer?.Dispose();
                (idleTimer, pacer) = (null, new());
            }
        }
    }

    private static void ForgetAll()
    {
        lock (Gate)
        {
            ForgetBeyond(0);
        }
    }

    private static void ForgetBeyond(long bytes)
    {
        while (trackedBytes > bytes || Buffers.Count >= MostBuffers)
        {
            ForgetOldest();
        }
    }

    private static void ForgetOldest()
    {
        trackedBytes -= Buffers[0].Bytes;
        Buffers.RemoveAt(0);
    }
}
