namespace Rankwise.Internal;

/// <summary>Goes through a contiguous array of any size as spans, and keeps its memory alive until the last is done with.</summary>
internal ref struct Runs<T>(NdArray<T> array)
{
    private const int Longest = 1 << 30;

    /// <summary>The position of the current run's first element.</summary>
    public long Start { get; private set; } = -Longest;

    public readonly Span<T> Current => array.SpanAt(Start, (int)Math.Min(array.Count - Start, Longest));

    public readonly Runs<T> GetEnumerator() => this;

    public bool MoveNext()
    {
        GC.KeepAlive(array);
        Start += Longest;
        return Start < array.Count;
    }
}
