using Rankwise.IO;

namespace Rankwise.NetCdf;

/// <summary>What the variables of one file share. Their reads take turns.</summary>
internal sealed class Origin(Stream stream, string source, ReadOptions? defaults, List<IDisposable> owned)
{
    private readonly Lock turn = new();
    private bool isClosed;

    public Stream Stream => stream;

    public Reading Begin(string variable, ReadOptions? options) => new($"{source}, variable '{variable}',", options ?? defaults);

    public NdArray InTurn(Func<NdArray> read)
    {
        lock (turn)
        {
            ObjectDisposedException.ThrowIf(isClosed, typeof(NetCdfFile));
            return read();
        }
    }

    public void Close()
    {
        lock (turn)
        {
            isClosed = true;
            owned.ForEach(resource => resource.Dispose());
            owned.Clear();
        }
    }
}
