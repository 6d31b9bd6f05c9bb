namespace Rankwise.Internal;

/// <summary>
/// What every array and view over a recyclable buffer holds beside it. Once the collector has freed the lease, no array reaches
/// that buffer, not even one that waits for a finalizer.
/// </summary>
internal sealed class Lease(TrackedBuffer buffer)
{
    /// <summary>Ends the recycling of the buffer, because something that holds no lease is about to get it.</summary>
    public void KeepForever()
    {
        buffer.Escape();
        GC.KeepAlive(this);
    }
}
