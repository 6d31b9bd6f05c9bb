using System.Runtime.CompilerServices;

namespace Rankwise.Internal;

/// <summary>Replaces an input that a pass would overwrite before reading it with a private copy.</summary>
internal static unsafe class InputSnapshot
{
    /// <summary>Copies an operand to pinned memory, and points the space at the copy.</summary>
    [SkipLocalsInit]
    public static void Take(in IterationSpace space, int operand, in KernelParameter parameter, byte* copy)
    {
        long* memory = stackalloc long[IterationSpace.MemoryNeeded(space.Rank, 2)];
        var copying = new IterationSpace(memory, 2);
        copying.SetOrigin(0, space.Origin(operand));
        copying.SetOrigin(1, copy);
        space.SetOrigin(operand, copy);

        long stride = parameter.Size;
        for (int axis = space.Rank - 1; axis >= 0; axis--)
        {
            if (space.Stride(axis, operand) != 0)
            {
                int added = copying.AddAxis(space.Length(axis));
                copying.Stride(added, 0) = space.Stride(axis, operand);
                copying.Stride(added, 1) = space.Stride(axis, operand) = stride;
                stride *= space.Length(axis);
            }
        }

        copying.Simplify(1, copying.Rank);
        ElementwisePass.RunUnchecked(parameter.Element.CopyKernel, copying, mayRecompute: true);
    }
}
