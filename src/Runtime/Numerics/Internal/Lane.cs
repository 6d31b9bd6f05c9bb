using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>Facts about a vector's element type, which the JIT folds to constants.</summary>
internal static class Lane<T>
{
    /// <summary>The bits of an integer, less its sign.</summary>
    public static int ValueBits
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (8 * Unsafe.SizeOf<T>()) - (IsUnsigned ? 0 : 1);
    }

    public static bool IsUnsigned
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            typeof(T) == typeof(byte)
            || typeof(T) == typeof(ushort)
            || typeof(T) == typeof(uint)
            || typeof(T) == typeof(ulong)
            || typeof(T) == typeof(nuint);
    }

    public static bool IsSignedInteger
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            typeof(T) == typeof(sbyte)
            || typeof(T) == typeof(short)
            || typeof(T) == typeof(int)
            || typeof(T) == typeof(long)
            || typeof(T) == typeof(nint);
    }
}
