using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Rankwise.CompilerServices;

/// <summary>A view of rank 1 on its way into a kernel. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct RowOperand
{
    private readonly ref byte origin;
    private readonly nint byteStride;
    private readonly NdArray? array;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal RowOperand(ref byte origin, nint byteStride, int length, NdArray? array)
    {
        this.origin = ref origin;
        (this.byteStride, Length, this.array) = (byteStride, length, array);
    }

    internal ref byte Origin => ref origin;

    internal int Length { get; }

    /// <inheritdoc cref="Operand.KeepAlive"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void KeepAlive() => GC.KeepAlive(array);

    /// <summary>The length that this operand and those before it broadcast to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Stretch(int length) => Length == 1 ? length : Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal unsafe Cursor PinnedAt(byte* start, int count)
    {
        if (Length != count && Length != 1)
        {
            throw new ShapeException("The operands of a fused statement must have been checked.");
        }

        return new Cursor(start, 0, Length == 1 ? 0 : byteStride);
    }
}
