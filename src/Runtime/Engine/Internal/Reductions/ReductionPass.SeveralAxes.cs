using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rankwise.Internal;

// Reductions over several axes. Those that continue each other in memory count as one. Of the rest, each takes a pass.
internal static unsafe partial class ReductionPass<T>
{
    // A first pass along so long an axis leaves little for the others.
    private const int LongEnough = 8;

    public static void Run(BoundKernel kernel, Reduction<T> reduction, AxisChoice choice, ReadOnlySpan<PinnedOperand> operands)
    {
        if (choice is { Single: { } only, KeepsDims: false })
        {
            Run(kernel, reduction, only, operands);
            return;
        }

        KernelSignature signature = kernel.Signature;
        int result = operands.Length - 1;
        ReadOnlySpan<int> lengths = OperandShapes.Broadcast(signature, operands[..result], stackalloc int[Layout.MaxRank]);
        OperandShapes.CheckDestination(
            signature,
            operands,
            result,
            choice.ResultOf(lengths, signature.Name, stackalloc int[lengths.Length])
        );
        if (choice.Single is { } axis && operands[result].Layout is { } kept)
        {
            // Keeping an axis must not change the result's bits.
            PerOperand<PinnedOperand> memory = default;
            Span<PinnedOperand> dropped = result < Plane.MostOperands ? memory[..operands.Length] : new PinnedOperand[operands.Length];
            operands.CopyTo(dropped);
            dropped[result] = new PinnedOperand(operands[result].Origin, kept.Slice(axis, 0).Layout, 0);
            Run(kernel, reduction, axis, dropped);
        }
        else
        {
            RunOverChosen(kernel, reduction, choice, lengths, operands);
        }
    }

    private static void RunOverChosen(
        BoundKernel kernel,
        Reduction<T> reduction,
        AxisChoice choice,
        ReadOnlySpan<int> lengths,
        ReadOnlySpan<PinnedOperand> operands
    )
    {
        KernelSignature signature = kernel.Signature;
        (int result, ulong chosen) = (operands.Length - 1, choice.Resolve(lengths, signature.Name));
        long* memory = stackalloc long[IterationSpace.MemoryNeeded(lengths.Length + 1, operands.Length)];
        IterationSpace space = OperandShapes.SpaceOf(signature, operands, lengths, memory);
        PlaceResult(signature, space, operands[result], chosen, choice.KeepsDims);
        if (Layout.CountElements(lengths, signature.Name) == 0)
        {
            int empty = 0;
            while (empty < lengths.Length && (lengths[empty] != 0 || (chosen >> empty & 1) == 0))
            {
                empty++;
            }

            // If only a kept axis is empty, so is the result.
            if (empty < lengths.Length)
            {
                ReduceNothing(signature, reduction, empty, lengths, operands[result]);
            }

            return;
        }

        for (int axis = 0, leading = 0; axis < lengths.Length; axis++)
        {
            if ((chosen >> axis & 1) != 0)
            {
                space.MoveAxis(axis, leading++);
            }
        }

        ReduceLeading(kernel, reduction, space, choice.Count, LargestOf(operands[..result]));
    }

    /// <summary>Reduces the first few axes of a space.</summary>
    private static void ReduceLeading(BoundKernel kernel, Reduction<T> reduction, IterationSpace space, int axes, int lead)
    {
        int keptAxes = space.Rank - axes;
        space.Simplify(lead, axes);
        axes = space.Rank - keptAxes;
        if (axes == 0)
        {
            space.MoveAxis(space.AddAxis(1), 0);
        }

        if (axes <= 1)
        {
            RunWithSafeInputs(kernel, reduction, 0, space, lead);
            return;
        }

        // The outermost axis leaves the longest rows for vectors.
        int first = 0;
        for (int axis = 1; axis < axes && space.Length(first) < LongEnough; axis++)
        {
            first = space.Length(axis) > space.Length(first) ? axis : first;
        }

        space.MoveAxis(first, 0);
        Array partials = ElementKind<T>.Instance.Rent(space.Count / space.Length(0));
        fixed (byte* pinned = &MemoryMarshal.GetArrayDataReference(partials))
        {
            long* memory = stackalloc long[IterationSpace.MemoryNeeded(space.Rank, 2)];
            IterationSpace rest = Divert(space, lead, pinned, memory);
            RunWithSafeInputs(kernel, reduction, 0, space, lead);
            ReduceLeading(reduction.PlainKernel, reduction, rest, axes - 1, 0);
        }

        ElementKind<T>.Instance.Return(partials);
    }

    /// <summary>Sends the results along the first axis to a buffer in the lead's order. Returns the space that leads on from there.</summary>
    private static IterationSpace Divert(IterationSpace space, int lead, byte* partials, long* memory)
    {
        int result = space.OperandCount - 1;
        var rest = new IterationSpace(memory, 2);
        rest.SetOrigin(0, partials);
        rest.SetOrigin(1, space.Origin(result));
        space.SetOrigin(result, partials);
        for (int axis = 1; axis < space.Rank; axis++)
        {
            long stride = Unsafe.SizeOf<T>();
            for (int other = 1; other < space.Rank; other++)
            {
                (long distance, long own) = (space.Distance(other, lead), space.Distance(axis, lead));
                stride *= distance < own || (distance == own && other > axis) ? space.Length(other) : 1;
            }

            int added = rest.AddAxis(space.Length(axis));
            (rest.Stride(added, 0), rest.Stride(added, 1)) = (stride, space.Stride(axis, result));
            space.Stride(axis, result) = stride;
        }

        return rest;
    }
}
