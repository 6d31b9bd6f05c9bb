using System.Runtime.CompilerServices;

namespace Rankwise.Recycling;

/// <summary>
/// A buffer on its way back to reuse, which takes two collections. The first frees its <see cref="Lease"/>, after which only a span or a
/// reference on some stack can reach it. The second shows that none does: the buffer then lies in the <see cref="Quarantine"/> alone.
/// </summary>
internal sealed class TrackedBuffer(Array buffer, long bytes)
{
    private readonly WeakReference<Lease?> lease = new(null, trackResurrection: true);
    private readonly WeakReference<Array?> reached = new(null, trackResurrection: false);
    private Array? held = buffer;
    private volatile bool hasEscaped;

    public long Bytes => bytes;

    public bool IsFree { get; private set; } = true;

    /// <summary>When it was last lent, as <see cref="Environment.TickCount64"/>.</summary>
    public long LentAt { get; private set; }

    public bool HasEscaped
    {
        get => hasEscaped;
        set => hasEscaped = value;
    }

    /// <summary>Whether it is free, and wastes at most an eighth.</summary>
    public bool Fits(Type arrayType, long wanted) =>
        IsFree && bytes >= wanted && bytes - wanted <= wanted / 8 && held!.GetType() == arrayType;

    public (Array Buffer, Lease Lease) Lend()
    {
        var token = new Lease(this);
        lease.SetTarget(token);
        (IsFree, LentAt) = (false, Environment.TickCount64);
        return (held!, token);
    }

    /// <summary>Takes the next step, if a collection has allowed it. No reference to the buffer may stay in the caller's frame.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Advance(Quarantine quarantine)
    {
        if (held is null)
        {
            if (!reached.TryGetTarget(out _))
            {
                held = quarantine.Remove(this);
                IsFree = held is not null;
            }
        }
        else if (!IsFree && !lease.TryGetTarget(out _) && !HasEscaped)
        {
            reached.SetTarget(held);
            quarantine.Add(this, held);
            held = null;
        }
    }
}
