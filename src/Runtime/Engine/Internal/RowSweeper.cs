using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>How far a pass's data is from the processor.</summary>
internal enum Reach
{
    /// <summary>It fits the core's own cache.</summary>
    Near,

    /// <summary>It does not, so reading should never pause.</summary>
    Far,

    /// <summary>It fits no cache, so fetching a line only to overwrite it is a waste.</summary>
    Uncached,
}

/// <summary>
/// Runs a long row in short pieces, gathering inputs just before and streaming outputs just after each. The pieces
/// are so short that the processor overlaps them, and so all operands move through memory at once, as in one loop.
/// </summary>
internal readonly unsafe ref struct RowSweeper
{
    public const int ShortestRow = 256;

    private const int PieceBytes = 2048;

    // Half of this is still whole vectors and whole cache lines, for elements of any size.
    private const int ShortestPiece = 128;

    private readonly BoundKernel kernel;
    private readonly ReadOnlySpan<KernelParameter> parameters;
    private readonly Cursor* staged;
    private readonly byte* buffers;
    private readonly int piece;
    private readonly int bufferBytes;

    /// <param name="kernel">A kernel that has a vector form.</param>
    /// <param name="memory">Memory of the size that <see cref="MemoryNeeded"/> gives, starting on a cache line.</param>
    public RowSweeper(BoundKernel kernel, byte* memory)
    {
        this.kernel = kernel;
        parameters = kernel.Signature.Parameters;
        buffers = memory;
        bufferBytes = BufferBytes(kernel.Signature);
        staged = (Cursor*)(memory + (parameters.Length * bufferBytes));
        piece = (bufferBytes / kernel.Signature.WidestOperand) & -ShortestPiece;
    }

    public static int MemoryNeeded(KernelSignature signature) => signature.Parameters.Length * (BufferBytes(signature) + sizeof(Cursor));

    /// <summary>Runs whole vectors of operands that are contiguous, or inputs that <see cref="BlockCopy.CanGather"/>.</summary>
    /// <param name="cursors">The block.</param>
    /// <param name="row">The row within it.</param>
    /// <param name="columns">The row's length.</param>
    /// <param name="streamed">A bit for each output that should bypass the cache. With any, elements may be computed twice.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(Cursor* cursors, int row, int columns, uint streamed)
    {
        (int start, int end, int lanes) = (0, columns, kernel.Signature.Lanes);
        if (streamed != 0)
        {
            // Only whole cache lines can be streamed, so the row's two ends are stored as usual.
            Cursor first = cursors[BitOperations.TrailingZeroCount(streamed)].At(row, 0);
            (start, int period) = FindCacheLines(first.Start, (int)first.ColumnStride);
            int unit = Math.Max(lanes, period);
            end = start + ((columns - start) & -unit);
            RunPiece(cursors, row, 0, (start + lanes - 1) & -lanes, columns, 0);
        }

        if (streamed != 0 && IsOnlyStreamed(cursors, row, start, streamed))
        {
            StreamPieces(cursors, row, start, end, BitOperations.TrailingZeroCount(streamed));
        }
        else
        {
            for (int column = start; column < end; column += piece)
            {
                RunPiece(cursors, row, column, Math.Min(piece, end - column), columns, streamed);
            }
        }

        int tail = (columns - end + lanes - 1) & -lanes;
        RunPiece(cursors, row, columns - tail, tail, columns, 0);
    }

    private static int BufferBytes(KernelSignature signature) => Math.Max(PieceBytes, ShortestPiece * signature.WidestOperand);

    /// <summary>The first element that starts a cache line, if any does, and after how many elements that recurs.</summary>
    private static (int First, int Period) FindCacheLines(byte* row, int size)
    {
        int shift = BitOperations.TrailingZeroCount(size | CacheLine.Bytes);
        int period = CacheLine.Bytes >> shift;
        int gap = (int)CacheLine.Gap((nint)row) >> shift;

        // Multiplying by this divides by the size's odd factor, modulo 64.
        int odd = size >> shift;
        int inverse = odd * (2 - (odd * odd));
        return ((gap * inverse) & (period - 1), period);
    }

    private bool IsOnlyStreamed(Cursor* cursors, int row, int column, uint streamed)
    {
        for (int operand = 0; operand < parameters.Length; operand++)
        {
            if (cursors[operand].ColumnStride != parameters[operand].Size)
            {
                return false;
            }
        }

        return BitOperations.IsPow2(streamed)
            && ((nint)cursors[BitOperations.TrailingZeroCount(streamed)].At(row, column).Start & (CacheLine.Bytes - 1)) == 0;
    }

    /// <summary>The common case, with so little work between pieces that they can be shorter still.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StreamPieces(Cursor* cursors, int row, int start, int end, int output)
    {
        Cursor* first = staged;
        Cursor* last = staged + parameters.Length;
        for (int operand = 0; operand < parameters.Length; operand++)
        {
            first[operand] = cursors[operand].At(row, start);
        }

        byte* destination = first[output].Start;
        byte* buffer = buffers;
        for (int left = end - start, count = piece / 2; left > 0; left -= count)
        {
            count = Math.Min(count, left);
            first[output].Start = buffer;
            kernel.Run(first, 1, count);
            nint bytes = count * first[output].ColumnStride;
            for (Cursor* cursor = first; cursor < last; cursor++)
            {
                cursor->Start += count * cursor->ColumnStride;
            }

            BlockCopy.Stream(buffer, destination, bytes);
            destination += bytes;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunPiece(Cursor* cursors, int row, int column, int count, int columns, uint streamed)
    {
        if (count == 0)
        {
            return;
        }

        for (int operand = 0; operand < parameters.Length; operand++)
        {
            int size = parameters[operand].Size;
            byte* start = cursors[operand].At(row, column).Start;
            byte* buffer = buffers + (operand * bufferBytes);
            if (cursors[operand].ColumnStride != size)
            {
                int done = BlockCopy.Gather(cursors[operand].At(row, column), buffer, count, size, isFollowed: column + count < columns);
                if (done < count)
                {
                    parameters[operand]
                        .Element.Copy(
                            cursors[operand].At(row, column + done),
                            Cursor.Dense(buffer + (done * size), count, size),
                            1,
                            count - done
                        );
                }
            }
            else if ((streamed >> operand & 1) == 0 || (((nint)start | (count * size)) & (CacheLine.Bytes - 1)) != 0)
            {
                streamed &= ~(1u << operand);
                buffer = start;
            }

            staged[operand] = new Cursor(buffer, 0, size);
        }

        kernel.Run(staged, 1, count);
        for (; streamed != 0; streamed &= streamed - 1)
        {
            int operand = BitOperations.TrailingZeroCount(streamed);
            BlockCopy.Stream(staged[operand].Start, cursors[operand].At(row, column).Start, count * staged[operand].ColumnStride);
        }
    }
}
