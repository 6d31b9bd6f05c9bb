using System.ComponentModel;
using Rankwise.Engine;

namespace Rankwise.CompilerServices;

/// <summary>What the Runtime needs to know about a kernel to plan a pass. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class KernelSignature
{
    // Blocks are gathered into buffers that, all together, stay in the first-level cache.
    private const int BufferBytes = 24 * 1024;
    private const int WidestVectorLanes = 64;

    /// <summary>Describes a kernel.</summary>
    /// <param name="name">The operation's name in error messages.</param>
    /// <param name="parameters">The arrays, in the order of the operands. A result comes last.</param>
    /// <param name="widestElement">The size in bytes of the widest value in the vector loop, or 0 if there is no such loop.</param>
    /// <param name="cost">Roughly how many simple instructions one pass through the loop takes.</param>
    public KernelSignature(string name, KernelParameter[] parameters, int widestElement, int cost)
    {
        Name = name;
        Parameters = parameters;
        Lanes = widestElement == 0 ? 0 : KernelOptions.VectorBits / 8 / widestElement;

        for (int index = 0; index < parameters.Length; index++)
        {
            BytesPerElement += parameters[index].Size;
            StepBytes = Math.Max(StepBytes, Lanes * parameters[index].Size);
            WrittenOperands |= parameters[index].IsWritten ? 1u << index : 0;
            ReadsAnOutput |= parameters[index] is { IsRead: true, IsWritten: true };
        }

        BlockCapacity = Math.Max(1, BufferBytes / BytesPerElement / WidestVectorLanes) * WidestVectorLanes;

        const double NanosecondsPerInstruction = 0.08;
        const double NanosecondsPerByte = 0.006;
        NanosecondsPerElement = Math.Max(cost * NanosecondsPerInstruction / Math.Max(Lanes, 1), BytesPerElement * NanosecondsPerByte);
        WaitsForMemory = NanosecondsPerElement < 4 * BytesPerElement * NanosecondsPerByte;
        MostForOneThread = (int)(Workers.ShortestShared / NanosecondsPerElement);
    }

    /// <summary>Whether the vector loop may touch a type whose initializer could be the very code that calls the kernel.</summary>
    public bool MayRunTypeInitializers { get; init; }

    /// <summary>Whether it has become certain that no initializer can block a thread that runs this kernel.</summary>
    internal bool IsPastInitializers { get; set; }

    internal string Name { get; }

    internal KernelParameter[] Parameters { get; }

    /// <summary>The elements per step of the vector loop on this machine, or 0 if the kernel runs scalar.</summary>
    internal int Lanes { get; }

    internal int BytesPerElement { get; }

    /// <summary>Room for one step of any operand: a widest vector, or more for a wide operand that the loop never reads.</summary>
    internal int StepBytes { get; } = WidestVectorLanes;

    /// <summary>A bit for each parameter that is written.</summary>
    internal uint WrittenOperands { get; }

    internal bool ReadsAnOutput { get; }

    /// <summary>Whether memory beyond the cache is slower than the arithmetic.</summary>
    internal bool WaitsForMemory { get; }

    /// <summary>Up to this many elements, threads never pay.</summary>
    internal int MostForOneThread { get; }

    /// <summary>The most elements that a buffered block holds: a multiple of the lanes at any width.</summary>
    internal int BlockCapacity { get; }

    /// <summary>An optimistic guess, which decides whether threads pay off.</summary>
    internal double NanosecondsPerElement { get; }
}
