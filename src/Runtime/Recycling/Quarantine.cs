namespace Rankwise.Recycling;

/// <summary>
/// Keeps buffers alive without being a root. Nothing refers to it strongly, and it revives itself after each full collection.
/// A short weak reference to one of its buffers is therefore cleared exactly when nothing else reaches that buffer.
/// </summary>
internal sealed class Quarantine(Action afterCollection)
{
    private readonly Dictionary<TrackedBuffer, Array> buffers = [];
    private volatile bool isClosed;

    ~Quarantine()
    {
        if (!isClosed)
        {
            GC.ReRegisterForFinalize(this);
            afterCollection();
        }
    }

    public void Add(TrackedBuffer owner, Array buffer) => buffers.Add(owner, buffer);

    public Array? Remove(TrackedBuffer owner) => buffers.Remove(owner, out Array? buffer) ? buffer : null;

    /// <summary>Leaves it and its buffers to the collector.</summary>
    public void Close()
    {
        isClosed = true;
        buffers.Clear();
    }
}
