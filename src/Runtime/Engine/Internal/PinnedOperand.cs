using System.Diagnostics.CodeAnalysis;

namespace Rankwise.Internal;

/// <summary>An array, a span or a view on the stack, whose memory cannot move.</summary>
internal readonly unsafe struct PinnedOperand
{
    private readonly Layout? layout;

    // A view's strides, and then its lengths.
    private readonly nint* axes;

    // A span's length, or a view's rank.
    private readonly int number;

    public PinnedOperand(byte* origin, Layout? layout, int spanLength)
    {
        Origin = origin;
        (this.layout, number) = (layout, spanLength);
    }

    public PinnedOperand(byte* origin, nint* axes, int rank)
    {
        Origin = origin;
        this.axes = axes;
        number = rank;
    }

    public byte* Origin { get; }

    /// <summary>Null for a span, and for a view on the stack.</summary>
    public Layout? Layout => layout;

    public bool IsSpan => layout is null && axes is null;

    public long Count => layout?.Count ?? (axes is null ? number : Layout.Product(Lengths));

    public bool IsContiguous => layout?.IsContiguous ?? (axes is null || Layout.AreContiguous(Lengths, Strides));

    /// <inheritdoc cref="Layout.ShapeKey"/>
    public long ShapeKey => layout?.ShapeKey ?? Layout.PackShape(Lengths, Count);

    /// <inheritdoc cref="Layout.RowStride"/>
    public nint RowStride => layout?.RowStride ?? (axes is null ? number : Layout.FindRowStride(Lengths, Strides, IsContiguous));

    [UnscopedRef]
    public ReadOnlySpan<int> Lengths =>
        layout is not null ? layout.Lengths
        : axes is null ? new ReadOnlySpan<int>(in number)
        : new ReadOnlySpan<int>(axes + number, number);

    private ReadOnlySpan<nint> Strides => new(axes, number);

    /// <summary>The stride of an axis counted from the end, which is 0 where the operand is broadcast.</summary>
    public nint StrideFromEnd(int fromEnd)
    {
        int axis = Lengths.Length - fromEnd;
        return axis < 0 || Lengths[axis] == 1 ? 0 : layout?.Strides[axis] ?? (axes is null ? 1 : axes[axis]);
    }
}
