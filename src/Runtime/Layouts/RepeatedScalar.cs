namespace Rankwise;

/// <summary>Layouts of rank 1 that repeat one element. A thread keeps its last few, so that calls in a loop allocate none.</summary>
internal static class RepeatedScalar
{
    private const int Kept = 8;

    [ThreadStatic]
    private static Layout?[]? recent;

    [ThreadStatic]
    private static int oldest;

    public static Layout Of(int length)
    {
        recent ??= new Layout?[Kept];
        foreach (Layout? layout in recent)
        {
            if (layout?.Count == length)
            {
                return layout;
            }
        }

        oldest = (oldest + 1) % Kept;
        return recent[oldest] = Layout.Scalar.BroadcastTo([length]).Layout;
    }
}
