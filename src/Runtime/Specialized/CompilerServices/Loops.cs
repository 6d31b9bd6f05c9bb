using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Rankwise.CompilerServices;

/// <summary>The arithmetic around a specialized loop, which runs from a first value to an end that it never takes. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Loops
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const int ShortestPause = 8;
    private const int LongestPause = 1 << 16;

    // A vector loop that gets this far has paid for its start.
    private const int GoodRun = 32;

    /// <summary>The lanes of a vector loop whose widest values have this size. It is 0 for a size of 0, and without SIMD.</summary>
    [MethodImpl(Inline)]
    public static int Lanes(int widestElement) => widestElement == 0 ? 0 : KernelOptions.VectorBits / 8 / widestElement;

    /// <summary>The number of turns.</summary>
    [MethodImpl(Inline)]
    public static long Turns(int first, int end, int step) =>
        Math.Max(0, step > 0 ? ((long)end - first + step - 1) / step : ((long)first - end - step - 1) / -step);

    /// <summary>The turns that are left, of which there must be some; or a part of them, if an int cannot count them.</summary>
    [MethodImpl(Inline)]
    public static int Remaining(int next, int end, int step) =>
        (int)(((uint)(step > 0 ? end - next : next - end) - 1) / (uint)(step > 0 ? step : -step) + 1) & int.MaxValue;

    /// <summary>The counter's value in the last turn. Without any turn, it is the first.</summary>
    [MethodImpl(Inline)]
    public static int Last(int first, int end, int step) => (int)(first + (Math.Max(Turns(first, end, step) - 1, 0) * step));

    /// <summary>A constant as a value that is none. C# computes with the two by different rules.</summary>
    [MethodImpl(Inline)]
    public static T Value<T>(T constant) => constant;

    /// <summary>The lesser number. Inside a loop, the JIT would make <c>Math.Min</c> a branch, which data can make hard to predict.</summary>
    [MethodImpl(Inline)]
    public static int Min(int left, int right)
    {
        long difference = (long)left - right;
        return right + (int)(difference & (difference >> 63));
    }

    /// <summary>The greater number, likewise without a branch.</summary>
    [MethodImpl(Inline)]
    public static int Max(int left, int right)
    {
        long difference = (long)left - right;
        return left - (int)(difference & (difference >> 63));
    }

    /// <summary>How many of the next turns keep a moving index inside its axis.</summary>
    [MethodImpl(Inline)]
    public static int WhileInside(int count, long index, long step, int length) =>
        (ulong)index >= (ulong)length ? 0
        : step == 0 ? count
        : (int)Math.Min(count, (step > 0 ? (length - 1 - index) / step : index / -step) + 1);

    /// <summary>How many of the next turns pass before a moving reference may touch an element.</summary>
    [MethodImpl(Inline)]
    public static int UntilReached<T, TElement>(int count, ref T moving, nint stride, ref TElement element)
    {
        // Mirrored if need be, the reference moves up. The gap is from the end of its first element to the start of the other.
        nint distance = Unsafe.ByteOffset(ref moving, ref Unsafe.As<TElement, T>(ref element));
        nint gap = stride >= 0 ? distance - Unsafe.SizeOf<T>() : -distance - Unsafe.SizeOf<TElement>();
        nint step = (stride >= 0 ? stride : -stride) * Unsafe.SizeOf<T>();
        return gap <= -(Unsafe.SizeOf<T>() + Unsafe.SizeOf<TElement>()) || gap >= (count - 1) * step ? count
            : gap < 0 ? 0
            : (int)(gap / step) + 1;
    }

    /// <summary>Whether one element lies less than some elements below another, or less than some above it.</summary>
    [MethodImpl(Inline)]
    public static bool IsNear<T>(ref T one, ref T other, int below, int above)
    {
        nint distance = Unsafe.ByteOffset(ref other, ref one);
        return (nuint)(distance + (below * Unsafe.SizeOf<T>()) - 1) < (nuint)(((below + above) * Unsafe.SizeOf<T>()) - 1);
    }

    /// <summary>
    /// Where the scalar loop stops to give the vector loop another try. It takes over for a row's tail, at a border, and where
    /// a turn may throw or leave. The less the vector loop gets done, the longer it must wait.
    /// </summary>
    [MethodImpl(Inline)]
    public static int NextTry(int next, int end, int step, int done, ref int pause)
    {
        if ((uint)(step > 0 ? end - next : next - end) <= ShortestPause)
        {
            return end;
        }

        pause = done >= GoodRun ? ShortestPause : Math.Clamp(2 * pause, ShortestPause, LongestPause);
        long stop = next + ((long)pause * step);
        return (int)(step > 0 ? Math.Min(stop, end) : Math.Max(stop, end));
    }
}

/// <summary>How a specialized loop ended. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum LoopOutcome
{
    /// <summary>It did nothing, and the loop as written must run.</summary>
    Declined,

    /// <summary>It ran.</summary>
    Ended,

    /// <summary>It ran, up to a <c>return</c> statement.</summary>
    Returned,
}

/// <summary>Tells the JIT what a specialized loop may assume, so that it compiles one loop for each case. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILayouts
{
    /// <summary>Whether the rows that the loop runs along are contiguous, and its arrays share no elements that vectors would mix up.</summary>
    static abstract bool ArePlain { get; }
}

/// <summary>The usual case. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct PlainLayouts : ILayouts
{
    /// <inheritdoc/>
    public static bool ArePlain => true;
}

/// <summary>Any strides, and any overlap. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct AnyLayouts : ILayouts
{
    /// <inheritdoc/>
    public static bool ArePlain => false;
}
