using System.Runtime.CompilerServices;

namespace Rankwise;

public readonly partial struct Shape
{
    /// <summary>Checks an array's shape at run time. From there on, the analyzer knows it too.</summary>
    /// <typeparam name="TArray">The array's class.</typeparam>
    /// <param name="array">The array.</param>
    /// <param name="axes">The shape, written as in <see cref="ShapeAttribute"/>. A name stands for one length within this call.</param>
    /// <param name="name">What the error calls the array. The compiler fills it in.</param>
    /// <returns>The same array.</returns>
    /// <exception cref="ShapeException">The array has another shape.</exception>
    /// <exception cref="FormatException"><paramref name="axes"/> is malformed.</exception>
    public static TArray Assert<TArray>(TArray array, string axes, [CallerArgumentExpression(nameof(array))] string? name = null)
        where TArray : NdArray
    {
        ArgumentNullException.ThrowIfNull(array);
        ArgumentNullException.ThrowIfNull(axes);
        ShapePattern pattern = ShapePattern.Parse(axes, out PatternError? error)
            ?? throw new FormatException($"The shape \"{axes}\" is malformed: {error!.Reason}.");
        return PatternMatch.FindMismatch(pattern, array.Shape) is { } mismatch
            ? throw new ShapeException(
                $"Shape.Assert: '{name ?? nameof(array)}' has shape {array.Shape}, but must be {pattern}: {mismatch}."
            )
            : array;
    }

    /// <summary>Makes the analyzer report what it knows about an array or a length, as warning RW1900. At run time it does nothing.</summary>
    /// <typeparam name="T">The value's type.</typeparam>
    /// <param name="value">The array or the length.</param>
    /// <returns>The same value.</returns>
    public static T Reveal<T>(T value) => value;
}
