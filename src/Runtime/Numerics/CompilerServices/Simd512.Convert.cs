using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

// The tests on typeof and SizeOf fold as the JIT reads each method, so only one branch is ever inlined.
[AllWidths]
public static partial class Simd512
{
    // Adding 2^52 + 2^51 to a whole double of up to 51 bits leaves that integer in the low bits of the sum.
    private const double IntegerBias = 6755399441055744.0;

    /// <summary>Whether a cast from a float to 8 or 16 bits saturates, as from .NET 11 on. The JIT folds this by its own rule.</summary>
    private static bool NarrowCastsSaturate
    {
        [MethodImpl(Inline)]
        get
        {
            float beyondByte = 300;
            return (byte)beyondByte == byte.MaxValue;
        }
    }

    /// <summary>An unchecked C# cast.</summary>
    [MethodImpl(Inline)]
    public static Vector512<TTo> Convert<TFrom, TTo>(Vector512<TFrom> value)
    {
        if (typeof(TFrom) == typeof(TTo))
        {
            return value.As<TFrom, TTo>();
        }

        if (typeof(TTo) == typeof(float))
        {
            return ToSingle(value).As<float, TTo>();
        }

        if (typeof(TTo) == typeof(double))
        {
            return ToDouble(value).As<double, TTo>();
        }

        if (typeof(TFrom) == typeof(float))
        {
            return FromSingle<TTo>(value.AsSingle());
        }

        return typeof(TFrom) == typeof(double) ? FromDouble<TTo>(value.AsDouble()) : Resize<TFrom, TTo>(value, !Lane<TFrom>.IsUnsigned);
    }

    /// <summary>Generic math's <c>CreateTruncating</c>, which saturates floating-point values.</summary>
    [MethodImpl(Inline)]
    public static Vector512<TTo> ConvertTruncating<TFrom, TTo>(Vector512<TFrom> value) =>
        typeof(TFrom) == typeof(float) || typeof(TFrom) == typeof(double)
            ? ConvertSaturating<TFrom, TTo>(value)
            : Convert<TFrom, TTo>(value);

    /// <summary>Generic math's <c>CreateSaturating</c>.</summary>
    [MethodImpl(Inline)]
    public static Vector512<TTo> ConvertSaturating<TFrom, TTo>(Vector512<TFrom> value)
    {
        if (typeof(TTo) == typeof(float) || typeof(TTo) == typeof(double))
        {
            return Convert<TFrom, TTo>(value);
        }

        if (typeof(TFrom) == typeof(float) || typeof(TFrom) == typeof(double))
        {
            // Before .NET 11 a cast saturates at 32 bits, and truncates from there.
            return Unsafe.SizeOf<TTo>() >= 4
                ? Convert<TFrom, TTo>(value)
                : Convert<int, TTo>(ClampToRange<int, TTo>(Convert<TFrom, int>(value)));
        }

        return Convert<TFrom, TTo>(ClampToRange<TFrom, TTo>(value));
    }

    /// <summary>The lanes at which generic math's <c>CreateChecked</c> throws.</summary>
    [MethodImpl(Inline)]
    public static Vector512<TFrom> ConversionFails<TFrom, TTo>(Vector512<TFrom> value)
    {
        if (typeof(TTo) == typeof(float) || typeof(TTo) == typeof(double))
        {
            return Vector512<TFrom>.Zero;
        }

        if (typeof(TFrom) != typeof(float) && typeof(TFrom) != typeof(double))
        {
            return ~Vector512.Equals(ClampToRange<TFrom, TTo>(value), value);
        }

        double limit = 2.0 * (1UL << (Lane<TTo>.ValueBits - 1));
        Vector512<TFrom> whole = Truncate(value);
        return ~(
            Vector512.LessThan(whole, CreateFloat<TFrom>(limit))
            & Vector512.GreaterThanOrEqual(whole, CreateFloat<TFrom>(Lane<TTo>.IsUnsigned ? 0 : -limit))
        );
    }

    [MethodImpl(Inline)]
    private static Vector512<T> CreateFloat<T>(double value) =>
        typeof(T) == typeof(float) ? Vector512.Create((float)value).As<float, T>() : Vector512.Create(value).As<double, T>();

    [MethodImpl(Inline)]
    private static Vector512<TFrom> ClampToRange<TFrom, TTo>(Vector512<TFrom> value)
    {
        bool narrower = Lane<TTo>.ValueBits < Lane<TFrom>.ValueBits;
        Vector512<TFrom> greatest = (Vector512<TFrom>.One << Lane<TTo>.ValueBits) - Vector512<TFrom>.One;
        value = narrower ? Vector512.Min(value, greatest) : value;
        return Lane<TFrom>.IsUnsigned ? value
            : Lane<TTo>.IsUnsigned ? Vector512.Max(value, Vector512<TFrom>.Zero)
            : narrower ? Vector512.Max(value, ~greatest)
            : value;
    }

