using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise;

/// <summary>How kernels, operators and reductions run in this process.</summary>
public static class KernelOptions
{
    private const string ThreadsVariable = "RANKWISE_THREADS";

    private static int maxThreads;

    /// <summary>
    /// The most threads that one call uses, the caller's included. It starts as the environment variable
    /// <c>RANKWISE_THREADS</c>, or else as the number of processors. Results do not depend on it.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value set is less than 1.</exception>
    /// <exception cref="InvalidOperationException">The variable is not a positive whole number.</exception>
    public static int MaxThreads
    {
        get
        {
            if (maxThreads == 0)
            {
                Interlocked.CompareExchange(ref maxThreads, ReadDefault(), 0);
            }

            return maxThreads;
        }
        set
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, 1);
            maxThreads = value;
        }
    }

    /// <summary>
    /// The most bytes of large buffers that are kept track of, so that new arrays can reuse them once nothing reaches them. It starts as a
    /// sixteenth of the memory that the process may use, and at most 1 GB. Zero turns recycling off, and with it the collections that it forces.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value set is negative.</exception>
    public static long MaxRecycledBytes
    {
        get => BufferRecycler.Limit;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value);
            BufferRecycler.Limit = value;
        }
    }

    /// <summary>The width of the vectors in use: 512, 256 or 128, or 0 where there is no SIMD.</summary>
    public static int VectorBits
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            Vector512.IsHardwareAccelerated ? 512
            : Vector256.IsHardwareAccelerated ? 256
            : Vector128.IsHardwareAccelerated ? 128
            : 0;
    }

    private static int ReadDefault()
    {
        string? text = Environment.GetEnvironmentVariable(ThreadsVariable);
        if (string.IsNullOrWhiteSpace(text))
        {
            return Environment.ProcessorCount;
        }

        return int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int threads) && threads > 0
            ? threads
            : throw new InvalidOperationException($"{ThreadsVariable} is '{text}', but must be a positive whole number.");
    }
}
