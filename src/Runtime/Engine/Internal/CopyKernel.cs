namespace Rankwise.Internal;

/// <summary>The kernel that returns its argument. It moves blocks directly, at any strides and for any element type.</summary>
internal static unsafe class CopyKernel<T>
{
    public static BoundKernel CopyTo { get; } = Named("CopyTo", "source", "destination");

    public static BoundKernel Assign { get; } = Named("Assigning to a view", "value", "view");

    public static BoundKernel Fill { get; } = Named("Fill", "value", "array");

    public static BoundKernel Named(string operation, string source, string destination) =>
        new(
            new KernelSignature(operation, [KernelParameter.In<T>(source), KernelParameter.Out<T>(destination)], widestElement: 0, cost: 0),
            null,
            &Copy,
            &CopyEach
        );

    private static void CopyEach(void* state, Tile tile) =>
        BlockCopy.MoveRows<T>(tile.Cursors[0], tile.Cursors[1], tile.Rows, (int)tile.Columns);

    private static void Copy(void* state, Tile tile) => BlockCopy.Run<T>(tile.Cursors[0], tile.Cursors[1], tile.Rows, (int)tile.Columns);
}
