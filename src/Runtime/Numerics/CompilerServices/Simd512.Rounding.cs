using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

// .NET declares these for float and double only, and a generic kernel needs them for T.
[AllWidths]
public static partial class Simd512
{
    /// <summary>Rounds down.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> Floor<T>(Vector512<T> value) =>
        typeof(T) == typeof(float) ? Vector512.Floor(value.AsSingle()).As<float, T>() : Vector512.Floor(value.AsDouble()).As<double, T>();

    /// <summary>Rounds up.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> Ceiling<T>(Vector512<T> value) =>
        typeof(T) == typeof(float)
            ? Vector512.Ceiling(value.AsSingle()).As<float, T>()
            : Vector512.Ceiling(value.AsDouble()).As<double, T>();

    /// <summary>Rounds toward zero.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> Truncate<T>(Vector512<T> value) =>
        typeof(T) == typeof(float)
            ? Vector512.Truncate(value.AsSingle()).As<float, T>()
            : Vector512.Truncate(value.AsDouble()).As<double, T>();

    /// <summary>Rounds to the nearest whole number, and halves to the even one.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> Round<T>(Vector512<T> value) =>
        typeof(T) == typeof(float) ? Vector512.Round(value.AsSingle()).As<float, T>() : Vector512.Round(value.AsDouble()).As<double, T>();

    /// <summary>Rounds to the nearest whole number, and halves away from zero.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> RoundAwayFromZero<T>(Vector512<T> value)
    {
        // A whole half would carry the number just below one half over to 1.
        Vector512<T> almostHalf = CreateFloat<T>(typeof(T) == typeof(float) ? 0.49999997f : 0.49999999999999994);
        return Truncate(value + Vector512.CopySign(almostHalf, value));
    }

    /// <summary>The magnitude from which rounding to decimal digits leaves a value as it is.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> RoundingLimit<T>() => CreateFloat<T>(typeof(T) == typeof(float) ? 1e8 : 1e16);

    /// <summary>Multiplies and adds, with one rounding where the processor can.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> MultiplyAddEstimate<T>(Vector512<T> left, Vector512<T> right, Vector512<T> addend) =>
        typeof(T) == typeof(float) ? Vector512.MultiplyAddEstimate(left.AsSingle(), right.AsSingle(), addend.AsSingle()).As<float, T>()
        : typeof(T) == typeof(double) ? Vector512.MultiplyAddEstimate(left.AsDouble(), right.AsDouble(), addend.AsDouble()).As<double, T>()
        : (left * right) + addend;

    /// <summary>Multiplies and adds with one rounding.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> FusedMultiplyAdd<T>(Vector512<T> left, Vector512<T> right, Vector512<T> addend) =>
        typeof(T) == typeof(float)
            ? Vector512.FusedMultiplyAdd(left.AsSingle(), right.AsSingle(), addend.AsSingle()).As<float, T>()
            : Vector512.FusedMultiplyAdd(left.AsDouble(), right.AsDouble(), addend.AsDouble()).As<double, T>();
}
