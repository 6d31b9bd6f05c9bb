using System.Runtime.InteropServices;

namespace Heat;

/// <summary>The processes that share the work: those that MPICH's mpiexec has started, or else this one alone, which needs no MPI.</summary>
internal sealed partial class Ranks : IDisposable
{
    // The numbers are those of MPICH's stable binary interface. By default, it ends all ranks at any error.
    private const string Library = "libmpich.so.12";
    private const int World = 0x44000000;
    private const int Double = 0x4C00080B;
    private const int Maximum = 0x58000001;
    private const int Nobody = -1;
    private const nint IgnoreStatus = 1;

    private readonly bool usesMpi = Environment.GetEnvironmentVariable("PMI_SIZE") is not null;

    public Ranks()
    {
        if (usesMpi)
        {
            MPI_Init(0, 0);
            MPI_Comm_rank(World, out int own);
            MPI_Comm_size(World, out int count);
            (Own, Count) = (own, count);
        }
    }

    public int Own { get; }

    public int Count { get; } = 1;

    /// <summary>Sends a row to the rank at a distance, and receives one from the opposite side. Where there is no such rank, nothing happens.</summary>
    public void Shift(ReadOnlySpan<double> outgoing, Span<double> incoming, int distance)
    {
        int Neighbour(int rank) => rank >= 0 && rank < Count ? rank : Nobody;
        if (usesMpi)
        {
            MPI_Sendrecv(
                outgoing,
                outgoing.Length,
                Double,
                Neighbour(Own + distance),
                0,
                incoming,
                incoming.Length,
                Double,
                Neighbour(Own - distance),
                0,
                World,
                IgnoreStatus
            );
        }
    }

    public double Max(double own)
    {
        double all = own;
        if (usesMpi)
        {
            MPI_Allreduce(own, out all, 1, Double, Maximum, World);
        }

        return all;
    }

    /// <summary>Joins the ranks' parts on rank 0, given where each starts and the last ends.</summary>
    public void Gather(ReadOnlySpan<double> own, Span<double> all, int[] starts)
    {
        if (usesMpi)
        {
            MPI_Gatherv(own, own.Length, Double, all, [.. starts.Zip(starts[1..], (start, end) => end - start)], starts, Double, 0, World);
        }
        else
        {
            own.CopyTo(all);
        }
    }

    public void Dispose()
    {
        if (usesMpi)
        {
            MPI_Finalize();
        }
    }

    [LibraryImport(Library)]
    private static partial void MPI_Init(nint count, nint arguments);

    [LibraryImport(Library)]
    private static partial void MPI_Comm_rank(int group, out int rank);

    [LibraryImport(Library)]
    private static partial void MPI_Comm_size(int group, out int size);

    [LibraryImport(Library)]
    private static partial void MPI_Sendrecv(
        ReadOnlySpan<double> outgoing,
        int outgoingCount,
        int outgoingType,
        int receiver,
        int outgoingTag,
        Span<double> incoming,
        int incomingCount,
        int incomingType,
        int sender,
        int incomingTag,
        int group,
        nint status
    );

    [LibraryImport(Library)]
    private static partial void MPI_Allreduce(in double own, out double all, int count, int type, int operation, int group);

    [LibraryImport(Library)]
    private static partial void MPI_Gatherv(
        ReadOnlySpan<double> own,
        int count,
        int type,
        Span<double> all,
        ReadOnlySpan<int> counts,
        ReadOnlySpan<int> starts,
        int allType,
        int root,
        int group
    );

    [LibraryImport(Library)]
    private static partial void MPI_Finalize();
}
