using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Rankwise.CompilerServices;

/// <summary>A kernel's argument: a span, or one value that stands for every element. Both convert to it.</summary>
/// <typeparam name="T">The element type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct SpanOrScalar<T>
{
    private readonly ReadOnlySpan<T> span;
    private readonly T scalar;
    private readonly bool isScalar;

    private SpanOrScalar(ReadOnlySpan<T> span, T scalar, bool isScalar)
    {
        this.span = span;
        this.scalar = scalar;
        this.isScalar = isScalar;
    }

    /// <summary>Passes a span.</summary>
    public static implicit operator SpanOrScalar<T>(ReadOnlySpan<T> span) => new(span, default!, isScalar: false);

    /// <summary>Passes a span.</summary>
    public static implicit operator SpanOrScalar<T>(Span<T> span) => new(span, default!, isScalar: false);

    /// <summary>Passes a .NET array.</summary>
    public static implicit operator SpanOrScalar<T>(T[]? array) => new(array, default!, isScalar: false);

    /// <summary>Passes part of a .NET array.</summary>
    public static implicit operator SpanOrScalar<T>(ArraySegment<T> segment) => new(segment, default!, isScalar: false);

    /// <summary>Passes one value.</summary>
    public static implicit operator SpanOrScalar<T>(T scalar) => new(default, scalar, isScalar: true);

    [UnscopedRef]
    internal Operand AsOperand() => isScalar ? Operand.OfScalar(ref Unsafe.AsRef(in scalar)) : Operand.Of(span);
}
