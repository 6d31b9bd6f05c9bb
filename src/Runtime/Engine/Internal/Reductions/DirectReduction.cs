using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>
/// Reduces all of some short contiguous operands without planning. It takes only calls that are too short for
/// threads at any setting, so the order of the additions still follows from the shapes alone.
/// </summary>
[SkipLocalsInit]
internal static unsafe class DirectReduction<T>
{
    private const int BlockBytes = 4096;
    private const int MostLanes = 64;

    public static bool TryRun(BoundKernel kernel, Reduction<T> reduction, ReadOnlySpan<PinnedOperand> operands)
    {
        KernelSignature signature = kernel.Signature;
        int result = operands.Length - 1;
        if (signature.Lanes == 0 || signature.IsBulky || operands[0].ShapeKey == 0 || operands[0].Count > signature.MostForOneThread)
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

        Fold(kernel, reduction, cursors, (int)operands[0].Count, operands[result].Origin);
        return true;
    }

    /// <summary>Combines the results of a vector kernel over one contiguous row. It moves the cursors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fold(BoundKernel kernel, Reduction<T> reduction, Cursor* cursors, int count, byte* result)
    {
        Cursor* values = cursors + kernel.Signature.Parameters.Length - 1;
        int block = Math.Max(MostLanes, (BlockBytes / Unsafe.SizeOf<T>()) & -MostLanes);
        int blockBytes = block * Unsafe.SizeOf<T>();
        int blocks = ((count - 1) / block) + 1;
        byte* memory = stackalloc byte[CacheLine.Bytes + blockBytes + (blocks * Unsafe.SizeOf<T>())];
        *values = new Cursor(CacheLine.Align(memory), 0, Unsafe.SizeOf<T>());
        byte* totals = blocks == 1 ? result : values->Start + blockBytes;

        for (int index = 0; index < blocks; index++)
        {
            int length = Math.Min(block, count - (index * block));
            if ((length & (kernel.Signature.Lanes - 1)) == 0)
            {
                kernel.Run(cursors, 1, length);
            }
            else
            {
                DirectPass.RunRow(kernel, cursors, length);
            }

            for (Cursor* input = cursors; input < values; input++)
            {
                input->Start += length * input->ColumnStride;
            }

            reduction.FoldRows(*values, 1, length, totals + (index * Unsafe.SizeOf<T>()));
        }

        if (blocks > 1)
        {
            reduction.FoldRows(new Cursor(totals, 0, Unsafe.SizeOf<T>()), 1, blocks, result);
        }
    }
}
