using System.ComponentModel;

namespace Rankwise.CompilerServices;

/// <summary>
/// The loops of one kernel, and the values of its uniform parameters. The Runtime decides what they
/// run over, and on which threads. For generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IKernel
{
    /// <summary>Describes the kernel's array parameters.</summary>
    static abstract KernelSignature Signature { get; }

    /// <summary>Calls the scalar method on part of one row, at any stride.</summary>
    void RunScalar(Tile tile, int row, nuint start, nuint limit);

    /// <summary>Runs over a tile whose rows are contiguous and hold whole 512-bit vectors.</summary>
    void Run512(Tile tile) => throw new NotSupportedException("This kernel has no vector form.");

    /// <summary>Runs over a tile whose rows are contiguous and hold whole 256-bit vectors.</summary>
    void Run256(Tile tile) => throw new NotSupportedException("This kernel has no vector form.");

    /// <summary>Runs over a tile whose rows are contiguous and hold whole 128-bit vectors.</summary>
    void Run128(Tile tile) => throw new NotSupportedException("This kernel has no vector form.");
}
