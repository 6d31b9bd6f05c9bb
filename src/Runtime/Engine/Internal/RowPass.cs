using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>
/// Runs a kernel over one row, whose last operand is its only destination. A short row goes straight to the loops, and
/// any other to the planner.
/// </summary>
[SkipLocalsInit]
internal static unsafe class RowPass
{
    private const int LongestUnbuffered = 32;
    private const int MostBytesToFold = 8 * 1024;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Run<TKernel>(ref TKernel kernel, Cursor* cursors, int operands, int count)
        where TKernel : struct, IKernel
    {
        if (count != 0 && !(IsSafeToWrite(TKernel.Signature, cursors, operands, count) && TryRun(ref kernel, cursors, operands, count)))
        {
            Plan<byte>(BoundKernel.Of(ref kernel), null, cursors, count, null);
        }
    }

    /// <summary>The last cursor is spare, for the kernel's results.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T Reduce<TKernel, T>(ref TKernel kernel, Reduction<T> reduction, Cursor* cursors, int operands, int count)
        where TKernel : struct, IKernel
    {
        T result = default!;
        Unsafe.SkipInit(out Results results);
        cursors[operands - 1] = new Cursor((byte*)&results, 0, Unsafe.SizeOf<T>());
        bool fits = count > 0 && count <= MostBytesToFold / Unsafe.SizeOf<T>() && !RuntimeHelpers.IsReferenceOrContainsReferences<T>();
        if (fits && TryRun(ref kernel, cursors, operands, count))
        {
            reduction.FoldRows(cursors[operands - 1], 1, count, (byte*)Unsafe.AsPointer(ref result));
        }
        else
        {
            Plan(BoundKernel.Of(ref kernel), reduction, cursors, count, (byte*)Unsafe.AsPointer(ref result));
        }

        return result;
    }

    /// <summary>Whether each input is the destination itself, or lies apart from it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSafeToWrite(KernelSignature signature, Cursor* cursors, int operands, int count)
    {
        Cursor* output = cursors + operands - 1;
        nint reach = (count - 1) * output->ColumnStride;
        for (Cursor* input = cursors; input < output; input++)
        {
            nint distance = (nint)(input->Start - output->Start);
            nint inputReach = (count - 1) * input->ColumnStride;
            int size = signature.Parameters[input - cursors].Size;
            bool isApart =
                distance + Math.Min(inputReach, 0) >= Math.Max(reach, 0) + signature.Parameters[operands - 1].Size
                || distance + Math.Max(inputReach, 0) + size <= Math.Min(reach, 0);
            if (!isApart && (distance != 0 || inputReach != reach || size != signature.Parameters[operands - 1].Size))
            {
                return false;
            }
        }

        return reach != 0 || count == 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryRun<TKernel>(ref TKernel kernel, Cursor* cursors, int operands, int count)
        where TKernel : struct, IKernel
    {
        KernelSignature signature = TKernel.Signature;
        if (count > signature.MostForOneThread)
        {
            return false;
        }

        bool isDense = true;
        for (int operand = 0; operand < operands; operand++)
        {
            isDense &= cursors[operand].ColumnStride == signature.Parameters[operand].Size;
        }

        int whole = isDense ? count & -signature.Lanes : 0;
        bool isWorthBuffers = !isDense && count > LongestUnbuffered && !signature.WaitsForMemory;
        if (whole != count && signature.Lanes != 0 && (!signature.HasExactScalarForm || isWorthBuffers))
        {
            return false;
        }

        if (whole != 0)
        {
            BoundKernel.RunVectors(ref kernel, new Tile(cursors, 1, whole));
        }

        if (whole != count)
        {
            kernel.RunScalar(new Tile(cursors, 1, count), 0, (nuint)whole, (nuint)count);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Plan<T>(BoundKernel kernel, Reduction<T>? reduction, Cursor* cursors, int count, byte* result)
    {
        KernelParameter[] parameters = kernel.Signature.Parameters;
        Axes1* axes = stackalloc Axes1[parameters.Length];
        PerOperand<PinnedOperand> memory = default;
        Span<PinnedOperand> operands = memory[..parameters.Length];
        for (int operand = 0; operand < parameters.Length; operand++)
        {
            axes[operand] = new Axes1(cursors[operand].ColumnStride / parameters[operand].Size, count);
            operands[operand] = new PinnedOperand(cursors[operand].Start, (nint*)(axes + operand), rank: 1);
        }

        if (reduction is null)
        {
            ElementwisePass.Run(kernel, operands);
        }
        else
        {
            operands[^1] = new PinnedOperand(result, Layout.Scalar, 0);
            ReductionPass<T>.Run(kernel, reduction, null, operands);
        }
    }

    [InlineArray(MostBytesToFold / sizeof(long))]
    private struct Results
    {
        private long element;
    }
}
