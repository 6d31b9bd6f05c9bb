namespace Rankwise.Internal;

/// <summary>Asks <see cref="TypeInitializers"/> for one kernel or loop, until the answer can no longer matter.</summary>
/// <param name="mayRunTypeInitializers">Whether the work may touch one of the user's types that has an initializer.</param>
internal sealed class InitializerWatch(bool mayRunTypeInitializers)
{
    private bool isPastInitializers;

    public bool CouldBlockHelpers()
    {
        if (isPastInitializers)
        {
            return false;
        }

        if (TypeInitializers.AreRunningOnThisThread())
        {
            return true;
        }

        // Work that leaves the user's types alone depends only on its module's initializer, and that has ended.
        isPastInitializers = !mayRunTypeInitializers;
        return false;
    }
}
