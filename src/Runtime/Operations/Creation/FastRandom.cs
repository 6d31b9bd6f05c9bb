using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rankwise;

/// <summary>
/// A seeded source for large random arrays: xoshiro256++, by Blackman and Vigna. It is several times as fast as a seeded
/// <see cref="Random"/>, and its doubles have 53 random bits instead of 31. It is neither thread-safe nor cryptographic.
/// </summary>
public sealed class FastRandom : Random
{
    private ulong first;
    private ulong second;
    private ulong third;
    private ulong fourth;

    /// <summary>Starts the sequence of a seed.</summary>
    public FastRandom(long seed)
        : base(0)
    {
        ulong state = (ulong)seed;
        (first, second, third, fourth) = (SplitMix(ref state), SplitMix(ref state), SplitMix(ref state), SplitMix(ref state));
    }

    /// <inheritdoc/>
    public override int Next() => (int)Below(int.MaxValue);

    /// <inheritdoc/>
    public override int Next(int maxValue) => (int)NextInt64(maxValue);

    /// <inheritdoc/>
    public override int Next(int minValue, int maxValue) => (int)NextInt64(minValue, maxValue);

    /// <inheritdoc/>
    public override long NextInt64() => (long)Below(long.MaxValue);

    /// <inheritdoc/>
    public override long NextInt64(long maxValue)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(maxValue);
        return (long)Below((ulong)maxValue);
    }

    /// <inheritdoc/>
    public override long NextInt64(long minValue, long maxValue)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(minValue, maxValue);
        return minValue + (long)Below((ulong)(maxValue - minValue));
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    /// <inheritdoc/>
    public override float NextSingle() => (int)(NextBits() >> 40) * (1f / (1 << 24));

    /// <inheritdoc/>
    public override void NextBytes(byte[] buffer) => NextBytes((buffer ?? throw new ArgumentNullException(nameof(buffer))).AsSpan());

    /// <inheritdoc/>
    public override void NextBytes(Span<byte> buffer)
    {
        Span<byte> word = stackalloc byte[sizeof(ulong)];
        for (int count; (count = Math.Min(buffer.Length, word.Length)) != 0; buffer = buffer[count..])
        {
            BinaryPrimitives.WriteUInt64LittleEndian(word, NextBits());
            word[..count].CopyTo(buffer);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong NextBits()
    {
        (ulong a, ulong b, ulong c, ulong d) = (first, second, third ^ first, fourth ^ second);
        ulong result = BitOperations.RotateLeft(a + fourth, 23) + a;
        (first, second, third, fourth) = (a ^ d, b ^ c, c ^ (b << 17), BitOperations.RotateLeft(d, 45));
        return result;
    }

    /// <inheritdoc/>
    protected override double Sample() => NextDouble();

    private static ulong SplitMix(ref ulong state)
    {
        ulong mixed = state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }

    /// <summary>Lemire's method: the upper half of a product, drawn again in the few cases that would favour some results.</summary>
    private ulong Below(ulong end)
    {
        ulong result,
            rest;
        do
        {
            result = Math.BigMul(NextBits(), end, out rest);
        } while (rest < end && rest < (0 - end) % end);

        return result;
    }
}
