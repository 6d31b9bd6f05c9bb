namespace Rankwise.IO;

/// <summary>The limit, the cancellation and the progress of a read.</summary>
public record ReadOptions
{
    /// <summary>The most bytes of elements that one read may allocate. By default it is 4 GiB.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value set is negative.</exception>
    public long MaxBytes
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(MaxBytes));
    } = 4L << 30;

    /// <summary>Ends the read with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>Gets the share that has been read, from 0 to 1, about once per megabyte. If the size is not known, it gets only the 1.</summary>
    public IProgress<double>? Progress { get; init; }
}
