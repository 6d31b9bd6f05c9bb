using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>Pins two operands for the passes that take the elements as they are. <see cref="KernelCall"/> does that for kernels.</summary>
[SkipLocalsInit]
internal static unsafe class PlainPass
{
    public static void Copy(BoundKernel kernel, Operand source, Operand destination)
    {
        fixed (
            byte* from = &source.Origin,
                to = &destination.Origin
        )
        {
            ElementwisePass.Run(kernel, [source.PinnedAt(from), destination.PinnedAt(to)]);
        }

        source.KeepAlive();
        destination.KeepAlive();
    }

    public static void Reduce<T>(Reduction<T> reduction, int? axis, Operand array, Operand result)
    {
        fixed (
            byte* from = &array.Origin,
                to = &result.Origin
        )
        {
            if (axis is null && array.DenseKey != 0 && array.Count <= reduction.PlainKernel.Signature.MostForOneThread)
            {
                reduction.FoldRows(new Cursor(from, 0, array.Size), 1, array.Count, to);
            }
            else
            {
                ReductionPass<T>.RunAtAnyStrides(reduction.PlainKernel, reduction, axis, [array.PinnedAt(from), result.PinnedAt(to)]);
            }
        }

        array.KeepAlive();
        result.KeepAlive();
    }

    public static void Reduce<T>(Reduction<T> reduction, AxisChoice choice, Operand array, Operand result)
    {
        fixed (
            byte* from = &array.Origin,
                to = &result.Origin
        )
        {
            ReductionPass<T>.Run(reduction.PlainKernel, reduction, choice, [array.PinnedAt(from), result.PinnedAt(to)]);
        }

        array.KeepAlive();
        result.KeepAlive();
    }
}
