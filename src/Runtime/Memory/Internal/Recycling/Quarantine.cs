using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>
/// Keeps buffers alive through one full collection without being a root: nothing refers to it strongly, and only its finalizer saves it.
/// A short weak reference to one of its buffers is therefore cleared exactly when nothing else reaches that buffer.
/// </summary>
internal sealed class Quarantine
{
    private static readonly WeakReference<Quarantine?> Current = new(null, trackResurrection: true);

    private readonly Array?[] buffers;
    private readonly Action afterCollection;

    private Quarantine(Array?[] buffers, Action afterCollection) => (this.buffers, this.afterCollection) = (buffers, afterCollection);

    ~Quarantine() => afterCollection();

    /// <summary>Runs a full collection, and frees the buffers that nothing reaches. Only one thread at a time may call it.</summary>
    /// <param name="tracked">The buffers. Those that other threads' collections take meanwhile end up <see cref="TrackedBuffer.IsLost"/>.</param>
    /// <param name="afterCollection">What the finalizer's thread does then.</param>
    public static void Inspect(List<TrackedBuffer> tracked, Action afterCollection)
    {
        (int collections, long background) = CountCollections();
        Admit(tracked, afterCollection);
        GC.Collect();
        Discharge(tracked);

        // Between two collections a finalizer could take a span of an array: the first would miss the span, and the second the lease.
        if (CountCollections() == (collections + 1, background))
        {
            tracked.ForEach(static buffer => buffer.FreeIfUnreached());
        }
    }

    /// <summary>A background collection is counted when it starts, and has an index once it ends.</summary>
    private static (int Started, long LastInBackground) CountCollections() =>
        (GC.CollectionCount(0), GC.GetGCMemoryInfo(GCKind.Background).Index);

    // It is not inlined: on the stack during the collection, the quarantine would be a root.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Admit(List<TrackedBuffer> tracked, Action afterCollection)
    {
        var quarantine = new Quarantine(new Array?[tracked.Count], afterCollection);
        for (int index = 0; index < tracked.Count; index++)
        {
            quarantine.buffers[index] = tracked[index].IsFree ? null : tracked[index].HandOver();
        }

        Current.SetTarget(quarantine);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Discharge(List<TrackedBuffer> tracked)
    {
        Array?[] buffers = Current.TryGetTarget(out Quarantine? quarantine) ? quarantine.buffers : [];
        for (int index = 0; index < buffers.Length; index++)
        {
            if (buffers[index] is { } buffer)
            {
                tracked[index].TakeBack(buffer);
            }
        }

        // Until its finalizer has run, it is a root after all.
        Array.Clear(buffers);
    }
}
