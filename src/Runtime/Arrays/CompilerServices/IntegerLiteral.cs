using System.ComponentModel;

namespace Rankwise.CompilerServices;

/// <summary>
/// A constant for an array of narrow or unsigned integers, as in <c>bytes.Clip(16, 235)</c>. Given to a parameter
/// of type <typeparamref name="T"/>, the constant would make the compiler infer both <c>byte</c> and <c>int</c>, and give up.
/// </summary>
/// <typeparam name="T">The element type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct IntegerLiteral<T>
{
    private IntegerLiteral(T value) => Value = value;

    internal T Value { get; }

    /// <summary>Wraps a value.</summary>
    public static implicit operator IntegerLiteral<T>(T value) => new(value);

    internal static ReadOnlySpan<T> Values(ReadOnlySpan<IntegerLiteral<T>> literals) =>
        Array.ConvertAll(literals.ToArray(), literal => literal.Value);
}
