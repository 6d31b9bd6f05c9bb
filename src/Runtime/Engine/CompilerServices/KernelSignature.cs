using System.ComponentModel;

namespace Rankwise.CompilerServices;

/// <summary>What the Runtime needs to know about a kernel to plan a pass. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class KernelSignature
{
    // Blocks are gathered into buffers that, all together, stay in the first-level cache.
    private const int BufferBytes = 24 * 1024;
    private const int WidestVectorLanes = 64;
    private const int BulkyBytes = 256;

    // In instructions of a scalar loop: what planning a pass costs, and what putting a row's tail through buffers does.
    private const int CostOfPlanning = 2048;
    private const int CostOfBufferedTail = 192;
    private const int CheapestElement = 8;

    /// <summary>Describes a kernel.</summary>
    /// <param name="name">The operation's name in error messages.</param>
    /// <param name="parameters">The arrays, in the order of the operands. A result comes last.</param>
    /// <param name="widestElement">The size in bytes of the widest value in the vector loop, or 0 if there is no such loop.</param>
    /// <param name="cost">Roughly how many simple instructions one pass through the loop takes.</param>
    public KernelSignature(string name, KernelParameter[] parameters, int widestElement, int cost)
    {
        Name = name;
        Parameters = parameters;
        Cost = cost;
        Lanes = widestElement == 0 ? 0 : KernelOptions.VectorBits / 8 / widestElement;

        for (int index = 0; index < parameters.Length; index++)
        {
            BytesPerElement += parameters[index].Size;
            WidestOperand = Math.Max(WidestOperand, parameters[index].Size);
            WrittenOperands |= parameters[index].IsWritten ? 1u << index : 0;
            ForbidsRecomputing |= parameters[index] is { IsRead: true, IsWritten: true };
        }

        BlockCapacity = Math.Max(1, BufferBytes / BytesPerElement / WidestVectorLanes) * WidestVectorLanes;

        const double NanosecondsPerInstruction = 0.08;
        const double NanosecondsPerByte = 0.006;
        NanosecondsPerElement = Math.Max(cost * NanosecondsPerInstruction / Math.Max(Lanes, 1), BytesPerElement * NanosecondsPerByte);
        WaitsForMemory = NanosecondsPerElement < 4 * BytesPerElement * NanosecondsPerByte;
        MostForOneThread = (int)(Workers.ShortestShared / NanosecondsPerElement);
        if (Lanes == 0)
        {
            MostWithoutPlan = Math.Min(MostForOneThread, CostOfPlanning / CheapestElement);
        }
    }

    /// <summary>Whether the vector loop may touch a type whose initializer could be the very code that calls the kernel.</summary>
    public bool MayRunTypeInitializers { get; init; }

    /// <summary>
    /// Whether each element must be computed exactly once. In a padded row, <see cref="Tile.Columns"/> then counts only the real
    /// elements. The loop still reads and writes whole steps, and must keep the spare lanes of the last from having any effect.
    /// </summary>
    public bool HasSideEffects
    {
        get;
        init
        {
            field = value;
            ForbidsRecomputing |= value;
        }
    }

    /// <summary>Whether the scalar loop gives the vector loop's very bits, so that it can take a row's tail.</summary>
    public bool HasExactScalarForm
    {
        get;
        init
        {
            field = value;
            if (value && Lanes != 0)
            {
                (MostWithoutPlan, LongestScalarTail) = (
                    CostOfPlanning / Math.Max(Cost, CheapestElement),
                    CostOfBufferedTail / Math.Max(Cost, CheapestElement)
                );
            }
        }
    }

    internal InitializerWatch Initializers => field ??= new InitializerWatch(Lanes == 0 || MayRunTypeInitializers);

    internal string Name { get; }

    internal KernelParameter[] Parameters { get; }

    /// <summary>The elements per step of the vector loop on this machine, or 0 if the kernel runs scalar.</summary>
    internal int Lanes { get; }

    internal int Cost { get; }

    internal int BytesPerElement { get; }

    /// <summary>The size of the largest element, which may be a struct of many lanes.</summary>
    internal int WidestOperand { get; }

    /// <summary>Whether the elements are too large for the short ways around planning, which keep all their buffers on the stack.</summary>
    internal bool IsBulky => BytesPerElement > BulkyBytes;

    /// <summary>A bit for each parameter that is written.</summary>
    internal uint WrittenOperands { get; }

    /// <summary>Whether computing an element twice would show, even if no operands overlap.</summary>
    internal bool ForbidsRecomputing { get; private init; }

    /// <summary>Whether memory beyond the cache is slower than the arithmetic.</summary>
    internal bool WaitsForMemory { get; }

    /// <summary>Up to this many elements, threads never pay.</summary>
    internal int MostForOneThread { get; }

    /// <summary>Up to this many elements, the scalar loop is faster than planning.</summary>
    internal int MostWithoutPlan { get; private init; }

    /// <summary>Up to this many elements, the scalar loop is faster than buffering one vector.</summary>
    internal int LongestScalarTail { get; private init; }

    /// <summary>The most elements that a buffered block holds: a multiple of the lanes at any width.</summary>
    internal int BlockCapacity { get; }

    /// <summary>An optimistic guess, which decides whether threads pay off.</summary>
    internal double NanosecondsPerElement { get; }
}
