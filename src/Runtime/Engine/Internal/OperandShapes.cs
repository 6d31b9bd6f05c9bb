namespace Rankwise.Internal;

/// <summary>Checks the shapes of a call's operands against each other, and words the errors.</summary>
internal static class OperandShapes
{
    /// <summary>The shape that all the operands broadcast to.</summary>
    public static Span<int> Broadcast(KernelSignature signature, scoped ReadOnlySpan<PinnedOperand> operands, Span<int> buffer)
    {
        int rank = 0;
        foreach (ref readonly PinnedOperand operand in operands)
        {
            rank = Math.Max(rank, operand.Lengths.Length);
        }

        Span<int> common = buffer[..rank];
        common.Fill(1);
        long? spanLength = null;
        foreach (ref readonly PinnedOperand operand in operands)
        {
            if (operand.IsSpan && operand.Count != (spanLength ??= operand.Count))
            {
                throw Mismatch(signature, operands, "spans must all have one length");
            }

            if (!Broadcasting.TryInclude(operand.Lengths, common))
            {
                throw Mismatch(signature, operands, "the shapes cannot be broadcast together");
            }
        }

        return common;
    }

    /// <summary>Checks that every written operand has the shape that all of them broadcast to.</summary>
    public static void CheckDestinations(KernelSignature signature, ReadOnlySpan<PinnedOperand> operands, ReadOnlySpan<int> common)
    {
        for (int index = 0; index < operands.Length; index++)
        {
            if (signature.Parameters[index].IsWritten)
            {
                CheckDestination(signature, operands, index, common);
            }
        }
    }

    public static void CheckDestination(
        KernelSignature signature,
        ReadOnlySpan<PinnedOperand> operands,
        int index,
        ReadOnlySpan<int> expected
    )
    {
        if (!operands[index].Lengths.SequenceEqual(expected))
        {
            throw Mismatch(
                signature,
                operands,
                $"'{signature.Parameters[index].Name}' is written to, so it must have shape {Shape.Format(expected)}"
            );
        }
    }

    public static Span<int> WithoutAxis(scoped ReadOnlySpan<int> lengths, int axis, Span<int> buffer)
    {
        lengths[..axis].CopyTo(buffer);
        lengths[(axis + 1)..].CopyTo(buffer[axis..]);
        return buffer[..(lengths.Length - 1)];
    }

    /// <summary>The space of operands that broadcast to <paramref name="lengths"/>, axis for axis.</summary>
    public static unsafe IterationSpace SpaceOf(
        KernelSignature signature,
        ReadOnlySpan<PinnedOperand> operands,
        ReadOnlySpan<int> lengths,
        long* memory
    )
    {
        var space = new IterationSpace(memory, operands.Length, lengths);
        for (int operand = 0; operand < operands.Length; operand++)
        {
            space.SetOrigin(operand, operands[operand].Origin);
            for (int axis = 0; axis < lengths.Length; axis++)
            {
                space.Stride(axis, operand) =
                    (long)operands[operand].StrideFromEnd(lengths.Length - axis) * signature.Parameters[operand].Size;
            }
        }

        return space;
    }

    private static ShapeException Mismatch(KernelSignature signature, ReadOnlySpan<PinnedOperand> operands, string problem)
    {
        var shapes = new string[operands.Length];
        for (int index = 0; index < shapes.Length; index++)
        {
            shapes[index] = $"'{signature.Parameters[index].Name}' is {Shape.Format(operands[index].Lengths)}";
        }

        return new ShapeException($"{signature.Name}: {problem}: {string.Join(", ", shapes)}.");
    }
}
