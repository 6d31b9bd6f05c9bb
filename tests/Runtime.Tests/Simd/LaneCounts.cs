namespace Rankwise.Tests.Simd;

/// <summary>A number of lanes as a type, so that an optimizing JIT sees a constant, as it does in a kernel.</summary>
internal interface ILanes
{
    static abstract int Count { get; }
}

internal interface ILaneCheck
{
    void Run<T, TLanes>(Random random)
        where T : unmanaged
        where TLanes : struct, ILanes;
}

internal static class LaneCounts
{
    /// <summary>Runs a check for lanes of each size, and each number of them that fits a vector.</summary>
    public static void CheckAll(ILaneCheck check, int vectorBytes)
    {
        CheckAll<byte>(check, vectorBytes);
        CheckAll<short>(check, vectorBytes / sizeof(short));
        CheckAll<float>(check, vectorBytes / sizeof(float));
        CheckAll<double>(check, vectorBytes / sizeof(double));
        CheckAll<nint>(check, vectorBytes / nint.Size);
    }

    private static void CheckAll<T>(ILaneCheck check, int most)
        where T : unmanaged
    {
        Action<Random>[] checks =
        [
            check.Run<T, Two>,
            check.Run<T, Twice<Two>>,
            check.Run<T, Twice<Twice<Two>>>,
            check.Run<T, Sixteen>,
            check.Run<T, Twice<Sixteen>>,
            check.Run<T, Twice<Twice<Sixteen>>>,
        ];
        foreach (Action<Random> run in checks[..int.Log2(most)])
        {
            Support.Property.Holds(4, run);
        }
    }

    private struct Two : ILanes
    {
        public static int Count => 2;
    }

    private struct Sixteen : ILanes
    {
        public static int Count => 16;
    }

    private struct Twice<THalf> : ILanes
        where THalf : struct, ILanes
    {
        public static int Count => 2 * THalf.Count;
    }
}