    [MethodImpl(Inline)]
    private static Vector512<float> ToSingle<T>(Vector512<T> value)
    {
        if (typeof(T) == typeof(double))
        {
            return HasAvx512
                ? Native.Narrow<Vector512<T>, double, float>(value).AsSingle()
                : Vector512.Narrow(value.AsDouble(), value.AsDouble());
        }

        if (Unsafe.SizeOf<T>() == 8)
        {
            return ToSingle(ToDouble(RoundToOdd(value)));
        }

        return Unsafe.SizeOf<T>() == 4 && Lane<T>.IsUnsigned
            ? Vector512.ConvertToSingle(value.AsUInt32())
            : Vector512.ConvertToSingle(Resize<T, int>(value, !Lane<T>.IsUnsigned));
    }

    /// <summary>Folds the bits that a double would round away into one sticky bit, so that the way to float rounds only once.</summary>
    [MethodImpl(Inline)]
    private static Vector512<T> RoundToOdd<T>(Vector512<T> value)
    {
        Vector512<ulong> bits = value.AsUInt64();
        Vector512<ulong> lost = Vector512.Create(0x7FFUL);
        Vector512<ulong> isLarge = Vector512.GreaterThan(Vector512.Abs(value).AsUInt64(), Vector512.Create(1UL << 53));
        return Vector512.ConditionalSelect(isLarge, (bits | ((bits & lost) + lost)) & ~lost, bits).As<ulong, T>();
    }

    [MethodImpl(Inline)]
    private static Vector512<double> ToDouble<T>(Vector512<T> value)
    {
        if (typeof(T) == typeof(float))
        {
            return Vector512.WidenLower(value.AsSingle());
        }

        if (Unsafe.SizeOf<T>() == 8)
        {
            return Lane<T>.IsUnsigned ? Vector512.ConvertToDouble(value.AsUInt64()) : Vector512.ConvertToDouble(value.AsInt64());
        }

        return SmallIntegersToDouble(Resize<T, long>(value, !Lane<T>.IsUnsigned));
    }

    [MethodImpl(Inline)]
    private static Vector512<T> FromSingle<T>(Vector512<float> value)
    {
        if (Unsafe.SizeOf<T>() == 8)
        {
            return FromDouble<T>(Vector512.WidenLower(value));
        }

        return Unsafe.SizeOf<T>() == 4 && Lane<T>.IsUnsigned
            ? Vector512.ConvertToUInt32(value).As<uint, T>()
            : NarrowAsCast<T>(Vector512.ConvertToInt32(value));
    }

    [MethodImpl(Inline)]
    private static Vector512<T> FromDouble<T>(Vector512<double> value)
    {
        if (Unsafe.SizeOf<T>() == 8)
        {
            return Lane<T>.IsUnsigned ? Vector512.ConvertToUInt64(value).As<ulong, T>() : Vector512.ConvertToInt64(value).As<long, T>();
        }

        bool unsigned = (Unsafe.SizeOf<T>() == 4 || NarrowCastsSaturate) && Lane<T>.IsUnsigned;
        value &= Vector512.Equals(value, value);
        int bits = Unsafe.SizeOf<T>() == 4 || NarrowCastsSaturate ? Lane<T>.ValueBits : 31;
        value = Vector512.MaxNative(value, Vector512.Create(unsigned ? 0.0 : -(1L << bits)));
        value = Vector512.MinNative(value, Vector512.Create((double)((1L << bits) - 1)));
        return Resize<long, T>(TruncateToLowBits(value), signed: true);
    }

    /// <summary>The second half of a cast from a float to at most 32 bits.</summary>
    [MethodImpl(Inline)]
    private static Vector512<T> NarrowAsCast<T>(Vector512<int> value) =>
        Resize<int, T>(Unsafe.SizeOf<T>() < 4 && NarrowCastsSaturate ? ClampToRange<int, T>(value) : value, signed: true);

    [MethodImpl(Inline)]
    private static Vector512<double> SmallIntegersToDouble(Vector512<long> value) =>
        HasAvx512
            ? Vector512.ConvertToDouble(value)
            : (value + Vector512.Create(IntegerBias).AsInt64()).AsDouble() - Vector512.Create(IntegerBias);

    /// <summary>The integer part of small values. Only the low 32 bits of each lane count.</summary>
    [MethodImpl(Inline)]
    private static Vector512<long> TruncateToLowBits(Vector512<double> value) =>
        HasAvx512 ? Vector512.ConvertToInt64Native(value) : (Vector512.Truncate(value) + Vector512.Create(IntegerBias)).AsInt64();
}
