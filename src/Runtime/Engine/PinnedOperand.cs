using System.Diagnostics.CodeAnalysis;

namespace Rankwise.Engine;

/// <summary>An array or span that cannot move while a pass runs.</summary>
internal readonly unsafe struct PinnedOperand(byte* origin, Layout? layout, int spanLength)
{
    private readonly int spanLength = spanLength;

    public byte* Origin { get; } = origin;

    public bool IsSpan => layout is null;

    public long Count => layout?.Count ?? spanLength;

    public bool IsContiguous => layout?.IsContiguous ?? true;

    public long ShapeKey => layout?.ShapeKey ?? (spanLength == 0 ? 0 : Layout.KeyOfSpan(spanLength));

    public nint RowStride => layout?.RowStride ?? spanLength;

    [UnscopedRef]
    public ReadOnlySpan<int> Lengths => layout is null ? new ReadOnlySpan<int>(in spanLength) : layout.Lengths;

    /// <summary>The stride in elements along an axis of a broadcast shape, counted from the last, which is 1.</summary>
    public nint StrideFromEnd(int fromEnd)
    {
        int axis = Lengths.Length - fromEnd;
        return axis < 0 || Lengths[axis] == 1 ? 0 : layout?.Strides[axis] ?? 1;
    }
}
