using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.Internal;

/// <summary>
/// Runs the common short call without planning: operands of one shape with contiguous rows, that are either
/// apart or the same. It declines anything else, also every mistake, and leaves that to <see cref="ElementwisePass"/>.
/// </summary>
[SkipLocalsInit]
internal static unsafe class DirectPass
{
    private enum Sharing
    {
        None,
        InPlace,
        Unclear,
    }

    /// <summary>For contiguous operands. It is inlined into the kernel's overload, and so calls the loop directly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRunDense<TKernel>(ref TKernel kernel, Cursor* cursors, int operands, int count)
        where TKernel : struct, IKernel
    {
        KernelSignature signature = TKernel.Signature;
        int whole = count & -signature.Lanes;
        if (signature.Lanes == 0 || count == 0 || count > signature.MostForOneThread)
        {
            return false;
        }

        bool mayRecompute = !signature.ForbidsRecomputing;
        for (uint rest = signature.WrittenOperands; rest != 0; rest &= rest - 1)
        {
            Cursor* output = cursors + BitOperations.TrailingZeroCount(rest);
            for (Cursor* other = cursors; other < cursors + operands; other++)
            {
                nint distance = (nint)(other->Start - output->Start);
                if (distance < count * output->ColumnStride && -distance < count * other->ColumnStride && other != output)
                {
                    if (distance != 0 || other->ColumnStride != output->ColumnStride || signature.Parameters[other - cursors].IsWritten)
                    {
                        return false;
                    }

                    mayRecompute = false;
                }
            }
        }

        bool hasScalarTail = whole != count && (whole == 0 || !mayRecompute);
        if (hasScalarTail && count - whole > signature.LongestScalarTail)
        {
            return false;
        }

        if (whole != 0)
        {
            BoundKernel.RunVectors(ref kernel, new Tile(cursors, 1, whole));
        }

        if (hasScalarTail)
        {
            RunScalarTail(ref kernel, new Tile(cursors, 1, count), whole);
        }
        else if (whole != count)
        {
            for (Cursor* cursor = cursors; cursor < cursors + operands; cursor++)
            {
                cursor->Start += (count - signature.Lanes) * cursor->ColumnStride;
            }

            BoundKernel.RunVectors(ref kernel, new Tile(cursors, 1, signature.Lanes));
        }

        return true;
    }

    /// <summary>For operands whose rows are evenly spaced, such as the shifted views of a stencil.</summary>
    public static bool TryRun(BoundKernel kernel, ReadOnlySpan<PinnedOperand> operands)
    {
        KernelSignature signature = kernel.Signature;
        Cursor* cursors = stackalloc Cursor[operands.Length];
        if (operands[0].Count > signature.MostForOneThread || !TryPoint(signature, operands, cursors, out int rows, out int columns))
        {
            return false;
        }

        Sharing sharing = FindSharing(signature, cursors, rows, columns);
        bool hasTails = signature.Lanes != 0 && (columns & (signature.Lanes - 1)) != 0;
        bool buffersRows = hasTails && rows > 1 && (sharing != Sharing.None || columns < 2 * signature.Lanes);
        if (sharing == Sharing.Unclear || (buffersRows && rows * columns > signature.BlockCapacity))
        {
            return false;
        }

        if (!hasTails)
        {
            kernel.Run(cursors, rows, columns);
            return true;
        }

        if (signature.IsBulky || (buffersRows && rows * columns <= signature.MostWithoutPlan && operands[0].Layout is not null))
        {
            return false;
        }

        if (rows == 1)
        {
            RunRow(kernel, cursors, columns);
            return true;
        }

        int capacity = Math.Min(rows * columns, signature.BlockCapacity);
        byte* memory = stackalloc byte[BlockRunner.MemoryNeeded(signature, capacity)];
        new BlockRunner(kernel, capacity, mayRecompute: sharing == Sharing.None, memory).Run(cursors, rows, columns);
        return true;
    }

