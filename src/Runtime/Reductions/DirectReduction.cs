using System.Runtime.CompilerServices;
using Rankwise.CompilerServices;

namespace Rankwise.Engine;

/// <summary>
/// Reduces all of some short contiguous operands without planning. It takes only calls that are too short for
/// threads at any setting, so the order of the additions still follows from the shapes alone.
/// </summary>
[SkipLocalsInit]
internal static unsafe class DirectReduction<T>
{
    private const int BlockBytes = 4096;
    private const int CacheLine = 64;

    public static bool TryRun(BoundKernel kernel, Reduction<T> reduction, ReadOnlySpan<PinnedOperand> operands)
    {
        KernelSignature signature = kernel.Signature;
        int result = operands.Length - 1;
        if (signature.Lanes == 0 || operands[0].ShapeKey == 0 || operands[0].Count > signature.MostForOneThread)
        {
            return false;
        }

        Cursor* cursors = stackalloc Cursor[operands.Length];
        for (int index = 0; index < result; index++)
        {
            if (operands[index].ShapeKey != operands[0].ShapeKey || !operands[index].IsContiguous)
            {
                return false;
            }

            cursors[index] = new Cursor(operands[index].Origin, 0, signature.Parameters[index].Size);
        }

        int count = (int)operands[0].Count;
        int block = BlockBytes / Unsafe.SizeOf<T>();
        int blocks = ((count - 1) / block) + 1;
        byte* memory = stackalloc byte[CacheLine + BlockBytes + (blocks * Unsafe.SizeOf<T>())];
        byte* values = (byte*)(((nint)memory + CacheLine - 1) & -CacheLine);
        byte* totals = values + BlockBytes;
        cursors[result] = new Cursor(values, 0, Unsafe.SizeOf<T>());

        for (int index = 0; index < blocks; index++)
        {
            int length = Math.Min(block, count - (index * block));
            RunBlock(kernel, cursors, length);
            reduction.FoldRows(cursors[result], 1, length, blocks == 1 ? operands[result].Origin : totals + (index * Unsafe.SizeOf<T>()));
            for (int input = 0; input < result; input++)
            {
                cursors[input].Start += length * cursors[input].ColumnStride;
            }
        }

        if (blocks > 1)
        {
            reduction.FoldRows(new Cursor(totals, 0, Unsafe.SizeOf<T>()), 1, blocks, operands[result].Origin);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void RunBlock(BoundKernel kernel, Cursor* cursors, int length)
    {
        if ((length & (kernel.Signature.Lanes - 1)) == 0)
        {
            kernel.Run(cursors, 1, length);
        }
        else
        {
            RunWithTail(kernel, cursors, length);
        }
    }

    private static void RunWithTail(BoundKernel kernel, Cursor* cursors, int length)
    {
        byte* memory = stackalloc byte[BlockRunner.MemoryNeeded(kernel.Signature, kernel.Signature.Lanes)];
        new BlockRunner(kernel, kernel.Signature.Lanes, mayRecompute: true, memory).Run(cursors, 1, length);
    }
}
