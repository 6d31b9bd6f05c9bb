using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Rankwise.Internal;

/// <summary>Applies a kernel to every element of its operands: checks them, plans the walk, and shares it among threads.</summary>
[SkipLocalsInit]
internal readonly unsafe struct ElementwisePass(BoundKernel kernel, BlockGrid grid, int capacity, bool mayRecompute, Reach reach)
    : IDivisibleWork
{
    // Typical sizes, since .NET does not tell the real ones.
    private const long OwnCacheBytes = 2 << 20;
    private const long SharedCacheBytes = 30 << 20;
    private const int LargestOnStack = 40 * 1024;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Run(BoundKernel kernel, ReadOnlySpan<PinnedOperand> operands)
    {
        if (!DirectPass.TryRun(kernel, operands) && !ShortPass.TryRun(kernel, operands))
        {
            RunPlanned(kernel, operands);
        }
    }

    private static void RunPlanned(BoundKernel kernel, ReadOnlySpan<PinnedOperand> operands)
    {
        KernelSignature signature = kernel.Signature;
        ReadOnlySpan<int> lengths = OperandShapes.Broadcast(signature, operands, stackalloc int[Layout.MaxRank]);
        OperandShapes.CheckDestinations(signature, operands, lengths);
        if (lengths.Contains(0))
        {
            return;
        }

        long* memory = stackalloc long[IterationSpace.MemoryNeeded(lengths.Length, operands.Length)];
        IterationSpace space = OperandShapes.SpaceOf(signature, operands, lengths, memory);
        space.Simplify(CheckDestinations(signature, space), space.Rank);
        RunWithSafeInputs(kernel, space);
    }

    /// <summary>Runs over a simplified space in which no write can spoil a later read.</summary>
    public static void RunUnchecked(BoundKernel kernel, IterationSpace space, bool mayRecompute)
    {
        double nanoseconds = space.Count * kernel.Signature.NanosecondsPerElement;
        Reach reach = ReachOf(kernel.Signature, space);
        (BlockGrid grid, int capacity) = BlockPlanner.Plan(kernel.Signature, space, reach);
        Workers.Run(
            kernel.Signature.Initializers,
            new ElementwisePass(kernel, grid, capacity, mayRecompute, reach),
            grid.Blocks,
            nanoseconds
        );
    }

    public static ArgumentException DestinationOverlapsItself(KernelSignature signature, int operand) =>
        new(
            $"{signature.Name}: '{signature.Parameters[operand].Name}' overlaps itself, as a broadcast view does, so it cannot be written to. Write to a Copy() of it."
        );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(long firstBlock, long endBlock)
    {
        KernelSignature signature = kernel.Signature;
        int bytes = BlockRunner.MemoryNeeded(signature, capacity, reach);
        byte[]? rented = bytes > LargestOnStack ? ArrayPool<byte>.Shared.Rent(bytes) : null;
        Cursor* cursors = stackalloc Cursor[signature.Parameters.Length];
        fixed (byte* memory = rented ?? stackalloc byte[bytes])
        {
            var runner = new BlockRunner(kernel, capacity, mayRecompute, memory, reach);
            for (long block = firstBlock; block < endBlock; block++)
            {
                (int rows, int columns) = grid.Locate(block, cursors);
                runner.Run(cursors, rows, columns);
            }
        }

        if (reach == Reach.Uncached)
        {
            Sse.StoreFence();
        }

        if (rented is not null)
        {
            ArrayPool<byte>.Shared.Return(rented);
        }
    }

    private static Reach ReachOf(KernelSignature signature, in IterationSpace space)
    {
        long bytes = 0;
        for (int operand = 0; operand < space.OperandCount; operand++)
        {
            bytes += space.CountOf(operand) * signature.Parameters[operand].Size;
        }

        return bytes < OwnCacheBytes ? Reach.Near
            : bytes >= SharedCacheBytes && Sse.IsSupported && signature.WaitsForMemory ? Reach.Uncached
            : Reach.Far;
    }

    /// <summary>Refuses destinations whose contents would depend on the order of the writes, and returns the first.</summary>
    private static int CheckDestinations(KernelSignature signature, in IterationSpace space)
    {
        KernelParameter[] parameters = signature.Parameters;
        int first = 0;
        for (int one = parameters.Length - 1; one >= 0; one--)
        {
            if (!parameters[one].IsWritten)
            {
                continue;
            }

            first = one;
            if (Overlap.RepeatsElements(space, one))
            {
                throw DestinationOverlapsItself(signature, one);
            }

            for (int other = one + 1; other < parameters.Length; other++)
            {
                if (parameters[other].IsWritten && Overlap.ShareMemory(space, one, parameters[one].Size, other, parameters[other].Size))
                {
                    throw new ArgumentException(
                        $"{signature.Name}: '{parameters[one].Name}' and '{parameters[other].Name}' are both written to, so they must not overlap."
                    );
                }
            }
        }

        return first;
    }

    private static void RunWithSafeInputs(BoundKernel kernel, IterationSpace space)
    {
        KernelParameter[] parameters = kernel.Signature.Parameters;
        bool writesAnInput = false;
        for (int output = 0; output < parameters.Length; output++)
        {
            if (!parameters[output].IsWritten)
            {
                continue;
            }

            writesAnInput |= parameters[output].IsRead;
            for (int input = 0; input < parameters.Length; input++)
            {
                if (parameters[input].IsWritten)
                {
                    continue;
                }

                if (parameters[input].Size == parameters[output].Size && Overlap.AreIdentical(space, input, output))
                {
                    writesAnInput = true;
                }
                else if (Overlap.ShareMemory(space, input, parameters[input].Size, output, parameters[output].Size))
                {
                    RunWithSnapshot(kernel, space, input);
                    return;
                }
            }
        }

        RunUnchecked(kernel, space, mayRecompute: !writesAnInput);
    }

    private static void RunWithSnapshot(BoundKernel kernel, IterationSpace space, int input)
    {
        KernelParameter parameter = kernel.Signature.Parameters[input];
        Array snapshot = parameter.Element.Rent(space.CountOf(input));
        fixed (byte* copy = &MemoryMarshal.GetArrayDataReference(snapshot))
        {
            InputSnapshot.Take(space, input, parameter, copy);
            RunWithSafeInputs(kernel, space);
        }

        parameter.Element.Return(snapshot);
    }
}
