using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace Rankwise.Internal;

/// <summary>Checks and starts a reduction of a kernel's results. The last operand receives the outcome.</summary>
[SkipLocalsInit]
internal static unsafe partial class ReductionPass<T>
{
    public static void Run(BoundKernel kernel, Reduction<T> reduction, int? axis, ReadOnlySpan<PinnedOperand> operands)
    {
        if (axis is not null || !DirectReduction<T>.TryRun(kernel, reduction, operands))
        {
            RunAtAnyStrides(kernel, reduction, axis, operands);
        }
    }

    public static void RunAtAnyStrides(BoundKernel kernel, Reduction<T> reduction, int? axis, ReadOnlySpan<PinnedOperand> operands)
    {
        if (!ShortReduction<T>.TryRun(kernel, reduction, axis, operands))
        {
            RunPlanned(kernel, reduction, axis, operands);
        }
    }

    private static void RunPlanned(BoundKernel kernel, Reduction<T> reduction, int? axis, ReadOnlySpan<PinnedOperand> operands)
    {
        KernelSignature signature = kernel.Signature;
        int result = operands.Length - 1;
        ReadOnlySpan<int> lengths = OperandShapes.Broadcast(signature, operands[..result], stackalloc int[Layout.MaxRank]);
        long count = Layout.CountElements(lengths, signature.Name);
        long* memory = stackalloc long[IterationSpace.MemoryNeeded(lengths.Length, operands.Length)];
        IterationSpace space = OperandShapes.SpaceOf(signature, operands, lengths, memory);

        if (axis is not null)
        {
            axis = Axes.Normalize(axis.Value, lengths, signature.Name);
            OperandShapes.CheckDestination(
                signature,
                operands,
                result,
                OperandShapes.WithoutAxis(lengths, axis.Value, stackalloc int[lengths.Length])
            );
            PlaceResult(signature, space, operands[result], 1UL << axis.Value, keepsDims: false);
        }

        if (count == 0)
        {
            ReduceNothing(signature, reduction, axis, lengths, operands[result]);
            return;
        }

        RunWithSafeInputs(kernel, reduction, axis, space, LargestOf(operands[..result]));
    }

    /// <summary>Lets the result stand still along the reduced axes, and checks that it repeats along no others.</summary>
    private static void PlaceResult(
        KernelSignature signature,
        IterationSpace space,
        PinnedOperand destination,
        ulong reduced,
        bool keepsDims
    )
    {
        int result = space.OperandCount - 1;
        Span<long> lengths = stackalloc long[space.Rank];
        for (int axis = space.Rank - 1, fromEnd = 0; axis >= 0; axis--)
        {
            bool isReduced = (reduced >> axis & 1) != 0;
            fromEnd += isReduced && !keepsDims ? 0 : 1;
            space.Stride(axis, result) = isReduced ? 0 : (long)destination.StrideFromEnd(fromEnd) * Unsafe.SizeOf<T>();
            lengths[axis] = space.Length(axis);
            space.Length(axis) = isReduced ? 1 : lengths[axis];
        }

        if (destination.Count != 0 && Overlap.RepeatsElements(space, result))
        {
            throw ElementwisePass.DestinationOverlapsItself(signature, result);
        }

        for (int axis = 0; axis < space.Rank; axis++)
        {
            space.Length(axis) = lengths[axis];
        }
    }

    private static int LargestOf(ReadOnlySpan<PinnedOperand> inputs)
    {
        int largest = 0;
        for (int operand = 1; operand < inputs.Length; operand++)
        {
            largest = inputs[operand].Count > inputs[largest].Count ? operand : largest;
        }

        return largest;
    }

    private static void ReduceNothing(
        KernelSignature signature,
        Reduction<T> reduction,
        int? axis,
        ReadOnlySpan<int> lengths,
        PinnedOperand result
    )
    {
        if (!reduction.HasIdentity && (axis is null || lengths[axis.Value] == 0))
        {
            throw NoElements(signature.Name, lengths, axis);
        }

        T identity = reduction.Identity;
        ElementwisePass.Run(CopyKernel<T>.Fill, [new PinnedOperand((byte*)Unsafe.AsPointer(ref identity), Layout.Scalar, 0), result]);
    }

    public static ShapeException NoElements(string operation, ReadOnlySpan<int> lengths, int? axis) =>
        new(
            Invariant(
                $"{operation}: shape {Shape.Format(lengths)} has no elements{(axis is null ? "" : Invariant($" along axis {axis}"))}, so there is no result."
            )
        );

    private static void RunWithSafeInputs(BoundKernel kernel, Reduction<T> reduction, int? axis, IterationSpace space, int lead)
    {
        KernelParameter[] parameters = kernel.Signature.Parameters;
        int result = parameters.Length - 1;
        for (int input = 0; input < result && axis is not null; input++)
        {
            if (Overlap.ShareMemory(space, input, parameters[input].Size, result, parameters[result].Size))
            {
                Array snapshot = parameters[input].Element.Rent(space.CountOf(input));
                fixed (byte* copy = &MemoryMarshal.GetArrayDataReference(snapshot))
                {
                    InputSnapshot.Take(space, input, parameters[input], copy);
                    RunWithSafeInputs(kernel, reduction, axis, space, lead);
                }

                parameters[input].Element.Return(snapshot);
                return;
            }
        }

        bool isPlain = kernel.Signature == reduction.PlainKernel.Signature;
        double nanoseconds = space.Count * kernel.Signature.NanosecondsPerElement / (isPlain ? 2 : 1);
        ReductionPlan plan = axis is null
            ? ReductionPlan.Whole(kernel.Signature, space, lead, isPlain)
            : ReductionPlan.Along(axis.Value, kernel.Signature, space, lead, isPlain);
        ReductionWork<T>.Run(kernel, reduction, plan, nanoseconds);
    }
}
