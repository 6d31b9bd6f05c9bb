namespace Rankwise.Internal;

/// <summary>
/// A buffer that is lent, or free again. It is free once a single collection has shown two things: its <see cref="Lease"/> is gone, so no
/// array reaches it; and it lay in the <see cref="Quarantine"/> alone, so no span or reference does.
/// </summary>
internal sealed class TrackedBuffer(Array buffer, long bytes)
{
    private readonly WeakReference<Lease?> lease = new(null, trackResurrection: true);
    private readonly WeakReference<Array?> reached = new(null, trackResurrection: false);
    private Array? held = buffer;
    private bool seemsUnreached;
    private volatile bool hasEscaped;

    public long Bytes => bytes;

    public bool IsFree { get; private set; } = true;

    /// <summary>Whether it can never be free again.</summary>
    public bool IsLost => held is null || hasEscaped;

    /// <summary>When it was last lent, as <see cref="Environment.TickCount64"/>.</summary>
    public long LentAt { get; private set; }

    public void Escape() => hasEscaped = true;

    /// <summary>Whether it is free, and wastes at most an eighth.</summary>
    public bool Fits(Type arrayType, long wanted) =>
        IsFree && bytes >= wanted && bytes - wanted <= wanted / 8 && held!.GetType() == arrayType;

    public (Array Buffer, Lease Lease) Lend()
    {
        var token = new Lease(this);
        lease.SetTarget(token);
        (IsFree, seemsUnreached, LentAt) = (false, false, Environment.TickCount64);
        return (held!, token);
    }

    /// <summary>Gives up the buffer for one collection, and watches whether that finds it.</summary>
    public Array? HandOver()
    {
        (Array? handed, held, seemsUnreached) = (held, null, false);
        reached.SetTarget(handed);
        return handed;
    }

    /// <summary>Notes what the collection found. A lease that is gone can no longer let the buffer escape, so that is asked last.</summary>
    public void TakeBack(Array returned) =>
        (held, seemsUnreached) = (returned, !reached.TryGetTarget(out _) && !lease.TryGetTarget(out _) && !hasEscaped);

    public void FreeIfUnreached() => IsFree |= seemsUnreached;
}
