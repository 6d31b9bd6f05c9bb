using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>
/// Runs a kernel over blocks of any strides and width, on one thread. A vector loop takes only
/// contiguous, whole vectors, so everything else passes through buffers: that way every element
/// meets the same instructions, wherever it lies.
/// </summary>
internal readonly unsafe ref struct BlockRunner
{
    private const int LongestScalarTail = 7;

    // In instructions, for each element of an operand that has a cache line for each.
    private const int CostOfBuffering = 8;

    private readonly BoundKernel kernel;
    private readonly ReadOnlySpan<KernelParameter> parameters;
    private readonly int lanes;
    private readonly bool mayRecompute;
    private readonly Cursor* staged;
    private readonly OperandBuffer* buffers;
    private readonly Reach reach;
    private readonly RowSweeper sweeper;

    /// <param name="kernel">The kernel.</param>
    /// <param name="capacity">The most elements that have to be buffered at once.</param>
    /// <param name="mayRecompute">Whether no input is written, so that only a side effect could show an element computed twice.</param>
    /// <param name="memory">Pinned memory of the size that <see cref="MemoryNeeded"/> gives.</param>
    /// <param name="reach">How far away the pass's data is.</param>
    public BlockRunner(BoundKernel kernel, int capacity, bool mayRecompute, byte* memory, Reach reach = Reach.Near)
    {
        this.reach = reach;
        this.kernel = kernel;
        this.mayRecompute = mayRecompute && !kernel.Signature.HasSideEffects;
        parameters = kernel.Signature.Parameters;
        lanes = kernel.Signature.Lanes;
        staged = (Cursor*)memory;
        buffers = (OperandBuffer*)(staged + parameters.Length);

        byte* next = CacheLine.Align(buffers + parameters.Length);
        for (int operand = 0; operand < parameters.Length && lanes != 0; operand++)
        {
            buffers[operand] = new OperandBuffer { Start = next };
            next += RoundUp(capacity, CacheLine.Bytes) * parameters[operand].Size;
        }

        sweeper = reach == Reach.Near || lanes == 0 ? default : new RowSweeper(kernel, next);
    }

    public static int MemoryNeeded(KernelSignature signature, int capacity, Reach reach = Reach.Near) =>
        signature.Lanes == 0
            ? 0
            : (signature.Parameters.Length * (sizeof(Cursor) + sizeof(OperandBuffer)))
                + CacheLine.Bytes
                + (RoundUp(capacity, CacheLine.Bytes) * signature.BytesPerElement)
                + (reach == Reach.Near ? 0 : RowSweeper.MemoryNeeded(signature));

    /// <summary>Whether rows are so short that it pays to treat a whole block as one row.</summary>
    public static bool PacksRows(long columns, int lanes) => lanes != 0 && columns < 2 * lanes && columns % lanes != 0;

    /// <summary>Runs one block. It must fit the capacity, unless its rows are contiguous in every operand, not packed, and have one vector each that fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(Cursor* cursors, int rows, int columns)
    {
        if (lanes == 0)
        {
            kernel.Run(cursors, rows, columns);
            return;
        }

        if (kernel.Signature.HasExactScalarForm && IsMostlyScattered(cursors, rows))
        {
            kernel.RunUnbuffered(cursors, rows, columns);
            return;
        }

        int whole = columns & -lanes;
        if (whole == 0 || (rows > 1 && PacksRows(columns, lanes)))
        {
            if (kernel.Signature.HasExactScalarForm && IsMostlyRagged(cursors, rows, columns))
            {
                new Span<Cursor>(cursors, parameters.Length).CopyTo(new Span<Cursor>(staged, parameters.Length));
                kernel.RunAlongLongerSide(staged, rows, columns);
                return;
            }
            RunPacked(cursors, 0, rows, columns);
            return;
        }

        RunRows(cursors, 0, rows, whole);
        if (whole == columns)
        {
            return;
        }

        if (mayRecompute)
        {
            RunRows(cursors, columns - lanes, rows, lanes);
        }
        else if (kernel.Signature.HasExactScalarForm && columns - whole <= LongestScalarTail)
        {
            for (int operand = 0; operand < parameters.Length; operand++)
            {
                staged[operand] = cursors[operand].At(0, whole);
            }

            kernel.RunUnbuffered(staged, rows, columns - whole);
        }
        else
        {
            RunPacked(cursors, whole, rows, columns - whole);
        }
    }

    /// <summary>Whether buffering would take longer than the arithmetic that vectors save. A scalar loop also waits for all its operands at once.</summary>
    private bool IsMostlyScattered(Cursor* cursors, int rows)
    {
        int scattered = 0;
        for (int operand = 0; operand < parameters.Length; operand++)
        {
            bool isTransposed = rows >= lanes && cursors[operand].RowStride == parameters[operand].Size && !parameters[operand].IsWritten;
            scattered += Math.Abs(cursors[operand].ColumnStride) >= CacheLine.Bytes && !isTransposed ? 1 : 0;
        }

        return scattered * CostOfBuffering >= kernel.Signature.Cost && scattered != 0;
    }

    /// <summary>Whether packing short rows into buffers, element by element, would take longer than the arithmetic that vectors save.</summary>
    private bool IsMostlyRagged(Cursor* cursors, int rows, int columns)
    {
        int copies = 0;
        for (int operand = 0; operand < parameters.Length; operand++)
        {
            // A row that repeats is packed once for all blocks.
            bool isPacked = cursors[operand].RowStride != 0 && !cursors[operand].IsDense(rows, columns, parameters[operand].Size);
            copies += isPacked ? (parameters[operand].IsRead ? 1 : 0) + (parameters[operand].IsWritten ? 1 : 0) : 0;
        }

        return copies * CostOfBuffering >= kernel.Signature.Cost && copies != 0;
    }

    private static int RoundUp(int count, int powerOfTwo) => (count + powerOfTwo - 1) & -powerOfTwo;

    /// <summary>Runs rows of whole vectors, and buffers the operands whose rows are not contiguous.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunRows(Cursor* cursors, int firstColumn, int rows, int columns)
    {
        bool maySweep = reach != Reach.Near && columns >= RowSweeper.ShortestRow;
        bool sweeps = false;
        uint streamed = reach == Reach.Uncached && mayRecompute ? kernel.Signature.WrittenOperands : 0;
        uint buffered = 0;
        for (int operand = 0; operand < parameters.Length; operand++)
        {
            Cursor cursor = cursors[operand].At(0, firstColumn);
            int size = parameters[operand].Size;
            bool repeatsOneRow = cursor.RowStride == 0;
            if (
                maySweep
                && !parameters[operand].IsWritten
                && !(repeatsOneRow && rows > 1)
                && BlockCopy.CanGather(cursor.ColumnStride, size)
            )
            {
                sweeps = true;
            }
            else if (cursor.ColumnStride != size)
            {
                cursor = Gather(operand, cursor, repeatsOneRow ? 1 : rows, columns);
                cursor.RowStride = repeatsOneRow ? 0 : cursor.RowStride;
                buffered |= 1u << operand;
            }

            staged[operand] = cursor;
        }

        streamed &= ~buffered;
        int output = BitOperations.TrailingZeroCount(streamed);
        if (maySweep || streamed == 0 || buffered == 0 || rows == 1 || columns * parameters[output].Size < TileStreamer.FewestRowBytes)
        {
            RunStaged(rows, columns, sweeps, maySweep ? streamed : 0);
        }
        else
        {
            TileStreamer.Run(kernel, staged, (rows, columns), ~(buffered | (1u << output)), output, buffers[output].Start);
        }
        Scatter(cursors, firstColumn, rows, columns);
    }

    /// <summary>Runs a block as one row, padded to whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunPacked(Cursor* cursors, int firstColumn, int rows, int columns)
    {
        int count = rows * columns;
        int padded = RoundUp(count, lanes);
        uint streamed = reach == Reach.Uncached && mayRecompute && count >= RowSweeper.ShortestRow ? kernel.Signature.WrittenOperands : 0;
        for (int operand = 0; operand < parameters.Length; operand++)
        {
            Cursor cursor = cursors[operand].At(0, firstColumn);
            int size = parameters[operand].Size;
            staged[operand] =
                padded == count && cursor.IsDense(rows, columns, size)
                    ? Cursor.Dense(cursor.Start, columns, size)
                    : Gather(operand, cursor, rows, columns);
            streamed &= staged[operand].Start == cursor.Start ? ~0u : ~(1u << operand);
        }

        RunStaged(1, kernel.Signature.HasSideEffects ? count : padded, sweeps: false, streamed);
        Scatter(cursors, firstColumn, rows, columns);
    }

    private void RunStaged(int rows, int columns, bool sweeps, uint streamed)
    {
        if (!sweeps && streamed == 0)
        {
            kernel.Run(staged, rows, columns);
            return;
        }

        for (int row = 0; row < rows; row++)
        {
            sweeper.Run(staged, row, columns, streamed);
        }
    }

    private Cursor Gather(int operand, Cursor source, int rows, int columns)
    {
        ref readonly KernelParameter parameter = ref parameters[operand];
        ref OperandBuffer buffer = ref buffers[operand];
        Cursor dense = Cursor.Dense(buffer.Start, columns, parameter.Size);

        // A broadcast operand shows the same elements to one block after another.
        bool alreadyThere = !parameter.IsWritten && buffer.Source == source.Start && buffer.Rows == rows && buffer.Columns == columns;
        if (parameter.IsRead && !alreadyThere)
        {
            parameter.Element.Copy(source, dense, rows, columns);
            buffer.Source = source.Start;
            (buffer.Rows, buffer.Columns) = (rows, columns);

            // Spare lanes repeat a real element, so they throw only where a real one does.
            int count = rows * columns;
            int spare = RoundUp(count, lanes) - count;
            if (spare != 0)
            {
                parameter.Element.Copy(new Cursor(source.Start, 0, 0), dense.At(0, count), 1, spare);
            }
        }

        return dense;
    }

    private void Scatter(Cursor* cursors, int firstColumn, int rows, int columns)
    {
        for (int operand = 0; operand < parameters.Length; operand++)
        {
            if (parameters[operand].IsWritten && staged[operand].Start == buffers[operand].Start)
            {
                parameters[operand].Element.Copy(staged[operand], cursors[operand].At(0, firstColumn), rows, columns);
            }
        }
    }

    /// <summary>One operand's buffer, and which block it holds.</summary>
    private struct OperandBuffer
    {
        public byte* Start;
        public byte* Source;
        public int Rows;
        public int Columns;
    }
}
