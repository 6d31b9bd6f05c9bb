using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.CompilerServices;

/// <summary>The stretch of memory from the lowest byte of some elements to their highest. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct Footprint
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly ref byte origin;

    // In bytes from the origin. The end is the first byte beyond.
    private readonly nint start;
    private readonly nint end;

    [MethodImpl(Inline)]
    private Footprint(ref byte origin, nint start, nint end)
    {
        this.origin = ref origin;
        (this.start, this.end) = (start, end);
    }

    /// <summary>That of one of our arrays.</summary>
    public static Footprint Of(NdArray? array) => array is null ? default : array.AsOperand().Footprint;

    /// <summary>That of a span.</summary>
    public static Footprint Of<T>(ReadOnlySpan<T> span) => Operand.Of(span).Footprint;

    /// <summary>That of a .NET array of any rank, whose elements must be of the type given.</summary>
    public static Footprint Of<T>(Array? array) =>
        array is null
            ? default
            : Between(ref MemoryMarshal.GetArrayDataReference(array), (0, (nint)array.LongLength - 1), Unsafe.SizeOf<T>());

    /// <summary>That of one or more elements, each a number of elements behind the last.</summary>
    [MethodImpl(Inline)]
    public static Footprint Of<T>(ref T first, int count, nint stride)
    {
        nint reach = (count - 1) * stride;
        nint below = reach & (reach >> 63);
        return Between(ref Unsafe.As<T, byte>(ref first), (below, reach - below), Unsafe.SizeOf<T>());
    }

    /// <summary>Whether the two have no byte in common.</summary>
    [MethodImpl(Inline)]
    public bool IsApartFrom(Footprint other)
    {
        // One subtraction of two references is right even while the collector moves things.
        nint distance = Unsafe.ByteOffset(ref origin, ref other.origin);
        return distance + other.start >= end || distance + other.end <= start || start == end || other.start == other.end;
    }

    [MethodImpl(Inline)]
    internal static Footprint Between(ref byte origin, (nint Lowest, nint Highest) positions, int size) =>
        new(ref origin, positions.Lowest * size, (positions.Highest + 1) * size);
}
