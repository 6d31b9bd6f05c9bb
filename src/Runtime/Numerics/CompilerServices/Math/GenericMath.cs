using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.CompilerServices;

[AllWidths]
public static partial class Simd512
{
    /// <inheritdoc cref="Exp(Vector512{float})"/>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Exp<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? Exp(x.AsSingle()).As<float, T>()
        : typeof(T) == typeof(double) ? Exp(x.AsDouble()).As<double, T>()
        : throw NeitherFloatNorDouble(typeof(T));

    /// <inheritdoc cref="Log(Vector512{float})"/>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Log<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? Log(x.AsSingle()).As<float, T>()
        : typeof(T) == typeof(double) ? Log(x.AsDouble()).As<double, T>()
        : throw NeitherFloatNorDouble(typeof(T));

    /// <inheritdoc cref="Sin(Vector512{float})"/>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Sin<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? Sin(x.AsSingle()).As<float, T>()
        : typeof(T) == typeof(double) ? Sin(x.AsDouble()).As<double, T>()
        : throw NeitherFloatNorDouble(typeof(T));

    /// <inheritdoc cref="Cos(Vector512{float})"/>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Cos<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? Cos(x.AsSingle()).As<float, T>()
        : typeof(T) == typeof(double) ? Cos(x.AsDouble()).As<double, T>()
        : throw NeitherFloatNorDouble(typeof(T));

    /// <inheritdoc cref="Tanh(Vector512{float})"/>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Tanh<T>(Vector512<T> x) =>
        typeof(T) == typeof(float) ? Tanh(x.AsSingle()).As<float, T>()
        : typeof(T) == typeof(double) ? Tanh(x.AsDouble()).As<double, T>()
        : throw NeitherFloatNorDouble(typeof(T));

    /// <inheritdoc cref="Pow(Vector512{float}, Vector512{float})"/>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is neither float nor double.</exception>
    [MethodImpl(Inline)]
    public static Vector512<T> Pow<T>(Vector512<T> x, Vector512<T> y) =>
        typeof(T) == typeof(float) ? Pow(x.AsSingle(), y.AsSingle()).As<float, T>()
        : typeof(T) == typeof(double) ? Pow(x.AsDouble(), y.AsDouble()).As<double, T>()
        : throw NeitherFloatNorDouble(typeof(T));

    private static NotSupportedException NeitherFloatNorDouble(Type type) =>
        new($"The vector math functions take float or double lanes, not {type.Name}.");
}
