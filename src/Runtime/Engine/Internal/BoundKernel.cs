using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rankwise.Internal;

/// <summary>
/// A kernel with its type erased, so that the engine is compiled once and not once per kernel.
/// It points at the kernel's struct, which must stay on the caller's stack until the pass ends.
/// </summary>
internal readonly unsafe struct BoundKernel(
    KernelSignature signature,
    void* state,
    delegate* <void*, Tile, void> run,
    delegate* <void*, Tile, void> runUnbuffered = null
)
{
    public KernelSignature Signature { get; } = signature;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BoundKernel Of<TKernel>(ref TKernel kernelOnStack)
        where TKernel : struct, IKernel
    {
        KernelSignature signature = TKernel.Signature;
        return new BoundKernel(
            signature,
            Unsafe.AsPointer(ref kernelOnStack),
            signature.Lanes == 0 ? &RunScalar<TKernel> : &RunVector<TKernel>,
            signature.HasExactScalarForm || signature.Lanes == 0 ? &RunScalar<TKernel> : null
        );
    }

    public void Run(Cursor* cursors, int rows, int columns) => run(state, new Tile(cursors, rows, columns));

    /// <summary>Runs the scalar loop, at any strides. The kernel must have an exact scalar form.</summary>
    public void RunUnbuffered(Cursor* cursors, int rows, int columns) => runUnbuffered(state, new Tile(cursors, rows, columns));

    /// <summary>As <see cref="RunUnbuffered"/>, in as few rows as it can. It may exchange the cursors' strides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RunAlongLongerSide(Cursor* cursors, int rows, int columns)
    {
        if (rows > columns)
        {
            (rows, columns) = (columns, rows);
            for (Cursor* cursor = cursors; cursor < cursors + Signature.Parameters.Length; cursor++)
            {
                (cursor->RowStride, cursor->ColumnStride) = (cursor->ColumnStride, cursor->RowStride);
            }
        }

        RunUnbuffered(cursors, rows, columns);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void RunScalar<TKernel>(void* state, Tile tile)
        where TKernel : struct, IKernel
    {
        for (int row = 0; row < tile.Rows; row++)
        {
            Unsafe.AsRef<TKernel>(state).RunScalar(tile, row, 0, tile.Columns);
        }
    }

    private static void RunVector<TKernel>(void* state, Tile tile)
        where TKernel : struct, IKernel => RunVectors(ref Unsafe.AsRef<TKernel>(state), tile);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RunVectors<TKernel>(ref TKernel kernel, Tile tile)
        where TKernel : struct, IKernel
    {
        if (Vector512.IsHardwareAccelerated)
        {
            kernel.Run512(tile);
        }
        else if (Vector256.IsHardwareAccelerated)
        {
            kernel.Run256(tile);
        }
        else
        {
            kernel.Run128(tile);
        }
    }
}