    /// <summary>Runs a vector kernel over one contiguous row of any length. What is left of a last vector goes through buffers.</summary>
    public static void RunRow(BoundKernel kernel, Cursor* cursors, int columns)
    {
        ReadOnlySpan<KernelParameter> parameters = kernel.Signature.Parameters;
        int lanes = kernel.Signature.Lanes;
        int whole = columns & -lanes;
        if (whole != 0)
        {
            kernel.Run(cursors, 1, whole);
        }

        // Each buffer holds one step, and at least the widest vector.
        byte* memory =
            stackalloc byte[(parameters.Length * (sizeof(Cursor) + Vector512<byte>.Count)) + (lanes * kernel.Signature.BytesPerElement)];
        var staged = (Cursor*)memory;
        byte* buffer = (byte*)(staged + parameters.Length);
        for (int operand = 0; operand < parameters.Length; operand++)
        {
            int size = parameters[operand].Size;
            staged[operand] = new Cursor(buffer, 0, size);
            if (parameters[operand].IsRead)
            {
                // Spare lanes repeat a real element, so they throw only where a real one does.
                byte* rest = cursors[operand].Start + (whole * size);
                Repeat(rest, size, buffer, lanes);
                Unsafe.CopyBlockUnaligned(buffer, rest, (uint)((columns - whole) * size));
            }

            buffer += Math.Max(lanes * size, Vector512<byte>.Count);
        }

        kernel.Run(staged, 1, kernel.Signature.HasSideEffects ? columns - whole : lanes);
        for (uint outputs = kernel.Signature.WrittenOperands; outputs != 0; outputs &= outputs - 1)
        {
            Cursor* output = cursors + BitOperations.TrailingZeroCount(outputs);
            Unsafe.CopyBlockUnaligned(
                output->Start + (whole * output->ColumnStride),
                staged[output - cursors].Start,
                (uint)((columns - whole) * output->ColumnStride)
            );
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RunScalarTail<TKernel>(ref TKernel kernel, Tile row, int start)
        where TKernel : struct, IKernel => kernel.RunScalar(row, 0, (nuint)start, row.Columns);

    /// <summary>Fills one step's buffer with an element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Repeat(byte* element, int size, byte* buffer, int lanes)
    {
        if (!BlockCopy.IsLaneSized(size))
        {
            for (int lane = 0; lane < lanes; lane++)
            {
                Unsafe.CopyBlockUnaligned(buffer + (lane * size), element, (uint)size);
            }

            return;
        }

        ulong repeated =
            size == 1 ? *element * 0x0101010101010101UL
            : size == 2 ? *(ushort*)element * 0x0001000100010001UL
            : size == 4 ? *(uint*)element * 0x100000001UL
            : *(ulong*)element;
        for (int offset = 0; offset < lanes * size; offset += Vector512<byte>.Count)
        {
            Vector512.Create(repeated).Store((ulong*)(buffer + offset));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryPoint(
        KernelSignature signature,
        ReadOnlySpan<PinnedOperand> operands,
        Cursor* cursors,
        out int rows,
        out int columns
    )
    {
        long shape = operands[0].ShapeKey;
        bool areDense = true;
        (rows, columns) = (1, (int)operands[0].Count);
        for (int index = 0; index < operands.Length; index++)
        {
            ref readonly PinnedOperand operand = ref operands[index];
            if (shape == 0 || operand.ShapeKey != shape || operand.RowStride == 0)
            {
                return false;
            }

            int size = signature.Parameters[index].Size;
            cursors[index] = new Cursor(operand.Origin, operand.RowStride * size, size);
            areDense &= operand.IsContiguous;
        }

        if (!areDense)
        {
            columns = operands[0].Lengths[^1];
            rows = (int)operands[0].Count / columns;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Sharing FindSharing(KernelSignature signature, Cursor* cursors, int rows, int columns)
    {
        byte* End(Cursor* cursor) => cursor->Start + ((rows - 1) * cursor->RowStride) + (columns * cursor->ColumnStride);

        Sharing sharing = signature.ForbidsRecomputing ? Sharing.InPlace : Sharing.None;
        for (uint rest = signature.WrittenOperands; rest != 0; rest &= rest - 1)
        {
            Cursor* output = cursors + BitOperations.TrailingZeroCount(rest);
            byte* end = End(output);
            for (Cursor* other = cursors; other < cursors + signature.Parameters.Length; other++)
            {
                if (other->Start < end && output->Start < End(other) && other != output)
                {
                    if (
                        other->Start != output->Start
                        || other->RowStride != output->RowStride
                        || other->ColumnStride != output->ColumnStride
                        || signature.Parameters[other - cursors].IsWritten
                    )
                    {
                        return Sharing.Unclear;
                    }

                    sharing = Sharing.InPlace;
                }
            }
        }

        return sharing;
    }
}
