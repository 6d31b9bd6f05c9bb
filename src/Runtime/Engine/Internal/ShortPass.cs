using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>
/// Runs a kernel's scalar loop over so few elements that planning and buffers would take longer. It takes any strides and
/// broadcasts that fit a <see cref="Plane"/>. It declines anything else, also every mistake.
/// </summary>
[SkipLocalsInit]
internal static unsafe class ShortPass
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryRun(BoundKernel kernel, ReadOnlySpan<PinnedOperand> operands)
    {
        KernelSignature signature = kernel.Signature;
        ref readonly PinnedOperand lead = ref operands[BitOperations.Log2(signature.WrittenOperands)];
        Unsafe.SkipInit(out PerOperand<Cursor> memory);
        var cursors = (Cursor*)&memory;
        if (
            lead.Count > signature.MostWithoutPlan
            || !Plane.TryPoint(signature.Parameters, operands, lead, cursors, out int rows, out int columns)
        )
        {
            return false;
        }

        for (uint rest = signature.WrittenOperands; rest != 0; rest &= rest - 1)
        {
            if (!Plane.IsSafeToWrite(signature.Parameters, cursors, BitOperations.TrailingZeroCount(rest), rows, columns))
            {
                return false;
            }
        }

        kernel.RunAlongLongerSide(cursors, rows, columns);
        return true;
    }
}
